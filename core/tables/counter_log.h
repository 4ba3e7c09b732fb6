#pragma once

#include "core/tables/sensor_state.h"
#include "core/tables/ties.h"

namespace throng {

/// What one device says of one direction, made into people.
class CounterLog {
public:
    struct Nature {
        Tie tie;
        bool countsHeads = false;
        int every = 5; ///< How often a level that is unchanged is said again.
        /// In a zone, or across a line in a second. With none, every row is believed.
        std::optional<double> most;
        /// After a gap, a count is for its usual time, since those before it were lost on the way.
        bool losesRows = false;
    };

    explicit CounterLog(const Nature& nature) : nature_(nature) {}

    const Tie& tie() const { return nature_.tie; }
    /// False if it is no newer than one that was taken. Of rows for one time, the last stands.
    bool add(const Observation& row);
    std::size_t waiting() const { return waiting_.size(); }

    /// In the order of the seconds. None where it tells nothing, and NaN where it tells that nobody
    /// knows.
    std::optional<double> take(int second);
    /// What it adds to a count that another device of its element makes.
    double meanwhile(int second) const;
    /// It has no names.
    SensorState stateAt(int second) const;

private:
    struct Entry {
        double count = 0;
        bool isTotal = false;
        std::optional<double> since;
    };

    std::optional<double> peopleBy(double time, const Entry& entry);
    /// When an entry's time began, if rows before it are missing. It is NaN if nobody knows.
    std::optional<double> startAfterGap(double time, const Entry& entry) const;
    std::optional<double> silenceAt(int second);
    double judged(double people, double seconds);

    Nature nature_;
    std::map<double, Entry> waiting_;
    std::optional<double> time_; ///< Up to which it has told all.
    double reading_ = 0;
    double people_ = 0; ///< By its last row.
    std::optional<double> total_;
    std::array<double, 2> intervals_{}; ///< Between its last three rows.
    double shortest_ = Box::infinity;   ///< Of all intervals.
    int spokeAt_ = 0;
    int repeats_ = 0;
    Condition condition_ = Condition::Good;
};

} // namespace throng
