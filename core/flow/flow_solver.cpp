#include "core/flow/flow_solver.h"

namespace throng {
namespace {

/// In people. It keeps divisions finite, and smaller amounts would decay into denormal numbers.
constexpr float negligiblePeople = 1e-6F;

} // namespace

FlowSolver::FlowSolver(const FlowNetwork& network)
    : network_(&network), occupancies_(network.getCellCount() + 1), speeds_(occupancies_),
      cellAdmissions_(occupancies_), doorAdmissions_(network.bottlenecks.size() + 1),
      leavingFractions_(network.getWaitingIndex(0)), demands_(leavingFractions_),
      outflows_(demands_), delays_(demands_), closures_(demands_), queuedFractions_(demands_),
      linkFlows_(network.links.size()) {}

void FlowSolver::addDepartures(FlowState& state, const FlowInputs& inputs,
                               std::span<const SimdFloat> departures) const {
    for (std::size_t index = 0; index < network_->entries.size(); ++index) {
        const auto [spawn, node] = network_->entries[index];
        const SimdFloat people = departures[spawn] * inputs.entryFractions[index];
        const auto [target, fraction] =
            inputs.diversions.empty() ? WeightedIndex() : inputs.diversions[node];
        state[node] += people * (1 - fraction);
        state[target] += people * fraction;
    }
}

void FlowSolver::computeDemands(const FlowState& state, const FlowInputs& inputs, float seconds) {
    constexpr float stepFreeSpeedFactor = 0.6F;
    const auto& nodes = network_->nodes;
    const auto& cells = network_->partition.getCells();
    std::ranges::fill(occupancies_, 0);
    std::ranges::fill(doorAdmissions_, negligiblePeople);
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        occupancies_[nodes[node].cell] += state[node];
    }
    std::vector<SimdFloat>& standing = cellAdmissions_;
    std::ranges::fill(standing, 0);
    for (const auto [spawn, cell, fraction] : network_->spawnOverlaps) {
        standing[cell] += state[network_->getWaitingIndex(spawn)] * fraction;
    }
    const SimdFloat perDensity = 1 / inputs.halfSpeedDensity;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        // The capacity of a flight is that of its entrance, whatever its density.
        const float perArea = cells[cell].isFlight ? 0 : 1 / network_->storageAreas[cell];
        const SimdFloat crowding = occupancies_[cell] * perDensity * perArea;
        speeds_[cell] = inputs.speedFactor / (1 + crowding * crowding / (1 + crowding * 0.5F) +
                                              standing[cell] * inputs.obstruction * perArea);
    }
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const FlowNetwork::Node& node = nodes[index];
        const float freeFraction =
            seconds / node.seconds * (node.isStepFree ? stepFreeSpeedFactor : 1);
        leavingFractions_[index] = min(speeds_[node.cell] * freeFraction, 1);
        demands_[index] = state[index] * leavingFractions_[index];
        for (int link = node.firstLink; link < node.endLink; ++link) {
            linkFlows_[link] = demands_[index] * network_->links[link].fraction;
            doorAdmissions_[network_->links[link].bottleneck] += linkFlows_[link];
        }
    }
}

void FlowSolver::computeAdmissions(const FlowInputs& inputs) {
    for (std::size_t door = 0; door < inputs.capacities.size(); ++door) {
        // A smooth minimum: a door reaches its capacity only with a queue before it.
        const SimdFloat& capacity = inputs.capacities[door];
        const SimdFloat& demand = doorAdmissions_[door];
        doorAdmissions_[door] = capacity / sqrt(capacity * capacity + demand * demand);
    }
    doorAdmissions_.back() = 1;
    std::ranges::fill(cellAdmissions_, negligiblePeople);
    for (const FlowNetwork::Node& node : network_->nodes) {
        for (int index = node.firstLink; index < node.endLink; ++index) {
            const FlowNetwork::Link& link = network_->links[index];
            const SimdFloat flow = linkFlows_[index] * doorAdmissions_[link.bottleneck];
            cellAdmissions_[link.targetCell] += flow;
            // Those who pass a door make room within the same step.
            if (std::cmp_less(link.bottleneck, inputs.capacities.size())) {
                occupancies_[node.cell] -= flow;
            }
        }
    }
    // The room left is a smooth maximum with 0, so that two full cells can still exchange people.
    constexpr float smoothing = 0.002F;
    for (std::size_t cell = 0; cell + 1 < cellAdmissions_.size(); ++cell) {
        const SimdFloat& storage = inputs.storages[cell];
        const SimdFloat room = storage - occupancies_[cell];
        const SimdFloat supply = (room + sqrt(room * room + smoothing * storage * storage)) * 0.5F;
        cellAdmissions_[cell] = min(supply / cellAdmissions_[cell], 1);
    }
    cellAdmissions_.back() = 1;
}

