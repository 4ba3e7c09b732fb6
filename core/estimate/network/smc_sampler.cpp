#include "core/estimate/network/smc_sampler.h"

#include "core/base/parallel.h"
#include "core/estimate/resampling.h"

#include <numeric>

namespace throng {
namespace {

constexpr double minSampleFraction = 0.5; ///< Of effective members, below which they are resampled.
constexpr int maxStageCount = 5;          ///< For one block.
constexpr int sweepsPerStage = 3;
// A token bucket bounds the work of the sweeps, in steps of one link for one group.
constexpr double creditPerBlock = 3e6;
constexpr double maxCredit = 3e7;
constexpr double maxWindowSeconds = 300;
constexpr double checkpointInterval = 100;
/// A squared residual, in standard deviations, at which members look for an event that explains it.
constexpr double surpriseThreshold = 9;

/// The doors of the elements whose passing a channel counts, or whose queue's head it sees.
std::set<int> findObservedDoors(const FlowNetwork& network, const Channel& channel) {
    constexpr float minWeight = 0.2F;
    std::set<int> doors;
    const auto addDoor = [&](const FlowNetwork::Bottleneck& bottleneck) {
        if (bottleneck.element) {
            doors.insert(static_cast<int>(network.elements[*bottleneck.element].door));
        }
    };
    for (const FlowNetwork::Node& node : network.nodes) {
        const auto term = std::ranges::find(channel.terms, node.cell, &Channel::Term::compartment);
        for (int link = node.firstLink; link < node.endLink; ++link) {
            const auto isCounted = [&](std::size_t passage) {
                return std::ranges::contains(network.passages[passage].links, link,
                                             &WeightedIndex::index);
            };
            if (network.links[link].bottleneck < std::ssize(network.bottlenecks) &&
                ((term != channel.terms.end() && term->weight > minWeight) ||
                 std::ranges::any_of(channel.passages, isCounted))) {
                addDoor(network.bottlenecks[network.links[link].bottleneck]);
            }
        }
    }
    return doors;
}

} // namespace

FlowMember drawFlowMember(const FlowModel& model, const EventPrior& eventPrior, Seed seed,
                          std::size_t index) {
    Random rng(seed, Draw::Prior, static_cast<int>(index), -1);
    FlowMember member{
        std::vector<double>(model.problem->space.latents().size() + networkErrors.size())};
    std::ranges::generate(member.standardizedParameters, [&rng] { return rng.normal(); });
    member.events = eventPrior.drawInitialEvents(rng);
    return member;
}

void SmcSampler::Group::copyLane(std::size_t lane, const Group& source, std::size_t sourceLane) {
    for (std::size_t index = 0; index < state.size(); ++index) {
        state[index].lanes[lane] = source.state[index][sourceLane];
        checkpoint[index].lanes[lane] = source.checkpoint[index][sourceLane];
    }
    earlierLogLikelihood.lanes[lane] = source.earlierLogLikelihood[sourceLane];
    for (const auto field : {&BlockScore::logLikelihood, &BlockScore::squaredResidual,
                             &BlockScore::maxSquaredResidual, &BlockScore::predictedPassing}) {
        (score.*field).lanes[lane] = (source.score.*field)[sourceLane];
    }
}

SmcSampler::SmcSampler(std::shared_ptr<const FlowModel> model,
                       std::shared_ptr<const ObservationOperator> observationOperator,
                       EventPrior eventPrior, std::size_t memberCount, const FilterOptions& options)
    : operator_(std::move(observationOperator)), eventPrior_(eventPrior), seed_(options.seed),
      threads_(options.threads),
      logWeights_((memberCount + laneCount - 1) / laneCount * laneCount) {
    restart(std::move(model), std::move(eventPrior));
}

void SmcSampler::restart(std::shared_ptr<const FlowModel> model, EventPrior eventPrior) {
    model_ = std::move(model);
    eventPrior_ = std::move(eventPrior);
    members_.clear();
    groups_.clear();
    window_.clear();
    credit_ = maxCredit;
    std::ranges::fill(logWeights_, 0);
    for (std::size_t index = 0; index < logWeights_.size(); ++index) {
        members_.push_back(drawFlowMember(*model_, eventPrior_, seed_, index));
    }
    LikelihoodEvaluator evaluator(*model_, *operator_);
    for (std::size_t group = 0; group < members_.size() / laneCount; ++group) {
        groups_.push_back(replayWindow(getGroupMembers(group), {}, evaluator));
    }
}

bool SmcSampler::isUnobservable(const Event& event) const {
    return event.kind == EventKind::Incident && !event.isReported &&
           !observedDoors_.contains(event.subject);
}

void SmcSampler::forEachGroup(const std::function<void(std::size_t, LikelihoodEvaluator&)>& work) {
    std::vector evaluators(threadCount(threads_), LikelihoodEvaluator(*model_, *operator_));
    parallelFor(groups_.size(), threads_,
                [&](std::size_t group, int thread) { work(group, evaluators[thread]); });
}

SmcSampler::Group SmcSampler::replayWindow(std::span<const FlowMember> members,
                                           const FlowState& checkpoint,
                                           LikelihoodEvaluator& evaluator) const {
    Group group{FlowBatch(*model_, members), checkpoint};
    if (window_.empty() || window_.front().period.from == 0) {
        group.checkpoint = evaluator.makeInitialState(group.batch);
    }
    group.state = group.checkpoint;
    group.batch.adoptHeadCounts(group.state);
    for (const ObservationBlock& block : window_) {
        group.earlierLogLikelihood += group.score.logLikelihood;
        evaluator.assimilateBlock(group.batch, group.state, block, group.score);
    }
    return group;
}

std::vector<double> SmcSampler::computeWeights(double exponentStep) const {
    std::vector<double> weights = logWeights_;
    for (std::size_t index = 0; index < weights.size(); ++index) {
        weights[index] +=
            exponentStep * groups_[index / laneCount].score.logLikelihood[index % laneCount];
    }
    const double maxLogWeight = std::ranges::max(weights);
    double total = 0;
    for (double& weight : weights) {
        total += weight = std::exp(weight - maxLogWeight);
    }
    std::ranges::for_each(weights, [total](double& weight) { weight /= total; });
    return weights;
}

/// The largest that keeps enough effective members, by bisection.
double SmcSampler::chooseExponentStep() const {
    const auto isAffordable = [this](double step) {
        return effectiveSampleSize(computeWeights(step)) >=
               minSampleFraction * static_cast<double>(members_.size());
    };
    Interval steps{0, 1 - exponent_};
    if (isAffordable(steps.high)) {
        return steps.high;
    }
    for (int iteration = 0; iteration < 10; ++iteration) {
        const double middle = std::midpoint(steps.low, steps.high);
        (isAffordable(middle) ? steps.low : steps.high) = middle;
    }
    return std::midpoint(steps.low, steps.high);
}

double SmcSampler::computeStageCost() const {
    constexpr double overheadLinks = 30; // All else that a step does costs as much.
    const double stepCount =
        (getTime() - window_.front().period.from) / FlowSolver::maxStepSeconds + 4;
    return sweepsPerStage * stepCount * static_cast<double>(groups_.size()) *
           (static_cast<double>(model_->network->links.size()) + overheadLinks);
}

double SmcSampler::computeWeightedMean(SimdFloat BlockScore::* field) const {
    double mean = 0;
    for (const auto& [index, weight] : std::views::enumerate(computeWeights(0))) {
        mean += weight * (groups_[index / laneCount].score.*field)[index % laneCount];
    }
    return mean;
}

SmcSampler::Analysis SmcSampler::assimilateBlock(ObservationBlock block,
                                                 const std::stop_token& stop) {
    throwIfStopped(stop);
    // Until some sensor has read someone, nothing could tell a fault from a crowd that waits.
    hasReadPeople_ =
        hasReadPeople_ ||
        std::ranges::any_of(block.observations, [](const ScalarObservation& observation) {
            return observation.people > 0;
        });
    for (const ScalarObservation& observation : block.observations) {
        if (observedChannels_.insert(observation.channel).second) {
            observedDoors_.insert_range(
                findObservedDoors(*model_->network, operator_->getChannels()[observation.channel]));
        }
        if (const int sensor = operator_->getChannels()[observation.channel].sensor;
            sensor >= 0 && hasReadPeople_) {
            eventPrior_.addSensorFaults(
                sensor, operator_->getChannels()[observation.channel].gridCells.empty());
        }
    }
    if (!window_.empty() && block.period.until - window_.front().period.from > maxWindowSeconds) {
        advanceCheckpoint();
    }
    const ObservationBlock& newest = window_.emplace_back(std::move(block));
    editEvents([&](std::vector<Event>& events, Random& rng) {
        eventPrior_.drawEvents(events, newest.period, rng);
        std::erase_if(events, [this](const Event& event) { return isUnobservable(event); });
    });
    forEachGroup([&](std::size_t index, LikelihoodEvaluator& evaluator) {
        Group& group = groups_[index];
        group.earlierLogLikelihood += group.score.logLikelihood;
        evaluator.assimilateBlock(group.batch, group.state, newest, group.score);
    });
    Analysis analysis{effectiveSampleSize(computeWeights(1))};
    exponent_ = 0;
    credit_ = std::min(credit_ + creditPerBlock, maxCredit);
    const double stageCost = std::min(computeStageCost(), maxCredit);
    bool isRejuvenated = false;
    const auto runStage = [&] {
        credit_ -= stageCost;
        rejuvenateMembers(sweepsPerStage, stop);
        isRejuvenated = true;
    };
    for (int stage = 1; exponent_ < 1; ++stage) {
        const bool canTemper = stage < maxStageCount && credit_ >= 2 * stageCost;
        const double step = canTemper ? chooseExponentStep() : 1 - exponent_;
        const bool isLast = step == 1 - exponent_;
        std::ranges::transform(computeWeights(step), logWeights_.begin(),
                               [](double weight) { return std::log(weight + 1e-300); });
        exponent_ = isLast ? 1 : exponent_ + step;
        if (!isLast) {
            runStage();
        }
    }
    const bool isDegenerate = effectiveSampleSize(computeWeights(0)) <
                              minSampleFraction * static_cast<double>(members_.size());
    const bool isSurprised =
        !isRejuvenated && computeWeightedMean(&BlockScore::maxSquaredResidual) > surpriseThreshold;
    if ((isDegenerate || isSurprised) && credit_ >= stageCost) {
        runStage();
    }
    if (newest.period.until > 0 && std::fmod(newest.period.until, checkpointInterval) == 0) {
        laterPriors_[newest.period.until] = GaussianFit(
            drawIndices(members_.size()) |
            std::views::transform([this](std::size_t index) { return members_[index]; }) |
            std::ranges::to<std::vector>());
    }
    analysis.squaredResidual = computeWeightedMean(&BlockScore::squaredResidual);
    analysis.predictedPassing = computeWeightedMean(&BlockScore::predictedPassing);
    return analysis;
}

void SmcSampler::addReport(int door, bool hasIncident) {
    if (getTime() > 0) {
        window_.back().reports[door] = hasIncident;
    }
}

void SmcSampler::editEvents(const std::function<void(std::vector<Event>&, Random&)>& edit) {
    Random rng(seed_, Draw::Drift, 0, ++drawCount_);
    for (std::size_t index = 0; index < members_.size(); ++index) {
        edit(members_[index].events, rng);
        groups_[index / laneCount].batch.setEvents(index % laneCount, members_[index].events);
    }
}

std::vector<std::size_t> SmcSampler::drawIndices(std::size_t count) const {
    std::vector<std::size_t> indices;
    double position = Random(seed_, Draw::Resampling, 0, drawCount_).uniform();
    for (const auto& [index, weight] : std::views::enumerate(computeWeights(0))) {
        position -= weight * static_cast<double>(count);
        while (position < 0) {
            indices.push_back(index);
            ++position;
        }
    }
    indices.resize(count, indices.empty() ? 0 : indices.back());
    return indices;
}

void SmcSampler::rejuvenateMembers(int sweepCount, const std::stop_token& stop) {
    const std::vector<std::size_t> parents =
        resample(computeWeights(0), Random(seed_, Draw::Resampling, 0, ++drawCount_).uniform());
    for (const auto& [index, parent] : std::views::enumerate(parents)) {
        if (std::cmp_not_equal(index, parent)) {
            members_[index] = members_[parent];
            groups_[index / laneCount].copyLane(index % laneCount, groups_[parent / laneCount],
                                                parent % laneCount);
        }
    }
    std::ranges::fill(logWeights_, 0);
    editEvents([this](std::vector<Event>& events, Random& rng) {
        eventPrior_.redrawOpenEnds(events, getTime(), rng);
    });
    for (int sweep = 0; sweep < sweepCount; sweep += sweepsPerStage) {
        const std::vector<FlowMember> donors = members_;
        const GaussianFit fit(donors);
        for (int repeat = 0; repeat < sweepsPerStage; ++repeat) {
            throwIfStopped(stop);
            ++drawCount_;
            forEachGroup([&](std::size_t group, LikelihoodEvaluator& evaluator) {
                sweepGroup(group, fit, donors, evaluator);
            });
        }
    }
    forEachGroup([this](std::size_t group, LikelihoodEvaluator&) {
        groups_[group].batch = FlowBatch(*model_, getGroupMembers(group));
    });
}

void SmcSampler::sweepGroup(std::size_t index, const GaussianFit& fit,
                            std::span<const FlowMember> donors, LikelihoodEvaluator& evaluator) {
    constexpr double eventProbability = 0.5;
    Random rng(seed_, Draw::Analysis, static_cast<int>(index), drawCount_);
    const std::span members = getGroupMembers(index);
    const Period window{window_.front().period.from, getTime()};
    std::vector proposed(std::from_range, members);
    std::array<double, laneCount> logRatios{};
    for (auto [member, original, logRatio] : std::views::zip(proposed, members, logRatios)) {
        logRatio = rng.uniform() < eventProbability
                       ? proposeEvents(member, eventPrior_, window, rng)
                       : -Box::infinity;
        // A proposal that is rejected outright leaves the replay free for the parameters.
        if (!(logRatio > -Box::infinity) ||
            std::ranges::any_of(member.events,
                                [this](const Event& event) { return isUnobservable(event); })) {
            member.events = original.events;
            logRatio = proposeParameters(member, parameterPrior_, fit, donors, rng);
        }
    }
    Group& group = groups_[index];
    const Group replayed = replayWindow(proposed, group.checkpoint, evaluator);
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const auto getLogLikelihood = [&](const Group& each) {
            return each.earlierLogLikelihood[lane] + exponent_ * each.score.logLikelihood[lane];
        };
        if (std::log(rng.uniform()) <
            logRatios.at(lane) + getLogLikelihood(replayed) - getLogLikelihood(group)) {
            members[lane] = std::move(proposed[lane]);
            group.copyLane(lane, replayed, lane);
        }
    }
}

void SmcSampler::advanceCheckpoint() {
    const auto [start, prior] = *laterPriors_.begin();
    laterPriors_.erase(start);
    parameterPrior_ = prior;
    const auto kept = std::ranges::find_if(
        window_, [start](const ObservationBlock& block) { return block.period.until > start; });
    forEachGroup([&](std::size_t index, LikelihoodEvaluator& evaluator) {
        Group& group = groups_[index];
        if (window_.front().period.from == 0) {
            group.checkpoint = evaluator.makeInitialState(group.batch);
        }
        group.batch.adoptHeadCounts(group.checkpoint);
        for (const ObservationBlock& block : std::ranges::subrange(window_.begin(), kept)) {
            evaluator.assimilateBlock(group.batch, group.checkpoint, block, group.score);
        }
    });
    window_.erase(window_.begin(), kept);
    forEachGroup([&](std::size_t index, LikelihoodEvaluator& evaluator) {
        for (FlowMember& member : getGroupMembers(index)) {
            std::erase_if(member.events, [start](const Event& event) {
                return event.kind != EventKind::Pause && event.end <= start;
            });
        }
        groups_[index] = replayWindow(getGroupMembers(index), groups_[index].checkpoint, evaluator);
    });
}

} // namespace throng
