#include "core/flow/network_builder.h"

#include "core/base/parallel.h"
#include "core/flow/path_tracer.h"
#include "core/scenario/checks.h"

#include <numeric>
#include <set>

namespace throng {
namespace {

/// One path to trace, and the number of people for whom it stands.
struct PathRequest {
    const Terrain* terrain = nullptr;
    std::size_t route = 0;
    Vec start;
    double weight = 0;
    std::size_t spawn = 0;
    bool isStepFree = false;
    /// The source and option that it belongs to, if any.
    std::optional<std::pair<std::size_t, std::size_t>> option;
};

/// The weighted sums over all visits to a node.
struct NodeSums {
    struct LinkSums {
        double weight = 0;
        std::map<int, double> lines;
    };

    FlowNetwork::Node node;
    double weight = 0;
    double maxWeight = 0;
    double seconds = 0;
    double progress = 0;
    double remainingSeconds = 0;
    std::map<std::pair<int, int>, LinkSums> links; ///< By target node and bottleneck, or -1.
};

class GraphBuilder {
public:
    GraphBuilder(FlowNetwork& network, std::span<const std::size_t> requiredExits)
        : network_(network), venue_(*network.venue), site_(venue_.site()),
          terrain_(venue_.terrainWith({})), requiredExits_(requiredExits) {}

    void build(float speed) {
        for (std::size_t spawn = 0; spawn < site_.spawns.size(); ++spawn) {
            requestSpawnPaths(spawn);
        }
        requestAlternativePaths();
        const PathTracer tracer(venue_, network_.partition, network_.counters.lines(), speed);
        std::vector<std::vector<CellVisit>> paths(requests_.size());
        parallelFor(paths.size(), 0, [&](std::size_t i, int) {
            paths[i] =
                tracer.tracePath(*requests_[i].terrain, requests_[i].route, requests_[i].start);
        });
        std::vector<int> firstNodes;
        for (const auto& [request, path] : std::views::zip(requests_, paths)) {
            // Nobody who can take steps changes to a way by lift.
            const bool isUsed = request.option || std::ranges::none_of(path, &CellVisit::ridesLift);
            firstNodes.push_back(isUsed ? addPath(request, path) : -1);
        }
        const std::vector<int> ranks = sortNodes();
        addLinks(ranks);
        addEntries(firstNodes, ranks);
    }

private:
    /// The nearest exits that `isAllowed` accepts, and the required ones.
    std::vector<std::size_t> selectExits(Vec point, std::size_t count,
                                         const auto& isAllowed) const {
        const auto getDistance = [&](std::size_t exit) { return terrain_.distance(exit, point); };
        auto exits = std::views::iota(0UZ, site_.exits.size()) | std::views::filter(isAllowed) |
                     std::ranges::to<std::vector>();
        std::ranges::stable_sort(exits, {}, getDistance);
        std::erase_if(exits, [&, rank = 0UZ](std::size_t exit) mutable {
            return std::isinf(getDistance(exit)) ||
                   (rank++ >= count && !std::ranges::contains(requiredExits_, exit));
        });
        return exits;
    }

    double computeStepFreeFraction(const Spawn& spawn) const {
        const std::vector<float> weights = weightsOf(spawn.kinds, namesOf(venue_.kinds()));
        double stepFree = 0;
        for (const auto& [kind, weight] : std::views::zip(venue_.kinds(), weights)) {
            stepFree += kind.takesSteps || spawn.kinds.empty() ? 0 : weight;
        }
        return venue_.stepFreeRoute(0) == 0
                   ? 0
                   : stepFree / std::reduce(weights.begin(), weights.end());
    }

