#include "core/venue/corners.h"

namespace throng {
namespace {

/// In metres. Merging shapes that are turned leaves nicks up to this size, which are no corners.
constexpr float nick = 0.008F;

// Fitted with the power law's constants: a share of the gap, and metres.
constexpr float berthForWidth = 0.22F;
constexpr float widestBerth = 1;

/// To the nearest point of a wall that faces the corner, and to which no point beside the corner is
/// nearer: there the floor is at its narrowest.
void measureGap(Corner& corner, const EdgeIndex& edges, const Walls& walls) {
    constexpr float slack = 0.02F; // As a sine. A door's other post lies just on the limit.
    // Across a door the line runs on from a wall's face, and rounding could make the two cross.
    const Vec aside = corner.outwards() * 0.003F;
    for (const Edge& edge : edges.near(corner.place)) {
        const Vec point = edge.nearestTo(corner.place);
        const float gap = length(point - corner.place);
        const Vec across = unit(point - corner.place);
        const Vec inset = across * std::min(gap / 4, 0.01F);
        if (gap > nick && gap < corner.width && dot(across, corner.outwards()) > -slack &&
            cross(corner.normals[0], across) < slack && cross(across, corner.normals[1]) < slack &&
            !walls.block(corner.place + aside + inset, point + aside - inset)) {
            corner.width = gap;
            corner.opposite = point;
        }
    }
}

} // namespace

std::vector<Edge> placesOf(std::span<const Corner> corners) {
    std::vector<Edge> places;
    for (const Corner& corner : corners) {
        places.push_back({corner.place, corner.place});
    }
    return places;
}

std::vector<Corner> cornersOf(const Outlines& outlines, const Walls& walls, const Box& bounds) {
    const EdgeIndex index(edgesFrom(bounds.low, outlines), bounds, Corner::widestGap);
    std::vector<Corner> corners;
    for (const Ring& ring : outlines) {
        std::vector<Segment> edges = edgesOf(ring);
        std::erase_if(edges,
                      [](const Segment& edge) { return length(edge.to - edge.from) < nick; });
        for (std::size_t i = 0; i < edges.size(); ++i) {
            const Segment& next = edges[(i + 1) % edges.size()];
            const Point in = unit(edges[i].to - edges[i].from);
            const Point out = unit(next.to - next.from);
            // Rounding leaves slight kinks in straight walls.
            if (cross(in, out) > -0.002) {
                continue;
            }
            Corner corner{toVec(next.from - bounds.low), {toVec(leftOf(in)), toVec(leftOf(out))}};
            measureGap(corner, index, walls);
            corner.berth =
                std::clamp(berthForWidth * corner.width, Walls::margin + 0.01F, widestBerth);
            corners.push_back(corner);
        }
    }
    const EdgeIndex places(placesOf(corners), bounds, Walls::reach);
    for (Corner& corner : corners) {
        const Vec opposite = corner.opposite.value_or(corner.place);
        corner.isPost =
            corner.opposite && std::ranges::any_of(places.near(opposite), [&](const Edge& other) {
                return length(other.from - opposite) < std::min(corner.width / 2, Walls::reach);
            });
    }
    return corners;
}

} // namespace throng
