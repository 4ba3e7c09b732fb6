#pragma once

#include "core/base/geometry.h"

#include <array>
#include <cstdint>
#include <string>

namespace throng {

/// What a column of observations holds.
enum class Column : std::uint8_t {
    Time,
    Frame,
    Person,
    X,
    Y,
    Count,
    Sensor,
    Total,
    Direction,
    Storey,
    Date,
    Z
};

inline constexpr std::array columnKeywords{
    "t", "frame", "id", "x", "y", "count", "sensor", "total", "direction", "storey", "date", "z"};

inline constexpr std::array timeUnits{std::pair{"s", 1.0},    std::pair{"ms", 0.001},
                                      std::pair{"us", 1e-6},  std::pair{"ns", 1e-9},
                                      std::pair{"min", 60.0}, std::pair{"day", 86'400.0}};

/// How a date such as 03/04/2026 is meant.
enum class DateOrder : std::uint8_t { Unknown, DayFirst, MonthFirst };

template <class T>
using ByColumn = std::array<T, columnKeywords.size()>;

/// What the user says of a table. Whatever is not set is taken from the file.
struct TableFormat {
    /// A heading, or a number from 1; "0" says that there is no such column.
    ByColumn<std::string> columns;
    std::optional<double> metresPerUnit;
    std::optional<double> secondsPerUnit;
    std::optional<double> frameRate;
    Point origin;       ///< Where the file's (0, 0) lies in the scenario.
    std::string start;  ///< The file's time, as it writes them, that is the scenario's 0.
    std::string sensor; ///< Of a counter's table that names none.
    DateOrder dates = DateOrder::Unknown;
    std::string zone; ///< Of times that name none, such as "Europe/Berlin".

    friend bool operator==(const TableFormat&, const TableFormat&) = default;
};

} // namespace throng
