#pragma once

#include "core/learn/entrances.h"
#include "core/learn/track_map.h"
#include "core/scenario/scenario.h"

namespace throng {

struct LayoutOptions {
    std::optional<Scenario> drawn; ///< Its floor serves in place of the one under the tracks.
    std::optional<int> entrances;  ///< In place of the elbow rule.
    std::optional<int> waypoints;
};

/// A scenario that lacks only its demand. Its first waypoints, its spawn areas and its exits are
/// the entrances, in one order.
struct LearnedLayout {
    Scenario scenario;
    Entrances entrances;
    std::vector<double> waypointLikelihoods;
};

LearnedLayout learnLayout(const Walks& recorded, const TrackMap& map, const LayoutOptions& options,
                          const std::stop_token& stop = {});

} // namespace throng
