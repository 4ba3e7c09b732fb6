#pragma once

#include "core/venue/corners.h"

namespace throng {

/// A place at which people may have to queue.
struct Door {
    std::optional<Edge> line; ///< An exit has none, and nor has a lift.
    float width = 0;
    std::optional<float> rate; ///< In people a second, where something else than its width sets it.
    bool isOneWay = false;     ///< From the line's right to its left.
    std::size_t bank = 0;      ///< The first of the doors that share its queue, or itself.

    float flow() const {
        constexpr float forEachMetre = 1.9F;
        return std::min(rate.value_or(forEachMetre * width), forEachMetre * width);
    }
};

/// A narrower gap is a crack: no way leads through it.
inline constexpr float narrowestWay = 0.33F;

/// The gates, the exits, the fixtures' doors, and then the gaps between walls that have none in
/// them.
std::vector<Door> doorsOf(const Site& site, std::span<const Door> ofFixtures,
                          std::span<const Corner> corners, const Walls& walls, Point origin);

/// Lines that close the cracks.
std::vector<Edge> sealsOf(std::span<const Corner> corners);

} // namespace throng
