#include "core/tables/table_habits.h"

#include "core/tables/time_stamp.h"

#include <map>
#include <regex>
#include <set>
#include <utility>

namespace throng {
namespace {

/// Until the visitor returns false.
void forEachRow(const TableLayout& layout, std::string_view text,
                const std::function<bool(const Row&)>& visit) {
    RowReader reader(text, layout.delimiter);
    for (const Row* row = reader.next(); row; row = reader.next()) {
        if (row->line > layout.lastHeadLine && !row->isComment() && !visit(*row)) {
            return;
        }
    }
}

std::string cellAt(const Row& row, const std::optional<TableLayout::Place>& place) {
    return place && place->index < row.cells.size() ? row.cells[place->index] : "";
}

/// "2,200" is thousands if all of its column could be, and either some can be nothing else or the
/// unit is too small to be measured to three decimals.
bool groupsThousands(const TableLayout& layout, std::string_view text, TableLayout::Place place,
                     char mark) {
    const std::regex grouped(mark == ',' ? R"(-?(?:0|[1-9]\d{0,2}(?:,\d{3})*)(?:\.\d+)?)"
                                         : R"(-?(?:0|[1-9]\d{0,2}(?:\.\d{3})*)(?:,\d+)?)");
    const bool isTinyUnit = place.scale <= (mark == layout.delimiter ? 0.01 : 0.001);
    bool fits = true;
    bool shows = false;
    forEachRow(layout, text, [&](const Row& row) {
        const std::string cell = cellAt(row, place).substr(0, 40);
        if (std::regex_match(cell, grouped)) {
            shows = shows || (cell.contains(mark) && (isTinyUnit || !parseNumber(cell)));
        } else {
            fits = !parseNumber(cell);
        }
        return fits;
    });
    return fits && shows;
}

/// The usual distance that someone moves in a frame, if those columns are the person and the frame.
double strideIf(const std::vector<std::vector<double>>& rows, std::size_t person,
                std::size_t frame) {
    std::map<double, const std::vector<double>*> last;
    std::vector<double> strides;
    for (const std::vector<double>& row : rows) {
        const auto* before = std::exchange(last[row[person]], &row);
        if (before && (*before)[frame] != row[frame]) {
            strides.push_back(std::hypot(row[2] - (*before)[2], row[3] - (*before)[3]) /
                              std::abs(row[frame] - (*before)[frame]));
        }
    }
    std::ranges::sort(strides);
    return strides.empty() ? Box::infinity : strides[strides.size() / 2];
}

/// Jülich writes id, frame, x, y; ETH and UCY write frame, id, x, y, or frame, id, x, z, y.
void settleOrder(TableLayout& layout, std::string_view text, const TableFormat& format) {
    constexpr std::size_t enough = 5000;
    constexpr double running = 3.5;
    std::vector<std::vector<double>> rows;
    forEachRow(layout, text, [&rows](const Row& row) {
        std::vector<double>& numbers = rows.emplace_back();
        for (const std::string& cell : row.cells) {
            numbers.push_back(parseNumber(cell).value_or(0));
        }
        numbers.resize(5);
        return rows.size() < enough;
    });
    const double stride = strideIf(rows, 0, 1);
    if (stride * format.metresPerUnit.value_or(1) * layout.frameRate.value_or(0) <= running ||
        !(2 * strideIf(rows, 1, 0) < stride)) {
        return;
    }
    const auto place = [&layout](Column column) -> std::size_t& {
        return layout.columns[static_cast<std::size_t>(column)].value().index;
    };
    std::swap(place(Column::Person), place(Column::Frame));
    if (std::ranges::all_of(rows, [](const auto& row) { return row[3] == 0; }) &&
        std::ranges::any_of(rows, [](const auto& row) { return row[4] != 0; })) {
        place(Column::Y) = 4;
    }
    layout.notes.push_back(
        Message("The first column was taken for the frame and the second for the "
                "person, as in ETH and UCY (--columns)."));
}

} // namespace

void settleColumns(TableLayout& layout, std::string_view text, const TableFormat& format) {
    if (layout.isByPosition) {
        settleOrder(layout, text, format);
    }
    for (const Column column : {Column::Time, Column::X, Column::Y, Column::Z}) {
        auto& place = layout.columns[static_cast<std::size_t>(column)];
        for (const char mark : {',', '.'}) {
            if (place && place->thousands == 0 && groupsThousands(layout, text, *place, mark)) {
                place->thousands = mark;
                layout.notes.push_back(
                    Message("In column %1, \"%2\" was taken to separate thousands.",
                            place->index + 1, std::string(1, mark)));
            }
        }
    }
}

DateOrder dateOrderOf(TableLayout& layout, std::string_view text) {
    using enum DateOrder;
    DateOrder order = Unknown;
    std::set<double> days;
    std::string example;
    forEachRow(layout, text, [&](const Row& row) {
        const std::string time = cellAt(row, layout[Column::Time]);
        const std::string day = cellAt(row, layout[Column::Date]);
        const std::string midnight = !day.contains(':') ? " 0:00:00" : "";
        const std::string whole = day.empty() ? time : day + midnight;
        const auto stamp = parseTimeStamp(whole);
        if (!stamp || !stamp->needsOrder) {
            return !stamp && !parseNumber(whole); // Past rows of units and totals.
        }
        const auto dayFirst = parseTimeStamp(whole, DayFirst);
        if (!dayFirst || !parseTimeStamp(whole, MonthFirst)) {
            order = dayFirst ? DayFirst : MonthFirst;
            return false;
        }
        days.insert(std::floor(dayFirst->local / secondsInADay));
        example = day.empty() ? time : day;
        return true;
    });
    if (order == Unknown && days.size() > 1) {
        throw InputError("In \"%1\", does the day or the month come first? Say which (--dates "
                         "day-first, or month-first).",
                         example);
    }
    if (order == Unknown && !days.empty()) {
        layout.notes.push_back(
            Message("In \"%1\", the day was taken to come first (--dates).", example));
        return DayFirst;
    }
    return order;
}

} // namespace throng
