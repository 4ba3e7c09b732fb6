// Dijkstra's search over the cells, in which a cell takes over its neighbour's anchor for as long
// as it can see it, as in Lazy Theta* (Nash, Koenig and Tovey 2010). Where a corner comes between,
// the new anchor is that corner and not a cell.

#include "core/venue/shortest_ways.h"

#include "core/base/memory.h"

#include <queue>

namespace throng {
namespace {

/// In metres: how far anchors stand off their corners, and sight stops short of an anchor.
constexpr float hair = 0.01F;
/// In metres: how far those who can take steps would walk so as not to take a lift.
constexpr float dislikeOfLifts = 60;

/// A line that a step from cell to cell may cross.
struct Threshold {
    enum class Kind : std::uint8_t { Door, Border, Goal };

    Kind kind;
    std::uint16_t door = 0;
    float toll = 0;
    bool isOneWay = false;

    /// No straight way leads across it: one that crosses has an anchor on it.
    bool needsAnchor() const { return kind != Kind::Door || toll > 0 || isOneWay; }
};

class Search {
public:
    Search(const Mesh& mesh, const Route& route)
        : mesh_(mesh), tiling_(mesh.tiling), route_(route), lines_(listThresholds()),
          thresholdIndex_(lines_, mesh.bounds, Walls::reach),
          screens_(screens(), mesh.bounds, Walls::reach),
          offered_(largeTable(tiling_.size(), Anchor::noWay)),
          atCorner_(mesh.corners.size(), Anchor::noWay), isCalled_(mesh.fixtures.landings.size()),
          hasOneWays_(std::ranges::any_of(mesh.doors, &Door::isOneWay)) {
        ways_.anchors = {{.cost = std::numeric_limits<float>::infinity()}, {}};
        ways_.anchorOf = largeTable(tiling_.size(), Anchor::noWay);
        ways_.doorAheadOf = largeTable(tiling_.size(), route.lastDoor);
        ways_.sequels.resize(mesh.doors.size());
    }

    ShortestWays run() && {
        const std::vector<int> targets = mesh_.openCellsIn(route_.goal);
        for (const int cell : targets) {
            ways_.anchorOf[cell] = Anchor::arrived;
        }
        std::ranges::for_each(targets, [this](int cell) { spreadFrom(cell); });
        while (!front_.empty()) {
            const Offer offer = front_.top();
            front_.pop();
            consider(offer);
        }
        fillCopies();
        for (int cell = 0; cell < tiling_.size(); ++cell) {
            if (const int standIn = mesh_.cells[cell].standIn; standIn >= 0) {
                ways_.anchorOf[cell] = ways_.anchorOf[standIn];
                ways_.doorAheadOf[cell] = ways_.doorAheadOf[standIn];
            }
        }
        return std::move(ways_);
    }

private:
    /// An anchor that a cell might take, from a neighbour that is settled.
    struct Offer {
        float cost;
        int cell;
        int from;
        int anchor;
        std::uint16_t door;
        bool isInSight;

        bool operator<(const Offer& other) const { return cost > other.cost; }
    };

    float tollAt(std::size_t door) const {
        float toll = 0;
        for (const Route::Toll& each : route_.tolls) {
            toll += each.door == door ? each.metres : 0;
        }
        return toll;
    }

    std::vector<Edge> listThresholds() {
        std::vector<Edge> lines;
        for (std::size_t door = 0; door < mesh_.doors.size(); ++door) {
            if (const auto line = mesh_.doors[door].line) {
                // A little longer than the door, so that no way slips round a post.
                const Vec overrun = unit(line->to - line->from) * Tiling::finest;
                lines.push_back({line->from - overrun, line->to + overrun});
                thresholds_.push_back({Threshold::Kind::Door, static_cast<std::uint16_t>(door),
                                       tollAt(door), mesh_.doors[door].isOneWay});
            }
        }
        std::ranges::copy(mesh_.borders, std::back_inserter(lines));
        thresholds_.resize(lines.size(), {Threshold::Kind::Border});
        std::ranges::copy(edgesFrom(mesh_.bounds.low, piecesOf(route_.goal)),
                          std::back_inserter(lines));
        thresholds_.resize(lines.size(), {Threshold::Kind::Goal});
        return lines;
    }

