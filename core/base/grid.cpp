#include "core/base/grid.h"

#include <array>

namespace throng {
namespace {

int clamped(double index, int highest) {
    return static_cast<int>(std::clamp(index, 0.0, static_cast<double>(highest)));
}

} // namespace

Grid Grid::covering(const Box& box, double cell) {
    const auto count = [cell](double span) {
        return std::max(1, static_cast<int>(std::ceil(span / cell - 1e-6)));
    };
    return {box.low, cell, count(box.size().x), count(box.size().y)};
}

std::optional<int> Grid::find(Point p) const {
    const Point at = (p - origin) * (1 / cell);
    if (at.x >= 0 && at.x <= columns && at.y >= 0 && at.y <= rows) {
        return clamped(at.y, rows - 1) * columns + clamped(at.x, columns - 1);
    }
    return std::nullopt;
}

std::vector<int> Grid::cellsTouching(const Box& box) const {
    const Point low = (box.low - origin) * (1 / cell);
    const Point high = (box.high - origin) * (1 / cell);
    std::vector<int> cells;
    for (int row = clamped(low.y, rows); row < clamped(high.y + 1, rows); ++row) {
        for (int column = clamped(low.x, columns); column < clamped(high.x + 1, columns);
             ++column) {
            cells.push_back(row * columns + column);
        }
    }
    return cells;
}

std::vector<int> Grid::cellsNear(Segment segment, double reach) const {
    // Piece by piece, since the box of a long diagonal holds a great many.
    const int pieces = static_cast<int>(length(segment.to - segment.from) / (16 * cell)) + 1;
    std::vector<int> cells;
    for (int piece = 0; piece < pieces; ++piece) {
        const std::array ends{segment.at(1.0 * piece / pieces), segment.at((piece + 1.0) / pieces)};
        for (const int index : cellsTouching(boundsOf(ends).grown(reach))) {
            if (length(segment.nearestTo(centre(index)) - centre(index)) <= reach + cell * 0.71) {
                cells.push_back(index);
            }
        }
    }
    std::ranges::sort(cells);
    cells.erase(std::ranges::unique(cells).begin(), cells.end());
    return cells;
}

std::vector<int> Grid::cellsInside(std::span<const Ring> rings) const {
    std::vector<int> cells;
    for (const Run run : runsInside(rings)) {
        for (int column = run.begin; column < run.end; ++column) {
            cells.push_back(run.row * columns + column);
        }
    }
    return cells;
}

std::vector<Grid::Run> Grid::runsInside(std::span<const Ring> rings) const {
    // Measured from the first centre in cells, centres lie on whole numbers.
    const auto scaled = [this](Point p) { return (p - origin) * (1 / cell) - Point{0.5, 0.5}; };
    std::vector<std::pair<int, int>> crossings;
    for (const Ring& ring : rings) {
        for (const Segment& edge : edgesOf(ring)) {
            const Point a = scaled(edge.from);
            const Point b = scaled(edge.to);
            const int end = clamped(std::ceil(std::max(a.y, b.y)), rows);
            for (int row = clamped(std::ceil(std::min(a.y, b.y)), rows); row < end; ++row) {
                const double x = a.x + (row - a.y) / (b.y - a.y) * (b.x - a.x);
                crossings.emplace_back(row, clamped(std::ceil(x), columns));
            }
        }
    }
    std::ranges::sort(crossings);
    std::vector<Run> runs;
    for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
        runs.push_back({crossings[i].first, crossings[i].second, crossings[i + 1].second});
    }
    return runs;
}

} // namespace throng
