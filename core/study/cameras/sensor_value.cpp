#include "core/study/cameras/sensor_value.h"

#include "core/base/parallel.h"
#include "core/estimate/network/calibration.h"
#include "core/estimate/network/smc_sampler.h"
#include "core/forecast/flow_trajectories.h"

#include <Eigen/Cholesky>

namespace throng {
namespace {

using Matrix = Eigen::MatrixXf; ///< A row for each member.

constexpr int periodCount = 4; ///< Into which the time observed is cut.

Matrix centreColumns(const Matrix& matrix) {
    return matrix.rowwise() - matrix.colwise().mean();
}

/// The roots of one channel's counts, scaled so that their errors are independent and of size 1.
/// Each is of `periodSeconds`, and `partialError` adds to the persistent error.
Matrix whitenChannel(const Matrix& counts, const ErrorModel& errors, double periodSeconds,
                     double partialError) {
    const Matrix roots = (counts.array().max(0) + 0.375F).sqrt();
    const Eigen::VectorXf meanRoots = roots.colwise().mean();
    const Eigen::VectorXf persistent =
        meanRoots * static_cast<float>(std::hypot(errors.persistentError, partialError) / 2);
    Matrix covariance = persistent * persistent.transpose();
    const double independentCount = std::max(periodSeconds / (2 * errors.correlationSeconds), 1.0);
    for (int period = 0; period < periodCount; ++period) {
        covariance(period, period) += static_cast<float>(
            std::pow(errors.getTransientLoading(meanRoots[period]), 2) / independentCount +
            errors.whiteDispersion / 4);
    }
    return covariance.llt().matrixL().solve(centreColumns(roots).transpose()).transpose();
}

/// The mean error of each member's outcomes, when it is left out of the fit.
double computeRegressionError(const Matrix& channels, const Matrix& outcomes) {
    const auto memberCount = static_cast<float>(outcomes.rows());
    // Noise of size 1 in every reading acts as a ridge of the number of members.
    Matrix normal = Matrix::Identity(channels.cols(), channels.cols()) * memberCount;
    normal.selfadjointView<Eigen::Lower>().rankUpdate(channels.transpose());
    const Eigen::LLT<Matrix> root(normal);
    const Matrix basis = root.matrixL().solve(channels.transpose());
    const Matrix fit = basis * outcomes;
    const Eigen::ArrayXf unleveraged =
        1 - 1 / memberCount - basis.colwise().squaredNorm().transpose().array();
    const Eigen::ArrayXXf residuals =
        (outcomes - basis.transpose() * fit).array().colwise() / unleveraged;
    const Eigen::RowVectorXf noise = root.matrixU().solve(fit).colwise().squaredNorm();
    return (residuals.square().rowwise() + noise.array()).sqrt().mean();
}

/// The aim's values in its unit. Differences of logarithms are relative errors.
std::vector<float> computeOutcomes(const FlowTrajectory& trajectory, const FlowNetwork& network,
                                   const Aim& aim, double timeLimit) {
    if (aim.kind == Aim::Kind::T90) {
        return {static_cast<float>(std::log1p(std::min(trajectory.t90, timeLimit)))};
    }
    const FlowTrajectory::Columns columns(network);
    std::vector<float> outcomes;
    for (int lead = 1; lead <= aim.horizon; ++lead) {
        if (!aim.takes(lead)) {
            continue;
        }
        const std::size_t row =
            std::min<std::size_t>(lead / Outlook::seriesInterval, trajectory.rowCount - 1);
        const std::span values = std::span(trajectory.values).subspan(row * columns.count);
        if (aim.kind == Aim::Kind::HeadCount) {
            outcomes.push_back(std::log1p(values[FlowTrajectory::Columns::inside]));
        }
        for (const std::size_t zone : aim.zones) {
            outcomes.push_back(
                static_cast<float>(values[columns.firstZone + zone] / aim.threshold /
                                   std::max(network.counters.zones().areas()[zone], 1.0)));
        }
    }
    return outcomes;
}

} // namespace

struct SensorValue::Ensemble {
    /// Runs the members through the time observed, and fills in `occupancies` and `passings`.
    FlowPosterior observeMembers(Period observed, Seed seed, const std::stop_token& stop);
    /// No sensor tells much of a crowd that has hardly begun to leave, or has left. Such members
    /// would drown the differences between layouts. Without `observedSeconds`, any will do.
    void keepTimelyMembers(std::span<const FlowTrajectory> trajectories,
                           std::optional<double> observedSeconds);
    void mapBlocks(const Blocks& blocks);

