#pragma once

#include "core/scenario/site.h"
#include "core/venue/floor_plan.h"
#include "core/venue/walls.h"

namespace throng {

/// The floor as even cells, by which its areas are measured. No floor cell lies on the grid's
/// border.
struct Ground {
    struct Cell {
        float clearance = 0; ///< Of its centre, up to Walls::reach; 0 off the floor.
        float speedFactor = 1;
    };

    Ground(const Site& site, const Outlines& outlines, const Walls& walls, const Box& bounds);

    bool isFloor(int cell) const { return cells[cell].clearance > 0; }
    /// A person fits about here.
    bool isRoomy(int cell) const { return cells[cell].clearance >= 0.1F; }
    std::vector<int> roomyCellsIn(const Shape& shape) const;

    Grid grid;
    std::vector<Cell> cells;
};

} // namespace throng
