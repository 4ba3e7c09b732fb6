#pragma once

#include "core/scenario/site.h"

namespace throng {

/// What stairs, lifts and trains do to the floor: their walls are taken from it, and then their
/// hollows are added.
struct Carving {
    std::vector<Ring> lowWalls; ///< They stop people, but not sight.
    std::vector<Ring> tallWalls;
    std::vector<Ring> hollows;
};

/// Of a site that is laid out.
Carving carvingOf(const Site& site);

Ring moved(Ring ring, Point shift);

} // namespace throng
