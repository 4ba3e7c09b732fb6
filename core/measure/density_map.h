#pragma once

#include "core/base/grid.h"
#include "core/walk/person.h"

#include <array>
#include <cstdint>

namespace throng {

/// What an ensemble says of one cell, in people/m².
struct DensityCell {
    /// Chances are kept for densities of 1, 2, ... up to this.
    static constexpr int levels = 8;

    std::int32_t cell = 0;
    float mean = 0;
    float spread = 0;                          ///< The standard deviation among the members.
    std::array<std::uint8_t, levels> chance{}; ///< Of reaching each level, in 255ths.

    friend bool operator==(const DensityCell&, const DensityCell&) = default;
    float chanceOfReaching(int density) const {
        return static_cast<float>(chance.at(density - 1)) / 255;
    }
};

/// Only the cells in which some member has someone, in order.
using DensityMap = std::vector<DensityCell>;

/// The cell of each person: all that a tally needs to know of a member.
std::vector<std::int32_t> cellsOf(std::span<const Person> people, const Grid& grid);

/// Sums an ensemble's members. It counts in whole numbers, so their order makes no difference.
class DensityTally {
public:
    explicit DensityTally(const Grid& grid);

    void add(std::span<const std::int32_t> cellsOfPeople);
    DensityMap map() const;

private:
    struct Sums {
        std::uint32_t counts = 0;
        std::uint32_t squares = 0;
        std::array<std::uint32_t, DensityCell::levels> topLevel{};
    };

    float cellArea_;
    int members_ = 0;
    std::vector<std::uint16_t> counts_;
    std::vector<Sums> sums_;
};

} // namespace throng
