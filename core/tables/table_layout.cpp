#include "core/tables/table_layout.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/tables/counters_columns.h"

#include <regex>
#include <unordered_map>
#include <utility>

namespace throng {
namespace {

/// The header is looked for among this many rows, below any title.
constexpr int mostTitleRows = 50;

std::size_t slot(Column column) {
    return static_cast<std::size_t>(column);
}

std::optional<double> scaleOf(const std::string& unit) {
    static const std::unordered_map<std::string, double> scales{
        {"", 1},        {"m", 1},         {"cm", 0.01},       {"mm", 0.001},    {"ft", 0.3048},
        {"in", 0.0254}, {"inch", 0.0254}, {"inches", 0.0254}, {"feet", 0.3048}, {"us", 1e-6},
        {"ns", 1e-9},   {"px", 1},        {"utc", 1},         {"s", 1},         {"sec", 1},
        {"ms", 0.001},  {"min", 60},      {"people", 1}};
    const auto found = scales.find(unit);
    return found == scales.end() ? std::nullopt : std::optional(found->second);
}

/// "Pos X (cm)", "posx/cm" and "pos_x_cm" are all "posx", with a scale of 0.01.
std::pair<std::string, double> nameAndScale(const std::string& heading) {
    static const std::regex withUnit(R"((.*?)(?:[\s_/(\[]|（)+([a-z]+)(?:[)\]]|）)?)");
    static const std::regex noise(R"(-pid\d+$|[#\s_.-])");
    const std::string text = lowerCase(heading.substr(0, 40));
    std::smatch match;
    const auto scale = std::regex_match(text, match, withUnit) ? scaleOf(match[2]) : std::nullopt;
    return {std::regex_replace(scale ? match[1].str() : text, noise, ""), scale.value_or(1)};
}

/// The first name that a table has is the one that counts.
std::optional<TableLayout::Place> placeOf(const std::vector<std::string>& names,
                                          const Row& header) {
    for (const std::string& name : names) {
        std::optional<TableLayout::Place> found;
        for (std::size_t index = 0; index < header.cells.size(); ++index) {
            const auto [own, scale] = nameAndScale(header.cells[index]);
            if (own == name && std::exchange(found, TableLayout::Place{index, scale})) {
                throw InputError("Line %1 has two columns for \"%2\". Remove or rename one.",
                                 header.line, name);
            }
        }
        if (found) {
            return found;
        }
    }
    return std::nullopt;
}

std::optional<TableLayout::Place> placeGiven(const std::string& given, const Row& header) {
    const double number = parseNumber(given).value_or(-1);
    const auto named = std::ranges::find(header.cells, lowerCase(given), lowerCase);
    const auto index = static_cast<std::size_t>(
        number >= 1 && number < 1e6 ? number - 1
                                    : static_cast<double>(named - header.cells.begin()));
    if (number == 0 || (number < 0 && named == header.cells.end())) {
        return std::nullopt;
    }
    return TableLayout::Place{
        index, index < header.cells.size() ? nameAndScale(header.cells[index]).second : 1};
}

TableLayout underHeader(Row header, char delimiter, const TableFormat& format) {
    static const ByColumn<std::vector<std::string>> usual{
        {{"t", "time", "timestamp", "datetime", "simtime", "seconds"},
         {"frame", "frameid", "framenumber", "fr", "timestep"},
         {"id", "persid", "person", "personid", "pedestrianid", "pedid", "agentid", "trackid",
          "track"},
         {"x", "posx", "startx", "u"},
         {"y", "posy", "starty", "v"},
         {"count", "counts", "people"},
         {"sensor", "counter", "sensorname", "sensorid"},
         {"total", "runningtotal"},
         {"direction"},
         {"storey"},
         {"date", "datum", "日付"},
         {"z", "posz"}}};
    if (!header.cells.empty() && header.cells.front() == "#") {
        header.cells.erase(header.cells.begin());
    }
    TableLayout layout{delimiter, header.cells, header.line};
    for (std::size_t column = 0; column < usual.size(); ++column) {
        // A table of places may name its sensors too, and is no counters' table for that.
        if (column >= slot(Column::Sensor) && column <= slot(Column::Direction) &&
            layout[Column::X]) {
            continue;
        }
        const std::string& given = format.columns[column];
        layout.columns[column] =
            given.empty() ? placeOf(usual[column], header) : placeGiven(given, header);
    }
    if (!layout[Column::Time] && !layout[Column::Frame] && layout[Column::X]) {
        std::swap(layout.columns[slot(Column::Time)], layout.columns[slot(Column::Date)]);
    }
    const auto x = layout[Column::X];
    const std::string across =
        x && x->index < header.cells.size() ? nameAndScale(header.cells[x->index]).first : "";
    layout.isInPixels = across == "u";
    if (across == "startx") {
        layout.stepEnds = {placeOf({"endtime"}, header),
                           {},
                           layout[Column::Person],
                           placeOf({"endx"}, header),
                           placeOf({"endy"}, header)};
    }
    return layout;
}

bool isOfNumbers(const Row& row) {
    return !row.isComment() && row.cells.size() >= 4 &&
           std::ranges::count_if(row.cells, [](const std::string& cell) {
               return parseNumber(cell).has_value();
           }) >= 2;
}

/// Some programs give the units in a row of their own, below the header.
void takeUnits(TableLayout& layout, const Row& row) {
    const auto unitOf = [&row](const std::optional<TableLayout::Place>& place) {
        std::string unit =
            place && place->index < row.cells.size() ? lowerCase(row.cells[place->index]) : "?";
        std::erase_if(unit, [](char c) { return std::string_view("-()[]").contains(c); });
        return scaleOf(unit);
    };
    if (unitOf(layout[Column::X]) && unitOf(layout[Column::Y]) && !isOfNumbers(row)) {
        for (std::optional<TableLayout::Place>& place : layout.columns) {
            if (const double scale = unitOf(place).value_or(1); place && scale != 1) {
                place->scale = scale;
            }
        }
        layout.lastHeadLine = row.line;
    }
}

std::optional<TableLayout> findHeader(std::string_view text, char delimiter,
                                      const TableFormat& format) {
    RowReader reader(text, delimiter);
    const Row* row = reader.next();
    for (int tried = 0; row && tried < mostTitleRows; ++tried, row = reader.next()) {
        // Columns that are given by number fit any row, so the header must show itself by its
        // words.
        if (row->cells.size() < 3 || row->cells.size() > 1000 || isOfNumbers(*row)) {
            continue;
        }
        const TableLayout usual = underHeader(*row, delimiter, {});
        if (!usual[Column::X] && !usual[Column::Sensor] &&
            format.columns[slot(Column::Sensor)].empty()) {
            continue;
        }
        if (TableLayout layout = underHeader(*row, delimiter, format); layout.isComplete()) {
            if (const Row* below = reader.next()) {
                takeUnits(layout, *below);
            }
            return layout;
        }
    }
    return std::nullopt;
}

/// Where no heading is known, the header is whatever stands just above the first numbers.
TableLayout byItsNumbers(std::string_view text, const TableFormat& format) {
    for (const char delimiter : std::string_view(";|\t, ")) {
        RowReader reader(text, delimiter);
        Row above;
        const Row* row = reader.next();
        for (int tried = 0; row && tried < mostTitleRows && !isOfNumbers(*row);
             ++tried, row = reader.next()) {
            above = *row;
        }
        if (!row || !isOfNumbers(*row)) {
            continue;
        }
        const bool isHeader = above.cells.size() == row->cells.size() && !above.isComment();
        TableLayout layout = underHeader(isHeader ? above : Row{above.line}, delimiter, format);
        if (!isHeader && (delimiter == ' ' || delimiter == '\t' || text.starts_with('#')) &&
            format.columns == ByColumn<std::string>()) {
            layout.columns = {{{},
                               TableLayout::Place{1},
                               TableLayout::Place{0},
                               TableLayout::Place{2},
                               TableLayout::Place{3},
                               {}}};
            layout.isByPosition = true;
        }
        return layout;
    }
    return {};
}

/// Counters' exports have headings of every kind, so their columns are told by what they hold.
std::optional<TableLayout> asCounters(std::string_view text, char delimiter,
                                      const TableFormat& format) {
    constexpr std::size_t enough = 200;
    RowReader reader(text, delimiter);
    std::vector<Row> rows;
    for (const Row* row = reader.next(); row && rows.size() < enough; row = reader.next()) {
        rows.push_back(*row);
    }
    const auto first = std::ranges::find_if(rows, [](const Row& row) {
        return row.cells.size() > 1 && std::ranges::any_of(row.cells, [](const std::string& cell) {
                   return parseNumber(cell).has_value();
               });
    });
    if (first == rows.begin() || first == rows.end() ||
        first[-1].cells.size() != first->cells.size()) {
        return std::nullopt;
    }
    TableLayout layout = underHeader(first[-1], delimiter, format);
    if (layout[Column::X] || layout[Column::Y] || layout[Column::Person]) {
        return std::nullopt;
    }
    // Here "total" may as well head the sum of a period's directions.
    if (auto& total = layout.columns[slot(Column::Total)];
        total && format.columns[slot(Column::Total)].empty() &&
        !seldomFalls({first, rows.end()}, total->index)) {
        total.reset();
    }
    findCountersColumns(layout, {first, rows.end()});
    return layout.isComplete() ? std::optional(layout) : std::nullopt;
}

/// The plainest statement counts, and a number within a file's name is none.
std::optional<double> frameRateIn(std::string_view text) {
    static const std::array statements{
        std::regex(R"(frame[ _]?rate[\s:=,;"]*([0-9]+(?:[.,][0-9]+)?))"),
        std::regex(R"(\bfps[ \t"]*[:=,;][ \t"]*([0-9]+(?:[.,][0-9]+)?))"),
        std::regex(
            R"((?:^|[\s#(])([0-9]+(?:[.,][0-9]+)?) ?(?:fps|frames (?:per|a) second)(?![\w.]\w))"),
        std::regex(R"(\bfps[ \t]+([0-9]+(?:[.,][0-9]+)?))")};
    const std::string head = lowerCase(text.substr(0, 8192));
    for (const std::regex& statement : statements) {
        if (std::smatch match; std::regex_search(head, match, statement)) {
            return parseNumber(match[1].str());
        }
    }
    return std::nullopt;
}

void assumeVaderesRate(TableLayout& layout) {
    constexpr double usualStep = 0.4;
    const auto& frame = layout[Column::Frame];
    if (frame && !layout[Column::Time] && !layout.frameRate &&
        frame->index < layout.headings.size() &&
        nameAndScale(layout.headings[frame->index]).first == "timestep") {
        layout.frameRate = 1 / usualStep;
        layout.notes.push_back(
            Message("A time step was taken to last %1 s, as in Vadere (--fps).", usualStep));
    }
}

} // namespace

