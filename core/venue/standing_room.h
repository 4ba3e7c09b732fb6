#pragma once

#include "core/venue/mesh.h"

namespace throng {

/// Where people can stand within a shape.
struct StandingRoom {
    StandingRoom(const Shape& shape, const Outlines& walkable, const Mesh& mesh);

    double pitch = 0;       ///< Of the spots' lattice.
    std::vector<Vec> spots; ///< Clear of the walls, row by row.
    double area = 0;        ///< Of its floor up to the walls, without cracks.
};

} // namespace throng
