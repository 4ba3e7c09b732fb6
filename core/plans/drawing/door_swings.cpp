#include "core/plans/drawing/door_swings.h"

#include "core/plans/drawing/arcs.h"

#include <map>

namespace throng {
namespace {

constexpr Interval leafWidths{0.5, 1.5};
/// A frame or a leaf's own thickness sets the hinge off by as much.
constexpr double play = 0.12;

struct Swing {
    Point hinge;
    Segment ends;

    bool isItsLeaf(const Stroke& stroke) const {
        return std::ranges::any_of(std::array{ends.from, ends.to}, [&](Point tip) {
            return length(boundsOf(stroke).size()) > length(tip - hinge) - 2 * play &&
                   std::ranges::all_of(stroke, [leaf = Segment{hinge, tip}](Point p) {
                       return leaf.distanceTo(p) < play;
                   });
        });
    }
};

std::optional<Swing> swingOf(std::span<const Point> arc) {
    const auto hinge =
        arc.size() < 5 ? std::nullopt : centreOf(arc.front(), arc[arc.size() / 2], arc.back());
    if (!hinge) {
        return std::nullopt;
    }
    const double radius = length(arc.front() - *hinge);
    const bool isRound = std::ranges::all_of(
        arc, [&](Point p) { return std::abs(length(p - *hinge) - radius) < 0.01; });
    const bool isWhole = length(arc.back() - arc.front()) < radius / 4;
    return isRound && !isWhole && radius >= leafWidths.low && radius <= leafWidths.high
               ? std::optional(Swing{*hinge, {arc.front(), arc.back()}})
               : std::nullopt;
}

/// An arc that is drawn in one line with its leaf.
bool isWholeDoor(std::span<const Point> line) {
    for (std::size_t before = 0; before <= 1 && line.size() > 2; ++before) {
        for (std::size_t after = 1 - before; after <= 1; ++after) {
            const auto swing = swingOf(line.subspan(before, line.size() - before - after));
            if (swing && (before == 0 || length(line.front() - swing->hinge) < play) &&
                (after == 0 || length(line.back() - swing->hinge) < play)) {
                return true;
            }
        }
    }
    return false;
}

using Corners = std::multimap<double, std::pair<Point, Stroke*>>;

Corners cornersOf(std::span<Stroke* const> walls) {
    Corners corners;
    for (Stroke* wall : walls) {
        for (const Point p : *wall) {
            corners.emplace(p.x, std::pair{p, wall});
        }
    }
    return corners;
}

/// A rounded corner of a wall is an arc too, but nothing is drawn at its centre.
bool removeDoor(Stroke& arc, const Corners& corners) {
    const auto swing = swingOf(arc);
    if (!swing) {
        return false;
    }
    bool isHung = false;
    for (auto it = corners.lower_bound(swing->hinge.x - play);
         it != corners.end() && it->first < swing->hinge.x + play; ++it) {
        if (const auto& [corner, stroke] = it->second; length(corner - swing->hinge) < play) {
            isHung = true;
            if (swing->isItsLeaf(*stroke)) {
                stroke->clear();
            }
        }
    }
    return isHung;
}

} // namespace

std::size_t removeDoorSwings(std::vector<Layer>& layers) {
    std::vector<Stroke*> walls;
    for (Layer& layer : layers) {
        for (Mark& mark : layer.marks) {
            if (auto* stroke = std::get_if<Stroke>(&mark.figure);
                stroke && layer.role == Role::Wall) {
                walls.push_back(stroke);
            }
        }
    }
    const Corners corners = cornersOf(walls);
    std::size_t doors = 0;
    for (Stroke* wall : walls) {
        if (isWholeDoor(*wall) || removeDoor(*wall, corners)) {
            wall->clear();
            ++doors;
        }
    }
    return doors;
}

} // namespace throng
