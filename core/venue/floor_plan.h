#pragma once

#include "core/scenario/site.h"
#include "core/venue/polygons.h"

namespace throng {

/// Floors and exits merged, less the obstacles, with the gates cut through. Storeys lie
/// side by side.
struct FloorPlan {
    Outlines walkable;
    Outlines beyondFloors; ///< The parts of exits that lie on no floor.
    double floorArea = 0;  ///< Without those.
};

FloorPlan planOf(const Site& drawn);

/// What stands in the way of sight.
struct Screens {
    /// An obstacle whose height is known.
    struct Partial {
        Outlines outlines;
        double height = 0;
        bool low = false;
    };

    Outlines open; ///< The floor plan without those, and without the low obstacles.
    std::vector<Partial> partial;
};

Screens screensOf(const Site& drawn);

/// What is left of an area once others are taken from it, in pieces that have no holes. Each is
/// one outer ring and then its holes, which may run either way round.
std::vector<Ring> piecesLeft(const Outlines& area, std::span<const Outlines> takenAway = {});

} // namespace throng
