#include "core/estimate/network/flow_model.h"

#include "core/crowd/arrivals.h"
#include "core/scenario/checks.h"
#include "core/scenario/trains.h"

namespace throng {

using BottleneckKind = FlowNetwork::Bottleneck::Kind;

double sumEntries(const FlowState& state, std::size_t lane, int first, int end) {
    double sum = 0;
    for (int index = first; index < end; ++index) {
        sum += state[index][lane];
    }
    return sum;
}

FlowBatch::FlowBatch(const FlowModel& model, std::span<const FlowMember> members)
    : model_(&model), network_(model.network.get()), solver_(*network_),
      flows_(network_->bottlenecks.size()), jamDensities_(flows_.size() + 1),
      preMovement_(network_->venue->site().spawns.size()), presentCounts_(preMovement_.size()),
      arrivalFactors_(presentCounts_), departedFractions_(presentCounts_) {
    inputs_.capacities = inputs_.closures = flows_;
    inputs_.earlyDepartures = inputs_.lateDepartures = presentCounts_;
    inputs_.diversions = model.diversions;
    const LatentSpace& space = model.problem->space;
    std::vector<Behaviour> behaviours;
    behaviours.reserve(laneCount);
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const FlowMember& member = members[std::min(lane, members.size() - 1)];
        const std::vector<double> values = space.valuesAt(member.standardizedParameters);
        setParameters(lane, member, behaviours.emplace_back(space.behaviour(values, {})), values);
    }
    diversion_ = behaviours.front().diversion;
    setEntryFractions(behaviours);
    setStorages();
}

void FlowBatch::setStorages() {
    constexpr float headFactor = 1.3F; // A queue is densest at its head.
    for (const auto& [cell, area] :
         std::views::zip(network_->partition.getCells(), network_->storageAreas)) {
        const auto bottleneck =
            std::ranges::find(network_->bottlenecks, cell.door, &FlowNetwork::Bottleneck::door);
        inputs_.storages.push_back(jamDensities_[bottleneck - network_->bottlenecks.begin()] *
                                   (area * (cell.band == 0 && !cell.isFlight ? headFactor : 1)));
    }
}

void FlowBatch::setParameters(std::size_t lane, const FlowMember& member,
                              const Behaviour& behaviour, std::span<const double> values) {
    using enum FlowConstant;
    const LatentSpace& space = model_->problem->space;
    const Site& site = network_->venue->site();
    std::vector<double> offsets = member.offsets;
    offsets.resize(model_->calibration.offsets.size());
    for (const auto& [error, deviate] : std::views::zip(
             networkErrors, member.standardizedParameters | std::views::drop(values.size()))) {
        offsets[std::to_underlying(error.first)] += error.second * deviate;
    }
    const auto getFactor = [&](FlowConstant constant, std::size_t offset = 0) {
        const std::size_t index = std::to_underlying(constant) + offset;
        return std::exp(model_->calibration.offsets[index] + offsets[index]);
    };
    const Gait& gait = behaviour.gait;
    inputs_.speedFactor.setLane(lane, gait.pace * getFactor(Speed));
    const double jamDensity =
        3.3 * getFactor(JamDensity) * std::pow(gait.spacing, -getFactor(SpacingExponent));
    jamDensities_.back().setLane(lane, jamDensity);
    inputs_.halfSpeedDensity.setLane(lane, 5 * getFactor(HalfSpeedDensity));
    inputs_.obstruction.setLane(lane, 1.5 * getFactor(Obstruction));
    // The rate at which that fraction of a queue has left it after half a minute.
    inputs_.reroutingRate.setLane(lane, -std::log(1 - 0.95 * behaviour.queueAvoiders) / 30 *
                                            getFactor(ReroutingRate));
    departureRateFactor_.setLane(lane, getFactor(DepartureRate));
    logFlowTrend_.setLane(lane,
                          std::log(space.findValue(values, LatentKind::FlowTrend).value_or(1)) /
                              std::max(model_->problem->statedPeople(), 1.0));
    const double openingFactor =
        getFactor(OpeningCapacity) * std::pow(gait.pace, 0.5 * getFactor(PaceExponent));
    const double capacityExponent = 0.8 * getFactor(CapacityExponent);
    for (const auto& [index, bottleneck] : std::views::enumerate(network_->bottlenecks)) {
        jamDensities_[index].setLane(lane, jamDensity * getFactor(FirstBottleneck, 2 * index + 1));
        double factor = getFactor(FirstBottleneck, 2 * index);
        if (bottleneck.kind == BottleneckKind::Opening) {
            const float own =
                behaviour.doorCapacities.empty() ? 1 : behaviour.doorCapacities[bottleneck.owner];
            factor *= openingFactor * std::pow(behaviour.stairFlow * own, capacityExponent);
        } else if (bottleneck.kind == BottleneckKind::Stairs) {
            factor *= behaviour.stairFlow;
        } else if (bottleneck.kind == BottleneckKind::RatedGate && !behaviour.gateRates.empty()) {
            factor *= behaviour.gateRates[bottleneck.door];
        }
        flows_[index].setLane(lane, bottleneck.flow * factor);
    }
    events_.at(lane) = member.events;
    spawns_.at(lane) = space.spawns(values);
    if (!spawns_.at(lane)) {
        spawns_.at(lane) = {network_->venue, &site.spawns};
    }
    const std::vector<double> present = model_->headCountUpdate.computePresent(*spawns_.at(lane));
    for (const auto& [spawn, law] : std::views::enumerate(space.getPreMovement(values))) {
        PreMovementDistribution<SimdFloat>& lanes = preMovement_[spawn];
        lanes.initialFraction.setLane(lane, law.initialFraction);
        lanes.median.setLane(lane, law.median);
        lanes.spread.setLane(lane, law.spread);
        lanes.skew.setLane(lane, law.skew);
        lanes.lateFraction.setLane(lane, law.lateFraction);
        lanes.lateDelay.setLane(lane, law.lateDelay);
        presentCounts_[spawn].setLane(lane, present[spawn]);
        arrivalFactors_[spawn].setLane(lane, behaviour.arrivalFactors[spawn]);
    }
}

