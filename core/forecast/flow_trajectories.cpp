#include "core/forecast/flow_trajectories.h"

#include "core/base/parallel.h"
#include "core/estimate/network/network_nowcast.h"

namespace throng {
namespace {

/// When so many had left, by the estimates that were made at the time. `deviation` places the
/// member among the others, and `exited` is its count now.
double findPastTime(const FlowPosterior& posterior, double people, double exited, double deviation,
                    Random& rng) {
    FlowPosterior::ExitedSample later{posterior.stateTime, exited};
    for (const auto& [time, mean, stdDev] : posterior.exitedHistory | std::views::reverse) {
        const double count = std::min(mean + deviation * stdDev, later.mean);
        if (count < people) {
            // Between two readings, the people need not have left evenly.
            const double fraction = (people - count) / (later.mean - count);
            return std::lerp(time, later.time, std::pow(fraction, std::exp(0.4 * rng.normal())));
        }
        later = {time, count};
    }
    return later.time * std::min(people / std::max(later.mean, 1e-9), 1.0);
}

/// Finds the time at which a member's count of people out reaches a threshold.
class ThresholdTimer {
public:
    ThresholdTimer(const FlowPosterior& posterior, double threshold, double exited, Random rng)
        : threshold_(threshold), time_(posterior.stateTime), exited_(exited) {
        if (exited >= threshold) {
            const double deviation = rng.normal();
            result_ = findPastTime(posterior, threshold, exited, deviation, rng);
        }
    }

    void addCount(double time, double exited) {
        if (std::isinf(result_) && exited >= threshold_) {
            result_ = std::lerp(time_, time, (threshold_ - exited_) / (exited - exited_));
        }
        time_ = time;
        exited_ = exited;
    }
    double getResult() const { return result_; }

private:
    double threshold_;
    double time_;
    double exited_;
    double result_ = Box::infinity;
};

/// Runs eight members.
class TrajectoryRecorder {
public:
    TrajectoryRecorder(const FlowPosterior& posterior, std::size_t group,
                       std::span<FlowTrajectory> trajectories)
        : posterior_(posterior), network_(*posterior.model->network), columns_(network_),
          trajectories_(trajectories),
          batch_(*posterior.model,
                 std::span(posterior.members).subspan(group * laneCount, laneCount)),
          state_(posterior.states[group]), row_(columns_.count) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const std::size_t member = group * laneCount + lane;
            addTimers(lane, {posterior.seed, Draw::Correction, static_cast<int>(member),
                             posterior.second});
            for (std::size_t zone = 0; zone < network_.venue->site().zones.size(); ++zone) {
                zoneSamplers_.at(lane).emplace_back(posterior, member, zone);
            }
        }
    }

    void runUntil(double endTime, const std::stop_token& stop) {
        constexpr double interval = Outlook::seriesInterval;
        bool isRunning = recordRow(posterior_.stateTime, endTime);
        for (double time = posterior_.stateTime; time < endTime && isRunning;) {
            throwIfStopped(stop);
            const double next = (std::floor(time / interval) + 1) * interval;
            batch_.advanceState(state_, {std::exchange(time, next), next});
            isRunning = recordRow(time, endTime);
        }
    }

private:
    double sumExited(std::size_t lane) const {
        return sumEntries(state_, lane, network_.getExitIndex(0), network_.getWaitingIndex(0));
    }

    /// The network has fractions of people. A real crowd reaches 90% a little sooner or later, and
    /// is clear when the expected number inside falls below an exponential variate.
    void addTimers(std::size_t lane, Random rng) {
        constexpr double dispersion = 0.4;
        const double exited = sumExited(lane);
        const double total = sumEntries(state_, lane, 0, network_.getPassageIndex(0)) +
                             batch_.computeFutureArrivals(lane, posterior_.stateTime);
        const double remaining = std::max(0.9 * total - exited, 0.0);
        const double variance =
            dispersion * remaining * 0.1 * total / std::max(total - exited, 1.0);
        const double noise =
            std::clamp(std::sqrt(variance) * rng.normal(), -remaining, 0.05 * total);
        t90Timers_.emplace_back(posterior_, 0.9 * total + noise, exited, rng);
        const double stragglers = std::min(0.5 - 0.5 * std::log(rng.uniform()), 0.04 * total);
        clearanceTimers_.emplace_back(posterior_, total - stragglers, exited, rng);
    }

