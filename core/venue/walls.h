#pragma once

#include "core/venue/edge_index.h"

namespace throng {

/// The exact edges of the floor, each with the floor on its left.
class Walls {
public:
    /// Walls farther away than this are not looked for.
    static constexpr float reach = 0.8F;
    /// How near a person's centre may come: half a body's depth, since people turn sideways.
    static constexpr float margin = 0.15F;

    Walls(std::span<const Edge> edges, const Box& bounds) : index_(edges, bounds, reach) {}

    /// The distance to the nearest wall, or `reach` if that is less.
    float clearance(Vec p) const;
    /// Whether a straight line of any length passes through a wall.
    bool block(Vec from, Vec to) const { return index_.crosses({from, to}); }
    /// How far one can go along a unit vector, up to `most`.
    float range(Vec from, Vec towards, float most) const {
        return most * index_.firstCrossing({from, from + towards * most}).value_or(1);
    }
    /// Where a move of less than `reach` ends: it slides along walls and never passes through one.
    Vec confine(Vec from, Vec to) const;

    const EdgeIndex& index() const { return index_; }
    /// All that are within reach, and perhaps some more.
    std::span<const Edge> near(Vec p) const { return index_.near(p); }
    /// To a place from the nearest wall, if one is within reach.
    std::optional<Vec> offsetFromNearest(Vec p) const;

private:
    EdgeIndex index_;
};

} // namespace throng
