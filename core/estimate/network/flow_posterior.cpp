#include "core/estimate/network/flow_posterior.h"

#include "core/crowd/arrivals.h"
#include "core/crowd/decisions.h"

namespace throng {
namespace {

void scaleEntry(FlowState& state, int index, std::size_t lane, double factor) {
    state[index].setLane(lane, state[index][lane] * factor);
}

/// How many of a finite crowd take each exit is binomial, and a counter's misses are too.
void addSamplingNoise(const FlowNetwork& network, FlowState& state, std::size_t lane, Random& rng) {
    constexpr double dispersion = 0.5;
    const auto nodeCount = static_cast<int>(network.nodes.size());
    std::vector<double> factors(network.venue->site().exits.size());
    for (int node = 0; node < nodeCount; ++node) {
        factors[network.nodes[node].exit] += state[node][lane];
    }
    for (double& factor : factors) {
        factor = std::exp(rng.normal() * std::sqrt(dispersion / (factor + 4)));
    }
    const double walkers = sumEntries(state, lane, 0, nodeCount);
    for (int node = 0; node < nodeCount; ++node) {
        scaleEntry(state, node, lane, factors[network.nodes[node].exit]);
    }
    double surplus = sumEntries(state, lane, 0, nodeCount) - walkers;
    for (std::size_t counter = 0; counter < network.venue->site().counters.size(); ++counter) {
        if (const auto exit = network.counters.exitOf(counter)) {
            SimdFloat& exited = state[network.getExitIndex(*exit)];
            const double error =
                rng.normal() * std::sqrt(network.counters.all()[counter].missed * exited[lane]);
            exited.setLane(lane, std::max(exited[lane] + error, 0.0));
            surplus += error;
        }
    }
    const double factor =
        std::max(1 - surplus / (sumEntries(state, lane, 0, nodeCount) + 1e-3), 0.0);
    for (int node = 0; node < nodeCount; ++node) {
        scaleEntry(state, node, lane, std::min(factor, 2.0));
    }
}

/// The node of a cell that is quickest among those that `matches` accepts.
std::optional<int> findNode(const FlowNetwork& network, int cell, const auto& matches) {
    const auto found = std::ranges::find_if(network.nodes, [&](const FlowNetwork::Node& node) {
        return node.cell == cell && matches(node);
    });
    return found == network.nodes.end() ? std::nullopt
                                        : std::optional<int>(found - network.nodes.begin());
}

std::vector<WeightedIndex> mapDiversions(const FlowNetwork& network, const Diversion& diversion) {
    std::vector<WeightedIndex> targets;
    for (const FlowNetwork::Node& node : network.nodes) {
        const bool isSent = diversion.share > 0 && std::cmp_equal(node.exit, diversion.from);
        const auto target = findNode(network, node.cell, [&](const FlowNetwork::Node& other) {
            return (other.isStepFree == node.isStepFree) &&
                   (isSent ? std::cmp_equal(other.exit, diversion.to)
                           : other.exit != node.exit &&
                                 other.remainingSeconds < node.remainingSeconds &&
                                 std::ranges::contains(diversion.opened, other.exit));
        });
        const auto fraction = static_cast<float>(isSent ? diversion.share : 1);
        targets.push_back({target.value_or(0), target ? fraction : 0});
    }
    return targets;
}

/// For each node of one network, the nodes of another that take over its people.
std::vector<std::vector<WeightedIndex>> mapNodes(const FlowNetwork& source,
                                                 const FlowNetwork& target) {
    constexpr std::size_t pointCount = 12;
    std::vector<std::vector<WeightedIndex>> successors;
    for (const auto& [index, node] : std::views::enumerate(source.nodes)) {
        std::vector<WeightedIndex>& own = successors.emplace_back();
        if (&source == &target) {
            own = {{static_cast<int>(index), 1}};
            continue;
        }
        const std::vector<Vec> points =
            samplePoints(source.partition.getCells()[node.cell].points, pointCount);
        for (const Vec point : points) {
            const int cell = target.partition.findCell(point);
            // The most alike, or else any in the cell, or else the node nearest to an exit.
            const auto hasExit = [&](const FlowNetwork::Node& other) {
                return other.exit == node.exit;
            };
            const auto successor = findNode(target, cell, [&](const auto& other) {
                                       return hasExit(other) && other.route == node.route;
                                   }).or_else([&] {
                                         return findNode(target, cell, hasExit);
                                     }).or_else([&] {
                return findNode(target, cell, [](const auto&) { return true; });
            });
            own.push_back({successor.value_or(0), 1 / static_cast<float>(points.size())});
        }
    }
    return successors;
}

/// Scales the people whom a channel counts, so that it predicts `people`.
void scaleToReading(const FlowNetwork& network, const Channel& channel, double people,
                    std::span<const SimdFloat> occupancies, FlowState& state) {
    const bool isFloor = channel.kind == Channel::Kind::Floor;
    std::vector<float> weights(occupancies.size(), isFloor ? 1 : 0);
    SimdFloat adjustable = 1e-3F;
    for (const Channel::Term& term : channel.terms) {
        weights[term.compartment] =
            isFloor || (term.compartment < network.getCellCount() && term.weight > 0.5) ? 1 : 0;
        adjustable += occupancies[term.compartment] * term.weight * weights[term.compartment];
    }
    const SimdFloat surplus =
        static_cast<float>(people) -
        predictOccupancy(channel, [&](int index) { return occupancies[index]; });
    const SimdFloat growth = clamp(surplus / adjustable, isFloor ? -1 : -0.3F, isFloor ? 3 : 0.3F);
    for (const auto& [index, node] : std::views::enumerate(network.nodes)) {
        state[index] *= 1 + growth * weights[node.cell];
    }
    for (std::size_t spawn = 0; spawn < network.venue->site().spawns.size(); ++spawn) {
        state[network.getWaitingIndex(spawn)] *=
            1 + growth * weights[network.getCellCount() + spawn];
    }
}

/// For each of the target's bottlenecks, the source's at the same door.
std::vector<std::optional<std::size_t>> mapBottlenecks(const FlowNetwork& source,
                                                       const FlowNetwork& target) {
    std::vector<std::optional<std::size_t>> origins;
    for (const FlowNetwork::Bottleneck& bottleneck : target.bottlenecks) {
        const auto found = std::ranges::find_if(source.bottlenecks, [&](const auto& other) {
            return other.door == bottleneck.door && other.kind == bottleneck.kind;
        });
        origins.push_back(found == source.bottlenecks.end()
                              ? std::nullopt
                              : std::optional<std::size_t>(found - source.bottlenecks.begin()));
    }
    return origins;
}

/// Gives out the points of a list in a random order, and then again with an offset.
class PointSampler {
public:
    explicit PointSampler(std::span<const Vec> points) : points_(std::from_range, points) {}

