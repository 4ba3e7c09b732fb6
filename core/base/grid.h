#pragma once

#include "core/base/geometry.h"

namespace throng {

/// Square cells, numbered row by row from the lower left corner.
struct Grid {
    /// Cells side by side in one row, up to but without the column `end`.
    struct Run {
        int row;
        int begin;
        int end;
    };

    Point origin;
    double cell = 1;
    int columns = 0;
    int rows = 0;

    static Grid covering(const Box& box, double cell);

    friend bool operator==(const Grid&, const Grid&) = default;
    int size() const { return columns * rows; }
    Box bounds() const { return {origin, origin + Point{columns * cell, rows * cell}}; }
    Point centre(int index) const {
        const int row = index / columns;
        return origin + Point{index % columns + 0.5, row + 0.5} * cell;
    }
    /// The cell at an offset from the origin, or the nearest one.
    [[gnu::always_inline]] int cellAt(Vec offset) const {
        const auto perMetre = static_cast<float>(1 / cell);
        return std::clamp(static_cast<int>(offset.y * perMetre), 0, rows - 1) * columns +
               std::clamp(static_cast<int>(offset.x * perMetre), 0, columns - 1);
    }
    std::optional<int> find(Point p) const;
    /// The cells that a box touches.
    std::vector<int> cellsTouching(const Box& box) const;
    /// The cells that have a point within `reach` of a segment, and a few more.
    std::vector<int> cellsNear(Segment segment, double reach) const;
    /// The cells whose centres lie within an odd number of the rings, in order.
    std::vector<int> cellsInside(std::span<const Ring> rings) const;
    std::vector<Run> runsInside(std::span<const Ring> rings) const;
};

/// One value for each cell of a grid.
using Raster = std::vector<double>;

} // namespace throng