    /// All that a straight way may not cross.
    std::vector<Edge> screens() const {
        std::vector<Edge> edges = mesh_.wallEdges;
        std::ranges::copy(mesh_.seals, std::back_inserter(edges));
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            if (thresholds_[i].kind != Threshold::Kind::Goal && thresholds_[i].needsAnchor()) {
                edges.push_back(lines_[i]);
            }
        }
        return edges;
    }

    bool isSettled(int cell) const { return ways_.anchorOf[cell] != Anchor::noWay; }
    float slownessOf(int cell, Vec anchor) const {
        // People leave a train by its nearest door, and don't walk along it.
        constexpr float dislikeOfAisles = 6;
        const bool isInATrain =
            mesh_.cells[cell].isBeyondFloors && !mesh_.fixtures.platforms.empty();
        return (isInATrain ? dislikeOfAisles : 1) /
               mesh_.speedFactor(cell, anchor - tiling_.centre(cell));
    }

    void offer(int cell, int from, int anchor, std::uint16_t door, bool isInSight) {
        offered_[cell] = anchor;
        front_.push({ways_.anchors[anchor].costFrom(tiling_.centre(cell)), cell, from, anchor, door,
                     isInSight});
    }

    /// A new anchor for a cell, from which the way goes on to `next`.
    int addAnchor(Vec place, int next, int cell, float toll = 0) {
        const Anchor after = ways_.anchors[next];
        const Vec onward =
            length(after.place - place) > hair ? unit(after.place - place) : after.onward;
        ways_.anchors.push_back(
            {place, onward, after.costFrom(place) + toll, slownessOf(cell, place), next});
        return static_cast<int>(ways_.anchors.size()) - 1;
    }

    void spreadFrom(int from) {
        const int anchor = ways_.anchorOf[from];
        // An exit that is not the goal can be left, but it leads nowhere.
        const bool isForeign = mesh_.cells[from].isBeyondFloors && anchor != Anchor::arrived;
        for (const int cell : tiling_.around(from)) {
            if (!isSettled(cell) && offered_[cell] != anchor && mesh_.isOpen(cell) &&
                (!isForeign || mesh_.cells[cell].isBeyondFloors) && !isBarred(cell, from)) {
                mesh_.cells[cell].isCopy ? crossSeam(cell, from) : step(cell, from, anchor);
            }
        }
        if (const int landing = mesh_.cells[from].landing; landing >= 0 && !isCalled_[landing]) {
            isCalled_[landing] = true;
            rideTo(mesh_.fixtures.landings[landing], from);
        }
    }

    /// An anchor at which a way leaves for somewhere else in the plane, as it ends at a goal.
    int addPortal(Vec place, Vec onward, float cost, int cell) {
        ways_.anchors.push_back({place, onward, cost, 1 / mesh_.speedFactor(cell, onward)});
        return static_cast<int>(ways_.anchors.size()) - 1;
    }

    void crossSeam(int copy, int from) {
        const int cell = mesh_.originalOf(copy);
        if (isSettled(cell) || !mesh_.isOpen(cell)) {
            return;
        }
        const Seam& seam = mesh_.fixtures.seams[mesh_.cells[copy].seam];
        const Vec place = seam.line.nearestTo(tiling_.centre(copy));
        const float cost = ways_.anchors[ways_.anchorOf[from]].costFrom(place);
        offer(cell, from, addPortal(place + seam.shift, seam.line.normal() * -1, cost, cell),
              ways_.doorAheadOf[from], true);
    }

    /// Offers a lift to its other landings, once the way on from one is known.
    void rideTo(const Landing& end, int from) {
        const std::vector<Landing>& landings = mesh_.fixtures.landings;
        const std::uint16_t doorAfter = ways_.doorAheadOf[from];
        const auto isSameLift = [&](const Landing& other) { return other.lift == end.lift; };
        const auto next = std::ranges::find(landings, doorAfter, &Landing::doorNumber);
        if (next != landings.end() && isSameLift(*next)) {
            return;
        }
        const float after = ways_.anchors[ways_.anchorOf[from]].costFrom(end.front());
        for (std::size_t number = 0; number < landings.size(); ++number) {
            const Landing& start = landings[number];
            const float cost = after + mesh_.fixtures.costOfRide(start, end) +
                               tollAt(start.doorNumber) + (route_.isStepFree ? 0 : dislikeOfLifts);
            ShortestWays::Sequel& sequel = ways_.sequels[start.doorNumber];
            if (!isSameLift(start) || &start == &end || cost >= sequel.cost) {
                continue;
            }
            sequel = {cost, doorAfter};
            const int anchor = addPortal(start.front(), start.door.normal(), cost, from);
            for (const int cell : mesh_.lobbies[number]) {
                offer(cell, from, anchor, static_cast<std::uint16_t>(start.doorNumber), true);
            }
        }
    }

