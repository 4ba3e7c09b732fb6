#include "core/estimate/network/proposals.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace throng {
namespace {

constexpr double rejection = -Box::infinity;

/// Proposes times in a window, and half of them in its last seconds: there lie the events that the
/// newest readings show.
class TimeProposal {
public:
    explicit TimeProposal(Period window)
        : window_(window),
          recent_{std::max(window.from, window.until - recentSeconds), window.until} {}

    double drawTime(Random& rng) const {
        return rng.uniform(rng.uniform() < 0.5 ? window_.from : recent_.from, window_.until);
    }
    double computeDensity(double time) const {
        return (window_.contains(time) ? 0.5 / (window_.until - window_.from) : 0) +
               (recent_.contains(time) ? 0.5 / (recent_.until - recent_.from) : 0);
    }

private:
    static constexpr double recentSeconds = 40;

    Period window_;
    Period recent_;
};

/// Reversible jumps (Green 1995) over the events that start within a window.
class EventProposal {
public:
    EventProposal(std::vector<Event>& events, const EventPrior& prior, Period window, Random& rng)
        : events_(events), prior_(prior), window_(window), times_(window), rng_(rng) {}

    double proposeBirth() {
        double draw = rng_.uniform() * computeTotalWeight();
        const auto process =
            std::ranges::find_if(prior_.getProcesses(), [&](const EventProcess& each) {
                return (draw -= getWeight(each)) < 0;
            });
        if (process == prior_.getProcesses().end()) {
            return rejection;
        }
        events_.push_back(process->drawEvent(process->isInitial ? 0 : times_.drawTime(rng_), rng_));
        return computeBirthRatio(events_.back());
    }

    double proposeDeath(Event& event) {
        const double ratio = event.start >= window_.from ? -computeBirthRatio(event) : rejection;
        events_.erase(events_.begin() + (&event - events_.data()));
        return ratio;
    }

    double proposeStart(Event& event) {
        const Event before = event;
        event.start += drawShift();
        return before.start > window_.from && event.start > window_.from &&
                       event.start < window_.until
                   ? computeLogDurationDensity(event) - computeLogDurationDensity(before)
                   : rejection;
    }

    double proposeEnd(Event& event) {
        const Event before = event;
        const EventProcess& process = prior_.findProcess(event);
        const double minDuration = std::max(window_.from - event.start, 0.0);
        // An even mixture of the prior and the window's times.
        const auto computeLogProposal = [&](const Event& each) {
            return std::log(process.computeDurationDensity(each.end - each.start) /
                                process.computeSurvival(minDuration) +
                            times_.computeDensity(each.end));
        };
        double logRatio = 0;
        if (const double draw = rng_.uniform(); draw < 0.5) {
            event.end += drawShift();
        } else {
            event.end = draw < 0.75 ? times_.drawTime(rng_)
                                    : event.start + process.drawDuration(minDuration, rng_);
            logRatio = computeLogProposal(before) - computeLogProposal(event);
        }
        return std::min(before.end, event.end) > window_.from
                   ? logRatio + computeLogDurationDensity(event) - computeLogDurationDensity(before)
                   : rejection;
    }

    double proposeMagnitude(Event& event) {
        event.magnitude = prior_.findProcess(event).drawMagnitude(rng_);
        return event.end > window_.from ? 0 : rejection;
    }

private:
    /// How often a process is proposed: the root of its expected count, so rare ones are tried too.
    double getWeight(const EventProcess& process) const {
        const double initial = window_.from == 0 ? 1 : 0;
        return std::sqrt(process.rate *
                         (process.isInitial ? initial : window_.until - window_.from));
    }

    double computeTotalWeight() const {
        double total = 0;
        for (const EventProcess& process : prior_.getProcesses()) {
            total += getWeight(process);
        }
        return total;
    }

    /// `event` is among the events.
    double computeBirthRatio(const Event& event) const {
        const EventProcess& process = prior_.findProcess(event);
        const double proposal = getWeight(process) / computeTotalWeight() *
                                (process.isInitial ? 1 : times_.computeDensity(event.start));
        return std::log(process.rate / proposal / static_cast<double>(events_.size()));
    }

    double computeLogDurationDensity(const Event& event) const {
        return std::log(prior_.findProcess(event).computeDurationDensity(event.end - event.start));
    }

    /// On scales from 2 to 30 s.
    double drawShift() {
        const double scale = 2 * std::pow(15, rng_.uniform());
        return scale * rng_.normal();
    }

    std::vector<Event>& events_;
    const EventPrior& prior_;
    Period window_;
    TimeProposal times_;
    Random& rng_;
};

} // namespace