TableKind TableLayout::kind() const {
    if ((*this)[Column::Sensor] || isOfOneCounter) {
        return TableKind::Counters;
    }
    return (*this)[Column::Count] ? TableKind::Cells : TableKind::Tracks;
}

bool TableLayout::isComplete() const {
    const TableLayout& has = *this;
    return (has[Column::Time] || has[Column::Frame]) &&
           (kind() == TableKind::Counters
                ? has[Column::Count] || has[Column::Total]
                : has[Column::X] && has[Column::Y] && (has[Column::Person] || has[Column::Count]));
}

TableLayout layoutOf(std::string_view text, const TableFormat& format) {
    std::optional<TableLayout> found;
    // Blanks come before tabs when a comment holds the header, as in Jülich's files.
    for (const char delimiter : text.starts_with('#') ? std::string_view(",; \t") : ",;\t| ") {
        found = found ? found : findHeader(text, delimiter, format);
    }
    TableLayout layout = found ? *found : byItsNumbers(text, format);
    // A date that is spelt out looks like numbers between blanks.
    const bool isSettled = layout.isComplete() && !layout.isByPosition;
    for (const char delimiter : isSettled ? "" : std::string_view(",;\t")) {
        layout = asCounters(text, delimiter, format).value_or(layout);
    }
    layout.frameRate = format.frameRate ? format.frameRate : frameRateIn(text);
    assumeVaderesRate(layout);
    for (auto* columns : {&layout.columns, &layout.stepEnds}) {
        for (const Column column : {Column::Time, Column::X, Column::Y, Column::Z}) {
            const auto given =
                column == Column::Time ? format.secondsPerUnit : format.metresPerUnit;
            if (auto& place = (*columns)[slot(column)]) {
                place->scale = given.value_or(place->scale);
            }
        }
    }
    return layout;
}

void checkLayout(const TableLayout& layout, const TableFormat& format) {
    if (!layout.isComplete()) {
        throw InputError(
            "%1 Start the table with \"t,x,y,count\" for densities, \"t,id,x,y\" "
            "for tracks or \"t,sensor,count\" for counters, or say which is which (--columns).",
            layout.headings.empty()
                ? Message("No header was found that names the columns.")
                : Message("No header was found that names the columns: it has %1.",
                          joined(layout.headings).substr(0, 200)));
    }
    if (layout[Column::Time] || layout.frameRate.value_or(0) > 0) {
        return;
    }
    if (layout.headings.empty() && !format.metresPerUnit) {
        throw InputError("No header was found, so the table is taken for Jülich's id, frame, x and "
                         "y. It needs its frame rate (--fps) and its unit of length (--unit).");
    }
    throw InputError("The table counts frames but gives no frame rate. Give one (--fps), or add a "
                     "first line such as \"# framerate: 25\".");
}

} // namespace throng