/// The logit choice of RouteChooser, blurred over the floor that each source stands for.
THRONG_SIMD_KERNEL void FlowBatch::setEntryFractions(std::span<const Behaviour> behaviours) {
    const Venue& venue = *network_->venue;
    std::vector<SimdFloat> logShares(venue.site().exits.size());
    std::vector<SimdFloat> gateShares(venue.competingGates().size());
    SimdFloat perMetre;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const Behaviour& behaviour = behaviours[lane];
        perMetre.setLane(lane, behaviour.nearness / (1.001 - behaviour.nearness) / detourScale);
        for (std::size_t exit = 0; exit < logShares.size(); ++exit) {
            logShares[exit].setLane(lane, std::log(behaviour.exitShares[exit] + 1e-20));
        }
        for (std::size_t gate = 0; gate < gateShares.size(); ++gate) {
            gateShares[gate].setLane(lane, behaviour.gateShares[gate]);
        }
    }
    inputs_.entryFractions.resize(network_->entries.size());
    std::vector<SimdFloat> weights;
    for (const FlowNetwork::Source& source : network_->sources) {
        const SimdFloat slope =
            venue.site().spawns[source.spawn].destinations.empty() ? perMetre : 0;
        const SimdFloat blur = slope * (0.15F * source.extent);
        const SimdFloat sharpness = 1 / sqrt(1 + blur * blur);
        weights.clear();
        SimdFloat total;
        for (const FlowNetwork::Source::Option& option : source.options) {
            total += weights.emplace_back(
                exp((logShares[option.exit] - slope * option.detour) * sharpness) *
                venue.destinations(source.spawn)[option.exit] *
                (option.favouriteGate < 0 ? 1 : gateShares[option.favouriteGate] + 1e-6F));
        }
        for (std::size_t option = 0; option < weights.size(); ++option) {
            inputs_.entryFractions[source.options[option].entry] +=
                weights[option] / total * source.fraction;
        }
    }
}

double FlowBatch::computeArrivals(std::size_t lane, std::size_t spawn, double time) const {
    return computeExpectedArrivals((*spawns_.at(lane))[spawn], time, arrivalFactors_[spawn][lane]);
}

double FlowBatch::computeFutureArrivals(std::size_t lane, double time) const {
    double people = 0;
    for (std::size_t spawn = 0; spawn < presentCounts_.size(); ++spawn) {
        people += computeArrivals(lane, spawn, Box::infinity) -
                  computeArrivals(lane, spawn, getSpawnTime(spawn, time));
    }
    return people;
}

double FlowBatch::getSpawnTime(std::size_t spawn, double time) const {
    return diversion_ && diversion_->held == spawn && time < diversion_->heldUntil
               ? std::min(time, model_->interventionTime)
               : time;
}

FlowState FlowBatch::makeInitialState() const {
    FlowState state(model_->getStateSize());
    for (std::size_t spawn = 0; spawn < presentCounts_.size(); ++spawn) {
        SimdFloat& arrived = state[network_->getPassageIndex(network_->getSpawnPassage(spawn))];
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            arrived.setLane(lane, computeArrivals(lane, spawn, 0));
        }
        state[network_->getWaitingIndex(spawn)] = presentCounts_[spawn] + arrived;
        state[network_->getStateSize() + spawn] = presentCounts_[spawn];
    }
    return state;
}