GaussianFit::GaussianFit(std::span<const FlowMember> members) {
    const auto size = std::ssize(members.front().standardizedParameters);
    Eigen::MatrixXd points(size, members.size());
    for (const auto& [column, member] : std::views::enumerate(members)) {
        points.col(column) = Eigen::VectorXd::Map(member.standardizedParameters.data(), size);
    }
    const Eigen::VectorXd mean = points.rowwise().mean();
    mean_.assign(mean.begin(), mean.end());
    if (size == 0) {
        return;
    }
    points.colwise() -= mean;
    const auto count = static_cast<double>(members.size());
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(
        points.lazyProduct(points.transpose()) / count);
    // The edges of the Marchenko-Pastur distribution, if half of the members are independent.
    const double noise = std::min(std::sqrt(2 * static_cast<double>(size) / count), 0.5);
    for (Eigen::Index axis = 0; axis < size; ++axis) {
        const double stdDev = std::sqrt(std::max(solver.eigenvalues()[axis], 1e-6));
        if (std::abs(stdDev - 1) > noise) {
            const auto direction = solver.eigenvectors().col(axis);
            axes_.push_back({{direction.begin(), direction.end()}, stdDev});
        }
    }
}

double GaussianFit::computeLogDensity(std::span<const double> point) const {
    double squares = 0;
    for (std::size_t i = 0; i < point.size(); ++i) {
        squares += (point[i] - getMean(i)) * (point[i] - getMean(i));
    }
    for (const auto& [direction, stdDev] : axes_) {
        double projection = 0;
        for (std::size_t i = 0; i < point.size(); ++i) {
            projection += direction[i] * (point[i] - mean_[i]);
        }
        squares += projection * projection * (1 / (stdDev * stdDev) - 1);
    }
    return -squares / 2;
}

void GaussianFit::movePoint(std::span<double> point, double stepSize, Random& rng) const {
    std::vector<double> noise(point.size());
    std::ranges::generate(noise, [&rng] { return rng.normal(); });
    for (const auto& [direction, stdDev] : axes_) {
        const double projection =
            std::inner_product(noise.begin(), noise.end(), direction.begin(), 0.0);
        for (std::size_t i = 0; i < noise.size(); ++i) {
            noise[i] += direction[i] * projection * (stdDev - 1);
        }
    }
    const double persistence = std::sqrt(1 - stepSize * stepSize);
    for (std::size_t i = 0; i < point.size(); ++i) {
        point[i] = getMean(i) + persistence * (point[i] - getMean(i)) + stepSize * noise[i];
    }
}

double proposeParameters(FlowMember& member, const GaussianFit& prior, const GaussianFit& fit,
                         std::span<const FlowMember> donors, Random& rng) {
    constexpr double minStepSize = 0.15;
    constexpr double crankNicolsonProbability = 0.5;
    const std::span point(member.standardizedParameters);
    double logRatio = -prior.computeLogDensity(point);
    if (rng.uniform() < crankNicolsonProbability) {
        logRatio += fit.computeLogDensity(point);
        fit.movePoint(point, std::pow(minStepSize, rng.uniform()), rng);
        logRatio -= fit.computeLogDensity(point);
    } else {
        // Differential evolution on a few of the parameters, which also jumps between modes.
        const std::span first(donors[rng.below(donors.size())].standardizedParameters);
        const std::span second(donors[rng.below(donors.size())].standardizedParameters);
        const double fraction = rng.uniform(0.05, 0.4);
        const double scale = rng.uniform(0.3, 1);
        for (auto [value, from, to] : std::views::zip(point, first, second)) {
            value += rng.uniform() < fraction ? scale * (to - from) : 0;
        }
    }
    return logRatio + prior.computeLogDensity(point);
}

double proposeEvents(FlowMember& member, const EventPrior& prior, Period window, Random& rng) {
    constexpr double jumpProbability = 0.25; // Of a birth, and of a death.
    EventProposal proposal(member.events, prior, window, rng);
    const double draw = rng.uniform();
    if (window.until <= window.from || (draw >= jumpProbability && member.events.empty())) {
        return rejection;
    }
    if (draw < jumpProbability) {
        return proposal.proposeBirth();
    }
    Event& event = member.events[rng.below(member.events.size())];
    if (event.isReported && event.magnitude == 0) {
        return proposal.proposeEnd(event); // All else about it is known.
    }
    if (draw < 2 * jumpProbability) {
        return proposal.proposeDeath(event);
    }
    if (draw < 0.65) {
        return proposal.proposeStart(event);
    }
    return draw < 0.85 ? proposal.proposeEnd(event) : proposal.proposeMagnitude(event);
}

} // namespace throng
