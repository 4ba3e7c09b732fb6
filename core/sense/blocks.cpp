#include "core/sense/blocks.h"

namespace throng {

Blocks::Blocks(const Grid& cells, double side)
    : cellColumns_(cells.columns),
      across_(std::max(static_cast<int>(std::lround(side / cells.cell)), 1)),
      grid_{cells.origin, cells.cell * across_, (cells.columns + across_ - 1) / across_,
            (cells.rows + across_ - 1) / across_} {}

std::vector<double> Blocks::floor(const Coverage& coverage) const {
    std::vector<double> areas(grid_.size());
    for (int cell = 0; cell < coverage.grid().size(); ++cell) {
        areas[of(cell)] += coverage.floorIn(cell);
    }
    return areas;
}

} // namespace throng
