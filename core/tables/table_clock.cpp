#include "core/tables/table_clock.h"

namespace throng {
namespace {

constexpr double hour = 3600;

double midnightBefore(double seconds) {
    return std::floor(seconds / secondsInADay) * secondsInADay;
}

} // namespace

TableClock::TableClock(const TableFormat& format, double unit) : zone_(format.zone) {
    if (!zone_.empty() && !offsetsIn(zone_, 0)) {
        throw InputError(
            "The time zone \"%1\" is not known. Name one such as Europe/Berlin, or UTC.", zone_);
    }
    if (!format.start.empty()) {
        startStamp_ = parseTimeStamp(format.start, format.dates);
        start_ = startStamp_ ? startStamp_->local : secondsOfStart(format.start, unit);
    }
}

double TableClock::secondsOf(const TimeStamp& stamp, int line) {
    if (stamp.needsZone && zone_.empty()) {
        throw InputError("Line %1 names its time zone by letters that may mean several. Name the "
                         "zone (--time-zone Europe/Berlin).",
                         line);
    }
    first_ = first_.value_or(stamp);
    double seconds = stamp.seconds();
    if (!stamp.hasDate) {
        // A time of day belongs to whichever day is nearest to the row before.
        seconds += std::round((last_.value_or(seconds) - seconds) / secondsInADay) * secondsInADay;
    } else if (!stamp.offset && !zone_.empty()) {
        seconds -= offsetAt(stamp.local, last_.value_or(0));
    } else if (!stamp.offset) {
        watchTheClocks(stamp.local, line);
    }
    return last_.emplace(seconds);
}

/// In the hour that comes twice, the one that brings it nearer to another time.
double TableClock::offsetAt(double local, double near) const {
    const auto [first, second] = offsetsIn(zone_, local).value_or(std::pair(0.0, 0.0));
    return first > second && std::abs(local - second - near) < std::abs(local - first - near)
               ? second
               : first;
}

/// Clocks are changed in the small hours, and these zones have between them the usual nights.
void TableClock::watchTheClocks(double local, int line) {
    const double before = last_.value_or(local);
    const double step = local - before;
    const bool isLeap = step < -hour / 2 || step > hour;
    if (!isLeap && std::floor(before / hour) == std::floor(local / hour)) {
        return;
    }
    for (const char* zone : {"Europe/London", "Europe/Berlin", "Europe/Helsinki",
                             "America/New_York", "Australia/Sydney", "Pacific/Auckland"}) {
        const auto then = offsetsIn(zone, before);
        const auto now = offsetsIn(zone, local);
        if (!then || !now) {
            continue;
        }
        const bool goesBack = step < 0 && then->first > then->second && now->first > now->second;
        const bool skips = step > hour && step < 1.25 * hour && then->second < now->first;
        if (goesBack || skips) {
            throw InputError("Line %1: the time leaps by about an hour, on a night when clocks are "
                             "changed. Which zone is it in (--time-zone Europe/Berlin, or UTC)?",
                             line);
        }
        lineOfChange_ = !lineOfChange_ && then->first != now->first ? line : lineOfChange_;
    }
}

std::optional<double> TableClock::startFor(double earliest) const {
    if (!start_ || !startStamp_) {
        return start_;
    }
    const bool areDated = first_ ? first_->hasDate : countsFrom1970(earliest);
    // A start that names no zone is in that of the rows.
    const auto stated = startStamp_->offset || !first_ ? startStamp_->offset : first_->offset;
    if (!areDated) {
        return *start_ - (startStamp_->hasDate ? midnightBefore(*start_) : 0) - stated.value_or(0);
    }
    const auto offset = [&](double local) {
        return stated.value_or(zone_.empty() ? 0 : offsetAt(local, earliest));
    };
    double local = *start_;
    if (!startStamp_->hasDate) {
        const double opening = earliest + offset(earliest);
        local += midnightBefore(opening);
        local += opening - local > 12 * hour ? secondsInADay : 0;
        local -= local - opening > 23 * hour ? secondsInADay : 0;
    }
    return local - offset(local);
}

bool TableClock::isDated(double earliest) const {
    // "0:00:05" is five seconds in.
    return !start_ && (first_ ? first_->isOfADay || earliest >= hour : countsFrom1970(earliest));
}

std::optional<Message> TableClock::note() const {
    return lineOfChange_ ? std::optional(Message(
                               "Near line %1, some countries change their clocks. The times "
                               "were taken as they stand (--time-zone).",
                               *lineOfChange_))
                         : std::nullopt;
}

} // namespace throng
