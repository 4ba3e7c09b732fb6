#include "core/sense/visibility.h"

#include "core/measure/density_map.h"

namespace throng {

Visibility::Visibility(const Coverage& coverage, std::span<const Person> people)
    : Visibility(coverage, coverage.isIdeal() ? std::vector<std::int32_t>()
                                              : cellsOf(people, coverage.grid())) {}

Visibility::Visibility(const Coverage& coverage, std::span<const std::int32_t> cells)
    : coverage_(coverage), people_(coverage.isIdeal() ? 0 : coverage.grid().size()) {
    for (const std::int32_t cell : cells.first(people_.empty() ? 0 : cells.size())) {
        ++people_[cell];
    }
}

/// The density is that of the others in a square of about 3 m.
float Visibility::amongOthers(int cell) const {
    if (!coverage_.sees(cell)) {
        return 0;
    }
    const Grid& grid = coverage_.grid();
    const auto reach = static_cast<int>(1.25 / grid.cell);
    const int ownRow = cell / grid.columns;
    const int ownColumn = cell % grid.columns;
    float others = -1;
    float floor = 0;
    for (int row = std::max(ownRow - reach, 0); row <= std::min(ownRow + reach, grid.rows - 1);
         ++row) {
        for (int column = std::max(ownColumn - reach, 0);
             column <= std::min(ownColumn + reach, grid.columns - 1); ++column) {
            const int near = row * grid.columns + column;
            others += coverage_.floorIn(near) > 0 ? static_cast<float>(people_[near]) : 0;
            floor += coverage_.floorIn(near);
        }
    }
    return coverage_.foundIn(cell, others / floor);
}

} // namespace throng
