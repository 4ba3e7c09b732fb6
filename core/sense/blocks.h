#pragma once

#include "core/sense/coverage.h"

namespace throng {

/// Squares of several counting cells, in which crowds can be compared despite their graininess.
class Blocks {
public:
    /// Each is the whole number of cells nearest to `side` metres across.
    Blocks(const Grid& cells, double side);

    const Grid& grid() const { return grid_; }
    int of(int cell) const {
        return cell / cellColumns_ / across_ * grid_.columns + cell % cellColumns_ / across_;
    }

    /// The sum in each block of a member of entries that each have a cell.
    template <class Entry>
    std::vector<double> sum(const std::vector<Entry>& entries, float Entry::* value) const {
        std::vector<double> sums(grid_.size());
        for (const Entry& entry : entries) {
            sums[of(entry.cell)] += entry.*value;
        }
        return sums;
    }
    /// The floor in each block, in m².
    std::vector<double> floor(const Coverage& coverage) const;

private:
    int cellColumns_;
    int across_;
    Grid grid_;
};

} // namespace throng
