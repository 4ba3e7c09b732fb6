#pragma once

#include "core/venue/shortest_ways.h"
#include "core/venue/way.h"

#include <memory>

namespace throng {

/// The floor while one set of gates is shut: its walls, and every route's way from every cell.
class Terrain {
public:
    /// People feel nobody who is farther away than this, in metres.
    static constexpr float feltWithin = 2;
    /// In metres: what it costs to wait at a shut gate that people would go round.
    static constexpr float shutDetour = 2000;

    Terrain(const Site& site, const std::shared_ptr<const Mesh>& mesh,
            std::span<const Route> routes, std::span<const std::size_t> shutGates);

    const Box& bounds() const { return mesh_->bounds; }
    const Tiling& tiling() const { return mesh_->tiling; }
    const Walls& walls() const { return walls_; }
    /// The walls that have floor close behind them, and so could part two who feel each other.
    const EdgeIndex& partitions() const { return partitions_; }
    /// Whether one stands between two places within `feltWithin` of each other.
    bool parts(Vec one, Vec other) const {
        return std::ranges::any_of(partitions_.near(one),
                                   [line = Edge{one, other}](const Edge& edge) {
                                       return line.crossing(edge).has_value();
                                   });
    }
    std::span<const std::size_t> shutGates() const { return shutGates_; }

    /// Route after route, cell after cell.
    std::span<const Way> ways() const { return ways_; }
    [[gnu::always_inline]] const Way& way(std::size_t route, Vec p) const {
        return ways_[route * tiling().size() + tiling().cellAt(p)];
    }
    bool hasArrived(std::size_t route, Vec p) const {
        // Most people are nowhere near, and looking up their way would miss the cache.
        const Goal& goal = goals_[route];
        const Vec offset = p - goal.middle;
        return std::max(std::abs(offset.x) - goal.reach.x, std::abs(offset.y) - goal.reach.y) <=
                   0 &&
               way(route, p).arrived();
    }
    /// Where the way next bends or ends.
    const Anchor& anchor(std::size_t route, Vec p) const {
        return shortest_[route].anchors[shortest_[route].anchorOf[tiling().cellAt(p)]];
    }
    /// The walk that remains, in metres of open floor; infinite where there is no way.
    float distance(std::size_t route, Vec p) const { return anchor(route, p).costFrom(p); }

    /// Calls found(door, the walk to it) for each door on the way to an exit, and last for the exit
    /// itself, until it returns true.
    bool anyDoorAhead(std::size_t route, Vec p, const auto& found) const {
        const ShortestWays& ways = shortest_[route];
        const int cell = tiling().cellAt(p);
        const float whole = ways.anchors[ways.anchorOf[cell]].costFrom(p);
        std::size_t door = ways.doorAheadOf[cell];
        for (; std::isfinite(ways.sequels[door].cost); door = ways.sequels[door].door) {
            if (found(door, std::max(whole - ways.sequels[door].cost, 0.0F))) {
                return true;
            }
        }
        return found(door, whole);
    }
    /// The first of those, and the walk to it.
    std::pair<std::size_t, float> nextDoor(std::size_t route, Vec p) const {
        std::pair<std::size_t, float> next;
        anyDoorAhead(route, p, [&next](std::size_t door, float walk) {
            next = {door, walk};
            return true;
        });
        return next;
    }
    /// The first on the way, if any.
    std::optional<std::size_t> shutGateAhead(std::size_t route, Vec p) const;

    /// Ranks the moves from one place: by that walk, or by a bearing if there is one.
    float costOf(std::size_t route, Bearing bearing, Vec from, Vec to) const {
        const float remaining = distance(route, to);
        return bearing == 0 || !std::isfinite(remaining)
                   ? remaining
                   : dot(Way().turnedTo(bearing).direction(), from - to);
    }
    /// The distance as the crow flies, through whatever is in between.
    float beeline(std::size_t route, Vec p) const;

private:
    Terrain(const Site& site, const std::shared_ptr<const Mesh>& mesh,
            std::span<const Route> routes, std::span<const std::size_t> shutGates,
            const std::vector<Edge>& barriers);

    /// A route's goal, and a box that holds it.
    struct Goal {
        Vec middle;
        Vec reach;
        std::vector<Edge> outline;
    };

    std::shared_ptr<const Mesh> mesh_;
    std::vector<std::size_t> shutGates_;
    Walls walls_;
    EdgeIndex partitions_;
    std::vector<ShortestWays> shortest_;
    std::vector<Way> ways_;
    std::vector<Goal> goals_;
};

} // namespace throng
