#pragma once

#include "core/base/message.h"
#include "core/tables/time_stamp.h"

namespace throng {

/// Follows the stamps of a table from row to row, through midnight and the changing of the clocks.
class TableClock {
public:
    /// The start is in units of so many seconds, if it is a number. Throws InputError for a zone or
    /// a start that is not known.
    TableClock(const TableFormat& format, double unit);

    /// Seconds since 1970, or since the first midnight. Throws InputError if they are in doubt.
    double secondsOf(const TimeStamp& stamp, int line);

    /// The table's own time that is the scenario's 0, if the user gave one.
    std::optional<double> startFor(double earliest) const;
    /// The times are dates or times of day, which count from the earliest.
    bool isDated(double earliest) const;

    /// That the clocks may have been changed.
    std::optional<Message> note() const;

private:
    double offsetAt(double local, double near) const;
    void watchTheClocks(double local, int line);

    std::string zone_;
    std::optional<TimeStamp> startStamp_;
    std::optional<double> start_;
    std::optional<TimeStamp> first_;
    std::optional<double> last_;
    std::optional<int> lineOfChange_;
};

} // namespace throng
