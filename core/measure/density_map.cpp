#include "core/measure/density_map.h"

#include <ranges>
#include <utility>

namespace throng {

std::vector<std::int32_t> cellsOf(std::span<const Person> people, const Grid& grid) {
    return people | std::views::transform([&grid](const Person& person) {
               return grid.cellAt(person.position);
           }) |
           std::ranges::to<std::vector<std::int32_t>>();
}

DensityTally::DensityTally(const Grid& grid)
    : cellArea_(static_cast<float>(grid.cell * grid.cell)), counts_(grid.size()),
      sums_(grid.size()) {}

void DensityTally::add(std::span<const std::int32_t> cellsOfPeople) {
    ++members_;
    for (const std::int32_t cell : cellsOfPeople) {
        ++counts_[cell];
    }
    for (const std::int32_t cell : cellsOfPeople) {
        // A cell's first person takes its count and leaves 0, which adds nothing.
        const std::uint32_t count = std::exchange(counts_[cell], 0);
        const int level =
            std::min(static_cast<int>(static_cast<float>(count) / cellArea_), DensityCell::levels);
        Sums& sums = sums_[cell];
        sums.counts += count;
        sums.squares += count * count;
        sums.topLevel[std::max(level, 1) - 1] += level > 0 ? 1 : 0;
    }
}

DensityMap DensityTally::map() const {
    DensityMap map;
    const auto members = static_cast<float>(members_);
    for (std::size_t cell = 0; cell < sums_.size(); ++cell) {
        const Sums& sums = sums_[cell];
        if (sums.counts == 0) {
            continue;
        }
        const float mean = static_cast<float>(sums.counts) / members;
        const float variance = static_cast<float>(sums.squares) / members - mean * mean;
        DensityCell& out =
            map.emplace_back(DensityCell{static_cast<std::int32_t>(cell), mean / cellArea_,
                                         std::sqrt(std::max(variance, 0.0F)) / cellArea_});
        std::uint32_t reaching = 0;
        for (int level = DensityCell::levels - 1; level >= 0; --level) {
            reaching += sums.topLevel[level];
            out.chance[level] =
                static_cast<std::uint8_t>((reaching * 255 + members_ / 2) / members_);
        }
    }
    return map;
}

} // namespace throng
