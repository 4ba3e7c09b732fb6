#pragma once

#include "core/venue/edge_index.h"

#include <array>
#include <cstdint>

namespace throng {

/// Square cells that are fine only where that matters: 0.1 m along edges, and up to a whole tile of
/// 1.6 m far from their ends. A cell's size depends on what is near it, and not on the site's.
class Tiling {
public:
    static constexpr float finest = 0.1F;
    /// A tile is 2^levels of the finest cells wide.
    static constexpr int levels = 4;
    /// A tile's entry has its level in so many low bits, and the number of its first cell above.
    static constexpr int levelBits = 3;

    Tiling(const Box& bounds, std::span<const Ring> floor, std::span<const Edge> edges);

    int size() const { return static_cast<int>(centres_.size()); }
    Vec centre(int cell) const { return centres_[cell]; }
    float side(int cell) const { return finest * static_cast<float>(1 << levels_[cell]); }

    /// The cell at an offset from the venue's origin, or the nearest one.
    [[gnu::always_inline]] int cellAt(Vec p) const {
        constexpr int within = (1 << levels) - 1;
        const auto [x, y] = finestAt(p);
        const int entry = entries_[tileAt(p)];
        const int level = entry & ((1 << levelBits) - 1);
        return (entry >> levelBits) + ((y & within) >> level << (levels - level)) +
               ((x & within) >> level);
    }

    [[gnu::always_inline]] int tileAt(Vec p) const {
        const auto [x, y] = finestAt(p);
        return (y >> levels) * tiles_.columns + (x >> levels);
    }

    /// One beyond each side and corner.
    std::array<int, 8> around(int cell) const;
    /// Those whose centres lie within an odd number of the rings.
    std::vector<int> cellsInside(std::span<const Ring> rings) const;

    // For kernels that find cells themselves.
    const Grid& tiles() const { return tiles_; }
    std::span<const std::int32_t> entries() const { return entries_; }
    int lastColumn() const { return (tiles_.columns << levels) - 1; }
    int lastRow() const { return (tiles_.rows << levels) - 1; }

private:
    [[gnu::always_inline]] std::pair<int, int> finestAt(Vec p) const {
        return {std::clamp(static_cast<int>(p.x * (1 / finest)), 0, lastColumn()),
                std::clamp(static_cast<int>(p.y * (1 / finest)), 0, lastRow())};
    }

    Grid tiles_;
    std::vector<std::int32_t> entries_;
    std::vector<Vec> centres_;
    std::vector<std::uint8_t> levels_;
};

} // namespace throng
