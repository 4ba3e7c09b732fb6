#pragma once

#include "core/sense/coverage.h"
#include "core/walk/person.h"

namespace throng {

/// Says how unlike one frame a crowd is, in the cells that were seen.
class Misfit {
public:
    Misfit(const Coverage& coverage, const DensityFrame& frame);

    /// The paper's error: the absolute difference, summed over cells.
    double cellByCell(std::span<const Person> people) const;

private:
    const Coverage& coverage_;
    Grid grid_;
    std::vector<float> detection_; ///< The chance that a person in each cell is counted.
    std::vector<float> counts_;    ///< Less the false counts that are to be expected.
};

} // namespace throng
