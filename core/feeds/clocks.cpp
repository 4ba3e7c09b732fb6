#include "core/feeds/clocks.h"

#include "core/base/statistics.h"
#include "core/feeds/feed.h"

#include <utility>

namespace throng {
namespace {

/// It takes so many rows to show that a clock has changed.
constexpr std::size_t witnesses = 3;
// In seconds.
constexpr double firstLeeway = 300;
constexpr double leastLeeway = 10;
constexpr double longestRetry = 900;
constexpr double longestPause = 86'400;

} // namespace

void Clocks::begin(std::span<const HeardRow> rows) {
    std::map<std::string, double> firsts;
    std::vector<double> times;
    for (const auto& [row, at] : rows) {
        times.insert(times.end(), firsts.try_emplace(row.sensor, row.time).second ? 1 : 0,
                     row.time);
    }
    if (times.size() > 2 && std::abs(medianOf(times) - times.front()) > firstLeeway &&
        medianOf(times) <= Feed::latest) {
        time_ = std::max(medianOf(times), -1.0);
        reachedAt_ = rows.front().at;
    }
}

double Clocks::presentAt(double wallTime) const {
    return time_ < 0 ? 0 : time_ + std::max(wallTime - reachedAt_, 0.0);
}

Clocks::Fit Clocks::fitOf(const Clock& clock, const HeardRow& heard) const {
    const double time = heard.row.time + clock.offset;
    const double present = presentAt(heard.at);
    if (std::abs(time) > Feed::latest) {
        return time > 0 ? Fit::Ahead : Fit::Behind;
    }
    if (time_ < 0) {
        return Fit::Good;
    }
    const double leeway = clock.step > 0 ? std::max(leastLeeway, 3 * clock.step) : firstLeeway;
    const double own = clock.time ? *clock.time + heard.at - clock.heardAt : present;
    if (time > std::max({present, own, leaptTo_}) + leeway) {
        return Fit::Ahead;
    }
    if (time == clock.time) {
        // A message that is sent twice comes again at once.
        return present - clock.present >= std::max(clock.step / 2, 1.0) ? Fit::Stuck : Fit::Good;
    }
    return time < clock.time.value_or(present - longestRetry) ? Fit::Behind : Fit::Good;
}

std::vector<HeardRow> Clocks::add(HeardRow heard, FeedHealth& health) {
    constexpr std::size_t mostDoubted = 10;
    Clock& clock = clocks_[{heard.row.sensor, heard.row.direction}];
    clock.turn = ++turn_;
    const Fit fit = fitOf(clock, heard);
    std::vector<HeardRow> believed;
    if (!clock.doubted.empty()) {
        const Fit before = fitOf(clock, clock.doubted.front());
        const bool goesOn = fit == before && heard.row.time >= clock.doubted.back().row.time;
        if (before == Fit::Good) {
            believed = settle(clock, before); // The others have come to its time.
        } else if (!goesOn || clock.doubted.size() >= mostDoubted) {
            (before == Fit::Ahead ? health.unreadable : health.late) +=
                static_cast<int>(std::exchange(clock.doubted, {}).size());
        }
    }
    if (fitOf(clock, heard) == Fit::Good) {
        believe(clock, believed.emplace_back(std::move(heard)));
        return believed;
    }
    clock.doubtedFrom = clock.doubted.empty() ? presentAt(heard.at) : clock.doubtedFrom;
    clock.doubted.push_back(std::move(heard));
    // A clock that is known to stick needs no second witness.
    const bool sticksStill = fit == Fit::Stuck && clock.offset != 0;
    if (clock.doubted.size() >= witnesses || sticksStill) {
        std::ranges::move(settle(clock, fit), std::back_inserter(believed));
    }
    return believed;
}

bool Clocks::doMostDoubt() const {
    int balance = 0;
    for (const auto& [voice, clock] : clocks_) {
        if (clock.turn + witnesses * clocks_.size() > turn_) {
            balance += clock.doubted.empty() ? -1 : 1;
        }
    }
    return balance > 0;
}

std::vector<HeardRow> Clocks::settle(Clock& clock, Fit fit) {
    const double first = clock.doubted.front().row.time + clock.offset;
    const double last = clock.doubted.back().row.time + clock.offset;
    const double present = presentAt(clock.doubted.back().at);
    // Old rows that are sent again come all at once, and those of a restarted clock at its pace.
    if (fit == Fit::Behind && clock.time && first > *clock.time - longestRetry &&
        present - clock.doubtedFrom <= (last - first) / 2) {
        return {};
    }
    const bool isPause =
        fit == Fit::Ahead && !clock.isPaced && last < present + longestPause && doMostDoubt();
    const double due = std::max(clock.doubtedFrom, clock.time.value_or(0) + clock.step);
    if (isPause) {
        leaptTo_ = last;
    } else if (fit != Fit::Good) {
        clock.offset += due - first;
    }
    std::vector<HeardRow> rows = std::exchange(clock.doubted, {});
    for (HeardRow& heard : rows) {
        if (fit == Fit::Stuck && &heard != rows.data()) {
            clock.offset += std::max((present - due) / static_cast<double>(rows.size() - 1), 1.0);
        }
        believe(clock, heard);
    }
    return rows;
}

void Clocks::believe(Clock& clock, HeardRow& heard) {
    Observation& row = heard.row;
    row.time += clock.offset;
    // A time that has been mended says nothing exact of a gap.
    row.since = clock.offset == 0 ? row.since : std::nullopt;
    if (clock.time && row.time <= *clock.time) {
        return;
    }
    if (clock.time) {
        const double step = row.time - *clock.time;
        clock.isPaced = step >= 1 && heard.at - clock.heardAt > 0.8 * step;
        clock.step = clock.step > 0 ? std::min(step, 2 * clock.step) : step;
    }
    clock.time = row.time;
    clock.heardAt = heard.at;

    std::vector<double> times;
    for (const auto& [voice, other] : clocks_) {
        if (other.time && other.turn + witnesses * clocks_.size() > turn_) {
            times.push_back(*other.time);
        }
    }
    const auto middle = times.begin() + (std::ssize(times) - 1) / 2;
    std::ranges::nth_element(times, middle);
    if (!times.empty() && *middle > time_) {
        time_ = *middle;
        reachedAt_ = heard.at;
    }
    clock.present = std::max(presentAt(heard.at), row.time);
}

std::vector<HeardRow> Clocks::flush(FeedHealth& health) {
    const bool isPause = doMostDoubt();
    std::vector<HeardRow> believed;
    for (auto& [voice, clock] : clocks_) {
        for (HeardRow& heard : std::exchange(clock.doubted, {})) {
            const double time = heard.row.time + clock.offset;
            if (isPause && time > clock.time && time < time_ + firstLeeway) {
                heard.row.time = time;
                believed.push_back(std::move(heard));
            } else {
                ++health.unreadable;
            }
        }
    }
    return believed;
}

double Clocks::step() const {
    double least = 0;
    for (const auto& [voice, clock] : clocks_) {
        least = clock.step > 0 && (least == 0 || clock.step < least) ? clock.step : least;
    }
    return least;
}

bool Clocks::isWrong(const std::string& device) const {
    const auto own = clocks_.lower_bound({device, Direction::Both});
    return own != clocks_.end() && own->first.first == device &&
           std::abs(own->second.offset) > leastLeeway;
}

} // namespace throng