    void requestSpawnPaths(std::size_t spawn) {
        // For the venue. Fewer paths would fill its cells unevenly.
        constexpr std::size_t minSourceCount = 96;
        std::map<int, std::vector<Vec>> cells;
        double pointCount = 0;
        for (const Vec point : samplePoints(venue_.standingRoom(spawn).spots, 4000)) {
            if (const int cell = network_.partition.findCell(point);
                cell != FloorPartition::noCell) {
                cells[cell].push_back(point);
                ++pointCount;
            }
        }
        const std::size_t sourcesPerCell =
            std::max(3UZ, minSourceCount / site_.spawns.size() / std::max(cells.size(), 1UZ));
        const double stepFreeFraction = computeStepFreeFraction(site_.spawns[spawn]);
        for (const std::vector<Vec>& points : cells | std::views::values) {
            const std::vector<Vec> sample = samplePoints(points, sourcesPerCell);
            const double fraction = static_cast<double>(points.size()) / pointCount /
                                    static_cast<double>(sample.size());
            for (const Vec point : sample) {
                addSource(spawn, point, fraction * (1 - stepFreeFraction), false);
                addSource(spawn, point, fraction * stepFreeFraction, true);
            }
        }
    }

    void addSource(std::size_t spawn, Vec point, double fraction, bool isStepFree) {
        if (fraction == 0) {
            return;
        }
        const bool hasDestinations = !site_.spawns[spawn].destinations.empty();
        const std::vector<std::size_t> exits =
            selectExits(point, hasDestinations ? site_.exits.size() : FlowNetwork::maxExitCount,
                        [&](std::size_t exit) { return venue_.destinations(spawn)[exit] > 0; });
        const double people = fraction * std::clamp(expectedPeople(site_.spawns[spawn]), 1.0, 1e6);
        const int gateCount = isStepFree ? 0 : static_cast<int>(venue_.competingGates().size());
        // Across a source, the detour changes as far as the ways to the two nearest exits diverge.
        const auto getDirection = [&](std::size_t rank) {
            return terrain_.way(exits[rank], point).direction();
        };
        const double divergence = exits.size() > 1 ? length(getDirection(0) - getDirection(1)) : 0;
        FlowNetwork::Source source{
            spawn, static_cast<float>(fraction),
            static_cast<float>(divergence * std::sqrt(fraction * venue_.standingRoom(spawn).area))};
        for (const std::size_t exit : exits) {
            const float detour =
                terrain_.distance(exit, point) - terrain_.distance(exits.front(), point);
            for (int gate = gateCount > 0 ? 0 : -1; gate < gateCount; ++gate) {
                const auto favourite = gate < 0 ? std::nullopt : std::optional<std::size_t>(gate);
                requests_.push_back(
                    {&terrain_,
                     isStepFree ? venue_.stepFreeRoute(exit) : venue_.route(exit, favourite), point,
                     hasDestinations ? people : people / (1 + detour / 10), spawn, isStepFree,
                     std::pair(network_.sources.size(), source.options.size())});
                source.options.push_back({-1, static_cast<int>(exit), gate, detour});
            }
        }
        network_.sources.push_back(std::move(source));
    }

    /// The few shortest routes by another door than the nearest, to one of `exits` or to a train.
    std::vector<std::size_t> selectAlternatives(Vec point,
                                                std::span<const std::size_t> exits) const {
        constexpr std::size_t maxCount = 2;
        constexpr float maxDetour = 200; // m. Beyond it, a route passes a door that it shuns.
        std::multimap<float, std::size_t> byDetour;
        for (const std::size_t route : venue_.alternativesAt(point)) {
            const std::size_t exit = venue_.exitOf(route);
            const float detour = terrain_.distance(route, point) - terrain_.distance(exit, point);
            if (detour > 0.3F && detour < maxDetour &&
                (site_.exits[exit].train || std::ranges::contains(exits, exit))) {
                byDetour.emplace(detour, route);
            }
        }
        std::vector<std::size_t> routes;
        for (const std::size_t route : byDetour | std::views::values) {
            const auto getExit = [this](std::size_t other) { return venue_.exitOf(other); };
            if (std::cmp_less(std::ranges::count(routes, getExit(route), getExit), maxCount)) {
                routes.push_back(route);
            }
        }
        return routes;
    }

