#include "tests/support/readers.h"

#include "core/base/encoding.h"
#include "core/feeds/cell_feed.h"
#include "core/feeds/counter_feed.h"
#include "core/feeds/feed_journal.h"
#include "core/feeds/mappings.h"
#include "core/feeds/text_rows.h"
#include "core/plans/cad/dxf.h"
#include "core/plans/maps/geopackage.h"
#include "core/plans/maps/map_drawing.h"
#include "core/plans/plan_file.h"
#include "core/run/replay.h"
#include "core/run/result_tables.h"
#include "core/run/summary.h"
#include "core/scenario/checks.h"
#include "core/scenario/scenario_file.h"
#include "core/study/study.h"
#include "core/tables/footage.h"
#include "core/tables/observation_file.h"
#include "core/tables/table_survey.h"
#include "core/tables/timetable.h"
#include "core/tables/track_file.h"
#include "tests/support/scenes.h"

namespace throng {
namespace {

void readScenario(const std::string& bytes) {
    const Scenario scenario = parseScenario(textOf(bytes));
    checkValues(scenario);
    checkParts(scenario);
    if (parseScenario(scenarioText(scenario)) != scenario) {
        throw std::logic_error("The scenario would not open as it was saved.");
    }
}

void usePlan(const PlanFile& plan) {
    const Scenario scenario = importOf(plan, "plan").scenario;
    checkValues(scenario);
    try {
        parseScenario(scenarioText(scenario));
    } catch (const InputError&) {
        throw std::logic_error("The imported scenario would not open.");
    }
}

struct Room {
    Venue venue{room().site};
    Coverage coverage{venue, {}};
};

const Room& theRoom() {
    static const Room one;
    return one;
}

void readTable(const std::string& bytes) {
    ObservationTable table = parseObservations(bytes);
    surveyOf(table).description();
    if (table.kind == TableKind::Boxes) {
        table = tableOf(table.boxes, {.position = {5, 0}, .height = 4}, {.frameRate = 5});
    }
    checkTable(table, theRoom().venue);
    recordingOf({table}, theRoom().venue, theRoom().coverage);
}

void readFeed(const std::string& bytes) {
    const TableLayout layout = layoutOf(decodeText(bytes), {});
    checkLayout(layout, {});
    if (layout.kind() == TableKind::Tracks) {
        return;
    }
    auto rows = std::make_unique<TextRows>(std::make_unique<ByteStream>("/dev/null", false), bytes,
                                           layout, TableFormat());
    std::unique_ptr<Feed> feed;
    if (layout.kind() == TableKind::Cells) {
        feed = std::make_unique<CellFeed>(std::move(rows), theRoom().venue, theRoom().coverage,
                                          std::stop_token());
    } else {
        feed = std::make_unique<CounterFeed>(
            std::move(rows), CountAssembler(theRoom().venue, {}, CountAssembler::Origin::Broker),
            std::stop_token());
    }
    for (int second = feed->firstSecond(); second < feed->firstSecond() + 20; ++second) {
        feed->await(second, {});
        feed->hasEnded();
        feed->take(second);
    }
    feed->health();
}

void readTimetable(const std::string& bytes) {
    Site site = room().site;
    site.spawns[0].bursts = {{}};
    const std::string text = textOf(bytes);
    const std::string start = "2026-03-02T07:30:00";
    if (!text.contains("stop_id")) {
        withTimetable(site, text, start);
    } else {
        withGtfs(
            site,
            [&text](const std::string& name) {
                return name == "frequencies.txt" ? std::nullopt : std::optional(text);
            },
            start);
    }
}

void readReplay(const std::string& bytes) {
    static const Scenario scenario =
        loadScenario(projectFile("tests/fixtures/format-1/run/scenario.throng"));
    const Snapshot run = decodeReplay(bytes, scenario);
    summaryOf(run);
    exitEstimatesTable(run);
    latentsTable(run);
    mapsTable(run, std::array{1.0 * run.first, 1.0 * run.end()}, 1);
}

} // namespace

const std::map<std::string, Reader>& readers() {
    static const std::map<std::string, Reader> all{
        {"scenario", readScenario},
        {"dxf", [](const std::string& bytes) { usePlan(parseDxf(bytes)); }},
        {"wkt", [](const std::string& bytes) { usePlan(parsePlan(bytes)); }},
        {"vadere", [](const std::string& bytes) { usePlan(parsePlan(bytes)); }},
        {"map", [](const std::string& bytes) { usePlan(parsePlan(bytes)); }},
        {"wkb",
         [](const std::string& bytes) {
             usePlan(drawingOf({{{.features = {{parseWkb(bytes)}}}}}));
         }},
        {"table", readTable},
        {"feed", readFeed},
        {"message", [](const std::string& bytes) { readingsIn("frigate/door/person", bytes); }},
        {"journal", [](const std::string& bytes) { FeedJournal::parse(bytes); }},
        {"timetable", readTimetable},
        {"control-points",
         [](const std::string& bytes) {
             Homography(parseControlPoints(textOf(bytes))).toFloor({});
         }},
        {"replay", readReplay},
        {"study", [](const std::string& bytes) { encodeStudy(decodeStudy(bytes)); }}};
    return all;
}

} // namespace throng
