#pragma once

#include "core/tables/sensor_state.h"

#include <vector>

namespace throng {

/// How a feed has been doing.
struct FeedHealth {
    double lastRowAt = 0; ///< In seconds since 1970.
    int late = 0;         ///< Rows that came too late to be used.
    int unreadable = 0;
    int outside = 0;
    int silentCameras = 0;
    int oversize = 0;    ///< Messages.
    int tooFrequent = 0; ///< Rows.
    bool isConnected = true;
    std::vector<SensorState> sensors; ///< Of counters.
    double backlog = 0;               ///< The seconds that have come and are not yet taken.
    bool isRetracing = false;         ///< Those that are being taken came before the run began.
    double patience = 15;             ///< In seconds. Data that is older than this is overdue.
};

} // namespace throng
