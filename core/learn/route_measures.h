#pragma once

#include "core/learn/trips.h"

namespace throng {

/// How alike the use of trails is in a model and in a recording.
struct RouteMeasures {
    double totalVariation = 0; ///< From 0, the same, to 2.
    double intersection = 0;   ///< From 0 to 1, the same.
    double matched = 0;        ///< The share of tracks that follow a part of some trail.
};

/// A track's weight is shared among all the trails that pass its Voronoi regions in its order.
RouteMeasures measureRoutes(const Venue& venue, const Demand& demand,
                            std::span<const Walk> recorded);

} // namespace throng
