#include "core/venue/walls.h"

namespace throng {

float Walls::clearance(Vec p) const {
    return length(offsetFromNearest(p).value_or(Vec{reach, 0}));
}

Vec Walls::confine(Vec from, Vec to) const {
    const std::span<const Edge> edges = near(from);
    const auto blocked = [&](Vec end) {
        return std::ranges::any_of(
            edges, [&](const Edge& edge) { return Edge{from, end}.crossing(edge).has_value(); });
    };
    // A move shorter than the margin cannot end beyond a wall, so longer ones are cut to that
    // when they would.
    if (dot(to - from, to - from) > margin * margin && blocked(to)) {
        to = from + unit(to - from) * (0.9F * margin);
    }
    bool pushed = false;
    for (const Edge& edge : edges) {
        const Vec away = to - edge.nearestTo(to);
        const float squared = dot(away, away);
        if (squared < margin * margin) {
            to += unit(away) * (margin - std::sqrt(squared));
            pushed = true;
        }
    }
    // In a sharp corner or a crack, one wall can push a person at another.
    constexpr float leastClearance = 0.02F;
    return blocked(to) || (pushed && clearance(to) < leastClearance) ? from : to;
}

std::optional<Vec> Walls::offsetFromNearest(Vec p) const {
    std::optional<Vec> nearest;
    float least = reach * reach;
    for (const Edge& edge : near(p)) {
        if (const Vec away = p - edge.nearestTo(p); dot(away, away) < least) {
            least = dot(away, away);
            nearest = away;
        }
    }
    return nearest;
}

} // namespace throng
