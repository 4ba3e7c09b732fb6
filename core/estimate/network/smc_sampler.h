#pragma once

#include "core/estimate/network/likelihood.h"
#include "core/estimate/network/proposals.h"

#include <deque>
#include <set>
#include <stop_token>

namespace throng {

/// A sequential Monte Carlo sampler of the parameters and events. Each block reweights the members,
/// in tempered stages if need be. Each resampling is followed by Metropolis-Hastings sweeps, which
/// replay a bounded window of blocks from a checkpoint.
class SmcSampler {
public:
    /// Weighted means of a block's BlockScore.
    struct Analysis {
        double effectiveSampleSize = 0;
        double squaredResidual = 0;
        double predictedPassing = 0;
    };

    SmcSampler(std::shared_ptr<const FlowModel> model,
               std::shared_ptr<const ObservationOperator> observationOperator,
               EventPrior eventPrior, std::size_t memberCount, const FilterOptions& options);

    /// Draws the members anew, and forgets all blocks.
    void restart(std::shared_ptr<const FlowModel> model, EventPrior eventPrior);
    Analysis assimilateBlock(ObservationBlock block, const std::stop_token& stop);
    /// Resamples, and then mixes the members by so many sweeps.
    void rejuvenateMembers(int sweepCount, const std::stop_token& stop);
    /// Changes each member's events from now on.
    void editEvents(const std::function<void(std::vector<Event>&, Random&)>& edit);

    /// Makes it part of the last block, so that no sweep undoes it. The members must agree with it.
    void addReport(int door, bool hasIncident);

    const EventPrior& getEventPrior() const { return eventPrior_; }
    std::span<const FlowMember> getMembers() const { return members_; }
    /// Indices of so many equally likely members.
    std::vector<std::size_t> drawIndices(std::size_t count) const;
    /// A member is in the lane `index % laneCount` of these.
    const FlowState& getState(std::size_t index) const { return groups_[index / laneCount].state; }
    const FlowBatch& getBatch(std::size_t index) const { return groups_[index / laneCount].batch; }
    double getTime() const { return window_.empty() ? 0 : window_.back().period.until; }

private:
    /// Eight members.
    struct Group {
        FlowBatch batch;
        FlowState checkpoint; ///< At the start of the window.
        FlowState state;
        SimdFloat earlierLogLikelihood; ///< Of the window without its last block.
        BlockScore score;               ///< Of the last block.

        void copyLane(std::size_t lane, const Group& source, std::size_t sourceLane);
    };

    /// Indirect evidence of an incident is weaker than the network's error, so none is inferred at
    /// a door that no sensor observes.
    bool isUnobservable(const Event& event) const;
    void forEachGroup(const std::function<void(std::size_t, LikelihoodEvaluator&)>& work);
    std::span<FlowMember> getGroupMembers(std::size_t group) {
        return std::span(members_).subspan(group * laneCount, laneCount);
    }
    Group replayWindow(std::span<const FlowMember> members, const FlowState& checkpoint,
                       LikelihoodEvaluator& evaluator) const;
    std::vector<double> computeWeights(double exponentStep) const;
    /// The work of one stage's sweeps, in the unit of `credit_`.
    double computeStageCost() const;
    double chooseExponentStep() const;
    void sweepGroup(std::size_t index, const GaussianFit& fit, std::span<const FlowMember> donors,
                    LikelihoodEvaluator& evaluator);
    void advanceCheckpoint();
    double computeWeightedMean(SimdFloat BlockScore::* field) const;

    std::shared_ptr<const FlowModel> model_;
    std::shared_ptr<const ObservationOperator> operator_;
    EventPrior eventPrior_;
    Seed seed_;
    int threads_;
    int drawCount_ = 0; ///< It keys the random streams.
    std::vector<FlowMember> members_;
    std::vector<double> logWeights_;
    std::vector<Group> groups_;
    std::deque<ObservationBlock> window_;
    double credit_ = 0; ///< The work that sweeps may still do.
    std::set<std::size_t> observedChannels_;
    std::set<int> observedDoors_;
    bool hasReadPeople_ = false;
    double exponent_ = 1;        ///< Of the last block's likelihood.
    GaussianFit parameterPrior_; ///< Given the readings before the window.
    /// The same for each time at which a later window will start.
    std::map<double, GaussianFit> laterPriors_;
};

/// Draws one member from the priors.
FlowMember drawFlowMember(const FlowModel& model, const EventPrior& eventPrior, Seed seed,
                          std::size_t index);

} // namespace throng