    std::shared_ptr<const FlowModel> model;
    std::shared_ptr<const ObservationOperator> observationOperator;
    double periodSeconds = 0;
    // With a column for each period.
    std::vector<Matrix> occupancies; ///< The mean of each compartment.
    std::vector<Matrix> passings;    ///< The count of each passage.
    Matrix outcomes;
    // For each compartment.
    std::vector<float> densities;
    std::vector<float> variations;
    // For each block.
    std::vector<std::map<int, float>> blockOverlaps;
    std::vector<std::pair<std::size_t, int>> blockRegions; ///< The door and the band.
};

FlowPosterior SensorValue::Ensemble::observeMembers(Period observed, Seed seed,
                                                    const std::stop_token& stop) {
    constexpr std::size_t memberCount = 768;
    constexpr int samplesPerPeriod = 4;
    const FlowNetwork& network = *model->network;
    FlowPosterior posterior{model,
                            observationOperator,
                            makeEventPrior(*model),
                            seed,
                            static_cast<int>(observed.until),
                            observed.until};
    posterior.channelStates.resize(observationOperator->getChannels().size());
    posterior.states.resize(memberCount / laneCount);
    for (std::size_t index = 0; index < memberCount; ++index) {
        posterior.members.push_back(drawFlowMember(*model, posterior.eventPrior, seed, index));
    }
    periodSeconds = (observed.until - observed.from) / periodCount;
    occupancies.assign(network.compartmentAreas.size(), Matrix::Zero(memberCount, periodCount));
    passings.assign(network.passages.size(), Matrix::Zero(memberCount, periodCount));
    parallelFor(posterior.states.size(), 0, [&](std::size_t group, int) {
        throwIfStopped(stop);
        FlowBatch batch(*model, std::span(posterior.members).subspan(group * laneCount, laneCount));
        FlowState& state = posterior.states[group] =
            LikelihoodEvaluator(*model, *observationOperator).makeInitialState(batch);
        const auto addLanes = [group](Matrix& matrix, int period, const SimdFloat& values) {
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                matrix(static_cast<Eigen::Index>(group * laneCount + lane), period) += values[lane];
            }
        };
        batch.advanceState(state, {0, observed.from});
        std::vector<SimdFloat> people;
        for (int sample = 0; sample < periodCount * samplesPerPeriod; ++sample) {
            const double seconds = periodSeconds / samplesPerPeriod;
            const FlowState before = state;
            batch.advanceState(
                state, {observed.from + sample * seconds, observed.from + (sample + 1) * seconds});
            computeOccupancies(network, state, people);
            for (auto [matrix, count] : std::views::zip(occupancies, people)) {
                addLanes(matrix, sample / samplesPerPeriod, count * (1.0F / samplesPerPeriod));
            }
            for (const auto& [passage, matrix] : std::views::enumerate(passings)) {
                const int index = network.getPassageIndex(passage);
                addLanes(matrix, sample / samplesPerPeriod, state[index] - before[index]);
            }
        }
    });
    return posterior;
}

void SensorValue::Ensemble::keepTimelyMembers(std::span<const FlowTrajectory> trajectories,
                                              std::optional<double> observedSeconds) {
    constexpr std::size_t keptCount = 320;
    auto order =
        std::views::iota(0, static_cast<int>(trajectories.size())) | std::ranges::to<std::vector>();
    std::ranges::stable_sort(order, {}, [&](int member) {
        const double ratio = trajectories[member].t90 / observedSeconds.value_or(1);
        return observedSeconds ? std::max({1.1 / ratio, ratio / 3, 1.0}) : 1;
    });
    order.resize(keptCount);
    for (std::vector<Matrix>* matrices : {&occupancies, &passings}) {
        for (Matrix& matrix : *matrices) {
            matrix = matrix(order, Eigen::all).eval();
        }
    }
    outcomes = centreColumns(outcomes(order, Eigen::all));
}

void SensorValue::Ensemble::mapBlocks(const Blocks& blocks) {
    const FlowNetwork& network = *model->network;
    blockOverlaps.resize(blocks.grid().size());
    blockRegions.resize(blocks.grid().size());
    for (const auto [compartment, cell, fraction] : network.gridOverlaps) {
        blockOverlaps[blocks.of(cell)][compartment] += fraction;
        if (compartment < network.getCellCount()) {
            const FloorPartition::Cell& own = network.partition.getCells()[compartment];
            blockRegions[blocks.of(cell)] = {own.door, own.band};
        }
    }
    for (const auto& [matrix, area] : std::views::zip(occupancies, network.compartmentAreas)) {
        densities.push_back(matrix.mean() / std::max(area, 1.0F));
        variations.push_back(centreColumns(matrix.cwiseMax(0).cwiseSqrt()).squaredNorm());
    }
}