    /// Whoever has just crossed a seam finds there the way that goes on from its other side.
    void fillCopies() {
        std::map<std::pair<int, int>, int> copies; // By the seam and the anchor.
        for (int cell = 0; cell < tiling_.size() && !mesh_.fixtures.seams.empty(); ++cell) {
            if (!mesh_.cells[cell].isCopy || !mesh_.isOpen(cell)) {
                continue;
            }
            const int original = std::max(mesh_.cells[mesh_.originalOf(cell)].standIn, 0);
            const int seam = mesh_.cells[cell].seam;
            if (const int anchor = ways_.anchorOf[original]; anchor > Anchor::arrived) {
                const auto [copy, isNew] = copies.try_emplace({seam, anchor}, ways_.anchors.size());
                if (const Anchor own = ways_.anchors[anchor]; isNew) {
                    ways_.anchors.push_back({own.place - mesh_.fixtures.seams[seam].shift,
                                             own.onward, own.cost, own.slowness});
                }
                ways_.anchorOf[cell] = copy->second;
                ways_.doorAheadOf[cell] = ways_.doorAheadOf[original];
            }
        }
    }

    /// Whether a step from one cell to the next is one that this route's people cannot take.
    bool isBarred(int cell, int next) const {
        const int flight = mesh_.cells[next].flight;
        if (route_.isStepFree && flight >= 0 && flight != mesh_.cells[cell].flight &&
            mesh_.fixtures.flights[flight].hasSteps) {
            return true;
        }
        const Edge link{tiling_.centre(cell), tiling_.centre(next)};
        return hasOneWays_ &&
               std::ranges::any_of(thresholdIndex_.numbersNear(link.from), [&](int number) {
                   return thresholds_[number].isOneWay && lines_[number].hasOnItsLeft(link.from) &&
                          link.crossing(lines_[number]);
               });
    }

    void step(int cell, int from, int anchor) {
        const Edge link{tiling_.centre(cell), tiling_.centre(from)};
        std::uint16_t door = ways_.doorAheadOf[from];
        std::optional<float> border;
        Vec inwards = unit(link.to - link.from);
        float toll = 0;
        for (const int number : thresholdIndex_.numbersNear(link.from)) {
            const auto along = link.crossing(lines_[number]);
            if (!along) {
                continue;
            }
            const Threshold& threshold = thresholds_[number];
            if (threshold.kind == Threshold::Kind::Door) {
                ShortestWays::Sequel& sequel = ways_.sequels[threshold.door];
                const float cost = ways_.anchors[anchor].costFrom(link.at(*along));
                // Only the first crossing counts, so that no door can follow itself.
                sequel = std::isfinite(sequel.cost) ? sequel : ShortestWays::Sequel{cost, door};
                door = threshold.door;
            } else if (threshold.kind == Threshold::Kind::Goal) {
                const Vec normal = leftOf(unit(lines_[number].to - lines_[number].from));
                inwards = normal * std::copysign(1.0F, dot(normal, inwards));
            }
            if (threshold.needsAnchor()) {
                border = std::min(border.value_or(1), *along);
                toll += threshold.toll;
            }
        }
        if (!border && anchor != Anchor::arrived) {
            offer(cell, from, anchor, door, false);
            return;
        }
        const int fresh = addAnchor(link.at(border.value_or(0.5F)), anchor, cell, toll);
        if (anchor == Anchor::arrived) {
            ways_.anchors[fresh].onward = inwards;
        }
        offer(cell, from, fresh, door, true);
    }

