#include "core/feeds/counter_feed.h"

#include "core/base/byte_stream.h"
#include "core/base/parallel.h"
#include "core/tables/frame_assembler.h"

#include <utility>

namespace throng {

CounterFeed::CounterFeed(std::unique_ptr<RowSource> source, CountAssembler counts,
                         const std::stop_token& stop)
    : source_(std::move(source)), counts_(std::move(counts)), begunAt_(secondsSince1970() - 1) {
    for (await(0, moment); !first_; await(0, moment)) {
        throwIfStopped(stop);
        mishaps_.refuseHopeless(source_->hasEnded());
    }
}

bool CounterFeed::await(int second, std::chrono::milliseconds patience) {
    const auto isDue = [&] { return second > wholeSecond(); };
    while ((isDue() || counts_.waiting() < mostWaiting) && !source_->hasEnded()) {
        auto rows = source_->read(
            isDue() ? std::exchange(patience, {}) : std::chrono::milliseconds(), mishaps_);
        if (!rows) {
            break;
        }
        if (clocks_.time() < 0) {
            clocks_.begin(*rows);
        }
        for (HeardRow& heard : *rows) {
            if (admits(heard.row)) {
                accept(clocks_.add(std::move(heard), mishaps_.health));
            }
        }
    }
    if (source_->hasEnded()) {
        accept(clocks_.flush(mishaps_.health));
    }
    return !isDue() || source_->hasEnded();
}

/// Counters speak seldom, so their newest rows cannot wait for the next. Time then goes on until
/// those are due, and beyond that if silence tells something.
int CounterFeed::wholeSecond() const {
    constexpr double grace = 2;
    const double quiet =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - lastHeard_).count() -
        grace;
    if (!first_ || quiet < 0) {
        return secondOf(clocks_.time()) - 1;
    }
    const double most =
        silenceTells_ && mishaps_.health.isConnected ? quiet : std::max(clocks_.step() - 1, 0.0);
    return std::max(secondOf(clocks_.time()), newest_) + static_cast<int>(std::min(quiet, most));
}

bool CounterFeed::admits(const Observation& row) {
    if (talkers_.size() >= mostDevices && !talkers_.contains(row.sensor)) {
        ++mishaps_.health.tooFrequent;
        return false;
    }
    auto& [state, rows] = talkers_[row.sensor];
    rows = std::ceil(row.time) == std::ceil(state.time) && row.time != state.time ? rows + 1 : 1;
    state = {row.sensor, {}, Condition::Untied, row.time, row.count};
    if (rows > mostRowsASecond) {
        ++mishaps_.health.tooFrequent;
        return false;
    }
    try {
        const std::optional<Tie> tie = counts_.ties().of(row);
        silenceTells_ = silenceTells_ || (tie && tie->silence != Silence::Outage);
        return tie.has_value();
    } catch (const InputError& error) {
        mishaps_.addUnreadable(error.message());
        return false;
    }
}

void CounterFeed::accept(const std::vector<HeardRow>& rows) {
    for (const auto& [row, at] : rows) {
        if (row.time < 0 || row.time > latest || !counts_.add(row)) {
            ++mishaps_.health.late;
            continue;
        }
        const int second = secondOf(row.time);
        first_ = taken_ < 0 ? std::min(first_.value_or(second), second) : first_;
        newest_ = row.time <= clocks_.time() + std::max(clocks_.step(), 1.0)
                      ? std::max(newest_, second)
                      : newest_;
        retracedUntil_ = at < begunAt_ ? clocks_.time() : retracedUntil_;
        mishaps_.health.lastRowAt = at;
        lastHeard_ = std::chrono::steady_clock::now();
    }
}

Readings CounterFeed::take(int second) {
    taken_ = second;
    return {.counts = counts_.take(second)};
}

FeedHealth CounterFeed::health() const {
    FeedHealth health = mishaps_.health;
    health.backlog = std::max(clocks_.time() - taken_, 0.0);
    health.isRetracing = taken_ + 1 < retracedUntil_;
    health.patience = silenceTells_ ? Box::infinity : std::max(health.patience, 2 * clocks_.step());
    const std::map<std::string, SensorState> tied = counts_.states();
    for (const auto& [name, talker] : talkers_) {
        SensorState& state =
            health.sensors.emplace_back(tied.contains(name) ? tied.at(name) : talker.state);
        if (state.of.empty()) {
            state.of = counts_.ties().subjectOf(name);
        }
        if (clocks_.isWrong(name)) {
            state.condition = std::max(state.condition, Condition::WrongClock);
        }
    }
    return health;
}

} // namespace throng
