#include "core/feeds/cell_feed.h"

#include "core/base/parallel.h"
#include "core/tables/observation_file.h"

#include <utility>

namespace throng {

CellFeed::CellFeed(std::unique_ptr<RowSource> source, const Venue& venue, const Coverage& coverage,
                   const std::stop_token& stop)
    : source_(std::move(source)), site_(venue.site()), near_(coverage.grid().bounds()),
      frames_(coverage) {
    const auto& waiting = frames_.waiting();
    while (waiting.empty() || (waiting.begin()->first > whole_ && !source_->hasEnded())) {
        throwIfStopped(stop);
        await(waiting.empty() ? whole_ + 1 : waiting.begin()->first, moment);
        if (waiting.empty()) {
            mishaps_.refuseHopeless(source_->hasEnded());
        }
    }
    first_ = waiting.begin()->first;
    checkFirstRows(waiting.begin()->second, venue);
}

bool CellFeed::await(int second, std::chrono::milliseconds patience) {
    // So few rows far ahead of the rest, at a feed's very end, are garbled ones.
    constexpr std::size_t mostStrayRows = 3;
    while ((second > whole_ || frames_.rowsWaiting() < mostWaiting) && !source_->hasEnded()) {
        auto rows = source_->read(
            second > whole_ ? std::exchange(patience, {}) : std::chrono::milliseconds(), mishaps_);
        if (!rows) {
            break;
        }
        std::ranges::for_each(*rows, [this](HeardRow& heard) { takeRow(std::move(heard)); });
    }
    if (source_->hasEnded()) {
        settleDoubted(doubted_.size() > mostStrayRows);
    }
    return second <= whole_ || source_->hasEnded();
}

bool CellFeed::hasEnded() const {
    // A lone cell far ahead of the rest is a garbled row, which came before there was a clock.
    constexpr int longestSilence = 60;
    return source_->hasEnded() && std::ranges::all_of(frames_.waiting(), [this](const auto& entry) {
               return entry.second.size() == 1 &&
                      entry.first > std::max({taken_, whole_, first_}) + longestSilence;
           });
}

Readings CellFeed::take(int second) {
    taken_ = second;
    return frames_.take(second);
}

FeedHealth CellFeed::health() const {
    FeedHealth health = mishaps_.health;
    health.backlog = std::max(whole_ - taken_, 0);
    health.silentCameras = frames_.silentCameras();
    return health;
}

void CellFeed::takeRow(HeardRow heard) {
    try {
        layOut(heard.row, site_);
    } catch (const InputError& error) {
        mishaps_.addUnreadable(error.message());
        return;
    }
    if (heard.row.time < 0 || heard.row.time > latest) {
        ++(heard.row.time < 0 ? mishaps_.health.late : mishaps_.health.unreadable);
    } else {
        checkClock(std::move(heard));
    }
}

/// A leap of the clock may be a pause or a fault. It is believed once rows of three seconds have
/// followed it, and not if the old clock goes on first.
void CellFeed::checkClock(HeardRow heard) {
    const int second = secondOf(heard.row.time);
    if (clock_ < 0 || second <= clock_ + std::max(10, 3 * step_)) {
        if (second >= clock_) {
            settleDoubted(false);
        }
        accept(heard);
        return;
    }
    doubted_.push_back(std::move(heard));
    const int first = secondOf(doubted_.front().row.time);
    const int previous = secondOf(doubted_[std::max<std::size_t>(doubted_.size(), 2) - 2].row.time);
    if ((first < previous && previous < second) || doubted_.size() > mostWaiting) {
        settleDoubted(true);
    }
}

void CellFeed::settleDoubted(bool believed) {
    for (const HeardRow& heard : std::exchange(doubted_, {})) {
        if (believed) {
            accept(heard);
        } else {
            ++mishaps_.health.unreadable;
        }
    }
}

void CellFeed::accept(const HeardRow& heard) {
    const int second = secondOf(heard.row.time);
    step_ = second > clock_ && clock_ >= 0 ? second - clock_ : step_;
    clock_ = std::max(clock_, second);
    // It takes two rows in a row to move the clock, so that no single one can.
    whole_ = std::max(whole_, std::min(second, std::exchange(previous_, second)) - 1);
    if (second <= std::max(taken_, first_ - 1)) {
        ++mishaps_.health.late;
        return;
    }
    mishaps_.health.outside += near_.contains(heard.row.position) ? 0 : 1;
    mishaps_.health.lastRowAt = heard.at;
    frames_.add(heard.row);
}

} // namespace throng
