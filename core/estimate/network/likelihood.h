#pragma once

#include "core/estimate/network/observation_accumulator.h"

namespace throng {

/// Where a state keeps what the likelihood tracks of each channel. It follows the model's state.
struct ChannelSlots {
    static constexpr int count = 3;

    ChannelSlots(const FlowModel& model, std::size_t channel)
        : persistentError(model.getStateSize() + count * static_cast<int>(channel)) {}

    int persistentError;
    int transientError = persistentError + 1;
    int lastCount = persistentError + 2; ///< A passage's, at its last reading.
};

struct BlockScore {
    SimdFloat logLikelihood;
    SimdFloat squaredResidual; ///< The mean over the observations, in standard deviations.
    SimdFloat maxSquaredResidual;
    SimdFloat predictedPassing; ///< The sum over the passages that were counted.
};

/// Advances states through blocks, and scores them against the readings. Complete counts of a
/// passage also correct the state, so that it keeps in step with them. It holds scratch memory.
class LikelihoodEvaluator {
public:
    LikelihoodEvaluator(const FlowModel& model, const ObservationOperator& observationOperator)
        : model_(&model), operator_(&observationOperator) {}

    FlowState makeInitialState(const FlowBatch& batch) const;
    void assimilateBlock(FlowBatch& batch, FlowState& state, const ObservationBlock& block,
                         BlockScore& score);

private:
    SimdFloat predictPassing(FlowState& state, const ScalarObservation& observation);
    SimdFloat predictProgress(const FlowBatch& batch, const Channel& channel, Period period);
    void correctPassing(FlowState& state, const Channel& channel, const SimdFloat& surplus) const;

    const FlowModel* model_;
    const ObservationOperator* operator_;
    std::vector<SimdFloat> previousOccupancies_;
    std::vector<SimdFloat> occupancies_;
    std::vector<SimdFloat> previousCounts_;
    std::vector<SimdFloat> cellProgress_;
};

} // namespace throng
