#include "core/venue/terrain.h"

#include "core/base/memory.h"
#include "core/base/parallel.h"

namespace throng {
namespace {

std::vector<Edge> withBarriers(const Mesh& mesh, std::span<const std::size_t> shutGates) {
    std::vector<Edge> edges = mesh.wallEdges;
    // Whoever was squeezed through a crack would find no way back.
    for (const Edge& seal : mesh.seals) {
        edges.insert(edges.end(), {seal, {seal.to, seal.from}});
    }
    for (const std::size_t gate : shutGates) {
        // A little longer than the gate, so that nobody slips round a post.
        const Edge span = mesh.doors[gate].line.value_or(Edge());
        const Vec overrun = unit(span.to - span.from) * 0.1F;
        edges.push_back({span.from - overrun, span.to + overrun});
        edges.push_back({span.to + overrun, span.from - overrun});
    }
    return edges;
}

std::vector<Edge> partitionsAmong(std::vector<Edge> edges, const Mesh& mesh) {
    const auto hasNothingBehind = [&](const Edge& edge) {
        const Vec behind = leftOf(unit(edge.from - edge.to));
        const float parts = std::ceil(length(edge.to - edge.from) / narrowestWay);
        for (int part = 0; part < static_cast<int>(parts); ++part) {
            const Vec place = edge.at((static_cast<float>(part) + 0.5F) / parts);
            if (mesh.walls.block(place + behind * 0.002F, place + behind * Terrain::feltWithin)) {
                return false;
            }
        }
        return true;
    };
    const auto barriers = edges.begin() + std::ssize(mesh.wallEdges);
    edges.erase(std::remove_if(edges.begin(), barriers, hasNothingBehind), barriers);
    return edges;
}

/// What is the same for every route.
std::vector<Way> blankWays(const Mesh& mesh, const Walls& walls) {
    std::vector<Way> ways(mesh.cells.size());
    for (int cell = 0; cell < mesh.tiling.size(); ++cell) {
        const int standIn = mesh.cells[cell].standIn;
        ways[cell].set(Way::pace, mesh.cells[standIn < 0 ? cell : standIn].speedFactor);
        if (standIn == cell) {
            // Large cells lie wholly beyond the reach of any wall.
            const float side = mesh.tiling.side(cell);
            const float clearance = side > 3 * Tiling::finest
                                        ? Walls::reach
                                        : walls.clearance(mesh.tiling.centre(cell)) - side * 0.73F;
            // Less half a step of the field, so that rounding never overstates the room.
            ways[cell].set(Way::room, std::clamp(clearance - Walls::margin - 0.5F / Way::room.scale,
                                                 0.0F, 0.6F));
        }
    }
    return ways;
}

/// People keep a berth from corners: they walk along the tangent to a disc round those that their
/// way would graze within `ahead`, on the side of the nearest.
std::optional<Vec> roundCorners(const Mesh& mesh, Vec place, Vec way, float ahead) {
    std::array tangents{way, way}; // With the corners on the right, and on the left.
    std::optional<std::size_t> side;
    float nearest = Mesh::cornerReach;
    for (const int number : mesh.cornerIndex.numbersNear(place)) {
        const Corner& corner = mesh.corners[number];
        const Vec offset = corner.place - place;
        // Of a corner dead ahead, only its own shape tells the side.
        const float aside = cross(way, offset - corner.outwards() * 0.02F);
        if (std::abs(aside) >= corner.berth || dot(way, offset) <= 0 || dot(way, offset) > ahead ||
            length(offset) >= Mesh::cornerReach) {
            continue;
        }
        // Where another wall leaves no room for the whole berth, they make do with less.
        float berth = corner.berth;
        const auto hitsWall = [&] {
            const Vec ray =
                passing(offset, std::copysign(berth, -aside)) * std::max(length(offset), berth);
            return mesh.walls.block(place, place + ray) ||
                   mesh.walls.clearance(place + ray) < Walls::margin / 2;
        };
        while (berth > 1.5F * Walls::margin && hitsWall()) {
            berth /= 1.5F;
        }
        if (std::abs(aside) >= berth) {
            continue;
        }
        const Vec tangent = passing(offset, std::copysign(berth, -aside));
        const std::size_t own = aside < 0 ? 0 : 1;
        tangents[own] = dot(tangent, way) < dot(tangents[own], way) ? tangent : tangents[own];
        if (length(offset) < nearest) {
            nearest = length(offset);
            side = own;
        }
    }
    return side ? std::optional(tangents[*side]) : std::nullopt;
}

Vec directionIn(const Mesh& mesh, const ShortestWays& ways, int cell) {
    const Vec place = mesh.tiling.centre(cell);
    // Anchors on a line stand for all of it, though they are a cell apart. So one that is near
    // tells the direction poorly.
    constexpr float near = 0.6F;
    const Anchor* anchor = &ways.anchors[ways.anchorOf[cell]];
    while (anchor->corner < 0 && anchor->next != Anchor::arrived &&
           length(anchor->place - place) < near &&
           !mesh.walls.block(place, ways.anchors[anchor->next].place)) {
        anchor = &ways.anchors[anchor->next];
    }
    const Vec offset = anchor->place - place;
    const float depth = dot(offset, anchor->onward) + Walls::margin;
    if (anchor->next == Anchor::arrived &&
        std::abs(cross(offset, anchor->onward)) < 1.5F * mesh.tiling.side(cell) &&
        !mesh.walls.block(place, place + anchor->onward * depth)) {
        return roundCorners(mesh, place, anchor->onward, depth).value_or(anchor->onward);
    }
    return roundCorners(mesh, place, unit(offset), length(offset) + Tiling::finest / 2)
        .value_or(unit(offset));
}

} // namespace

Terrain::Terrain(const Site& site, const std::shared_ptr<const Mesh>& mesh,
                 std::span<const Route> routes, std::span<const std::size_t> shutGates)
    : Terrain(site, mesh, routes, shutGates, withBarriers(*mesh, shutGates)) {}

Terrain::Terrain(const Site& site, const std::shared_ptr<const Mesh>& mesh,
                 std::span<const Route> routes, std::span<const std::size_t> shutGates,
                 const std::vector<Edge>& barriers)
    : mesh_(mesh), shutGates_(shutGates.begin(), shutGates.end()), walls_(barriers, bounds()),
      partitions_(partitionsAmong(barriers, *mesh_), bounds(), feltWithin,
                  EdgeIndex::Seen::FromTheLeft),
      shortest_(routes.size()), ways_(largeTable<Way>(routes.size() * tiling().size())) {
    for (const Route& route : routes) {
        const Box goal = boundsOf(route.goal).grown(3 * Tiling::finest);
        goals_.push_back({toVec(goal.centre() - bounds().low), toVec(goal.size() * 0.5),
                          edgesFrom(bounds().low, piecesOf(route.goal))});
    }
    const std::vector<Way> blank = blankWays(*mesh_, walls_);
    parallelFor(routes.size(), 0, [&](std::size_t number, int) {
        Route route = routes[number];
        for (const std::size_t gate : shutGates) {
            if (site.gates[gate].whenShut == WhenShut::GoRound) {
                route.tolls.push_back({gate, shutDetour});
            }
        }
        const ShortestWays& shortest = shortest_[number] = shortestWays(*mesh_, route);
        const auto ways = std::span(ways_).subspan(number * blank.size(), blank.size());
        for (int cell = 0; cell < tiling().size(); ++cell) {
            Way& way = ways[cell] = blank[cell];
            if (const int anchor = shortest.anchorOf[cell]; anchor == Anchor::arrived) {
                way.set(Way::pace, 0);
            } else if (anchor != Anchor::noWay) {
                const int standIn = mesh_->cells[cell].standIn;
                const Vec direction = directionIn(*mesh_, shortest, standIn);
                way = way.turnedTo(Way::bearingOf(direction));
                if (const int flight = mesh_->cells[standIn].flight;
                    flight >= 0 && !mesh_->fixtures.flights[flight].isBelt()) {
                    way.set(Way::pace,
                            std::max(mesh_->speedFactor(standIn, direction), 1 / Way::pace.scale));
                }
            }
        }
    });
}

std::optional<std::size_t> Terrain::shutGateAhead(std::size_t route, Vec p) const {
    std::optional<std::size_t> gate;
    if (!shutGates_.empty()) {
        anyDoorAhead(route, p, [&](std::size_t door, float) {
            gate = std::ranges::binary_search(shutGates_, door) ? std::optional(door) : gate;
            return gate.has_value();
        });
    }
    return gate;
}

float Terrain::beeline(std::size_t route, Vec p) const {
    float least = hasArrived(route, p) ? 0 : std::numeric_limits<float>::infinity();
    for (const Edge& edge : goals_[route].outline) {
        least = std::min(least, length(edge.nearestTo(p) - p));
    }
    return least;
}

} // namespace throng
