#include "core/tables/track_file.h"

#include "core/base/encoding.h"
#include "core/tables/csv_writer.h"
#include "core/tables/formats/table_text.h"
#include "core/tables/observation_table.h"
#include "core/tables/table_survey.h"

namespace throng {
namespace {

using Columns = std::array<std::size_t, 4>;

constexpr std::array columnNames{"u", "v", "x", "y"};

std::optional<Columns> columnsIn(const Row& row) {
    Columns columns{};
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto found = std::ranges::find(row.cells, columnNames[i], lowerCase);
        if (found == row.cells.end()) {
            return std::nullopt;
        }
        columns[i] = found - row.cells.begin();
    }
    return columns;
}

std::vector<ControlPoint> pointsBelow(RowReader& reader, const Columns& columns) {
    std::vector<ControlPoint> points;
    while (const Row* row = reader.next()) {
        const auto number = [&](std::size_t i) {
            const auto value =
                columns[i] < row->cells.size() ? parseNumber(row->cells[columns[i]]) : std::nullopt;
            if (!value) {
                throw InputError("Line %1 has no number for %2. Correct or remove the line.",
                                 row->line, columnNames[i]);
            }
            return *value;
        };
        if (!row->isComment() && !columnsIn(*row)) {
            points.push_back({{number(0), number(1)}, {number(2), number(3)}});
        }
    }
    if (points.empty()) {
        throw InputError("The table has no rows below its header.");
    }
    return points;
}

/// Points above the horizon are dropped.
std::vector<Track> straightened(const std::vector<Track>& tracks, const Homography& perspective) {
    std::vector<Track> all;
    for (const Track& track : tracks) {
        Track onFloor;
        for (const auto& [time, pixel] : track) {
            if (const auto place = perspective.toFloor(pixel)) {
                onFloor.push_back({time, *place});
            }
        }
        if (!onFloor.empty()) {
            all.push_back(std::move(onFloor));
        }
    }
    return all;
}

} // namespace

std::vector<Track> readTracks(const TrackSource& source) {
    const auto perspective = source.controlPoints.empty()
                                 ? std::nullopt
                                 : std::optional(Homography(source.controlPoints));
    return about(source.name, [&] {
        const ObservationTable table = parseObservations(source.bytes, source.format);
        if (table.kind == TableKind::Boxes) {
            throw InputError(
                "These are a detector's boxes. If they have ids, turn them into tracks "
                "first, with: throng read FILE --control-points FILE --fps N --out FILE");
        }
        if (table.kind != TableKind::Tracks) {
            throw InputError("These are counts, and learning takes tracks. Give a table with the "
                             "columns t, id, x and y.");
        }
        refuseStoreys(table);
        if (!perspective) {
            refusePixels(table);
            refuseUnlikelySpeeds(table, source.format);
        }
        return perspective ? straightened(tracksOf(table.rows), *perspective)
                           : tracksOf(table.rows);
    });
}

std::string tracksTable(const std::vector<Track>& tracks) {
    CsvWriter table("t,id,x,y");
    for (std::size_t id = 0; id < tracks.size(); ++id) {
        for (const TrackPoint& point : tracks[id]) {
            table.row(point.time, id + 1, point.position);
        }
    }
    return table.take();
}

std::vector<ControlPoint> readControlPoints(const Path& path) {
    const std::string text = readTableText(path);
    return about(path.string(), [&text] { return parseControlPoints(text); });
}

std::vector<ControlPoint> parseControlPoints(std::string_view text) {
    for (const char delimiter : {',', ';', '\t', '|', ' '}) {
        RowReader reader(text, delimiter);
        while (const Row* row = reader.next()) {
            if (const auto columns = columnsIn(*row)) {
                return pointsBelow(reader, *columns);
            }
        }
    }
    throw InputError("No header was found. Start the control points with \"u,v,x,y\": pixels, "
                     "and then metres.");
}

std::string controlPointsTable(std::span<const ControlPoint> points) {
    CsvWriter table("u,v,x,y");
    for (const ControlPoint& point : points) {
        table.row(point.pixel, point.floor);
    }
    return table.take();
}

} // namespace throng
