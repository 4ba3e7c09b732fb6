#include "core/flow/flow_network.h"

#include "core/flow/network_builder.h"
#include "core/scenario/checks.h"

namespace throng {
namespace {

/// The exits that a person may take so as to avoid a queue. There are none where most people have
/// stated destinations.
std::vector<bool> findFreelyChosenExits(const Venue& venue) {
    const Site& site = venue.site();
    double majority = 0;
    std::vector<bool> isFree(site.exits.size());
    for (const auto& [index, spawn] : std::views::enumerate(site.spawns)) {
        majority += (spawn.destinations.empty() ? 1 : -1) * std::min(expectedPeople(spawn), 1e6);
        for (std::size_t exit = 0; exit < isFree.size() && spawn.destinations.empty(); ++exit) {
            isFree[exit] = isFree[exit] || venue.destinations(index)[exit] > 0;
        }
    }
    return majority >= 0 ? isFree : std::vector<bool>(isFree.size());
}

void addAlternatives(FlowNetwork& network) {
    constexpr float forcedPenalty = 1e4; // s
    constexpr int maxCount = 3;          // To the same exit, and as many to others.
    const std::vector<Exit>& exits = network.venue->site().exits;
    const std::vector<bool> isFree = findFreelyChosenExits(*network.venue);
    std::vector<std::vector<int>> cellNodes(network.getCellCount());
    for (const auto& [index, node] : std::views::enumerate(network.nodes)) {
        cellNodes[node.cell].push_back(static_cast<int>(index));
    }
    for (FlowNetwork::Node& node : network.nodes) {
        std::array<int, 2> counts{};
        for (const int index : cellNodes[node.cell]) {
            const FlowNetwork::Node& other = network.nodes[index];
            const bool isSameExit = other.exit == node.exit;
            if (&other != &node && (!other.isStepFree || node.isStepFree) &&
                (isSameExit || !exits[other.exit].train) && counts.at(isSameExit)++ < maxCount) {
                const bool isVoluntary = other.isStepFree == node.isStepFree &&
                                         (isSameExit || (isFree[node.exit] && isFree[other.exit]));
                node.alternatives.push_back({index, isVoluntary ? 0 : forcedPenalty});
            }
        }
    }
}

/// The name that the gates of a bank share, or else the first one's.
std::string nameBank(const Site& site, std::span<const std::size_t> gates) {
    const std::string& name = site.gates[gates.front()].name;
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789 ") + 1);
    const auto hasStem = [&](std::size_t gate) { return site.gates[gate].name.starts_with(stem); };
    return !stem.empty() && std::ranges::all_of(gates, hasStem) ? stem : name;
}

std::optional<FlowNetwork::Element> findElement(const Venue& venue, std::size_t door) {
    const Site& site = venue.site();
    const Vec middle = venue.mesh().doors[door].line.value_or(Edge()).middle();
    if (door < site.gates.size()) {
        const std::span bank = venue.checkpoints().bank(door);
        return FlowNetwork::Element{bank.empty() ? site.gates[door].name : nameBank(site, bank),
                                    middle, door};
    }
    if (const std::size_t exit = door - site.gates.size(); exit < site.exits.size()) {
        return FlowNetwork::Element{
            site.exits[exit].name, venue.toOffset(boundsOf(site.exits[exit].shape).centre()), door};
    }
    for (const auto& [stair, flight] :
         std::views::zip(site.stairs, venue.mesh().fixtures.flights)) {
        if (door == flight.firstDoor || door == flight.firstDoor + 1) {
            return FlowNetwork::Element{stair.name, middle, flight.firstDoor};
        }
    }
    return std::nullopt;
}

/// For each node, the probability of taking one of `links` before leaving.
std::vector<float> computePassingProbabilities(const FlowNetwork& network,
                                               std::span<const WeightedIndex> links) {
    std::vector<float> linkWeights(network.links.size());
    for (const auto [link, weight] : links) {
        linkWeights[link] = std::min(linkWeights[link] + weight, 1.0F);
    }
    std::vector<float> probabilities(network.getWaitingIndex(0));
    for (int pass = 0; pass < 3; ++pass) { // A few links lead to later nodes.
        for (const auto& [index, node] : std::views::enumerate(network.nodes)) {
            float sum = 0;
            for (int link = node.firstLink; link < node.endLink; ++link) {
                sum +=
                    network.links[link].fraction *
                    std::lerp(probabilities[network.links[link].target], 1.0F, linkWeights[link]);
            }
            probabilities[index] = sum;
        }
    }
    probabilities.resize(network.nodes.size());
    return probabilities;
}

void addElements(FlowNetwork& network) {
    auto order = std::views::iota(0, static_cast<int>(network.bottlenecks.size())) |
                 std::ranges::to<std::vector>();
    std::ranges::stable_sort(order, {}, [&](int index) { return network.bottlenecks[index].door; });
    for (const int index : order) {
        auto element = findElement(*network.venue, network.bottlenecks[index].door);
        if (!element) {
            continue;
        }
        std::vector<WeightedIndex> links;
        for (const auto& [link, each] : std::views::enumerate(network.links)) {
            links.push_back({static_cast<int>(link), each.bottleneck == index ? 1.0F : 0.0F});
        }
        const std::vector<float> passing = computePassingProbabilities(network, links);
        for (const auto& [node, probability] : std::views::zip(network.nodes, passing)) {
            element->hasAlternative |=
                probability > 0.5 &&
                std::ranges::any_of(node.alternatives,
                                    [&](WeightedIndex each) { return passing[each.index] < 0.1; });
        }
        if (network.elements.empty() || network.elements.back().door != element->door) {
            network.elements.push_back(std::move(*element));
        }
        network.bottlenecks[index].element = network.elements.size() - 1;
    }
}

/// The nodes and exits that can be reached from `starts`, which come first.
std::vector<WeightedIndex> listDownstream(const FlowNetwork& network, std::vector<int> starts) {
    constexpr float minFraction = 0.02F;
    std::vector<bool> isListed(network.getWaitingIndex(0));
    std::vector<WeightedIndex> listed;
    for (std::size_t next = 0; next < starts.size(); ++next) {
        const int index = starts[next];
        if (isListed[index]) {
            continue;
        }
        isListed[index] = true;
        listed.push_back({index, 1});
        if (index < std::ssize(network.nodes)) {
            for (int link = network.nodes[index].firstLink; link < network.nodes[index].endLink;
                 ++link) {
                if (network.links[link].fraction >= minFraction) {
                    starts.push_back(network.links[link].target);
                }
            }
        }
    }
    return listed;
}

void connectPassage(const FlowNetwork& network, FlowNetwork::Passage& passage) {
    constexpr float minProbability = 0.02F;
    const std::vector<float> passing = computePassingProbabilities(network, passage.links);
    for (const auto& [node, probability] : std::views::enumerate(passing)) {
        if (probability >= minProbability) {
            passage.upstream.push_back({static_cast<int>(node), probability});
        }
    }
    std::vector<float> spawnWeights(network.venue->site().spawns.size());
    for (const FlowNetwork::Source& source : network.sources) {
        for (const FlowNetwork::Source::Option& option : source.options) {
            spawnWeights[source.spawn] += source.fraction /
                                          static_cast<float>(source.options.size()) *
                                          passing[network.entries[option.entry].node];
        }
    }
    for (const auto& [spawn, weight] : std::views::enumerate(spawnWeights)) {
        if (weight >= minProbability) {
            passage.upstream.push_back({network.getWaitingIndex(spawn), weight});
        }
    }
    passage.downstream =
        listDownstream(network, passage.links | std::views::transform([&](WeightedIndex link) {
                                    return network.links[link.index].target;
                                }) | std::ranges::to<std::vector>());
}

void connectPassages(FlowNetwork& network) {
    for (FlowNetwork::Passage& passage : network.passages) {
        if (!passage.links.empty()) {
            connectPassage(network, passage);
        }
    }
    for (std::size_t spawn = 0; spawn < network.venue->site().spawns.size(); ++spawn) {
        std::vector<int> starts;
        for (const FlowNetwork::Entry& entry : network.entries) {
            starts.insert(starts.end(), entry.spawn == spawn ? 1 : 0, entry.node);
        }
        network.passages[network.getSpawnPassage(spawn)].downstream =
            listDownstream(network, starts);
    }
}

void addStorageAreas(FlowNetwork& network) {
    // In m² for each person/s: twice the people of one step, at a fast door and a loose queue.
    constexpr float areaPerFlow = 2.2F;
    network.storageAreas = network.partition.getCells() |
                           std::views::transform(&FloorPartition::Cell::area) |
                           std::ranges::to<std::vector>();
    network.compartmentAreas = network.storageAreas;
    // A flight's entrance limits its flow, so its cells must hold all who are on their way.
    constexpr float flightFactor = 2.5F;
    for (auto [area, cell] : std::views::zip(network.storageAreas, network.partition.getCells())) {
        area *= cell.isFlight ? flightFactor : 1;
    }
    network.storageAreas.push_back(0);
    for (const FlowNetwork::Node& node : network.nodes) {
        for (int index = node.firstLink; index < node.endLink; ++index) {
            const FlowNetwork::Link& link = network.links[index];
            const float flow = link.bottleneck < std::ssize(network.bottlenecks)
                                   ? network.bottlenecks[link.bottleneck].flow
                                   : 0.5F;
            for (const int cell : {node.cell, link.targetCell}) {
                network.storageAreas[cell] =
                    std::max(network.storageAreas[cell], areaPerFlow * flow);
            }
        }
    }
    network.storageAreas.pop_back();
}

void addOverlaps(FlowNetwork& network) {
    const Venue& venue = *network.venue;
    std::vector<std::map<int, float>> grid(venue.countingGrid().size());
    std::vector<std::map<int, float>> zones(venue.site().zones.size());
    const auto addPoints = [&](int compartment, std::span<const Vec> points) {
        const float fraction = 1 / static_cast<float>(points.size());
        for (const Vec point : points) {
            grid[venue.countingGrid().cellAt(point)][compartment] += fraction;
            for (std::size_t zone = 0; zone < zones.size(); ++zone) {
                if (network.counters.zones().holds(zone, point)) {
                    zones[zone][compartment] += fraction;
                }
            }
        }
    };
    // The ground's cells are finer than the lattice of a partition's cell, and fit the grid.
    std::vector<std::vector<Vec>> cellPoints(network.getCellCount());
    for (int index = 0; index < venue.ground().grid.size(); ++index) {
        const Vec point = venue.centreOf(index);
        const int cell = venue.ground().isFloor(index) && !venue.mesh().cellAt(point).isCopy
                             ? network.partition.findCell(point)
                             : FloorPartition::noCell;
        if (cell != FloorPartition::noCell) {
            cellPoints[cell].push_back(point);
        }
    }
    for (const auto& [cell, points] : std::views::enumerate(cellPoints)) {
        addPoints(static_cast<int>(cell), points);
    }
    for (std::size_t spawn = 0; spawn < venue.site().spawns.size(); ++spawn) {
        addPoints(network.getCellCount() + static_cast<int>(spawn),
                  venue.standingRoom(spawn).spots);
        network.compartmentAreas.push_back(static_cast<float>(venue.standingRoom(spawn).area));
    }
    for (const auto& [regions, overlaps] :
         {std::pair{&grid, &network.gridOverlaps}, {&zones, &network.zoneOverlaps}}) {
        for (const auto& [region, fractions] : std::views::enumerate(*regions)) {
            for (const auto& [compartment, fraction] : fractions) {
                overlaps->push_back({compartment, static_cast<int>(region), fraction});
            }
        }
    }
}

} // namespace

FlowNetwork::FlowNetwork(std::shared_ptr<const Venue> sharedVenue, float speed,
                         std::span<const std::size_t> requiredExits)
    : venue(std::move(sharedVenue)), counters(*venue), partition(*venue),
      passages(venue->site().exits.size() + venue->site().spawns.size() +
               2 * counters.lines().size()) {
    buildGraph(*this, speed, requiredExits);
    addAlternatives(*this);
    addElements(*this);
    connectPassages(*this);
    addStorageAreas(*this);
    addOverlaps(*this);
}

std::size_t FlowNetwork::getLinePassage(std::size_t line, bool isBack) const {
    const Site& site = venue->site();
    if (line < site.gates.size()) {
        const std::size_t first = venue->mesh().doors[line].bank;
        isBack ^= dot(counters.lines()[line].normal(), counters.lines()[first].normal()) < 0;
        line = first;
    }
    return site.exits.size() + site.spawns.size() + 2 * line + (isBack ? 1 : 0);
}

} // namespace throng
