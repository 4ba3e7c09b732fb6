#include "core/tables/observation_file.h"

#include "core/base/message.h"
#include "core/scenario/fields.h"
#include "core/tables/count_assembler.h"
#include "core/tables/frame_assembler.h"
#include "core/tables/track_recording.h"

#include <set>
#include <utility>

namespace throng {
namespace {

/// Trackers stray a little past the walls; more than this share means other coordinates.
constexpr double mostOutside = 0.02;

void checkPlaces(const std::vector<Observation>& rows, const Venue& venue, double allowed) {
    const Box floor = boundsOf(venue.plan().walkable);
    const Box near = floor.grown(venue.countingGrid().cell);
    double all = 0;
    double outside = 0;
    const Observation* first = nullptr;
    for (const Observation& row : rows) {
        if (row.count > 0) {
            all += row.count;
            Observation placed = row;
            layOut(placed, venue.site());
            if (!near.contains(placed.position)) {
                outside += row.count;
                first = first ? first : &row;
            }
        }
    }
    if (first && outside > allowed * all) {
        throw InputError(
            "%1% of the observations lie outside the venue, first (%2, %3) on line %4. "
            "The floor spans x %5 to %6 and y %7 to %8 m. Check the units and the "
            "origin.",
            std::round(100 * outside / all), first->position.x, first->position.y, first->line,
            floor.low.x, floor.high.x, floor.low.y, floor.high.y);
    }
}

void checkTimes(const std::vector<Observation>& rows) {
    for (const Observation& row : rows) {
        if (!timeRange.contains(row.time)) {
            throw InputError("Line %1: the time is %2 s. Give seconds from the scenario's start, "
                             "from 0 to %3.",
                             row.line, row.time, timeRange.high);
        }
    }
}

/// Counts of larger cells would look like crowds standing on a lattice.
void checkCellSize(const std::vector<Observation>& rows, const Grid& grid) {
    const auto spacing = [&rows](double Point::* axis) {
        std::set<double> values;
        for (const Observation& row : rows) {
            values.insert(row.position.*axis);
        }
        std::vector<double> gaps;
        std::adjacent_difference(values.begin(), values.end(), std::back_inserter(gaps));
        return gaps.size() < 5 ? 0 : *std::min_element(gaps.begin() + 1, gaps.end());
    };
    const double side = std::min(spacing(&Point::x), spacing(&Point::y));
    if (side > 1.2 * grid.cell && rows.size() > 100) {
        throw InputError("The counts are for cells of %1 m, and the scenario's are %2 m. Set the "
                         "scenario's counting cell to %1.",
                         side, grid.cell);
    }
}

Recording framesOf(const std::vector<Observation>& rows, const Coverage& coverage) {
    FrameAssembler assembler(coverage);
    std::ranges::for_each(rows, [&assembler](const Observation& row) { assembler.add(row); });
    Recording recording;
    for (int second = 0; !assembler.waiting().empty(); ++second) {
        Readings readings = assembler.take(second);
        recording.frames.push_back(std::move(readings.frame));
        recording.ages.push_back(readings.age);
    }
    return recording;
}

std::vector<std::vector<Count>> countsOf(const std::vector<Observation>& rows, const Venue& venue,
                                         const ControlRoom& control) {
    CountAssembler assembler(venue, control);
    std::ranges::for_each(rows, [&assembler](const Observation& row) { assembler.add(row); });
    if (assembler.waiting() == 0) {
        throw InputError(
            "None of its sensors is tied to an element. Tie them in the scenario's devices.");
    }
    std::vector<std::vector<Count>> counts;
    const int last = secondOf(std::ranges::max(rows, {}, &Observation::time).time);
    for (int second = 0; second <= last; ++second) {
        counts.push_back(assembler.take(second));
    }
    return counts;
}

std::map<TableKind, std::vector<Observation>> rowsByKind(std::vector<ObservationTable> tables) {
    double earliest = Box::infinity;
    for (const ObservationTable& table : tables) {
        earliest = std::min(earliest, table.date.value_or(earliest));
    }
    std::map<TableKind, std::vector<Observation>> rows;
    std::size_t people = 0;
    for (ObservationTable& table : tables) {
        const std::size_t firstPerson = people;
        for (Observation& row : table.rows) {
            row.time += table.date ? *table.date - earliest : 0;
            row.person += firstPerson;
            people = std::max(people, row.person + 1);
        }
        checkTimes(table.rows);
        std::ranges::move(table.rows, std::back_inserter(rows[table.kind]));
    }
    return rows;
}

} // namespace

void checkFirstRows(const std::vector<Observation>& rows, const Venue& venue) {
    checkPlaces(rows, venue, 0.5);
    checkCellSize(rows, venue.countingGrid());
}

void checkTable(const ObservationTable& table, const Venue& venue, const ControlRoom& control) {
    if (table.isInPixels) {
        throw InputError("These tracks are in pixels. Turn them into metres first, with: throng "
                         "read FILE --control-points FILE --out FILE");
    }
    checkTimes(table.rows);
    if (table.kind == TableKind::Counters) {
        const Ties ties(venue.site(), control);
        std::ranges::for_each(table.rows, [&ties](const Observation& row) { ties.of(row); });
        return;
    }
    if (venue.site().patches.empty()) {
        refuseStoreys(table);
    }
    checkPlaces(table.rows, venue, mostOutside);
    if (table.kind == TableKind::Cells) {
        checkCellSize(table.rows, venue.countingGrid());
    }
}

Recording recordingOf(std::vector<ObservationTable> tables, const Venue& venue,
                      const Coverage& coverage, const ControlRoom& control) {
    for (ObservationTable& table : tables) {
        std::ranges::for_each(table.rows,
                              [&venue](Observation& row) { layOut(row, venue.site()); });
    }
    auto rows = rowsByKind(std::move(tables));
    if (rows.contains(TableKind::Tracks) && rows.contains(TableKind::Cells)) {
        throw InputError("Tracks and counts of cells would count people twice. Give one kind, with "
                         "counters or without.");
    }
    Recording recording = rows.contains(TableKind::Tracks)
                              ? recordingOf(tracksOf(rows[TableKind::Tracks]), venue, coverage)
                              : framesOf(rows[TableKind::Cells], coverage);
    if (rows.contains(TableKind::Counters)) {
        recording.counts = countsOf(rows[TableKind::Counters], venue, control);
        recording.frames.resize(std::max(recording.frames.size(), recording.counts.size()));
    }
    return recording;
}

} // namespace throng
