#include "core/estimate/network/observation_accumulator.h"

namespace throng {
namespace {

/// A door with a queue passes people far more evenly than one without. This is a running mean of
/// the squared differences between readings, clipped so that one jump does not count as noise.
void updateVarianceFactor(ObservationAccumulator::ChannelState& state, const ErrorModel& errors,
                          double people) {
    constexpr double rate = 0.2;
    constexpr double minPeople = 2;
    if (std::max(people, state.people) >= minPeople) {
        const double sample = 2 *
                              std::pow(transformCount(people) - transformCount(state.people), 2) /
                              errors.whiteDispersion;
        state.varianceFactor = std::clamp(
            std::lerp(state.varianceFactor, std::min(sample, 4 * state.varianceFactor), rate), 0.25,
            1.7);
    }
}

} // namespace

ObservationAccumulator::ObservationAccumulator(
    std::shared_ptr<const FlowModel> model,
    std::shared_ptr<const ObservationOperator> observationOperator)
    : model_(std::move(model)), operator_(std::move(observationOperator)),
      sums_(operator_->getChannels().size()), states_(sums_.size()) {}

std::vector<Count> ObservationAccumulator::addReadings(int second, const Readings& readings) {
    if (readings.frame) {
        addFrame(second - static_cast<double>(readings.age), *readings.frame);
    }
    if (readings.steps) {
        addSteps(*readings.steps);
    }
    std::vector<Count> accepted;
    for (const Count& count : readings.counts) {
        if (addCount(second, count)) {
            accepted.push_back(count);
        }
    }
    return accepted;
}

bool ObservationAccumulator::addCount(int second, const Count& count) {
    constexpr double maxDensity = 12; // People/m².
    constexpr double slackPeople = 10;
    const Counters& counters = model_->network->counters;
    const auto binding = operator_->findBinding(count.counter, count.direction);
    // At second 0, a count of passages covers no time.
    if (!binding || (second == 0 && !counters.zoneOf(count.counter))) {
        return !std::isnan(count.people);
    }
    CounterState& counter = counterStates_[{count.counter, count.direction}];
    const int elapsed = second - std::exchange(counter.second, second);
    counter.interval = elapsed > 0 ? elapsed : counter.interval;
    const auto zone = counters.zoneOf(count.counter);
    const double maxPeople = zone ? maxDensity * counters.zones().areas()[*zone]
                                  : binding->maxRate * std::max(elapsed, 1);
    const bool isPlausible = count.people <= maxPeople + slackPeople;
    const double people = count.people / (1 - counters.all()[count.counter].missed);
    Sums& sums = sums_[binding->channel];
    if (!zone) {
        ++sums.readingCount;
        sums.time = second;
    }
    if (isPlausible) {
        sums.people += people;
        sums.weight += zone ? 1 : binding->fraction * elapsed;
        sums.time += zone ? second : 0;
        sums.readingCount += zone ? 1 : 0;
    }
    return isPlausible;
}

void ObservationAccumulator::addFrame(double time, const DensityFrame& frame) {
    constexpr double minVisibleFraction = 0.5;
    const Coverage& coverage = model_->problem->coverage;
    const std::vector<float> counts = coverage.countsOf(frame);
    for (const auto& [index, channel] : std::views::enumerate(operator_->getChannels())) {
        if (channel.gridCells.empty() || channel.kind == Channel::Kind::Progress) {
            continue;
        }
        double people = 0;
        double variance = 0;
        double area = 0;
        double visibleArea = 0;
        for (const int cell : channel.gridCells) {
            area += coverage.floorIn(cell);
            if (!std::isnan(counts[cell])) {
                const CountingNoise& noise = coverage.noise(cell);
                const double falseCount = noise.falseCounts * coverage.floorIn(cell);
                people += (counts[cell] - falseCount) / (1 - noise.missed);
                variance +=
                    (counts[cell] * noise.missed + falseCount) / std::pow(1 - noise.missed, 2);
                visibleArea += coverage.floorIn(cell);
            }
        }
        states_[index].latestPeople = visibleArea == area ? std::optional(people) : std::nullopt;
        const double fraction = visibleArea / area;
        if (visibleArea == area ||
            (channel.kind == Channel::Kind::Region && fraction > minVisibleFraction)) {
            Sums& sums = sums_[index];
            sums = {sums.people + people, sums.weight + fraction, sums.time + time * fraction,
                    sums.readingCount + 1, sums.noiseVariance + variance};
        }
    }
}

void ObservationAccumulator::addSteps(std::span<const Step> steps) {
    const Coverage& coverage = model_->problem->coverage;
    std::vector<double> progress(coverage.grid().size());
    for (const auto [cell, move] : steps) {
        progress[cell] +=
            dot(move, operator_->getExitDirection(cell)) / (1 - coverage.noise(cell).missed);
    }
    for (auto [channel, sums] : std::views::zip(operator_->getChannels(), sums_)) {
        if (channel.kind == Channel::Kind::Progress) {
            for (const int cell : channel.gridCells) {
                sums.people += progress[cell];
            }
            sums.weight = ++sums.readingCount;
        }
    }
}

ObservationBlock ObservationAccumulator::closeBlock(Period period) {
    ObservationBlock block{period};
    for (const auto& [index, channel] : std::views::enumerate(operator_->getChannels())) {
        const Sums& sums = sums_[index];
        if (sums.readingCount == 0) {
            continue;
        }
        ChannelState& state = states_[index];
        double time =
            channel.kind == Channel::Kind::Progress ? period.until : sums.time / sums.weight;
        double coverage = sums.weight / sums.readingCount;
        double people = sums.people / sums.weight;
        if (channel.kind == Channel::Kind::Passage) {
            time = sums.time;
            const double elapsed = time - state.time.value_or(0);
            coverage = elapsed > 0 ? sums.weight / elapsed : 1;
            people = sums.people / coverage;
        }
        const double duration = period.until - period.from;
        ScalarObservation& observation = block.observations.emplace_back(
            index, static_cast<float>(people),
            static_cast<float>(duration > 0 ? std::clamp((time - period.from) / duration, 0.0, 1.0)
                                            : 1),
            coverage > 0.99);
        if (!std::isnan(people)) {
            setGains(observation, time, std::min(coverage, 1.0));
            if (channel.kind == Channel::Kind::Passage) {
                updateVarianceFactor(state, channel.errors, people);
            }
            state.people = people;
        }
        state.time = time;
    }
    std::ranges::fill(sums_, Sums());
    // A gate's count corrects those beyond it, so the exits' counts must come after it.
    std::ranges::stable_partition(block.observations, [this](const ScalarObservation& observation) {
        const auto& passages = operator_->getChannels()[observation.channel].passages;
        return passages.empty() || passages.front() >= model_->network->getSpawnPassage(0);
    });
    return block;
}

void ObservationAccumulator::setGains(ScalarObservation& observation, double time,
                                      double coverage) {
    constexpr double minVariance = 0.02;
    const Channel& channel = operator_->getChannels()[observation.channel];
    const ErrorModel& errors = channel.errors;
    const Sums& sums = sums_[observation.channel];
    ChannelState& state = states_[observation.channel];
    auto& [persistent, transient, covariance] = state.covariance;
    const double elapsed = time - state.time.value_or(time);
    const double decay = std::exp(-elapsed / errors.correlationSeconds);
    if (std::isinf(errors.correlationSeconds)) {
        transient += state.time ? errors.transientDispersion *
                                      (std::abs(observation.people - state.people) + 1)
                                : 0;
    } else {
        transient = 1 + decay * decay * (transient - 1);
    }
    covariance *= decay;
    const double root = transformCount(observation.people);
    const double first = std::hypot(errors.getPersistentLoading(root),
                                    ErrorModel::unseenError * (1 - coverage) * root / 2);
    const double second = errors.getTransientLoading(root) * std::sqrt(state.varianceFactor);
    const double sensorVariance = sums.noiseVariance / std::pow(sums.readingCount * 2 * root, 2);
    const double whiteVariance =
        errors.whiteDispersion > 0
            ? std::max(errors.whiteDispersion * state.varianceFactor / 4 / coverage, minVariance)
            : 0.25 / (root * root);
    const std::array crossCovariances{persistent * first + covariance * second,
                                      covariance * first + transient * second};
    const double variance =
        first * crossCovariances[0] + second * crossCovariances[1] + whiteVariance + sensorVariance;
    observation.decay = static_cast<float>(decay);
    observation.loadings = {static_cast<float>(first), static_cast<float>(second)};
    observation.gains = {static_cast<float>(crossCovariances[0] / variance),
                         static_cast<float>(crossCovariances[1] / variance)};
    observation.innovationStdDev = static_cast<float>(std::sqrt(variance));
    persistent -= crossCovariances[0] * crossCovariances[0] / variance;
    transient -= crossCovariances[1] * crossCovariances[1] / variance;
    covariance -= crossCovariances[0] * crossCovariances[1] / variance;
}

} // namespace throng
