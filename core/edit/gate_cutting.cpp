#include "core/edit/gate_cutting.h"

#include "core/edit/placement.h"

namespace throng {
namespace {

constexpr double thickestWall = 6;
constexpr double nearEnough = 0.5;

std::vector<Ring> obstaclesNear(const Site& site, Segment drag) {
    const Box around = boundsOf(std::array{drag.from, drag.to}).grown(thickestWall);
    std::vector<Ring> near;
    for (const Obstacle& obstacle : site.obstacles) {
        for (Ring& piece : piecesOf(obstacle.shape)) {
            const Box box = boundsOf(piece);
            if (box.low.x <= around.high.x && box.high.x >= around.low.x &&
                box.low.y <= around.high.y && box.high.y >= around.low.y) {
                near.push_back(std::move(piece));
            }
        }
    }
    return near;
}

/// The posts of a gate in the longest edge that the drag cuts across, if it cuts one.
std::optional<Segment> acrossAWall(std::span<const Ring> obstacles, Segment drag, double width) {
    std::optional<Segment> posts;
    double longest = width;
    for (const Ring& ring : obstacles) {
        for (const Segment& edge : edgesOf(ring)) {
            const Point along = unit(edge.to - edge.from);
            const auto share = drag.crossing(edge);
            if (share && length(edge.to - edge.from) > longest + 1e-6 &&
                std::abs(cross(along, unit(drag.to - drag.from))) > 0.7) {
                longest = length(edge.to - edge.from);
                const Point middle = drag.from + (drag.to - drag.from) * *share;
                posts = {middle - along * (width / 2), middle + along * (width / 2)};
            }
        }
    }
    return posts;
}

/// Where a line through `middle` enters and leaves the wall nearest to it, as distances along it.
std::optional<std::pair<double, double>> wallAlong(std::span<const Ring> obstacles, Point middle,
                                                   Point normal) {
    const Segment probe{middle - normal * thickestWall, middle + normal * thickestWall};
    std::optional<std::pair<double, double>> nearest;
    double least = nearEnough;
    for (const Ring& ring : obstacles) {
        std::vector<double> cuts;
        for (const Segment& edge : edgesOf(ring)) {
            if (const auto share = probe.crossing(edge)) {
                cuts.push_back((2 * *share - 1) * thickestWall);
            }
        }
        std::ranges::sort(cuts);
        for (std::size_t i = contains(ring, probe.from) ? 1 : 0; i + 1 < cuts.size(); i += 2) {
            if (const double away = std::max(cuts[i], -cuts[i + 1]); away < least) {
                least = away;
                nearest = {cuts[i], cuts[i + 1]};
            }
        }
    }
    return nearest;
}

} // namespace

Gate gateAlong(const Site& site, Segment drag, double width) {
    const std::vector<Ring> obstacles = obstaclesNear(site, drag);
    const Segment posts = acrossAWall(obstacles, drag, width).value_or(drag);
    const Point normal = leftOf(unit(posts.to - posts.from));
    const auto wall = wallAlong(obstacles, (posts.from + posts.to) * 0.5, normal);
    const Point shift = wall ? normal * ((wall->first + wall->second) / 2) : Point{};
    // A little deeper than the wall, so that no sliver of it is left.
    const double depth = wall ? std::round((wall->second - wall->first + 0.1) * 100) / 100 : 0;
    return {.from = tidied(posts.from + shift), .to = tidied(posts.to + shift), .depth = depth};
}

} // namespace throng