    /// The ways to which people may change: to other exits, by other doors, and round shut gates.
    void requestAlternativePaths() {
        constexpr double weight = 1e-3;
        std::set<double> times{0};
        for (const Gate& gate : site_.gates) {
            times.insert_range(gate.shut | std::views::transform(&Period::from));
        }
        std::vector<const Terrain*> terrains{&terrain_};
        for (const double time : times) {
            if (!std::ranges::contains(terrains, &venue_.terrainAt(time))) {
                terrains.push_back(&venue_.terrainAt(time));
            }
        }
        const auto isDoor = [this](std::size_t exit) { return !site_.exits[exit].train; };
        for (const FloorPartition::Cell& cell : network_.partition.getCells()) {
            for (const Vec point : samplePoints(cell.points, 2)) {
                const auto exits = selectExits(point, FlowNetwork::maxExitCount, isDoor);
                for (const auto [terrain, exit] : std::views::cartesian_product(terrains, exits)) {
                    requests_.push_back({terrain, exit, point, weight});
                }
                for (const std::size_t route : selectAlternatives(point, exits)) {
                    requests_.push_back({&terrain_, route, point, weight / 10});
                }
            }
        }
    }

    int findBottleneck(const DoorCrossing& crossing) {
        const auto [entry, isNew] = bottleneckIndices_.try_emplace(
            {crossing.door, crossing.isAlighting}, network_.bottlenecks.size());
        if (isNew) {
            using Kind = FlowNetwork::Bottleneck::Kind;
            const Door& door = venue_.mesh().doors[crossing.door];
            const int index = venue_.checkpoints().in(crossing.door);
            const Checkpoint* checkpoint = index < 0 ? nullptr : &venue_.checkpoints().all()[index];
            Kind kind = door.rate == door.flow() ? Kind::FixedRate : Kind::Opening;
            if (crossing.door < site_.gates.size()) {
                kind = kind == Kind::FixedRate ? Kind::RatedGate : kind;
            } else if (checkpoint && checkpoint->kind == Checkpoint::Kind::Flight) {
                kind = site_.stairs[checkpoint->owner].isBelt() ? Kind::FixedRate : Kind::Stairs;
            } else if (checkpoint && !crossing.isAlighting) {
                kind = Kind::Boarding;
            }
            network_.bottlenecks.push_back({kind, crossing.door, crossing.owner, crossing.flow});
        }
        return entry->second;
    }

    /// Returns the path's first node, or -1 if it is empty.
    int addPath(const PathRequest& request, std::span<const CellVisit> path) {
        const auto exit = static_cast<int>(venue_.exitOf(request.route));
        int nextNode = -1;
        int nextBottleneck = -1;
        double remainingSeconds = 0;
        for (const CellVisit& visit : path | std::views::reverse) {
            const int bottleneck = visit.door ? findBottleneck(*visit.door) : -1;
            nextBottleneck = visit.door ? bottleneck : nextBottleneck;
            const auto [entry, isNew] = nodeIndices_.try_emplace(
                {visit.cell, exit, nextBottleneck, request.isStepFree}, sums_.size());
            NodeSums& sums = isNew ? sums_.emplace_back() : sums_[entry->second];
            if (request.weight > sums.maxWeight) {
                sums.maxWeight = request.weight;
                sums.node = {visit.cell, exit, request.isStepFree,
                             static_cast<std::uint16_t>(request.route),
                             static_cast<std::uint16_t>(request.spawn)};
            }
            sums.weight += request.weight;
            sums.seconds += request.weight * visit.seconds;
            sums.progress += request.weight * visit.progress;
            sums.remainingSeconds += request.weight * (remainingSeconds + visit.seconds / 2);
            NodeSums::LinkSums& link = sums.links[{nextNode, bottleneck}];
            link.weight += request.weight;
            for (const int line : visit.lines) {
                link.lines[line] += request.weight;
            }
            remainingSeconds += visit.seconds;
            nextNode = entry->second;
        }
        return nextNode;
    }

