#include "core/tables/observation_table.h"

#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/base/message.h"
#include "core/tables/formats/table_text.h"
#include "core/tables/table_habits.h"

namespace throng {
namespace {

/// More than anyone's height, which is what some trackers give as z.
constexpr double leastStorey = 2.3;

void readRows(std::string_view text, char delimiter, RowParser& parser, ObservationTable& table) {
    std::map<IdleRow::Kind, std::pair<Message, std::size_t>> idle;
    RowReader reader(text, delimiter);
    while (const Row* row = reader.next()) {
        try {
            if (const auto entry = parser.parse(*row)) {
                table.rows.push_back(*entry);
            }
        } catch (const IdleRow& passed) {
            ++idle.try_emplace(passed.kind, passed.message(), 0).first->second.second;
        }
    }
    for (const auto& [kind, first] : idle) {
        if (table.rows.empty()) {
            throw InputError(first.first);
        }
        table.notes.push_back(
            Message("%1 Such rows (%2) were passed over.", first.first, first.second));
    }
    if (const auto note = parser.noteOnTimes()) {
        table.notes.push_back(*note);
    }
}

/// By the heights at which most people are seen, where the table names none.
void nameStoreys(ObservationTable& table) {
    std::map<double, std::size_t> rowsAt;
    for (const Observation& row : table.rows) {
        if (row.z && row.storey.empty()) {
            ++rowsAt[std::round(*row.z * 10) / 10];
        }
    }
    constexpr std::size_t mostStoreys = 200;
    std::vector<double> levels;
    while (!rowsAt.empty() && levels.size() < mostStoreys) {
        const double level =
            levels.emplace_back(std::ranges::max_element(rowsAt, {}, [](const auto& own) {
                                    return own.second;
                                })->first);
        std::erase_if(rowsAt, [level](const auto& own) {
            return !(std::abs(own.first - level) >= leastStorey);
        });
    }
    if (levels.size() < 2) {
        return;
    }
    for (Observation& row : table.rows) {
        if (row.z && row.storey.empty()) {
            row.storey =
                "at " +
                formatNumber(std::ranges::min(
                    levels, {}, [z = *row.z](double level) { return std::abs(level - z); })) +
                " m";
        }
    }
    table.notes.push_back(Message("By their heights, people are on %1 storeys, from %2 to %3 m.",
                                  levels.size(), std::ranges::min(levels),
                                  std::ranges::max(levels)));
}

/// Each person steps at times of their own, and a frame needs them all at once.
std::vector<Observation> atCommonTimes(const std::vector<Observation>& steps) {
    constexpr double perSecond = 5;
    std::vector<Observation> rows;
    std::size_t person = 0;
    for (const Track& track : tracksOf(steps)) {
        if (track.back().time - track.front().time > 86'400) {
            throw InputError("A track lasts more than a day. Check the unit of the times.");
        }
        for (std::size_t i = 0; i < track.size(); ++i) {
            const auto& [from, here] = track[i];
            const auto& [until, there] = track[std::min(i + 1, track.size() - 1)];
            if (i == 0 || i + 1 == track.size()) {
                rows.push_back({0, from, here, 1, person});
            }
            for (auto tick = std::llround(std::ceil(from * perSecond));
                 static_cast<double>(tick) / perSecond < until; ++tick) {
                const double time = static_cast<double>(tick) / perSecond;
                rows.push_back(
                    {0, time, here + (there - here) * ((time - from) / (until - from)), 1, person});
            }
        }
        ++person;
    }
    return rows;
}

} // namespace

TableFormat formatOfFile(TableFormat format, const Path& file) {
    if (format.sensor.empty()) {
        format.sensor = (file.extension() == ".gz" ? file.stem() : file).stem().string();
    }
    return format;
}

ObservationTable parseObservations(std::string bytes, const TableFormat& format) {
    const TableText file = tableTextOf(std::move(bytes));
    const std::string& text = file.text;
    requireMemory(3.0 * sizeof(Observation) * static_cast<double>(std::ranges::count(text, '\n')),
                  Message("A table of this length"),
                  Message("Cut it down to the part that you need."));
    if (format.columns == TableFormat().columns && !format.metresPerUnit) {
        if (std::vector<Detection> boxes = boxesIn(text); !boxes.empty()) {
            return {.kind = TableKind::Boxes, .isInPixels = true, .boxes = std::move(boxes)};
        }
    }
    TableLayout layout = layoutOf(text, format);
    checkLayout(layout, format);
    settleColumns(layout, text, format);
    TableFormat settled = format;
    settled.dates = format.dates == DateOrder::Unknown ? dateOrderOf(layout, text) : format.dates;
    ObservationTable table{
        .kind = layout.kind(), .isInPixels = layout.isInPixels, .notes = file.notes};
    std::ranges::copy(layout.notes, std::back_inserter(table.notes));
    RowParser parser(layout, settled);
    readRows(text, layout.delimiter, parser, table);
    if (table.rows.empty()) {
        throw InputError("The table has no rows below its header.");
    }
    if (std::ranges::all_of(table.rows,
                            [](const Observation& row) { return std::isnan(row.count); })) {
        throw InputError("The count column is empty. Export the table again, with its counts.");
    }
    TableLayout ends = layout;
    ends.columns = layout.stepEnds;
    if (ends.isComplete()) {
        RowParser endParser(ends, settled);
        readRows(text, layout.delimiter, endParser, table);
    }
    const double earliest = std::ranges::min(table.rows, {}, &Observation::time).time;
    const double span = std::ranges::max(table.rows, {}, &Observation::time).time - earliest;
    if (earliest > 30'000 && earliest < 70'000 && span > 0 && span < 1 && layout[Column::Time] &&
        !format.secondsPerUnit) {
        throw InputError("The times lie within one second of %1. Are they a spreadsheet's days? "
                         "Give their unit (--time-unit day).",
                         earliest);
    }
    table.date = parser.isDated(earliest) ? std::optional(earliest) : std::nullopt;
    for (Observation& row : table.rows) {
        row.time = parser.onTheClock(row.time, earliest);
    }
    if (!format.start.empty()) {
        std::erase_if(table.rows, [](const Observation& row) { return row.time < 0; });
        if (table.rows.empty()) {
            throw InputError("The table ends before the start, %1. Give an earlier one.",
                             format.start);
        }
    }
    if (ends.isComplete()) {
        table.rows = atCommonTimes(table.rows);
    }
    nameStoreys(table);
    return table;
}

void refuseStoreys(const ObservationTable& table) {
    std::map<std::pair<double, double>, double> heights; // The first in each square metre.
    for (const Observation& row : table.rows) {
        if (row.z && !row.storey.empty() &&
            std::abs(
                heights
                    .try_emplace({std::floor(row.position.x), std::floor(row.position.y)}, *row.z)
                    .first->second -
                *row.z) >= leastStorey) {
            throw InputError(
                "Line %1: people are on storeys over each other, and here there is only one. Give "
                "the rows of one storey, or put all on one (--columns z=0).",
                row.line);
        }
    }
}

void refusePixels(const ObservationTable& table) {
    if (table.isInPixels) {
        throw InputError("These tracks are in pixels. Give four or more control points.");
    }
}

std::vector<Track> tracksOf(const std::vector<Observation>& rows) {
    std::vector<Track> tracks;
    for (const Observation& row : rows) {
        tracks.resize(std::max(tracks.size(), row.person + 1));
        tracks[row.person].push_back({row.time, row.position});
    }
    for (Track& track : tracks) {
        std::ranges::stable_sort(track, {}, &TrackPoint::time);
        track.erase(std::ranges::unique(track, {}, &TrackPoint::time).begin(), track.end());
    }
    std::erase(tracks, Track());
    return tracks;
}

} // namespace throng