SensorValue::SensorValue(const Scenario& scenario, std::shared_ptr<const Venue> venue,
                         const Blocks& blocks, const Aim& aim, int observedSeconds, Seed seed,
                         const std::stop_token& stop) {
    // At an open venue, only the newest readings tell of the people who are there.
    constexpr double openMemorySeconds = 32;
    auto ensemble = std::make_unique<Ensemble>(
        makeFlowModel(assumptionsFor(scenario, std::move(venue), {}, Method::Default), stop));
    ensemble->observationOperator = std::make_shared<const ObservationOperator>(*ensemble->model);
    const double until = std::max(observedSeconds, 1);
    const bool isOpen = ensemble->model->problem->space.isOpen();
    FlowPosterior posterior = ensemble->observeMembers(
        {isOpen ? std::max(until - openMemorySeconds, 0.0) : 0, until}, seed, stop);
    posterior.addProcessNoise(until, 1, 0);
    const std::vector<FlowTrajectory> trajectories = computeTrajectories(
        posterior,
        {.timeLimit = scenario.timeLimit,
         .horizon = aim.kind == Aim::Kind::T90 ? std::nullopt : std::optional(aim.horizon)},
        stop);
    for (const auto& [member, trajectory] : std::views::enumerate(trajectories)) {
        const std::vector<float> own =
            computeOutcomes(trajectory, *ensemble->model->network, aim, scenario.timeLimit);
        ensemble->outcomes.conservativeResize(std::ssize(trajectories), std::ssize(own));
        ensemble->outcomes.row(member) = Eigen::RowVectorXf::Map(own.data(), std::ssize(own));
    }
    ensemble->keepTimelyMembers(trajectories,
                                aim.kind == Aim::Kind::T90 ? std::optional(until) : std::nullopt);
    ensemble->mapBlocks(blocks);
    ensemble_ = std::move(ensemble);
}

SensorValue::~SensorValue() = default;

double SensorValue::computeError(const Watched& watched) const {
    const Ensemble& ensemble = *ensemble_;
    const Detector& detector = ensemble.model->network->venue->site().counting.detector;
    // Of two cameras, a block belongs to the one that sees more of it.
    std::vector<BlockSighting> sightings = watched.blocks;
    std::ranges::sort(sightings, {}, [](const BlockSighting& each) {
        return std::pair(each.block, -each.share * each.resolved / (1 + each.run));
    });
    sightings.erase(std::ranges::unique(sightings, {}, &BlockSighting::block).begin(),
                    sightings.end());
    // For each region and compartment: the weight on an empty floor, and the sum of its runs.
    std::map<std::pair<std::size_t, int>, std::map<int, std::pair<float, float>>> regions;
    for (const auto [block, share, resolved, run] : sightings) {
        for (const auto& [compartment, fraction] : ensemble.blockOverlaps[block]) {
            auto& [weight, runSum] = regions[ensemble.blockRegions[block]][compartment];
            weight += fraction * share * resolved;
            runSum += fraction * share * resolved * run;
        }
    }
    std::map<std::size_t, double> coverages; // By channel.
    for (const std::size_t counter : watched.counters) {
        if (const auto binding =
                ensemble.observationOperator->findBinding(counter, Direction::Both)) {
            coverages[binding->channel] += binding->fraction;
        }
    }
    const Eigen::Index memberCount = ensemble.outcomes.rows();
    Matrix channels(memberCount, periodCount * (regions.size() + coverages.size()));
    Eigen::Index column = -periodCount;
    for (const auto& terms : regions | std::views::values) {
        Matrix counted = Matrix::Zero(memberCount, periodCount);
        for (const auto& [compartment, term] : terms) {
            const double seen = shareSeen(ensemble.densities[compartment],
                                          term.second / std::max(term.first, 1e-9F), detector);
            counted += static_cast<float>(term.first * seen) * ensemble.occupancies[compartment];
        }
        channels.middleCols(column += periodCount, periodCount) = whitenChannel(
            counted,
            ObservationOperator::getErrorModel(Channel::Kind::Region, ensemble.model->calibration),
            ensemble.periodSeconds, 0);
    }
    for (const auto& [index, coverage] : coverages) {
        const Channel& channel = ensemble.observationOperator->getChannels()[index];
        Matrix counted = Matrix::Zero(memberCount, periodCount);
        for (const std::size_t passage : channel.passages) {
            counted += ensemble.passings[passage];
        }
        for (const Channel::Term& term : channel.terms) {
            counted += term.weight * ensemble.occupancies[term.compartment];
        }
        const double fraction = std::min(coverage, 1.0);
        channels.middleCols(column += periodCount, periodCount) =
            whitenChannel(counted * static_cast<float>(fraction), channel.errors,
                          ensemble.periodSeconds, ErrorModel::unseenError * (1 - fraction));
    }
    return channels.size() == 0 ? ensemble.outcomes.cwiseAbs().mean()
                                : computeRegressionError(channels, ensemble.outcomes);
}

double SensorValue::computeVariation(std::span<const BlockSighting> view) const {
    const Detector& detector = ensemble_->model->network->venue->site().counting.detector;
    double sum = 0;
    for (const auto [block, share, resolved, run] : view) {
        for (const auto& [compartment, fraction] : ensemble_->blockOverlaps[block]) {
            // The first term of shareSeen's exponential, which is enough to rank views by.
            const double hiding =
                ensemble_->densities[compartment] * run * detector.needs * detector.bodyWidth;
            sum += share * resolved * fraction * ensemble_->variations[compartment] / (1 + hiding);
        }
    }
    return sum;
}

} // namespace throng