void FlowBatch::adoptHeadCounts(FlowState& state) const {
    SimdFloat addedWalkers;
    for (std::size_t spawn = 0; spawn < presentCounts_.size(); ++spawn) {
        SimdFloat& present = state[network_->getStateSize() + spawn];
        SimdFloat& waiting = state[network_->getWaitingIndex(spawn)];
        const SimdFloat added = presentCounts_[spawn] - present;
        const SimdFloat waitingFraction = min(waiting / max(present, 1), 1);
        waiting = max(waiting + added * waitingFraction, 0);
        addedWalkers += added * (1 - waitingFraction);
        present = presentCounts_[spawn];
    }
    const std::span nodes = std::span(state).first(network_->nodes.size());
    const SimdFloat walkers = computeSum(nodes);
    for (SimdFloat& people : nodes) {
        people *= max(1 + addedWalkers / (walkers + 0.5F), 0);
    }
}

void FlowBatch::setEvents(std::size_t lane, std::vector<Event> events) {
    events_.at(lane) = std::move(events);
}

void FlowBatch::updateDepartedFractions(double time) {
    departedTime_ = time;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        clocks_.setLane(
            lane, events_.at(lane).empty() ? time : computeActiveSeconds(events_.at(lane), time));
    }
    for (std::size_t spawn = 0; spawn < presentCounts_.size(); ++spawn) {
        const SimdFloat clocks = clocks_ - static_cast<float>(time - getSpawnTime(spawn, time));
        if (network_->venue->site().spawns[spawn].present > 0) {
            departedFractions_[spawn] = selectIfPositive(
                clocks - 1e-2F, preMovement_[spawn].computeDepartedFraction(clocks), 0);
        }
    }
}

void FlowBatch::setDepartures(FlowState& state, Period step) {
    if (departedTime_ != step.from) {
        updateDepartedFractions(step.from);
    }
    previousFractions_ = departedFractions_;
    const SimdFloat previousClocks = clocks_;
    updateDepartedFractions(step.until);
    SimdFloat earlyFraction;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        for (const Event& event : events_.at(lane)) {
            if (event.kind == EventKind::Pause && isActive(event, {}, step.from)) {
                earlyFraction.setLane(lane, event.magnitude * (step.until - step.from));
            }
        }
    }
    for (std::size_t spawn = 0; spawn < presentCounts_.size(); ++spawn) {
        const Spawn& stated = network_->venue->site().spawns[spawn];
        const SimdFloat remaining = 1 - previousFractions_[spawn];
        const SimdFloat hazard = selectIfPositive(
            remaining - 1e-3F, (departedFractions_[spawn] - previousFractions_[spawn]) / remaining,
            clocks_ - previousClocks);
        SimdFloat& waiting = state[network_->getWaitingIndex(spawn)];
        const SimdFloat departures =
            stated.present > 0
                ? waiting * clamp(hazard * departureRateFactor_ + earlyFraction, 0, 1)
                : waiting;
        waiting -= departures;
        // In the first step, they are mostly those who set off at once.
        inputs_.earlyDepartures[spawn] = departures * (step.from == 0 ? 1 : 0.5F);
        inputs_.lateDepartures[spawn] = departures - inputs_.earlyDepartures[spawn];
        if (!stated.bursts.empty() || !stated.streams.empty()) {
            addArrivals(state, spawn, step);
        }
    }
}

void FlowBatch::addArrivals(FlowState& state, std::size_t spawn, Period step) {
    const std::array times{step.from, std::midpoint(step.from, step.until), step.until};
    std::array<SimdFloat, times.size()> arrived;
    for (auto [people, time] : std::views::zip(arrived, times)) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            people.setLane(lane, computeArrivals(lane, spawn, getSpawnTime(spawn, time)));
        }
    }
    inputs_.earlyDepartures[spawn] += arrived[1] - arrived[0];
    inputs_.lateDepartures[spawn] += arrived[2] - arrived[1];
    state[network_->getPassageIndex(network_->getSpawnPassage(spawn))] += arrived[2] - arrived[0];
}