    /// Fills in the nodes, and returns the index that each of `sums_` has among them.
    std::vector<int> sortNodes() {
        auto order = std::views::iota(0UZ, sums_.size()) | std::ranges::to<std::vector>();
        std::ranges::stable_sort(order, {}, [this](std::size_t index) {
            return sums_[index].remainingSeconds / sums_[index].weight;
        });
        std::vector<int> ranks(order.size());
        for (const std::size_t index : order) {
            const NodeSums& sums = sums_[index];
            ranks[index] = static_cast<int>(network_.nodes.size());
            FlowNetwork::Node& node = network_.nodes.emplace_back(sums.node);
            node.seconds = static_cast<float>(std::max(sums.seconds / sums.weight, 0.1));
            node.progress = static_cast<float>(sums.progress / sums.weight);
            node.remainingSeconds = static_cast<float>(sums.remainingSeconds / sums.weight);
        }
        return ranks;
    }

    void addLinks(std::span<const int> ranks) {
        for (const auto& [sums, rank] : std::views::zip(sums_, ranks)) {
            FlowNetwork::Node& node = network_.nodes[rank];
            node.firstLink = static_cast<int>(network_.links.size());
            for (const auto& [key, link] : sums.links) {
                const auto [target, bottleneck] = key;
                const auto index = static_cast<int>(network_.links.size());
                const bool needsRoom = target >= 0 && sums_[target].node.cell != node.cell;
                network_.links.push_back(
                    {target < 0 ? network_.getExitIndex(node.exit) : ranks[target],
                     needsRoom ? sums_[target].node.cell : network_.getCellCount(),
                     bottleneck < 0 ? static_cast<int>(network_.bottlenecks.size()) : bottleneck,
                     static_cast<float>(link.weight / sums.weight)});
                if (target < 0) {
                    network_.passages[node.exit].links.push_back({index, 1});
                }
                for (const auto& [line, weight] : link.lines) {
                    network_.passages[network_.getLinePassage(line / 2, line % 2 == 1)]
                        .links.push_back({index, static_cast<float>(weight / link.weight)});
                }
            }
            node.endLink = static_cast<int>(network_.links.size());
        }
    }

    void addEntries(std::span<const int> firstNodes, std::span<const int> ranks) {
        std::map<std::pair<std::size_t, int>, int> indices;
        for (const auto& [request, node] : std::views::zip(requests_, firstNodes)) {
            if (request.option && node >= 0) {
                const auto [entry, isNew] =
                    indices.try_emplace({request.spawn, ranks[node]}, network_.entries.size());
                if (isNew) {
                    network_.entries.push_back({request.spawn, ranks[node]});
                }
                const auto [source, option] = *request.option;
                network_.sources[source].options[option].entry = entry->second;
            }
        }
        std::vector<float> totals(site_.spawns.size());
        for (FlowNetwork::Source& source : network_.sources) {
            std::erase_if(source.options, [](const auto& option) { return option.entry < 0; });
            totals[source.spawn] += source.options.empty() ? 0 : source.fraction;
        }
        std::erase_if(network_.sources, [](const auto& source) { return source.options.empty(); });
        std::map<std::pair<int, int>, float> fractions; // By spawn area and cell.
        for (FlowNetwork::Source& source : network_.sources) {
            source.fraction /= totals[source.spawn];
            const int node = network_.entries[source.options.front().entry].node;
            fractions[{source.spawn, network_.nodes[node].cell}] += source.fraction;
        }
        for (const auto& [key, fraction] : fractions) {
            network_.spawnOverlaps.push_back({key.first, key.second, fraction});
        }
    }

    FlowNetwork& network_;
    const Venue& venue_;
    const Site& site_;
    const Terrain& terrain_;
    std::span<const std::size_t> requiredExits_;
    std::vector<PathRequest> requests_;
    std::vector<NodeSums> sums_;
    std::map<std::tuple<int, int, int, bool>, int> nodeIndices_;
    std::map<std::pair<std::size_t, bool>, int> bottleneckIndices_;
};

} // namespace

void buildGraph(FlowNetwork& network, float speed, std::span<const std::size_t> requiredExits) {
    GraphBuilder(network, requiredExits).build(speed);
}

} // namespace throng
