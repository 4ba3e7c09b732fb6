#include "core/venue/tiling.h"

#include "core/base/memory.h"

namespace throng {
namespace {

/// Centres are moved by this, so that none lies exactly on a line that is drawn in round numbers.
constexpr Point nudge{0.0013, 0.0019};
constexpr double finestSide = 0.1;

std::vector<std::uint8_t> levelsOf(const Grid& tiles, std::span<const Ring> floor,
                                   std::span<const Edge> edges) {
    // In metres, for each level: how near to an edge, and to its end, cells are at most that large.
    constexpr std::array nearEdge{0.25, 0.8};
    constexpr std::array nearEnd{0.0, 2.5, 10.0, 30.0};
    std::vector<std::uint8_t> levels(tiles.size(), Tiling::levels);
    std::vector<bool> onFloor(tiles.size());
    for (const int tile : tiles.cellsInside(floor)) {
        onFloor[tile] = true;
    }
    for (const Edge& edge : edges) {
        const Segment line{tiles.origin + toPoint(edge.from), tiles.origin + toPoint(edge.to)};
        for (std::size_t level = 0; level < nearEdge.size(); ++level) {
            for (const int tile : tiles.cellsNear(line, nearEdge[level])) {
                if (level == 0 || onFloor[tile]) {
                    levels[tile] = std::min<std::uint8_t>(levels[tile], level);
                }
            }
        }
    }
    std::vector<int> ends;
    for (const Edge& edge : edges) {
        ends.insert(ends.end(), {tiles.cellAt(edge.from), tiles.cellAt(edge.to)});
    }
    std::ranges::sort(ends);
    ends.erase(std::ranges::unique(ends).begin(), ends.end());
    for (const int end : ends) {
        for (std::size_t level = 1; level < nearEnd.size(); ++level) {
            for (const int tile :
                 tiles.cellsNear({tiles.centre(end), tiles.centre(end)}, nearEnd[level])) {
                if (onFloor[tile]) {
                    levels[tile] = std::min<std::uint8_t>(levels[tile], level);
                }
            }
        }
    }
    return levels;
}

} // namespace

Tiling::Tiling(const Box& bounds, std::span<const Ring> floor, std::span<const Edge> edges)
    : tiles_(Grid::covering(bounds, finestSide * (1 << levels))) {
    const std::vector<std::uint8_t> tileLevels = levelsOf(tiles_, floor, edges);
    double cells = 0;
    for (const int level : tileLevels) {
        cells += 1 << (2 * (levels - level));
    }
    constexpr double mostCells = 1 << (31 - levelBits);
    requireMemory(cells < mostCells ? 100 * cells : Box::infinity,
                  Message("A floor with so many walls"), Message("Draw less of it."));
    for (int tile = 0; tile < tiles_.size(); ++tile) {
        const std::uint8_t level = tileLevels[tile];
        const int across = 1 << (levels - level);
        const Point corner = tiles_.centre(tile) - tiles_.origin - Point{1, 1} * (tiles_.cell / 2);
        const Grid parts{corner + nudge, tiles_.cell / across, across, across};
        entries_.push_back(size() << levelBits | level);
        for (int part = 0; part < parts.size(); ++part) {
            centres_.push_back(toVec(parts.centre(part)));
            levels_.push_back(level);
        }
    }
}

std::array<int, 8> Tiling::around(int cell) const {
    constexpr std::array<Vec, 8> steps{
        {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};
    const float reach = (side(cell) + finest) / 2;
    std::array<int, 8> cells{};
    std::ranges::transform(steps, cells.begin(),
                           [&](Vec step) { return cellAt(centre(cell) + step * reach); });
    return cells;
}

std::vector<int> Tiling::cellsInside(std::span<const Ring> rings) const {
    const Grid fine{tiles_.origin + nudge, finestSide, lastColumn() + 1, lastRow() + 1};
    std::vector<int> cells;
    for (const Grid::Run run : fine.runsInside(rings)) {
        for (int column = run.begin; column < run.end;) {
            const int entry = entries_[(run.row >> levels) * tiles_.columns + (column >> levels)];
            // Larger cells are far from any edge, so their lower left part stands for them.
            const int within = (1 << (entry & ((1 << levelBits) - 1))) - 1;
            if (((column | run.row) & within) == 0) {
                cells.push_back(cellAt(toVec(Point{column + 0.5, run.row + 0.5} * finestSide)));
            }
            column = (column | within) + 1;
        }
    }
    return cells;
}

} // namespace throng
