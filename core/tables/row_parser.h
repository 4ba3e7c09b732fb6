#pragma once

#include "core/scenario/control_room.h"
#include "core/scenario/site.h"
#include "core/sense/readings.h"
#include "core/tables/table_clock.h"
#include "core/tables/table_layout.h"

#include <unordered_map>

namespace throng {

/// One row of a table of observations, in seconds and metres.
struct Observation {
    int line = 0;
    double time = 0;
    Point position;
    double count = 1;       ///< Of cells or counters; NaN where it is blank.
    std::size_t person = 0; ///< Of tracks; people are numbered as they first appear.
    std::string sensor;
    Direction direction = Direction::Both;
    Quantity quantity = Quantity::Count;
    Facing facing = Facing::Same;   ///< Unless its device is tied otherwise.
    std::optional<Silence> silence; ///< Likewise.
    std::string storey;
    std::optional<double> since; ///< When the time that its count is for began, if it says.
    std::optional<double> z;
};

/// Of a row that belongs in its table, and is no observation.
class IdleRow : public InputError {
public:
    enum class Kind : std::uint8_t { Total, NoPosition };

    IdleRow(Kind itsKind, int line);

    Kind kind;
};

/// Moves a row from its storey's plan to the plane of a site that is laid out. The storey is the
/// one that it names, or else the one at its height. Throws InputError if there is no such storey.
void layOut(Observation& row, const Site& site);

/// Reads a table's rows in the order in which they stand.
class RowParser {
public:
    /// The layout has been checked.
    RowParser(TableLayout layout, TableFormat format);

    /// None for a row that is no observation, such as a comment. Its time is still the file's own.
    /// Throws InputError for one that cannot be read.
    std::optional<Observation> parse(const Row& row);

    /// Brings a file's time to the scenario's clock. Frame numbers, dates and times of day count
    /// from the earliest of them.
    double onTheClock(double time, double earliest) const;
    /// The times are dates or times of day, which count from the earliest.
    bool isDated(double earliest) const;
    std::optional<Message> noteOnTimes() const { return clock_.note(); }

private:
    const std::string& cellIn(const Row& row, Column column) const {
        return row.cells[layout_[column].value().index];
    }
    void passOverIdle(const Row& row) const;
    void checkWidth(const Row& row);
    double numberIn(const Row& row, Column column) const;
    double timeIn(const Row& row);
    double daysIn(const Row& row) const;
    double countIn(const Row& row, Column column) const;
    Direction directionIn(const Row& row) const;

    TableLayout layout_;
    TableFormat format_;
    TableClock clock_;
    std::unordered_map<std::string, std::size_t> people_;
    std::size_t widest_;
    std::optional<double> firstDay_;
};

} // namespace throng
