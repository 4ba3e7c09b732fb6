#pragma once

#include "core/base/grid.h"
#include "core/learn/walks.h"

namespace throng {

/// How many walks pass through each cell.
Raster crossingsOf(std::span<const Walk> walks, const Grid& grid);

/// The track density map of a recording, which others are measured against.
class TrackMap {
public:
    /// Over about 100 by 100 cells.
    explicit TrackMap(std::span<const Walk> recorded);

    const Grid& grid() const { return grid_; }
    const Raster& crossings() const { return crossings_; }

    /// Summed over 5 by 5 cells, and 0 where no recorded track passes.
    Raster smoothed(const Raster& crossings) const;
    /// That, as shares that add up to 1.
    Raster distribution(const Raster& crossings) const;
    /// The Euclidean distance from the recorded distribution.
    double distanceTo(const Raster& other) const;

private:
    Grid grid_;
    Raster crossings_;
};

} // namespace throng
