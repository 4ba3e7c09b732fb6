#include "core/estimate/network/likelihood.h"

namespace throng {
namespace {

/// Adds people to the entries in proportion to their weighted contents, or removes as many as they
/// have. Returns the change.
SimdFloat distributePeople(FlowState& state, std::span<const WeightedIndex> entries,
                           const SimdFloat& people) {
    // The first entry counts as if it held this many more, so that empty entries can gain people.
    constexpr float seedPeople = 0.5F;
    if (entries.empty()) {
        return people;
    }
    SimdFloat total;
    for (const auto [index, weight] : entries) {
        total += state[index] * weight;
    }
    const SimdFloat seed = selectIfPositive(people, seedPeople, 1e-6F);
    const SimdFloat growth = max(people / (total + seed), -1);
    for (const auto [index, weight] : entries) {
        state[index] += state[index] * weight * growth;
    }
    state[entries.front().index] += max(seed * growth, 0);
    return (total + seed) * growth;
}

/// The factor of a sensor's readings in each lane.
SimdFloat computeSensorGains(const FlowBatch& batch, std::span<const std::size_t> faultyLanes,
                             int sensor, double time) {
    SimdFloat gains = 1;
    for (const std::size_t lane : faultyLanes) {
        for (const Event& event : batch.getEvents(lane)) {
            if (event.kind == EventKind::SensorFault && event.subject == sensor &&
                isActive(event, {}, time)) {
                gains.setLane(lane, gains[lane] * event.magnitude);
            }
        }
    }
    return gains;
}

SimdFloat scoreReports(const FlowBatch& batch, const ObservationBlock& block) {
    constexpr double contradictionLogLikelihood = -20;
    SimdFloat logLikelihoods;
    for (const auto& [door, hasIncident] : block.reports) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const std::span events = batch.getEvents(lane);
            if (hasIncident != std::ranges::any_of(events, [&](const Event& event) {
                    return event.kind == EventKind::Incident && event.subject == door &&
                           isActive(event, events, block.period.until);
                })) {
                logLikelihoods.setLane(lane, logLikelihoods[lane] + contradictionLogLikelihood);
            }
        }
    }
    return logLikelihoods;
}

} // namespace

FlowState LikelihoodEvaluator::makeInitialState(const FlowBatch& batch) const {
    FlowState state = batch.makeInitialState();
    state.resize(ChannelSlots(*model_, operator_->getChannels().size()).persistentError);
    return state;
}

SimdFloat LikelihoodEvaluator::predictPassing(FlowState& state,
                                              const ScalarObservation& observation) {
    SimdFloat count;
    for (const std::size_t passage : operator_->getChannels()[observation.channel].passages) {
        const SimdFloat& now = state[model_->network->getPassageIndex(passage)];
        count += now - (now - previousCounts_[passage]) * (1 - observation.timeFraction);
    }
    SimdFloat& lastCount = state[ChannelSlots(*model_, observation.channel).lastCount];
    const SimdFloat passed = max(count - lastCount, 0);
    lastCount = count;
    return passed;
}

SimdFloat LikelihoodEvaluator::predictProgress(const FlowBatch& batch, const Channel& channel,
                                               Period period) {
    if (cellProgress_.empty()) {
        const double duration = period.until - period.from;
        const auto perSecond =
            static_cast<float>(std::ceil(duration / FlowSolver::maxStepSeconds) / duration);
        cellProgress_.resize(model_->network->getCellCount());
        for (const auto& [index, node] : std::views::enumerate(model_->network->nodes)) {
            cellProgress_[node.cell] +=
                batch.getSolver().getOutflows()[index] * (node.progress * perSecond);
        }
    }
    SimdFloat progress;
    for (const auto [cell, weight, occlusion] : channel.terms) {
        progress += cellProgress_[cell] * weight * exp(occupancies_[cell] * -occlusion);
    }
    return max(progress, 0);
}