void FlowBatch::limitGate(std::size_t index, const FlowState& state, double time) {
    const Site& site = network_->venue->site();
    const std::size_t first = network_->bottlenecks[index].door;
    const std::span bank = network_->venue->checkpoints().bank(first);
    const std::span gates = bank.empty() ? std::span(&first, 1) : bank;
    float openCount = 0;
    float quota = 0;
    for (const std::size_t gate : gates) {
        openCount += site.gates[gate].isShutAt(time) ? 0 : 1;
        quota += static_cast<float>(site.gates[gate].shutAfter.value_or(1'000'000'000));
    }
    SimdFloat room = quota - state[network_->getBottleneckIndex(index)];
    if (const auto& limit = site.gates[first].shutWhenFull) {
        std::vector<SimdFloat> occupancies;
        computeOccupancies(*network_, state, occupancies);
        SimdFloat zoneRoom = static_cast<float>(limit->people);
        const auto zone = static_cast<int>(indexOf(site.zones, limit->zone).value());
        for (const auto& overlap : std::ranges::equal_range(network_->zoneOverlaps, zone, {},
                                                            &FlowNetwork::Overlap::region)) {
            zoneRoom -= occupancies[overlap.compartment] * overlap.fraction;
        }
        room = min(room, zoneRoom);
    }
    SimdFloat& capacity = inputs_.capacities[index];
    capacity = clamp(room, 0, capacity * (openCount / static_cast<float>(gates.size())));
    if (site.gates[first].whenShut == WhenShut::GoRound) {
        inputs_.closures[index] = selectIfPositive(capacity - 0.01F, 0, 1);
    }
}

void FlowBatch::limitBoarding(std::size_t index, FlowState& state, double time) {
    const Venue& venue = *network_->venue;
    const std::size_t platform =
        venue.checkpoints().all()[venue.checkpoints().in(network_->bottlenecks[index].door)].owner;
    const Train& train = venue.trainAt(platform);
    const Platform& own = venue.mesh().fixtures.platforms[platform];
    const bool isClosed = diversion_ && std::ranges::contains(diversion_->closed, own.exit);
    SimdFloat& boarded = state[network_->getBottleneckIndex(index)];
    SimdFloat room;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const Call call =
            isClosed ? Call::Gone : callAt(train, (*spawns_.at(lane))[own.spawn].bursts, time);
        boarded.setLane(lane, call == Call::Boarding ? boarded[lane] : 0);
        room.setLane(lane, call == Call::Boarding ? train.room : 0);
        inputs_.closures[index].setLane(lane, call == Call::Gone ? 1 : 0);
    }
    inputs_.capacities[index] = clamp(room - boarded, 0, inputs_.capacities[index]);
}

void FlowBatch::setCapacities(FlowState& state, Period step) {
    const Site& site = network_->venue->site();
    const double time = std::midpoint(step.from, step.until);
    SimdFloat exited;
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        exited += state[network_->getExitIndex(exit)];
    }
    const SimdFloat trend = exp(clamp(logFlowTrend_ * exited, -1, 1));
    for (std::size_t index = 0; index < flows_.size(); ++index) {
        const FlowNetwork::Bottleneck& bottleneck = network_->bottlenecks[index];
        const bool hasTrend =
            bottleneck.kind == BottleneckKind::Opening || bottleneck.kind == BottleneckKind::Stairs;
        const bool isClosed =
            diversion_ &&
            std::ranges::contains(diversion_->closed, bottleneck.door - site.gates.size());
        inputs_.capacities[index] = flows_[index] * (hasTrend ? trend : 1) *
                                    static_cast<float>(isClosed ? 0 : step.until - step.from);
        inputs_.closures[index] = isClosed ? 1 : 0;
        if (bottleneck.door < site.gates.size()) {
            limitGate(index, state, time);
        } else if (bottleneck.kind == BottleneckKind::Boarding) {
            limitBoarding(index, state, time);
        }
    }
    applyIncidents(time);
}

void FlowBatch::applyIncidents(double time) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        for (const Event& event : events_.at(lane)) {
            if (event.kind != EventKind::Incident || !isActive(event, events_.at(lane), time)) {
                continue;
            }
            for (std::size_t index = 0; index < flows_.size(); ++index) {
                const auto element = network_->bottlenecks[index].element;
                if (element && std::cmp_equal(network_->elements[*element].door, event.subject)) {
                    inputs_.capacities[index].setLane(lane, inputs_.capacities[index][lane] *
                                                                event.magnitude);
                    inputs_.closures[index].setLane(
                        lane, event.magnitude == 0 ? 1 : inputs_.closures[index][lane]);
                }
            }
        }
    }
}

THRONG_SIMD_KERNEL void FlowBatch::advanceState(FlowState& state, Period period) {
    const auto stepCount =
        static_cast<int>(std::ceil((period.until - period.from) / FlowSolver::maxStepSeconds));
    for (int index = 0; index < stepCount; ++index) {
        const Period step{std::lerp(period.from, period.until, 1.0 * index / stepCount),
                          std::lerp(period.from, period.until, (index + 1.0) / stepCount)};
        setDepartures(state, step);
        setCapacities(state, step);
        solver_.advanceState(state, inputs_, static_cast<float>(step.until - step.from));
    }
}

} // namespace throng
