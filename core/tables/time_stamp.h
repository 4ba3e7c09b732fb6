#pragma once

#include "core/tables/table_format.h"

#include <string_view>

namespace throng {

inline constexpr double secondsInADay = 86'400;

struct TimeStamp {
    /// As its own clock shows it: since 1970 if it has a date, and otherwise since midnight.
    double local = 0;
    bool hasDate = false;
    bool isOfADay = false;   ///< By a date, or by AM or PM: it cannot be a time that has elapsed.
    bool needsOrder = false; ///< It has a date, which was left off for want of a DateOrder.
    std::optional<double> offset; ///< Of its zone, in seconds east of Greenwich.
    bool needsZone = false;       ///< It names a zone by letters that are not known, or not unique.

    double seconds() const { return local - offset.value_or(0); }
};

/// Whole days since 1970, of "2026-06-01", "1 June 2026", "01.06.26", "2026年6月1日" and the like.
/// Those such as "01/06/2026" are read only in a given order.
std::optional<double> parseDate(std::string_view text, DateOrder order);

/// "14:03:05.2", "2:03 PM", "3:05.2" or "20260601140305"; with a date before it and a zone after.
std::optional<TimeStamp> parseTimeStamp(std::string_view text,
                                        DateOrder order = DateOrder::Unknown);

/// The offsets that a zone such as "Europe/Berlin" may have at a local time: two in the hour that
/// comes twice, and those before and after for the hour that is left out. Nothing if it is unknown.
std::optional<std::pair<double, double>> offsetsIn(const std::string& zone, double local);

/// Only milliseconds, microseconds or nanoseconds since 1970 are so many.
double secondsOfNumber(double time);

inline bool countsFrom1970(double seconds) {
    return seconds >= 1e9;
}

/// The user's word on when the scenario begins: a stamp, or a number of units of so many seconds.
/// Throws InputError if it is neither.
double secondsOfStart(const std::string& start, double unit = 1);

} // namespace throng
