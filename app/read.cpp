#include "app/console.h"
#include "app/request.h"
#include "core/run/summary.h"
#include "core/tables/csv_writer.h"
#include "core/tables/footage.h"
#include "core/tables/table_survey.h"
#include "core/tables/track_file.h"

#include <iostream>

namespace throng {
namespace {

/// In metres, unless it is of boxes.
ObservationTable tableFrom(const Arguments& arguments) {
    TrackSource source{arguments.file, readBytes(arguments.file),
                       formatOfFile(formatFrom(arguments), arguments.file)};
    ObservationTable table =
        about(source.name, [&] { return parseObservations(source.bytes, source.format); });
    if (table.kind == TableKind::Boxes) {
        return table;
    }
    if (arguments.controlPoints) {
        source.controlPoints = controlPointsFrom(arguments);
        return parseObservations(tracksTable(readTracks(source)));
    }
    about(source.name, [&table] { refusePixels(table); });
    return table;
}

ObservationTable inMetres(const ObservationTable& table, const Arguments& arguments) {
    if (table.kind != TableKind::Boxes) {
        return table;
    }
    if (!arguments.controlPoints) {
        throw InputError(
            "These are a detector's boxes, in pixels. Give four or more control points.");
    }
    return tableOf(table.boxes, videoCameraFrom(arguments, table.boxes), formatFrom(arguments));
}

/// Heights tell a scenario's storeys where their names do not.
std::string tableWithStoreys(TableKind kind, const std::vector<Observation>& rows) {
    const bool hasHeights =
        std::ranges::any_of(rows, [](const Observation& row) { return row.z.has_value(); });
    CsvWriter table(
        std::string(kind == TableKind::Tracks ? "t,id,x,y,storey" : "t,x,y,count,storey") +
        (hasHeights ? ",z" : ""));
    for (const Observation& row : rows) {
        const auto write = [&](const auto&... values) {
            hasHeights ? table.row(row.time, values..., row.storey, row.z.value_or(std::nan("")))
                       : table.row(row.time, values..., row.storey);
        };
        kind == TableKind::Tracks ? write(row.person + 1, row.position)
                                  : write(row.position, row.count);
    }
    return table.take();
}

std::string plainTable(const ObservationTable& table) {
    const bool hasStoreys =
        std::ranges::any_of(table.rows, [](const Observation& row) { return !row.storey.empty(); });
    if (table.kind == TableKind::Tracks && !hasStoreys) {
        return tracksTable(tracksOf(table.rows));
    }
    std::vector<Observation> rows = table.rows;
    std::ranges::stable_sort(rows, {}, &Observation::time);
    if (table.kind == TableKind::Counters) {
        constexpr std::array directions{"", "forward", "back"};
        CsvWriter counters(rows.front().quantity == Quantity::Total ? "t,sensor,total,direction"
                                                                    : "t,sensor,count,direction");
        for (const Observation& row : rows) {
            counters.row(row.time, row.sensor, row.count,
                         directions.at(static_cast<std::size_t>(row.direction)));
        }
        return counters.take();
    }
    if (hasStoreys) {
        return tableWithStoreys(table.kind, rows);
    }
    CsvWriter counts("t,x,y,count");
    for (const Observation& row : rows) {
        counts.row(row.time, row.position, row.count);
    }
    return counts.take();
}

} // namespace

int readCommand(const Arguments& arguments) {
    if (arguments.out) {
        refuseToReplace(arguments.file, *arguments.out);
    }
    const ObservationTable table = tableFrom(arguments);
    const TableSurvey survey = surveyOf(table);
    if (arguments.out) {
        writeAtomically(*arguments.out, plainTable(inMetres(table, arguments)));
    }
    if (survey.question) {
        std::cerr << survey.question->text() << '\n';
    }
    constexpr std::array kinds{"counts", "tracks", "counters", "boxes"};
    const bool hasPlaces = survey.kind != TableKind::Counters;
    Json summary{{"kind", kinds.at(static_cast<std::size_t>(survey.kind))},
                 {"rows", survey.rows},
                 {"people", toJson(survey.people)},
                 {"start", toJson(survey.period.from)},
                 {"duration", toJson(survey.period.until - survey.period.from)},
                 {"low", hasPlaces ? toJson(survey.bounds.low) : Json()},
                 {"high", hasPlaces ? toJson(survey.bounds.high) : Json()},
                 {"sensors", survey.sensors},
                 {"storeys", survey.storeys},
                 {"notes", printNotes(survey.notes)},
                 {"speed", toJson(survey.speed)},
                 {"question", survey.question ? Json(survey.question->text()) : Json()}};
    if (survey.kind == TableKind::Boxes) {
        const int span = table.boxes.back().frame - table.boxes.front().frame;
        summary.update(
            {{"boxes", survey.rows},
             {"frames", survey.frames},
             {"duration", arguments.frameRate ? toJson(span / *arguments.frameRate) : Json()}});
    }
    std::cout << (arguments.json ? readableJson(summary)
                                 : printable(survey.description().text()) + "\n");
    return statusDone;
}

} // namespace throng
