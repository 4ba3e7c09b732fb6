#include "core/tables/table_survey.h"

#include "core/tables/formats/table_text.h"

#include <set>
#include <utility>

namespace throng {
namespace {

constexpr double slowest = 0.1;
constexpr double fastest = 3.5;

std::optional<double> briskSpeed(const std::vector<Track>& tracks) {
    std::vector<double> speeds;
    for (const Track& track : tracks) {
        // Over shorter times, a tracker's jitter would pass for speed.
        const TrackPoint* last = &track.front();
        for (const TrackPoint& point : track) {
            if (point.time - last->time >= 0.75) {
                speeds.push_back(length(point.position - last->position) /
                                 (point.time - last->time));
                last = &point;
            }
        }
    }
    std::ranges::sort(speeds);
    return speeds.size() < 10 ? std::nullopt : std::optional(speeds[speeds.size() * 9 / 10]);
}

double peopleCountedIn(std::vector<Observation> rows) {
    std::ranges::stable_sort(rows, {}, &Observation::time);
    std::map<std::pair<std::string, Direction>, double> totals;
    double people = 0;
    for (const Observation& row : rows) {
        if (!std::isnan(row.count)) {
            double& before =
                totals.try_emplace({row.sensor, row.direction}, row.count).first->second;
            people += row.quantity == Quantity::Total
                          ? std::max(row.count - std::exchange(before, row.count), 0.0)
                          : row.count;
        }
    }
    return people;
}

std::vector<std::string> namesIn(const std::vector<Observation>& rows,
                                 std::string Observation::* kind) {
    std::set<std::string> names;
    std::ranges::transform(rows, std::inserter(names, names.end()), kind);
    names.erase("");
    return {names.begin(), names.end()};
}

std::optional<Message> questionOn(double speed) {
    if (speed < slowest) {
        return Message("These people would walk at %1 m/s at most. Are the times in milliseconds "
                       "(--time-unit), or frame numbers?",
                       speed);
    }
    if (speed <= fastest) {
        return std::nullopt;
    }
    const char* unit = speed > 350 ? "mm" : "cm";
    return Message("These people would walk at %1 m/s. Is the unit of length %2 (--unit), or is "
                   "the frame rate wrong?",
                   Message::number(speed, 1), speed > 15 ? unit : "ft");
}

TableSurvey surveyOf(std::span<const Detection> boxes) {
    TableSurvey survey{.kind = TableKind::Boxes, .rows = boxes.size(), .isInPixels = true};
    std::map<int, double> counts;
    for (const Detection& detection : boxes) {
        survey.people = std::max(survey.people, ++counts[detection.frame]);
        survey.bounds.include(detection.box);
    }
    survey.frames = counts.size();
    return survey;
}

} // namespace

Message TableSurvey::description() const {
    if (kind == TableKind::Counters) {
        return Message("Counts of %1 people over %2 s, by %3.", std::round(people),
                       Message::number(period.until - period.from, 2),
                       joined(sensors).substr(0, 400));
    }
    if (kind == TableKind::Boxes) {
        return Message("A detector's %1 boxes in %2 frames, with up to %3 in one.", rows, frames,
                       people);
    }
    if (isInPixels) {
        return Message("Tracks of %1 people over %2 s, in pixels.", people,
                       Message::number(period.until - period.from, 2));
    }
    return Message(
        kind == TableKind::Tracks
            ? translatable("Tracks of %1 people over %2 s, within x %3 to %4 and y %5 to %6 m.")
            : translatable(
                  "Counts of up to %1 people over %2 s, within x %3 to %4 and y %5 to %6 m."),
        std::round(people), Message::number(period.until - period.from, 2),
        Message::number(bounds.low.x, 2), Message::number(bounds.high.x, 2),
        Message::number(bounds.low.y, 2), Message::number(bounds.high.y, 2));
}

TableSurvey surveyOf(const ObservationTable& table) {
    if (table.kind == TableKind::Boxes) {
        return surveyOf(table.boxes);
    }
    TableSurvey survey{table.kind, table.rows.size(), 0, {Box::infinity, -Box::infinity}};
    std::map<double, double> counts;
    for (const Observation& row : table.rows) {
        survey.period = {std::min(survey.period.from, row.time),
                         std::max(survey.period.until, row.time)};
        survey.bounds.include(row.position);
        survey.people = table.kind == TableKind::Tracks
                            ? 0
                            : std::max(survey.people, counts[row.time] += std::fmax(row.count, 0));
    }
    survey.storeys = namesIn(table.rows, &Observation::storey);
    survey.notes = table.notes;
    if (table.kind == TableKind::Counters) {
        survey.sensors = namesIn(table.rows, &Observation::sensor);
        survey.people = peopleCountedIn(table.rows);
    } else if (table.kind == TableKind::Tracks) {
        const std::vector<Track> tracks = tracksOf(table.rows);
        survey.people = static_cast<double>(tracks.size());
        survey.isInPixels = table.isInPixels;
        survey.speed = table.isInPixels ? std::nullopt : briskSpeed(tracks);
        survey.question = survey.speed ? questionOn(*survey.speed) : std::nullopt;
    }
    return survey;
}

void refuseUnlikelySpeeds(const ObservationTable& table, const TableFormat& format) {
    if (const TableSurvey survey = surveyOf(table);
        survey.question && survey.speed > fastest && !format.metresPerUnit) {
        throw InputError(*survey.question);
    }
}

TablePreview previewOf(std::string bytes, const TableFormat& format) {
    constexpr std::size_t shownRows = 50;
    TablePreview preview;
    try {
        const std::string text = tableTextOf(bytes).text;
        preview.layout = layoutOf(text, format);
        RowReader reader(text, preview.layout.delimiter);
        for (const Row* row = reader.next(); row && preview.cells.size() < shownRows;
             row = reader.next()) {
            if (row->line > preview.layout.lastHeadLine) {
                preview.cells.push_back(row->cells);
            }
        }
        preview.survey = surveyOf(parseObservations(std::move(bytes), format));
    } catch (const InputError& error) {
        preview.problem = error.message();
    }
    return preview;
}

} // namespace throng
