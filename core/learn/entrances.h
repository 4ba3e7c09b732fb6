#pragma once

#include "core/learn/mixture.h"
#include "core/learn/walks.h"
#include "core/scenario/demand.h"

namespace throng {

inline constexpr int mostEntrances = 26;

struct Entrance {
    Gaussian starts; ///< Where its tracks begin.
    Gaussian ends;
    Point outwards;
    bool isOrigin = true;
    bool isDestination = true;
};

struct Entrances {
    std::vector<Entrance> all; ///< Clockwise from the north.
    std::vector<double> likelihoods;
    /// For each origin and destination, the tracks that run whole from the one to the other.
    FlowTable wholeTracks;
};

/// Entrances are where tracks begin and end more often than the tracker's losses explain. Throws
/// InputError if there are fewer than two.
Entrances findEntrances(std::span<const Walk> walks, std::optional<int> count,
                        const std::stop_token& stop = {});

} // namespace throng
