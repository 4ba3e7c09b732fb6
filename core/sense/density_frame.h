#pragma once

#include <cstdint>
#include <vector>

namespace throng {

struct CellCount {
    std::int32_t cell = 0; ///< Of the venue's counting grid.
    float count = 0;       ///< NaN where the camera was silent.

    friend bool operator==(const CellCount&, const CellCount&) = default;
};

/// What the cameras counted at one instant, by rising cell. Seen cells that aren't listed are
/// empty.
using DensityFrame = std::vector<CellCount>;

/// Adds up counts of the same cell, and drops cells that come to nothing.
DensityFrame frameOf(std::vector<CellCount> counts);

} // namespace throng