void FlowSolver::movePeople(FlowState& state, const FlowInputs& inputs, float seconds) {
    constexpr float minAdmission = 0.005F; // It bounds the delay in a cell that passes nobody.
    for (std::size_t index = 0; index < network_->nodes.size(); ++index) {
        const FlowNetwork::Node& node = network_->nodes[index];
        SimdFloat admitted;
        SimdFloat delay;
        SimdFloat closure;
        for (int number = node.firstLink; number < node.endLink; ++number) {
            const FlowNetwork::Link& link = network_->links[number];
            const SimdFloat admission =
                doorAdmissions_[link.bottleneck] * cellAdmissions_[link.targetCell];
            linkFlows_[number] *= admission;
            state[link.target] += linkFlows_[number];
            admitted += admission * link.fraction;
            if (std::cmp_less(link.target, index)) {
                delay += delays_[link.target] * link.fraction;
                closure += closures_[link.target] * link.fraction;
            }
            if (std::cmp_less(link.bottleneck, inputs.closures.size())) {
                closure += inputs.closures[link.bottleneck] * link.fraction;
            }
        }
        outflows_[index] = demands_[index] * admitted;
        state[index] -= outflows_[index];
        state[index] = selectIfPositive(state[index] - negligiblePeople, state[index], 0);
        queuedFractions_[index] = max(1 - admitted, 0);
        // By Little's law, the time in the cell beyond that of walking across it.
        delays_[index] = delay + seconds * queuedFractions_[index] /
                                     (leavingFractions_[index] * max(admitted, minAdmission));
        closures_[index] = min(closure, 1);
    }
    for (std::size_t passage = 0; passage < network_->passages.size(); ++passage) {
        SimdFloat& count = state[network_->getPassageIndex(passage)];
        for (const auto [link, weight] : network_->passages[passage].links) {
            count += linkFlows_[link] * weight;
        }
    }
}

/// People change to a way that is quicker by 2 s and a quarter of their delay, as agents do.
void FlowSolver::reroutePeople(FlowState& state, const FlowInputs& inputs, float seconds) {
    constexpr float closureSeconds = 1e5;
    constexpr float minReroutedPeople = 1e-3F;
    constexpr float forcedRate = 0.2F;     // Each second, of those whose way is closed.
    constexpr float transitionSeconds = 8; // Over which a gain comes to count in full.
    const auto& nodes = network_->nodes;
    std::vector<SimdFloat>& costs = demands_;
    const SimdFloat slowness = 1 / inputs.speedFactor;
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        costs[node] = slowness * nodes[node].remainingSeconds + delays_[node] +
                      max(closures_[node] - 0.3F, 0) * closureSeconds;
    }
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const std::vector<WeightedIndex>& alternatives = nodes[index].alternatives;
        if (alternatives.empty() || !isAnyPositive(state[index] - minReroutedPeople)) {
            continue;
        }
        SimdFloat minCost = 1e9F;
        for (const auto [other, penalty] : alternatives) {
            minCost = min(minCost, costs[other] + penalty);
        }
        const SimdFloat gain = costs[index] - minCost - 2 - delays_[index] * 0.25F;
        if (!isAnyPositive(gain)) {
            continue;
        }
        const SimdFloat rate = inputs.reroutingRate + closures_[index] * forcedRate;
        const SimdFloat leaving =
            selectIfPositive(state[index] - minReroutedPeople, state[index], 0) *
            min(rate * seconds, 1) * clamp(gain * (1 / transitionSeconds), 0, 1);
        const auto computeWeight = [&](WeightedIndex other) {
            return max(transitionSeconds - (costs[other.index] + other.weight - minCost), 0);
        };
        SimdFloat totalWeight;
        for (const WeightedIndex other : alternatives) {
            totalWeight += computeWeight(other);
        }
        state[index] -= leaving;
        const SimdFloat perWeight = leaving / totalWeight;
        for (const WeightedIndex other : alternatives) {
            state[other.index] += perWeight * computeWeight(other);
        }
    }
}

THRONG_SIMD_KERNEL void FlowSolver::advanceState(FlowState& state, const FlowInputs& inputs,
                                                 float seconds) {
    addDepartures(state, inputs, inputs.earlyDepartures);
    computeDemands(state, inputs, seconds);
    computeAdmissions(inputs);
    movePeople(state, inputs, seconds);
    const int firstCount = network_->getBottleneckIndex(0);
    for (std::size_t index = 0; index < linkFlows_.size(); ++index) {
        if (const int door = network_->links[index].bottleneck;
            door < std::ssize(inputs.closures)) {
            state[firstCount + door] += linkFlows_[index];
        }
    }
    addDepartures(state, inputs, inputs.lateDepartures);
    reroutePeople(state, inputs, seconds);
}

THRONG_SIMD_KERNEL void computeOccupancies(const FlowNetwork& network, const FlowState& state,
                                           std::vector<SimdFloat>& occupancies) {
    occupancies.assign(network.getCellCount(), 0);
    for (std::size_t node = 0; node < network.nodes.size(); ++node) {
        occupancies[network.nodes[node].cell] += state[node];
    }
    occupancies.insert(occupancies.end(), state.begin() + network.getWaitingIndex(0),
                       state.begin() + network.getPassageIndex(0));
}

} // namespace throng