    void consider(const Offer& offered) {
        if (isSettled(offered.cell)) {
            return;
        }
        if (offered.isInSight || sees(offered.cell, offered.anchor)) {
            ways_.anchorOf[offered.cell] = offered.anchor;
            ways_.doorAheadOf[offered.cell] = offered.door;
            spreadFrom(offered.cell);
            return;
        }
        std::optional<int> anchor = roundTheCorner(offered);
        if (!anchor || !sees(offered.cell, *anchor)) {
            anchor = addAnchor(tiling_.centre(offered.from), offered.anchor, offered.cell);
        }
        offer(offered.cell, offered.from, *anchor, offered.door, true);
    }

    bool sees(int cell, int anchor) const {
        const Vec centre = tiling_.centre(cell);
        const Vec place = ways_.anchors[anchor].place;
        const Vec way = unit(place - centre);
        // Most cells lie between two that see the same anchor, and need no look of their own.
        const auto agrees = [&, reach = 0.75F * tiling_.side(cell)](float side) {
            return ways_.anchorOf[tiling_.cellAt(centre + (way + leftOf(way) * side) * reach)] ==
                   anchor;
        };
        return (agrees(1) && agrees(-1)) || !screens_.crosses({centre, place - way * hair});
    }

    /// The neighbour sees the anchor and the cell does not, so a corner lies in the triangle of the
    /// three. The way goes round the one that turns it most.
    std::optional<int> roundTheCorner(const Offer& offered) {
        const Vec centre = tiling_.centre(offered.cell);
        const Vec neighbour = tiling_.centre(offered.from);
        const Vec goal = ways_.anchors[offered.anchor].place;
        const float side = std::copysign(1.0F, cross(goal - centre, neighbour - centre));
        Vec best = goal;
        int found = -1;
        mesh_.cornerIndex.anyAlong({centre, goal}, [&](Vec place) {
            for (const int corner : mesh_.cornerIndex.numbersNear(place)) {
                const Vec point = mesh_.corners[corner].place;
                if (side * cross(best - centre, point - centre) > 0 &&
                    side * cross(point - centre, neighbour - centre) >= 0 &&
                    side * cross(neighbour - goal, point - goal) >= 0 &&
                    side * cross(point - centre, mesh_.corners[corner].outwards()) > 0) {
                    best = point;
                    found = corner;
                }
            }
            return false;
        });
        if (found < 0) {
            return std::nullopt;
        }
        const Vec post = best + mesh_.corners[found].outwards() * hair;
        int& known = atCorner_[found];
        if (ways_.anchors[known].cost > ways_.anchors[offered.anchor].costFrom(post) + hair / 10 ||
            ways_.anchors[known].slowness != slownessOf(offered.cell, post)) {
            known = addAnchor(post, offered.anchor, offered.cell);
            ways_.anchors[known].corner = found;
            ways_.anchors[known].onward = unit(fartherOn(known) - post);
        }
        return known;
    }

    /// Where the way from an anchor is after a few metres, so that a bend of many corners, or both
    /// faces of a wall, count as one.
    Vec fartherOn(int number) const {
        float left = 4;
        const Anchor* anchor = &ways_.anchors[number];
        for (; anchor->next != Anchor::arrived; anchor = &ways_.anchors[anchor->next]) {
            const Vec leg = ways_.anchors[anchor->next].place - anchor->place;
            if (length(leg) >= left) {
                return anchor->place + unit(leg) * left;
            }
            left -= length(leg);
        }
        return anchor->place + anchor->onward * left;
    }

    const Mesh& mesh_;
    const Tiling& tiling_;
    const Route& route_;
    std::vector<Threshold> thresholds_;
    std::vector<Edge> lines_; ///< Of the thresholds.
    EdgeIndex thresholdIndex_;
    EdgeIndex screens_;
    std::vector<int> offered_;   ///< For each cell, the anchor that it was last offered.
    std::vector<int> atCorner_;  ///< For each corner, its cheapest anchor so far.
    std::vector<bool> isCalled_; ///< For each landing, whether rides to it have been offered.
    bool hasOneWays_;
    std::priority_queue<Offer> front_;
    ShortestWays ways_;
};

} // namespace

ShortestWays shortestWays(const Mesh& mesh, const Route& route) {
    return Search(mesh, route).run();
}

} // namespace throng
