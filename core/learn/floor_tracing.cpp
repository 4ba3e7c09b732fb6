#include "core/learn/floor_tracing.h"

#include "core/base/grid.h"

#include "core/base/message.h"
#include "core/learn/rounding.h"
#include "core/venue/floor_plan.h"

#include <utility>

namespace throng {
namespace {

/// Of a track, which follows the middle of a body that keeps clear of walls.
constexpr double reach = 0.6;
/// Smaller gaps between tracks are chance.
constexpr double smallestObstacle = 3;

/// One track alone may be the tracker's mistake.
std::vector<bool> troddenCells(std::span<const Walk> walks, const Grid& grid) {
    const Box inner = grid.bounds().grown(-reach - 2 * grid.cell);
    std::vector<const Walk*> first(grid.size());
    std::vector<bool> trodden(grid.size());
    for (const Walk& walk : walks) {
        traverse(walk, reach / 2, [&](Point place) {
            for (const int cell : grid.cellsTouching(Box{place, place}.grown(reach))) {
                if (inner.contains(place) &&
                    length(grid.centre(cell) - place) <= std::max(reach, grid.cell)) {
                    first[cell] = first[cell] ? first[cell] : &walk;
                    trodden[cell] = trodden[cell] || first[cell] != &walk;
                }
            }
        });
    }
    return trodden;
}

/// Through the middles of the cells' sides, with the marked cells on the left. No marked cell may
/// lie on the grid's border.
std::vector<Ring> outlinesOf(const Grid& grid, const std::vector<bool>& marked) {
    const std::array steps{1, grid.columns, -1, -grid.columns};
    std::vector<std::array<bool, 4>> done(grid.size());
    std::vector<Ring> rings;
    for (int start = 0; start < grid.size(); ++start) {
        Ring ring;
        // The side of the cell that faces unmarked ground, anticlockwise from the east.
        for (int cell = start, side = 0; marked[cell] && !marked[cell + steps[side]] &&
                                         !std::exchange(done[cell][side], true);) {
            ring.push_back((grid.centre(cell) + grid.centre(cell + steps[side])) * 0.5);
            const int ahead = cell + steps[(side + 1) % 4];
            if (!marked[ahead]) {
                side = (side + 1) % 4;
            } else if (marked[ahead + steps[side]]) {
                cell = ahead + steps[side];
                side = (side + 3) % 4;
            } else {
                cell = ahead;
            }
        }
        if (!ring.empty()) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace

Site floorUnder(std::span<const Walk> walks) {
    const Box bounds = usualBounds(walks).grown(4);
    const Grid grid = Grid::covering(bounds, std::max(0.25, length(bounds.size()) / 1000));
    std::vector<Ring> rings = outlinesOf(grid, troddenCells(walks, grid));
    if (rings.empty()) {
        throw InputError("No two tracks pass the same place, so they show no floor. Give a longer "
                         "recording, or a floor that you have drawn.");
    }
    const Ring outer =
        std::ranges::max(rings, {}, [](const Ring& ring) { return signedArea(ring); });
    const auto shapeOf = [&grid](const Ring& ring) {
        Ring corners = simplified(ring, grid.cell);
        std::ranges::for_each(corners, [](Point& p) { p = rounded(p); });
        return Polygon{corners};
    };
    Site site{.floors = {{"floor", shapeOf(outer)}}};
    for (const Ring& ring : rings) {
        if (signedArea(ring) < -smallestObstacle && contains(outer, ring.front())) {
            site.obstacles.push_back(
                {"obstacle " + std::to_string(site.obstacles.size() + 1), shapeOf(ring), true});
        }
    }
    return site;
}

} // namespace throng
