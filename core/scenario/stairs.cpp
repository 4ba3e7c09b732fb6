#include "core/scenario/stairs.h"

#include "core/scenario/storeys.h"

namespace throng {
namespace {

Segment lineOf(const StairEdge& edge) {
    return {edge.from, edge.to};
}

} // namespace

Segment acrossAt(const Stair& stair, double share) {
    const Segment line{Segment{stair.lower.from, stair.upper.from}.at(share),
                       Segment{stair.lower.to, stair.upper.to}.at(share)};
    return lineOf(stair.lower).hasOnItsLeft(lineOf(stair.upper).middle()) ? line : line.reversed();
}

Ring partOf(const Stair& stair, double begin, double end, double wider) {
    const Segment low = acrossAt(stair, begin);
    const Segment high = acrossAt(stair, end);
    const Point lowOut = unit(low.to - low.from) * wider;
    const Point highOut = unit(high.to - high.from) * wider;
    return {low.from - lowOut, low.to + lowOut, high.to + highOut, high.from - highOut};
}

double lengthOf(const Stair& stair) {
    return length(lineOf(stair.upper).middle() - lineOf(stair.lower).middle());
}

double widthOf(const Stair& stair) {
    const Point up = unit(lineOf(stair.upper).middle() - lineOf(stair.lower).middle());
    return std::min(std::abs(cross(up, stair.lower.to - stair.lower.from)),
                    std::abs(cross(up, stair.upper.to - stair.upper.from)));
}

double riseOf(const Site& site, const Stair& stair) {
    return elevationOf(site, storeyOf(site, stair.upper.storey)) -
           elevationOf(site, storeyOf(site, stair.lower.storey));
}

bool overlap(const Ring& one, const Ring& other) {
    // Convex outlines are apart just if an edge of one has all of the other outside it.
    const auto parts = [](const Ring& edges, const Ring& corners) {
        return std::ranges::any_of(edgesOf(edges), [&](const Segment& edge) {
            return std::ranges::all_of(corners, [&](Point corner) {
                return dot(edge.normal(), corner - edge.from) < 0.03;
            });
        });
    };
    return !parts(one, other) && !parts(other, one);
}

bool isStacked(const Site& site, const Stair& stair) {
    const std::array own{storeyOf(site, stair.lower.storey), storeyOf(site, stair.upper.storey)};
    return own[0] != own[1] && std::ranges::any_of(site.stairs, [&](const Stair& other) {
               return &other != &stair &&
                      (std::ranges::count(own, storeyOf(site, other.lower.storey)) > 0 ||
                       std::ranges::count(own, storeyOf(site, other.upper.storey)) > 0) &&
                      overlap(footprintOf(stair), footprintOf(other));
           });
}

std::vector<Stretch> stretchesOf(const Site& site, std::size_t stair) {
    const Stair& own = site.stairs[stair];
    const Point low = shiftOf(site, storeyOf(site, own.lower.storey));
    const Point high = shiftOf(site, storeyOf(site, own.upper.storey));
    if (low == high) {
        return {{.shift = low}};
    }
    // In metres: an overrun is as far as people heed each other, and ends in a wall.
    constexpr double heeded = 1.6;
    constexpr double wall = 0.05;
    constexpr double leastStretch = 0.4;
    const double metres = lengthOf(own);
    const auto middle = std::ranges::find(site.patches, stair, &Patch::stair);
    if (middle == site.patches.end()) {
        const double overrun = std::min(heeded, metres / 2 - wall) / metres;
        return {{0, 0.5, overrun, low}, {0.5, 1, overrun, high}};
    }
    const double overrun = std::min(heeded, metres / 2 - wall - leastStretch) / metres;
    const double cut = 0.5 - wall / metres - overrun;
    return {{0, cut, overrun, low},
            {cut, 1 - cut, overrun, middle->shift},
            {1 - cut, 1, overrun, high}};
}

double shareAlong(const Stair& stair, Point p) {
    const Segment centre{lineOf(stair.lower).middle(), lineOf(stair.upper).middle()};
    return length(centre.nearestTo(p) - centre.from) / lengthOf(stair);
}

std::optional<std::size_t> stairAt(const Site& site, Point inThePlane) {
    const Patch patch = patchAt(site, inThePlane);
    const Point p = inThePlane - patch.shift;
    std::optional<std::size_t> found = patch.stair;
    for (std::size_t number = 0; number < site.stairs.size() && !patch.stair; ++number) {
        const Stair& stair = site.stairs[number];
        const bool isAtFoot = storeyOf(site, stair.lower.storey) == patch.storey;
        if ((isAtFoot || storeyOf(site, stair.upper.storey) == patch.storey) &&
            contains(footprintOf(stair), p)) {
            // Of two that are stacked, each has the half that is nearer to this storey.
            found = !found || (shareAlong(stair, p) < 0.5) == isAtFoot ? number : found;
        }
    }
    return found;
}

// Weidmann (1993): 1.34 m/s on the level, and on stairs 0.61 up and 0.69 down. A ramp slows people
// only upwards, by about its gradient.
double paceOn(const Site& site, const Stair& stair, bool upwards) {
    const double onStairs = (upwards ? 0.61 : 0.69) / 1.34;
    if (stair.kind != StairKind::Ramp) {
        return onStairs;
    }
    const double gradient = riseOf(site, stair) / lengthOf(stair);
    return std::clamp(upwards ? 1 - 1.2 * gradient : 1.4 - 2 * gradient, onStairs, 1.0);
}

double ridingSpeedOf(const Site& site, const Stair& stair) {
    // People stand on an escalator, and walk on a travelator at this, in m/s.
    constexpr double walking = 1.04;
    const double metres = lengthOf(stair);
    return (stair.speed + (stair.kind == StairKind::Travelator ? walking : 0)) * metres /
           std::hypot(metres, riseOf(site, stair));
}

double capacityOf(const Stair& stair, bool upwards) {
    if (stair.rate) {
        return *stair.rate;
    }
    if (stair.isBelt()) {
        // EN 115-1: 6,000 an hour on a belt of 1 m at 0.5 m/s, 7,300 at 0.65 and 8,200 at 0.75.
        return widthOf(stair) * 6000 / 3600 * std::pow(stair.speed / 0.5, 0.76);
    }
    if (stair.kind == StairKind::Ramp) {
        return 1.9 * widthOf(stair);
    }
    // Between the handbooks. The SFPE has 1.01 people/m/s for the width less 0.3 m, and the IMO 1.1
    // down and 0.88 up for all of it.
    return (upwards ? 0.88 : 1.05) * (widthOf(stair) - 0.15);
}

} // namespace throng
