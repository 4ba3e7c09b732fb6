#include "core/venue/ground.h"

namespace throng {
namespace {

/// Fine cells cost time and memory, and matter less to the areas of a large floor.
double cellSideFor(const Box& bounds) {
    constexpr double mostCells = 12e6;
    const double area = bounds.size().x * bounds.size().y;
    return area <= 4000 ? 0.1 : std::max(0.2, std::sqrt(area / mostCells));
}

} // namespace

Ground::Ground(const Site& site, const Outlines& outlines, const Walls& walls, const Box& bounds)
    : grid(Grid::covering(bounds, cellSideFor(bounds))), cells(grid.size()) {
    for (const int cell : grid.cellsInside(outlines)) {
        cells[cell].clearance = walls.clearance(toVec(grid.centre(cell) - grid.origin));
    }
    for (const Zone& zone : site.zones) {
        for (const int cell : cellsInside(grid, zone.shape)) {
            cells[cell].speedFactor =
                std::min(cells[cell].speedFactor, static_cast<float>(zone.speedFactor));
        }
    }
}

std::vector<int> Ground::roomyCellsIn(const Shape& shape) const {
    std::vector<int> inside = cellsInside(grid, shape);
    std::erase_if(inside, [this](int cell) { return !isRoomy(cell); });
    return inside;
}

} // namespace throng