/// Moves the people whom a counter saw beyond the prediction across its passages.
void LikelihoodEvaluator::correctPassing(FlowState& state, const Channel& channel,
                                         const SimdFloat& surplus) const {
    const FlowNetwork& network = *model_->network;
    const auto getWeight = [&](std::size_t passage) {
        return network.passages[passage].downstream.empty()
                   ? SimdFloat()
                   : max(state[network.getPassageIndex(passage)] - previousCounts_[passage], 0) +
                         1e-3F;
    };
    SimdFloat totalWeight = 1e-12F;
    for (const std::size_t passage : channel.passages) {
        totalWeight += getWeight(passage);
    }
    for (const std::size_t passage : channel.passages) {
        const SimdFloat share = getWeight(passage) / totalWeight;
        const SimdFloat moved =
            distributePeople(state, network.passages[passage].downstream, surplus * share);
        distributePeople(state, network.passages[passage].upstream, 0 - moved);
        state[network.getPassageIndex(passage)] += surplus * share;
        state[ChannelSlots(*model_, &channel - operator_->getChannels().data()).lastCount] +=
            surplus * share;
    }
}

THRONG_SIMD_KERNEL void LikelihoodEvaluator::assimilateBlock(FlowBatch& batch, FlowState& state,
                                                             const ObservationBlock& block,
                                                             BlockScore& score) {
    constexpr float degreesOfFreedom = 8; // Of the innovations' Student's t distribution.
    constexpr float maxInnovation = 3;    // In standard deviations, as far as it moves the errors.
    constexpr float failurePenalty = 4;
    const FlowNetwork& network = *model_->network;
    computeOccupancies(network, state, previousOccupancies_);
    previousCounts_.assign(state.begin() + network.getPassageIndex(0),
                           state.begin() + network.getBottleneckIndex(0));
    batch.advanceState(state, block.period);
    computeOccupancies(network, state, occupancies_);
    cellProgress_.clear();
    std::array<std::size_t, laneCount> faultyLanes{};
    std::size_t faultyCount = 0;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        faultyLanes.at(faultyCount) = lane;
        faultyCount +=
            std::ranges::contains(batch.getEvents(lane), EventKind::SensorFault, &Event::kind) ? 1
                                                                                               : 0;
    }
    score = {scoreReports(batch, block)};
    for (const ScalarObservation& observation : block.observations) {
        const Channel& channel = operator_->getChannels()[observation.channel];
        SimdFloat predicted;
        if (channel.kind == Channel::Kind::Passage) {
            predicted = predictPassing(state, observation);
        } else if (channel.kind == Channel::Kind::Progress) {
            predicted = predictProgress(batch, channel, block.period);
        } else {
            predicted = predictOccupancy(channel, [&](int compartment) {
                return occupancies_[compartment] * observation.timeFraction +
                       previousOccupancies_[compartment] * (1 - observation.timeFraction);
            });
        }
        if (std::isnan(observation.people)) {
            continue;
        }
        const SimdFloat gains = computeSensorGains(batch, std::span(faultyLanes).first(faultyCount),
                                                   channel.sensor, block.period.until - 1);
        const ChannelSlots slots(*model_, observation.channel);
        SimdFloat& persistent = state[slots.persistentError];
        SimdFloat& transient = state[slots.transientError];
        transient *= observation.decay;
        const SimdFloat residual =
            (static_cast<float>(transformCount(observation.people)) -
             channel.errors.computeMeanRoot(predicted * gains) -
             persistent * observation.loadings[0] - transient * observation.loadings[1]) *
            (1 / observation.innovationStdDev);
        const SimdFloat innovation =
            clamp(residual, -maxInnovation, maxInnovation) * observation.innovationStdDev;
        persistent += innovation * observation.gains[0];
        transient += innovation * observation.gains[1];
        const SimdFloat squared = residual * residual;
        score.logLikelihood -=
            log(1 + squared * (1 / degreesOfFreedom)) * ((degreesOfFreedom + 1) / 2);
        // A sensor that has failed reads nobody, whatever the network's error.
        score.logLikelihood -=
            selectIfPositive(gains, 0, failurePenalty * std::min(observation.people, 1.0F));
        // A lasting misfit leaves the innovations for the persistent error.
        score.squaredResidual += max(squared, persistent * persistent) *
                                 (1 / static_cast<float>(block.observations.size()));
        score.maxSquaredResidual = max(score.maxSquaredResidual, squared);
        if (channel.kind == Channel::Kind::Passage && observation.isComplete) {
            score.predictedPassing += predicted;
            correctPassing(
                state, channel,
                selectIfPositive(gains, observation.people / max(gains, 0.1F) - predicted, 0));
        }
    }
}

} // namespace throng
