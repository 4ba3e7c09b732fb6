#include "core/tables/counters_columns.h"

#include "core/base/encoding.h"
#include "core/tables/time_stamp.h"

#include <algorithm>
#include <numeric>

namespace throng {
namespace {

using Numbers = std::vector<double>;

std::optional<TableLayout::Place> firstOf(const std::vector<std::string>& cells, const auto& fits) {
    const auto found = std::ranges::find_if(cells, fits);
    return found == cells.end()
               ? std::nullopt
               : std::optional(TableLayout::Place{static_cast<std::size_t>(found - cells.begin())});
}

bool namesASensor(const std::string& heading) {
    return std::ranges::any_of(
        std::array{"location", "sensor", "counter", "device", "site", "name"},
        [words = lowerCase(heading)](const char* word) { return words.contains(word); });
}

Numbers numbersIn(std::span<const Row> rows, std::size_t column) {
    Numbers numbers;
    for (const Row& row : rows) {
        numbers.push_back(
            parseNumber(column < row.cells.size() ? row.cells[column] : "").value_or(std::nan("")));
    }
    return numbers;
}

/// Noughts would agree with anything, and real files have a few slips.
bool agree(const Numbers& these, const Numbers& those) {
    int telling = 0;
    int same = 0;
    for (std::size_t i = 0; i < these.size(); ++i) {
        telling += these[i] > 0 || those[i] > 0 ? 1 : 0;
        same += these[i] > 0 && these[i] == those[i] ? 1 : 0;
    }
    return same >= 2 && same >= 0.8 * telling;
}

} // namespace

bool seldomFalls(std::span<const Row> rows, std::size_t column) {
    const Numbers numbers = numbersIn(rows, column);
    const auto falls = std::transform_reduce(numbers.begin() + 1, numbers.end(), numbers.begin(), 0,
                                             std::plus(), std::less());
    return falls <= std::ssize(rows) / 5;
}

void findCountersColumns(TableLayout& layout, std::span<const Row> rows) {
    const auto fill = [&layout](Column column, std::optional<TableLayout::Place> place) {
        auto& own = layout.columns[static_cast<std::size_t>(column)];
        own = own ? own : place;
    };
    const std::vector<std::string>& cells = rows.front().cells;
    fill(Column::Time, firstOf(cells, [](const std::string& cell) {
             const TimeStamp stamp = parseTimeStamp(cell).value_or(TimeStamp());
             return stamp.hasDate || stamp.needsOrder;
         }));
    fill(Column::Time,
         firstOf(cells, [](const std::string& cell) { return parseTimeStamp(cell).has_value(); }));
    fill(Column::Date, firstOf(cells, [](const std::string& cell) {
             return !parseNumber(cell) && (parseDate(cell, DateOrder::DayFirst) ||
                                           parseDate(cell, DateOrder::MonthFirst));
         }));
    fill(Column::Sensor, firstOf(layout.headings, namesASensor));
    layout.isOfOneCounter = !layout[Column::Sensor];

    std::vector<std::pair<std::size_t, Numbers>> columns;
    Numbers half(rows.size()); // Of all of those together.
    for (std::size_t index = 0; index < std::min<std::size_t>(cells.size(), 50); ++index) {
        const auto isThis = [index](const auto& place) { return place && place->index == index; };
        Numbers numbers = numbersIn(rows, index);
        const auto others =
            std::ranges::count_if(numbers, [](double number) { return std::isnan(number); });
        if (2 * others < std::ssize(rows) && std::ranges::none_of(layout.columns, isThis)) {
            columns.emplace_back(index, std::move(numbers));
            std::ranges::transform(half, columns.back().second, half.begin(),
                                   [](double sum, double more) { return sum + more / 2; });
        }
    }
    for (const auto& [index, numbers] : columns) {
        Numbers steps;
        std::adjacent_difference(numbers.begin(), numbers.end(), std::back_inserter(steps));
        if (std::ranges::any_of(columns, [&, own = index](const auto& other) {
                return other.first != own && agree(steps, other.second);
            })) {
            fill(Column::Total, TableLayout::Place{index});
        } else if (columns.size() > 2 && agree(numbers, half)) {
            if (!layout[Column::Count] && layout.isOfOneCounter) {
                layout.notes.push_back(
                    Message("Only the column \"%1\" was read, and not those that it adds up.",
                            layout.headings.at(index)));
            }
            fill(Column::Count, TableLayout::Place{index});
        }
    }
}

} // namespace throng
