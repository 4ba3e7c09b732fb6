#pragma once

#include "core/flow/flow_network.h"
#include "core/flow/simd_float.h"

namespace throng {

using FlowState = std::vector<SimdFloat>;

/// What drives a network through one step, for each lane.
struct FlowInputs {
    SimdFloat speedFactor = 1;
    std::vector<SimdFloat> storages;   ///< The people whom each cell holds in a queue.
    SimdFloat halfSpeedDensity = 4;    ///< People/m² at which walking is half as fast.
    SimdFloat obstruction = 0.5F;      ///< The extra walking time for each person/m² who stands.
    SimdFloat reroutingRate;           ///< The fraction of a queue that leaves it each second.
    std::vector<SimdFloat> capacities; ///< People in this step, for each bottleneck.
    std::vector<SimdFloat> closures;   ///< 1 where people go round a bottleneck, and otherwise 0.
    // For each spawn area, the people who start walking in each half of the step.
    std::vector<SimdFloat> earlyDepartures;
    std::vector<SimdFloat> lateDepartures;
    std::vector<SimdFloat> entryFractions; ///< Of those, for each entry.
    /// For each node, the node to which stewards send a fraction of its people. It may be empty.
    std::span<const WeightedIndex> diversions;
};

/// Advances the states of a network. It holds scratch memory, so each thread needs its own.
class FlowSolver {
public:
    static constexpr float maxStepSeconds = 2.5;

    explicit FlowSolver(const FlowNetwork& network);

    void advanceState(FlowState& state, const FlowInputs& inputs, float seconds);

    /// For each node in the last step: the people who left it, and the seconds that queues add to
    /// its way out.
    std::span<const SimdFloat> getOutflows() const { return outflows_; }
    std::span<const SimdFloat> getDelays() const { return delays_; }
    /// For each node in the last step, the fraction of its people whom a queue held up.
    std::span<const SimdFloat> getQueuedFractions() const { return queuedFractions_; }

private:
    void addDepartures(FlowState& state, const FlowInputs& inputs,
                       std::span<const SimdFloat> departures) const;
    void computeDemands(const FlowState& state, const FlowInputs& inputs, float seconds);
    void computeAdmissions(const FlowInputs& inputs);
    void movePeople(FlowState& state, const FlowInputs& inputs, float seconds);
    void reroutePeople(FlowState& state, const FlowInputs& inputs, float seconds);

    const FlowNetwork* network_;
    // For each cell, and one more that never limits.
    std::vector<SimdFloat> occupancies_;
    std::vector<SimdFloat> speeds_;
    std::vector<SimdFloat> cellAdmissions_; ///< The demand, and then the fraction that is admitted.
    std::vector<SimdFloat> doorAdmissions_; ///< Likewise, for each bottleneck and one more.
    // For each node, and each exit.
    std::vector<SimdFloat> leavingFractions_;
    std::vector<SimdFloat> demands_;
    std::vector<SimdFloat> outflows_;
    std::vector<SimdFloat> delays_;
    std::vector<SimdFloat> closures_;
    std::vector<SimdFloat> queuedFractions_;
    std::vector<SimdFloat> linkFlows_;
};

/// Sets `occupancies` to the people in each compartment.
void computeOccupancies(const FlowNetwork& network, const FlowState& state,
                        std::vector<SimdFloat>& occupancies);

} // namespace throng
