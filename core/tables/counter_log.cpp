#include "core/tables/counter_log.h"

#include "core/tables/frame_assembler.h"

#include <utility>

namespace throng {
namespace {

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

} // namespace

bool CounterLog::add(const Observation& row) {
    if (time_ && row.time <= *time_) {
        return false;
    }
    waiting_[row.time] = {row.count, row.quantity == Quantity::Total, row.since};
    return true;
}

std::optional<double> CounterLog::take(int second) {
    std::optional<double> people;
    while (!waiting_.empty() && secondOf(waiting_.begin()->first) <= second) {
        const auto next = waiting_.extract(waiting_.begin());
        if (const auto more = peopleBy(next.key(), next.mapped())) {
            people = *more + (nature_.countsHeads ? 0 : people.value_or(0));
        }
    }
    people = people ? people : silenceAt(second);
    spokeAt_ = people ? second : spokeAt_;
    return people;
}

std::optional<double> CounterLog::peopleBy(double time, const Entry& entry) {
    if (entry.isTotal && std::isnan(entry.count) && !nature_.countsHeads) {
        return std::nullopt; // The next total tells of this time too.
    }
    const bool followsGap = startAfterGap(time, entry).has_value();
    const double interval = time - time_.value_or(0);
    if (time_ || !entry.isTotal) {
        intervals_ = {intervals_[1], interval};
    }
    shortest_ = time_ ? std::min(shortest_, interval) : shortest_;
    const bool isFirst = !std::exchange(time_, time);
    reading_ = entry.count;
    if (nature_.countsHeads) {
        return judged(entry.count, 1);
    }
    if (entry.isTotal) {
        // Nobody knows what a total was before its first row, or when it was reset.
        const double passed = entry.count - std::exchange(total_, entry.count).value_or(unknown);
        return judged(passed >= 0 ? passed : unknown, interval);
    }
    return followsGap ? unknown : judged(entry.count, isFirst ? Box::infinity : interval + 1);
}

std::optional<double> CounterLog::startAfterGap(double time, const Entry& entry) const {
    if (nature_.countsHeads || entry.isTotal || tie().silence != Silence::Outage) {
        return std::nullopt;
    }
    if (entry.since) {
        return *entry.since > time_.value_or(0) + 1 ? entry.since : std::nullopt;
    }
    // After a gap in a steady run of rows, those missing may or may not be in this one.
    const auto [shorter, longer] = std::ranges::minmax(intervals_);
    if (shorter > 0.8 * longer && time - time_.value_or(0) > 1.7 * longer) {
        return nature_.losesRows ? time - longer : unknown;
    }
    return std::nullopt;
}

std::optional<double> CounterLog::silenceAt(int second) {
    if (!waiting_.empty()) {
        const auto& [time, next] = *waiting_.begin();
        if (const auto start = startAfterGap(time, next);
            start && !std::isnan(*start) && secondOf(*start) == second) {
            time_ = start;
            return unknown;
        }
    }
    const bool repeats = nature_.countsHeads && tie().silence == Silence::Unchanged;
    if (!time_ || tie().silence == Silence::Outage ||
        second - spokeAt_ < (repeats ? nature_.every : shortest_)) {
        return std::nullopt;
    }
    people_ = repeats ? people_ : 0;
    return condition_ > Condition::Silent ? unknown : people_;
}

/// Real counts stay within what a place can take, and differ by chance.
double CounterLog::judged(double people, double seconds) {
    constexpr int tooManyRepeats = 30;
    constexpr double few = 10;
    repeats_ = people == std::exchange(people_, people) ? repeats_ + 1 : 0;
    condition_ = Condition::Good;
    if (nature_.most && people > few + *nature_.most * seconds) {
        condition_ = Condition::Impossible;
    } else if (nature_.most && repeats_ >= tooManyRepeats && people == 0) {
        condition_ = Condition::Flat;
    } else if (nature_.most && repeats_ >= tooManyRepeats && tie().silence == Silence::Outage &&
               people >= (nature_.countsHeads ? few : 3)) {
        condition_ = Condition::Frozen;
    }
    return condition_ > Condition::Silent ? unknown : people;
}

double CounterLog::meanwhile(int second) const {
    if (stateAt(second).condition >= Condition::Silent) {
        return unknown;
    }
    return nature_.countsHeads ? people_ : 0;
}

SensorState CounterLog::stateAt(int second) const {
    constexpr double atFirst = 300;
    const double usual = std::ranges::max(intervals_);
    const bool isSilent = time_ && tie().silence == Silence::Outage &&
                          second - *time_ > (usual > 0 ? std::max(3 * usual, 15.0) : atFirst);
    return {.condition = isSilent ? Condition::Silent : condition_,
            .time = time_.value_or(second),
            .reading = reading_};
}

} // namespace throng
