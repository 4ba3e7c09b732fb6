#pragma once

#include "core/venue/floor_plan.h"
#include "core/venue/walls.h"

namespace throng {

/// A corner that juts into the floor. Shortest ways bend only at these.
struct Corner {
    /// Gaps are looked for up to this width, in metres.
    static constexpr float widestGap = 30;

    Vec place;
    /// The normals of the walls that meet in it: one passes from the first to the second with the
    /// corner on one's right.
    std::array<Vec, 2> normals;
    std::optional<Vec> opposite; ///< The nearest point across the gap at it.
    float width = widestGap;
    float berth = 0;     ///< How far from it people like to pass.
    bool isPost = false; ///< Across the gap is another corner, as at a door.

    /// A crowd can spread round it. At a door, those who came from either side would cross.
    bool isBend() const { return !isPost && width >= 1.5F; }
    Vec outwards() const { return unit(normals[0] + normals[1]); }
};

/// The direction in which one passes a point at `offset` by so many metres to its left, or
/// to its right if they are negative. From nearer than that, it leads round the point.
inline Vec passing(Vec offset, float metres) {
    const float inverse = 1 / length(offset);
    const float sine = std::clamp(metres * inverse, -1.0F, 1.0F);
    return (offset * std::sqrt(1 - sine * sine) + leftOf(offset) * sine) * inverse;
}

std::vector<Corner> cornersOf(const Outlines& outlines, const Walls& walls, const Box& bounds);
/// As edges of no length, for an index.
std::vector<Edge> placesOf(std::span<const Corner> corners);

} // namespace throng
