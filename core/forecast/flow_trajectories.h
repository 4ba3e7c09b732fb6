#pragma once

#include "core/estimate/network/flow_posterior.h"
#include "core/forecast/look_ahead.h"

namespace throng {

/// What becomes of one member of a flow network.
struct FlowTrajectory {
    /// Where a row keeps each quantity.
    struct Columns {
        static constexpr std::size_t inside = 0;
        static constexpr std::size_t firstExit = 1;

        explicit Columns(const FlowNetwork& network)
            : firstZone(firstExit + network.venue->site().exits.size()),
              firstQueue(firstZone + network.venue->site().zones.size()),
              firstWait(firstQueue + network.venue->site().zones.size()),
              firstPassage(firstWait + network.venue->site().zones.size()),
              count(firstPassage + network.passages.size()) {}

        std::size_t firstZone;
        std::size_t firstQueue;
        std::size_t firstWait;
        std::size_t firstPassage;
        std::size_t count;
    };

    // Infinite if they are censored.
    double t90 = Box::infinity;
    double clearanceTime = Box::infinity;
    double maxQueued = 0; ///< The most people whom queues hold up at one time.
    /// A row at the posterior's state, and one at each later multiple of Outlook::seriesInterval.
    /// They end when the venue is clear.
    std::vector<float> values;
    std::size_t rowCount = 0;
};

/// Runs each member to its end, the time limit or the horizon.
std::vector<FlowTrajectory> computeTrajectories(const FlowPosterior& posterior,
                                                const LookAheadOptions& options,
                                                const std::stop_token& stop);

} // namespace throng