    void computeRow() {
        const std::size_t zoneCount = columns_.firstQueue - columns_.firstZone;
        computeOccupancies(network_, state_, occupancies_);
        queued_.assign(occupancies_.size(), 0);
        delays_ = queued_;
        totalQueued_ = 0;
        for (const auto& [index, node] : std::views::enumerate(network_.nodes)) {
            const SimdFloat queued = state_[index] * batch_.getSolver().getQueuedFractions()[index];
            queued_[node.cell] += queued;
            totalQueued_ += queued;
            delays_[node.cell] += state_[index] * batch_.getSolver().getDelays()[index];
        }
        std::ranges::fill(row_, 0);
        row_[FlowTrajectory::Columns::inside] = computeSum(occupancies_);
        std::copy(state_.begin() + network_.getExitIndex(0),
                  state_.begin() + network_.getWaitingIndex(0),
                  &row_[FlowTrajectory::Columns::firstExit]);
        std::copy_n(state_.begin() + network_.getPassageIndex(0), network_.passages.size(),
                    &row_[columns_.firstPassage]);
        for (const auto [compartment, zone, fraction] : network_.zoneOverlaps) {
            row_[columns_.firstZone + zone] += occupancies_[compartment] * fraction;
            row_[columns_.firstQueue + zone] += queued_[compartment] * fraction;
            row_[columns_.firstWait + zone] += delays_[compartment] * fraction;
        }
        for (std::size_t zone = 0; zone < zoneCount; ++zone) {
            const SimdFloat people = max(row_[columns_.firstZone + zone], 1);
            row_[columns_.firstWait + zone] *= 1 / people;
        }
    }

    /// Returns whether any member is not yet clear.
    THRONG_SIMD_KERNEL bool recordRow(double time, double endTime) {
        constexpr double negligiblePeople = 0.02;
        computeRow();
        bool isRunning = false;
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            FlowTrajectory& trajectory = trajectories_[lane];
            if (trajectory.rowCount > 0 && std::isfinite(trajectory.clearanceTime) &&
                trajectory.values[trajectory.values.size() - columns_.count] < negligiblePeople) {
                continue;
            }
            isRunning = true;
            t90Timers_[lane].addCount(time, sumExited(lane));
            clearanceTimers_[lane].addCount(time, sumExited(lane));
            for (auto [result, timer] : {std::pair{&trajectory.t90, &t90Timers_[lane]},
                                         {&trajectory.clearanceTime, &clearanceTimers_[lane]}}) {
                *result = timer->getResult() <= endTime ? timer->getResult() : Box::infinity;
            }
            trajectory.maxQueued = std::max<double>(trajectory.maxQueued, totalQueued_[lane]);
            for (const SimdFloat& value : row_) {
                trajectory.values.push_back(value[lane]);
            }
            const std::span own = std::span(trajectory.values).last(columns_.count);
            for (const auto& [zone, sampler] : std::views::enumerate(zoneSamplers_.at(lane))) {
                float& people = own[columns_.firstZone + zone];
                const auto drawn = static_cast<float>(sampler.drawOccupancy(people, time));
                own[columns_.firstQueue + zone] *= drawn / std::max(people, 1e-6F);
                people = drawn;
            }
            ++trajectory.rowCount;
        }
        return isRunning;
    }

    const FlowPosterior& posterior_;
    const FlowNetwork& network_;
    FlowTrajectory::Columns columns_;
    std::span<FlowTrajectory> trajectories_;
    FlowBatch batch_;
    FlowState state_;
    std::vector<SimdFloat> row_;
    std::vector<SimdFloat> occupancies_;
    std::vector<SimdFloat> queued_;
    std::vector<SimdFloat> delays_;
    SimdFloat totalQueued_;
    std::vector<ThresholdTimer> t90Timers_;
    std::vector<ThresholdTimer> clearanceTimers_;
    std::array<std::vector<ZoneSampler>, laneCount> zoneSamplers_;
};

} // namespace

std::vector<FlowTrajectory> computeTrajectories(const FlowPosterior& posterior,
                                                const LookAheadOptions& options,
                                                const std::stop_token& stop) {
    std::vector<FlowTrajectory> trajectories(posterior.members.size());
    parallelFor(posterior.states.size(), options.threads, [&](std::size_t group, int) {
        TrajectoryRecorder(posterior, group,
                           std::span(trajectories).subspan(group * laneCount, laneCount))
            .runUntil(options.horizon ? posterior.second + *options.horizon : options.timeLimit,
                      stop);
    });
    return trajectories;
}

} // namespace throng
