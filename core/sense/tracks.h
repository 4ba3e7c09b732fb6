#pragma once

#include "core/sense/coverage.h"

namespace throng {

struct TrackPoint {
    double time = 0;
    Point position;

    friend bool operator==(const TrackPoint&, const TrackPoint&) = default;
};

/// One person's points, by rising time.
using Track = std::vector<TrackPoint>;

/// The usual time between a track's points, judged from the earliest: the rest are the future.
double sampleInterval(const std::vector<Track>& tracks);

} // namespace throng
