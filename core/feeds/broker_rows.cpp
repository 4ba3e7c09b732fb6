#include "core/feeds/broker_rows.h"

#include "core/base/byte_stream.h"
#include "core/base/statistics.h"
#include "core/feeds/feed.h"
#include "core/feeds/mappings.h"
#include "core/tables/time_stamp.h"

#include <random>
#include <utility>

namespace throng {

BrokerRows::BrokerRows(const BrokerAddress& address, Options options, const std::stop_token& stop)
    : options_(std::move(options)) {
    if (options_.folder) {
        resume(*options_.folder);
    }
    if (!options_.start.empty()) {
        const double start = secondsOfStart(options_.start);
        session_.epoch = countsFrom1970(start) ? std::optional(start) : session_.epoch;
        start_ = countsFrom1970(start) ? 0 : start;
    }
    connection_.emplace(
        address, [this](const BrokerMessage& message) { hear(message); }, session_.name, stop);
}

void BrokerRows::resume(const Path& folder) {
    FeedJournal::Past past = journal_.emplace(folder).takePast();
    session_ = past.session;
    if (session_.name.empty()) {
        session_.name = "throng" + std::to_string(std::random_device()());
    }
    // The last row alone might be one with a wrong clock.
    std::vector<double> last;
    for (auto heard = past.rows.rbegin(); heard != past.rows.rend() && last.size() < 9; ++heard) {
        last.push_back(heard->row.time);
    }
    const double from = last.empty() ? 0 : medianOf(last) - options_.memory;
    past_.assign(std::ranges::find_if(
                     past.rows, [from](const HeardRow& heard) { return heard.row.time >= from; }),
                 past.rows.end());
}

void BrokerRows::hear(const BrokerMessage& message) {
    const double at = secondsSince1970();
    const std::scoped_lock lock(mutex_);
    if (message.payload.size() > largestMessage) {
        ++mishaps_.health.oversize;
        return;
    }
    std::vector<HeardRow> rows;
    try {
        for (Observation& row : readingsIn(message.topic, message.payload, options_.mappings)) {
            if (!message.isRetained || !countsFrom1970(row.time)) {
                bringToTheClock(row, at);
                rows.push_back({std::move(row), at});
            }
        }
    } catch (const std::exception& error) {
        mishaps_.addUnreadable(messageOf(error));
    }
    if (journal_) {
        journal_->add(session_, rows);
    }
    std::ranges::move(rows, std::back_inserter(rows_));
    for (; rows_.size() > Feed::mostWaiting; rows_.pop_front()) {
        ++mishaps_.health.tooFrequent;
    }
    came_.notify_one();
}

void BrokerRows::bringToTheClock(Observation& row, double at) {
    if (std::isnan(row.time)) {
        session_.zeroAt = session_.zeroAt.value_or(session_.epoch.value_or(at));
        row.time = at - *session_.zeroAt;
        row.since.reset();
        return;
    }
    if (countsFrom1970(row.time) && !session_.epoch) {
        session_.epoch = session_.zeroAt
                             ? row.time - (at - *session_.zeroAt)
                             : std::clamp(row.since.value_or(row.time), row.time - 3600, row.time);
    }
    const double zero = countsFrom1970(row.time) ? session_.epoch.value_or(0) : start_;
    const auto fromZero = [zero](double time) { return std::round((time - zero) * 1e3) / 1e3; };
    row.time = fromZero(row.time);
    row.since = row.since ? std::optional(fromZero(*row.since)) : std::nullopt;
    session_.zeroAt = session_.zeroAt.value_or(at - row.time);
}

std::optional<std::vector<HeardRow>> BrokerRows::read(std::chrono::milliseconds patience,
                                                      Mishaps& mishaps) {
    constexpr std::ptrdiff_t most = 1000;
    std::unique_lock lock(mutex_);
    std::deque<HeardRow>& rows = past_.empty() ? rows_ : past_;
    came_.wait_for(lock, patience, [&rows] { return !rows.empty(); });
    const FeedHealth news = std::exchange(mishaps_.health, {});
    mishaps.health.unreadable += news.unreadable;
    mishaps.health.oversize += news.oversize;
    mishaps.health.tooFrequent += news.tooFrequent;
    mishaps.health.isConnected = connection_ && connection_->isConnected();
    mishaps.first = mishaps.first ? mishaps.first : mishaps_.first;
    const auto end = rows.begin() + std::min(std::ssize(rows), most);
    std::vector<HeardRow> some(std::make_move_iterator(rows.begin()), std::make_move_iterator(end));
    rows.erase(rows.begin(), end);
    return some.empty() ? std::nullopt : std::optional(std::move(some));
}

void BrokerRows::finish() {
    connection_.reset();
    if (journal_) {
        journal_->finish();
    }
}

} // namespace throng