    Vec drawPoint(const Venue& venue, Random& rng) {
        const std::size_t index = drawnCount_ % points_.size();
        std::swap(points_[index], points_[index + rng.below(points_.size() - index)]);
        return venue.placeNear(points_[index], drawnCount_++ < points_.size() ? 0.05 : 0.4, rng);
    }

private:
    std::vector<Vec> points_;
    std::size_t drawnCount_ = 0;
};

} // namespace

void FlowPosterior::adoptLatestFrame() {
    const FlowNetwork& network = *model->network;
    const std::span channels = observationOperator->getChannels();
    if (channels.back().kind != Channel::Kind::Floor || !channelStates.back().latestPeople ||
        channelStates.back().time < stateTime - ObservationAccumulator::blockSeconds) {
        return;
    }
    std::vector<SimdFloat> occupancies;
    for (FlowState& state : states) {
        computeOccupancies(network, state, occupancies);
        const SimdFloat insideBefore = computeSum(occupancies);
        for (const auto& [channel, channelState] : std::views::zip(channels, channelStates)) {
            if (channelState.latestPeople && (channel.kind == Channel::Kind::Floor ||
                                              channel.kind == Channel::Kind::Catchment)) {
                scaleToReading(network, channel, *channelState.latestPeople, occupancies, state);
                computeOccupancies(network, state, occupancies);
            }
        }
        // Whoever is not on the floor has left, unless counters at the exits say how many have.
        const std::span exits =
            std::span(state).subspan(network.getExitIndex(0), network.venue->site().exits.size());
        const SimdFloat exited = computeSum(exits) + 1e-3F;
        const SimdFloat factor = clamp(1 + (insideBefore - computeSum(occupancies)) / exited, 0, 2);
        for (SimdFloat& count : exits.first(counterStates.empty() ? exits.size() : 0)) {
            count *= factor;
        }
    }
}

void FlowPosterior::addProcessNoise(double endTime, double flowFactor, double flowError) {
    using enum FlowConstant;
    constexpr double structuralError = 0.12; // Real crowds are not the agents of the calibration.
    constexpr double doorError = 0.08;
    constexpr double departureError = 0.3;
    constexpr double reroutingError = 0.5;
    for (const auto& [index, member] : std::views::enumerate(members)) {
        Random rng(seed, Draw::LookAhead, index, second);
        eventPrior.redrawOpenEnds(member.events, stateTime, rng);
        eventPrior.drawEvents(member.events, {stateTime, endTime}, rng);
        const double common =
            std::log(flowFactor) +
            rng.normal() * std::hypot(model->calibration.t90Scatter, structuralError, flowError);
        member.offsets.resize(model->calibration.offsets.size());
        member.offsets[std::to_underlying(Speed)] = common;
        member.offsets[std::to_underlying(DepartureRate)] = common + departureError * rng.normal();
        member.offsets[std::to_underlying(ReroutingRate)] = reroutingError * rng.normal();
        for (double& offset : member.offsets |
                                  std::views::drop(std::to_underlying(FirstBottleneck)) |
                                  std::views::stride(2)) {
            offset = common + doorError * rng.normal();
        }
        addSamplingNoise(*model->network, states[index / laneCount], index % laneCount, rng);
    }
}

FlowPosterior FlowPosterior::transferTo(std::shared_ptr<const Assumptions> changed,
                                        const Diversion& diversion) const {
    constexpr auto firstBottleneck = std::size_t{std::to_underlying(FlowConstant::FirstBottleneck)};
    const FlowNetwork& source = *model->network;
    auto branchModel = std::make_shared<FlowModel>(*model);
    std::vector<std::size_t> requiredExits = diversion.opened;
    requiredExits.insert(requiredExits.end(), diversion.share > 0 ? 1 : 0, diversion.to);
    const auto isDoor = [](const Exit& exit) { return !exit.train; };
    if (changed->venue != source.venue ||
        (!requiredExits.empty() &&
         std::cmp_greater(std::ranges::count_if(source.venue->site().exits, isDoor),
                          FlowNetwork::maxExitCount))) {
        branchModel->network = std::make_shared<const FlowNetwork>(
            changed->venue, changed->walking.speed, requiredExits);
    }
    const FlowNetwork& target = *branchModel->network;
    branchModel->problem = std::move(changed);
    branchModel->diversions = mapDiversions(target, diversion);
    branchModel->interventionTime = stateTime;

    const auto origins = mapBottlenecks(source, target);
    const auto transferOffsets = [&](std::vector<double>& offsets) {
        const std::vector<double> before = offsets;
        offsets.resize(firstBottleneck);
        for (const auto origin : origins) {
            offsets.push_back(origin ? before[firstBottleneck + 2 * *origin] : 0);
            offsets.push_back(origin ? before[firstBottleneck + 2 * *origin + 1] : 0);
        }
    };
    transferOffsets(branchModel->calibration.offsets);
    FlowPosterior branch = *this;
    branch.model = branchModel;
    if (&source != &target) {
        branch.observationOperator = std::make_shared<const ObservationOperator>(*branchModel);
    }
    for (FlowMember& member : branch.members) {
        transferOffsets(member.offsets);
    }
    const auto successors = mapNodes(source, target);
    for (auto [state, before] : std::views::zip(branch.states, states)) {
        state.assign(target.nodes.size(), 0);
        for (const auto& [people, own] : std::views::zip(before, successors)) {
            for (const auto [node, weight] : own) {
                const auto [diverted, fraction] = branchModel->diversions[node];
                state[node] += people * (weight * (1 - fraction));
                state[diverted] += people * (weight * fraction);
            }
        }
        state.insert(state.end(), before.begin() + source.getExitIndex(0),
                     before.begin() + source.getBottleneckIndex(0));
        for (const auto origin : origins) {
            state.push_back(origin ? before[source.getBottleneckIndex(*origin)] : 0);
        }
        state.insert(state.end(), before.begin() + source.getStateSize(), before.end());
    }
    return branch;
}

Member FlowPosterior::liftMember(std::size_t index) const {
    const Assumptions& problem = *model->problem;
    const FlowNetwork& network = *model->network;
    const Venue& venue = *network.venue;
    const Site& site = venue.site();
    const FlowState& state = states[index / laneCount];
    const auto getPeople = [&](int entry) {
        return std::max(state[entry][index % laneCount], 0.0F);
    };
    Random rng(seed, Draw::Member, static_cast<int>(index), second);
    Member member{.latents = problem.space.valuesAt(members[index].standardizedParameters),
                  .history = ExitCounts(site.exits.size()),
                  .events = members[index].events};
    Crowd& crowd = member.crowd;
    crowd = startCrowd(venue, problem.walking, Behaviour(venue), rng.seed(),
                       std::make_shared<const std::vector<Spawn>>(site.spawns.size()));
    crowd.ownSpawns = problem.space.spawns(member.latents);
    crowd.strides = second * stridesPerSecond;
    const Behaviour behaviour = problem.space.behaviour(member.latents, crowd, member.events);
    // Systematic rounding keeps the total.
    double remainder = rng.uniform();
    const auto roundPeople = [&](int entry) {
        const double whole = std::floor(remainder += getPeople(entry));
        remainder -= whole;
        return static_cast<int>(whole);
    };
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        crowd.left[exit] = roundPeople(network.getExitIndex(exit));
    }
    member.history.restart(second, crowd.left);
    std::vector<PointSampler> samplers;
    for (const FloorPartition::Cell& cell : network.partition.getCells()) {
        samplers.emplace_back(cell.points);
    }
    RouteChooser chooser(venue, behaviour, crowd);
    const Terrain& terrain = crowd.terrainIn(venue);
    for (const auto& [entry, node] : std::views::enumerate(network.nodes)) {
        for (int count = roundPeople(static_cast<int>(entry)); count > 0; --count) {
            Person person = newPerson(crowd, venue, problem.walking, behaviour, node.spawn,
                                      samplers[node.cell].drawPoint(venue, rng));
            person.walking = person.hasStopped = true;
            person.stepFree = node.isStepFree;
            person.patience = 0;
            person.route = node.route;
            if (!std::isfinite(terrain.distance(person.route, person.position)) ||
                terrain.distance(person.route, person.position) >
                    terrain.distance(node.exit, person.position) + 400) {
                person.stepFree = false;
                person.route = chooser.routeTo(node.exit, person);
            }
            crowd.people.push_back(person);
        }
    }
    for (std::size_t spawn = 0; spawn < site.spawns.size(); ++spawn) {
        PointSampler sampler(venue.standingRoom(spawn).spots);
        for (int count = roundPeople(network.getWaitingIndex(spawn)); count > 0; --count) {
            Person person = newPerson(crowd, venue, problem.walking, behaviour, spawn,
                                      sampler.drawPoint(venue, rng));
            person.patience = std::lerp(behaviour.underWay[spawn], 1.0F, person.patience);
            if (venue.hasWayOut(spawn, person.position)) {
                crowd.people.push_back(person);
            }
        }
    }
    return member;
}

} // namespace throng
