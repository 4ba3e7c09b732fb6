#include "core/venue/floor_plan.h"

#include "core/scenario/storeys.h"
#include "core/venue/carving.h"

namespace throng {
namespace {

/// Cracks narrower than twice this are taken for floors that were meant to touch.
constexpr double crack = 0.002;

Polygons withoutCracks(const Polygons& region) {
    return region.grown(crack).grown(-crack);
}

Polygons polygonsOf(std::span<const Ring> area) {
    return Polygons(area.first(1)) - Polygons(area.subspan(1));
}

/// A piece is cut in two through a hole, until none is left.
void cutOpen(Outlines piece, std::vector<Ring>& whole) {
    std::erase_if(piece, [](const Ring& ring) { return boundsOf(ring).size().x < crack; });
    if (piece.size() <= 1) {
        std::ranges::move(piece, std::back_inserter(whole));
        return;
    }
    const Box all = boundsOf(piece.front()).grown(1);
    const double cut = boundsOf(piece[piece.size() / 2]).centre().x;
    for (const Ring& side :
         {rectangle(all.low, {cut, all.high.y}), rectangle({cut, all.low.y}, all.high)}) {
        for (Outlines& half : (polygonsOf(piece) - Polygons({&side, 1})).pieces()) {
            cutOpen(std::move(half), whole);
        }
    }
}

/// Works near the origin, where doubles are finest, and on a lattice, so that equal is equal.
class Merger {
public:
    explicit Merger(const Site& site) : site_(site) {
        if (!site.floors.empty()) {
            const Point corner = boundsOf(site.floors.front().shape).low;
            origin_ = {std::round(corner.x), std::round(corner.y)};
        }
    }

    Polygons covered(const auto& elements, auto wanted) const {
        std::vector<Ring> rings;
        for (const auto& element : elements) {
            if (wanted(element)) {
                std::ranges::move(piecesOf(element.shape), std::back_inserter(rings));
            }
        }
        return unionOf(rings);
    }

    Polygons covered(const auto& elements) const {
        return covered(elements, [](const auto&) { return true; });
    }

    /// What the gates cut.
    Polygons passages() const {
        std::vector<Ring> cuts;
        for (const Gate& gate : site_.gates) {
            if (gate.depth > 0) {
                cuts.push_back(thickened({gate.from, gate.to}, gate.depth));
            }
        }
        return unionOf(cuts);
    }

    Polygons openPart(const Polygons& ground, const Polygons& obstacles,
                      std::span<const Ring> walls, std::span<const Ring> hollows) const {
        const Polygons open = (withoutCracks(ground) - obstacles) | passages();
        return hollows.empty() ? open : (open - unionOf(walls)) | unionOf(hollows);
    }

    Outlines outlinesOf(const Polygons& region) const {
        Outlines outlines;
        for (const Outlines& piece : region.pieces()) {
            for (const Ring& ring : piece) {
                if (Ring own = onLattice(ring, {}); own.size() >= 3 && signedArea(own) != 0) {
                    std::ranges::for_each(own, [this](Point& p) { p += origin_; });
                    outlines.push_back(std::move(own));
                }
            }
        }
        return outlines;
    }

private:
    static Ring onLattice(Ring ring, Point origin) {
        for (Point& p : ring) {
            p = {std::round((p.x - origin.x) * 1e4) / 1e4,
                 std::round((p.y - origin.y) * 1e4) / 1e4};
        }
        ring.erase(std::ranges::unique(ring).begin(), ring.end());
        ring.resize(ring.size() - (ring.size() > 1 && ring.front() == ring.back() ? 1 : 0));
        return ring;
    }

    Polygons unionOf(std::span<const Ring> rings) const {
        std::vector<Ring> near;
        for (const Ring& ring : rings) {
            near.push_back(onLattice(ring, origin_));
        }
        return Polygons(near);
    }

    const Site& site_;
    Point origin_;
};

} // namespace

FloorPlan planOf(const Site& drawn) {
    const Site site = laidOut(drawn);
    Carving carving = carvingOf(site);
    std::ranges::move(carving.lowWalls, std::back_inserter(carving.tallWalls));
    const Merger merger(site);
    const Polygons floors = merger.covered(site.floors);
    const Polygons exits = merger.covered(site.exits);
    const Polygons obstacles = merger.covered(site.obstacles);
    const Polygons walkable =
        merger.openPart(floors | exits, obstacles, carving.tallWalls, carving.hollows);
    const Polygons beyondFloors = exits - floors - obstacles;
    return {merger.outlinesOf(walkable), merger.outlinesOf(beyondFloors),
            walkable.area() - beyondFloors.area()};
}

Screens screensOf(const Site& drawn) {
    const Site site = laidOut(drawn);
    const Carving carving = carvingOf(site);
    const Merger merger(site);
    const auto isTall = [](const Obstacle& obstacle) { return !obstacle.low && !obstacle.height; };
    Screens screens{merger.outlinesOf(merger.openPart(
        merger.covered(site.floors) | merger.covered(site.exits),
        merger.covered(site.obstacles, isTall), carving.tallWalls, carving.hollows))};
    const Polygons passages = merger.passages();
    for (const Obstacle& obstacle : site.obstacles) {
        if (obstacle.height) {
            screens.partial.push_back(
                {merger.outlinesOf(merger.covered(std::span(&obstacle, 1)) - passages),
                 *obstacle.height, obstacle.low});
        }
    }
    return screens;
}

std::vector<Ring> piecesLeft(const Outlines& area, std::span<const Outlines> takenAway) {
    Polygons left = polygonsOf(area);
    for (const Outlines& other : takenAway) {
        left = left - polygonsOf(other);
    }
    std::vector<Ring> whole;
    for (Outlines& piece : left.pieces()) {
        cutOpen(std::move(piece), whole);
    }
    return whole;
}

} // namespace throng
