#include "core/forecast/advice.h"
#include "core/run/result_tables.h"
#include "core/run/run_folder.h"
#include "core/scenario/scenario_file.h"
#include "core/study/backtest/backtest.h"
#include "core/study/backtest/rolling_forecast.h"
#include "core/tables/timetable.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/twins.h"

#include <QJsonArray>

using namespace throng;

namespace {

/// Everyone makes for a narrow door, and a wide one stands idle.
Scenario lopsided() {
    Scenario scenario = room(120);
    scenario.site.exits = {{"narrow", box(10, 1, 11, 1.9)}, {"wide", box(10, 7, 11, 10)}};
    scenario.site.spawns[0].destinations = {{"narrow", 1}};
    return scenario;
}

/// A corridor with a steady stream, and a counter at its end.
Scenario street(double rate) {
    Scenario scenario{.timeLimit = 300,
                      .site = {.floors = {{"street", box(0, 0, 20, 6)}},
                               .exits = {{"end", box(20, 0, 21, 6)}},
                               .spawns = {{"start", box(0, 0, 3, 6), 0, {}, {{rate, 0, 3600}}}}}};
    scenario.site.zones = {{"middle", box(6, 0, 16, 6)}};
    scenario.site.counters = {{"counter", "end"}};
    scenario.estimator.horizon = 30;
    return scenario;
}

Snapshot recorded(const Scenario& scenario) {
    return snapshotOf(simulated(scenario, 5), scenario, Venue(scenario.site), {});
}

std::vector<double> timesOf(const Site& site) {
    std::vector<double> times;
    std::ranges::transform(site.spawns[0].bursts, std::back_inserter(times), &Burst::time);
    return times;
}

} // namespace

class ControlRoomTest : public QObject {
    Q_OBJECT

private slots:
    void anAlertDoesNotFlicker() {
        Scenario scenario = street(1);
        scenario.control.alerts = {{"full", "middle", Measure::People, 120, 0.5, 10}};
        Alarms alarms;
        const auto isRaisedAfter = [&](int second, int crowdedOfTen) {
            Outlook outlook{
                .issued = second, .zones = {std::vector(10, std::vector{1.0F})}, .zoneAreas = {60}};
            std::fill_n(outlook.zones[0].begin(), crowdedOfTen, std::vector{2.0F});
            alarms.update(outlook, scenario);
            return alarms.isRaised(0);
        };
        QVERIFY(!isRaisedAfter(0, 4) && isRaisedAfter(5, 5) && isRaisedAfter(100, 3));
        QVERIFY(isRaisedAfter(129, 0) && !isRaisedAfter(130, 0) && !isRaisedAfter(135, 4));
        QCOMPARE(alarms.log.size(), 2U);
    }

    void aRecordCountsHitsMissesAndFalseAlarms() {
        const std::vector<Period> raised{{80, 150}, {300, 340}, {960, 1000}};
        const std::vector<Period> crowded{{0, 20}, {110, 130}, {600, 650}};
        const AlertRecord record = recordOf({.lead = 60}, raised, crowded, {10, 1000});
        QVERIFY(record.hits == 1 && record.misses == 1 && record.falseAlarms == 1);
        QCOMPARE(record.warning, 30.0);
    }

    void aTimetableGivesWarningOfItsTrains() {
        Scenario scenario = street(0.2);
        scenario.site.counters.clear();
        scenario.site = withTimetable(
            scenario.site,
            "time;spawn;people;duration\n07:31:30;start;90;10\n07:33:50;start;90;10\n", "07:30:00");
        scenario.control.alerts = {{"train", "middle", Measure::People, 20, 0.5, 40}};
        const Scratch scratch;
        const Path counts = scratch.file("counts.csv", densityTable(recorded(scenario)));
        const AlertRecord record =
            backtestOf(rollForecasts({scenario, {counts}, {}, {.particles = 24}}, 5, 5, {}))
                .alerts.at(0);
        QVERIFY(record.hits == 2 && record.misses == 0 && record.falseAlarms == 0);
        VERIFY_WITHIN(*record.warning, 15, 50);
    }

    void gtfsKeepsToItsCalendar() {
        const std::map<std::string, std::string> files{
            {"stops.txt", "stop_id,stop_name,platform_code\n7,start,1\n8,elsewhere,1\n"},
            {"calendar.txt", "service_id,sunday,monday,start_date,end_date\nweek,0,1,20260101,"
                             "20261231\nsun,1,0,20260101,20261231\nschool,0,1,20260101,20261231\n"},
            {"calendar_dates.txt", "service_id,date,exception_type\nschool,20260302,2\n"},
            {"trips.txt", "trip_id,service_id\na,week\nb,sun\nc,school\n"},
            {"stop_times.txt", "trip_id,arrival_time,stop_id\na,00:40:00,7\na,00:45:00,8\nb,24:35:"
                               "00,7\nb,00:50:00,7\nc,00:55:00,7\n"}};
        const Archive archive = [&files](const std::string& name) {
            return files.contains(name) ? std::optional(files.at(name)) : std::nullopt;
        };
        Site site = street(1).site;
        const std::string monday = "2026-03-02T00:30:00+01:00";
        VERIFY_MENTIONS(errorOf([&] { withGtfs(site, archive, monday); }), "how many get off");
        site.spawns[0].bursts = {{0, 200}};
        QCOMPARE(timesOf(withGtfs(site, archive, monday)), (std::vector<double>{300, 600}));
    }

    void aCounterAloneTellsTheRateOfAnOpenVenue() {
        const Scratch scratch;
        const Path counts = scratch.file("counts.csv", countersTable(recorded(street(3))));
        const Snapshot run = runForecast({street(1), {counts}, {}, {.particles = 60}});
        // Three a second, for the 14 s that 18.5 m take.
        VERIFY_WITHIN(run.outlook->people.back().mean, 28, 60);
        const Backtest result =
            backtestOf(rollForecasts({street(1), {counts}, {}, {.particles = 60}}, 30, 10, {}));
        QVERIFY(result.passages.size() > 15 && result.passageErrors.coverage > 0.6);
        VERIFY_WITHIN(result.passageErrors.forecast, 1, 25);
    }

    void countersInARowMakeNoPeople() {
        Scenario scenario = street(0.3);
        scenario.timeLimit = 1500;
        for (int i = 0; i < 40; ++i) {
            const double x = 6 + i % 10;
            const double y = 1.5 * std::floor(i / 10.0);
            scenario.site.counters.push_back(
                {"line " + std::to_string(i), "", {x, y}, {x, y + 1.5}, 15});
        }
        const Scratch scratch;
        const Path counts = scratch.file("counts.csv", countersTable(recorded(scenario)));
        VERIFY_WITHIN(
            runForecast({scenario, {counts}, {}, {.particles = 12}}).nowcasts.back()->people.mean,
            0, 15);
    }

    void adviceHelpsTheTruthAndKeepsToWhatIsAllowed() {
        const Twin twin(lopsided(), TruthKind::Scenario, 1);
        ForecastJob job(twin.request("whole", 10, {.particles = 24}));
        runForecast(job);
        const Posterior now = job.posterior(ForecastJob::Effort::Full);
        const Advice first = advise(now, {}, {}).front();
        const double change = twin.outcomeOf(first.intervention, 10).t90 - twin.t90();
        QVERIFY(change < -0.25 * twin.t90());
        VERIFY_NEAR(first.t90Change->mean / change, 1, 0.5);
        const std::vector<Advice> none =
            advise(now, std::vector<Allowance>{{Action::Close, "wide"}}, {});
        QVERIFY(none.size() == 1 && none[0].intervention.isNone());
    }

    void theOptionsOfAnAdviceTryItAndTheRunKeepsThem() {
        const Scratch scratch;
        std::vector<std::string> words{
            "advise",          scratch.file("room.throng", scenarioText(lopsided())),
            "--observe-until", "10",
            "--particles",     "24",
            "--json"};
        const QJsonValue first = runProgram(words).summary["advice"].toArray().at(0);
        words[0] = "forecast";
        words.insert(words.end(), {"--out", scratch / "run"});
        for (const auto& option : first["options"].toArray()) {
            words.push_back(option.toString().toStdString());
        }
        const double change =
            runProgram(words).summary["branch"].toObject()["t90_change"].toDouble();
        QCOMPARE(first["t90_change"]["mean"].toDouble(), change);
        QCOMPARE(wordsFor(loadRun(scratch / "run").branch->intervention).text(),
                 first["action"].toString().toStdString());
    }

    void nobodyComesFromAnAreaThatIsHeld() {
        ForecastJob job({street(2), {}, 60, {.particles = 8}});
        runForecast(job);
        const Posterior now = job.posterior(ForecastJob::Effort::Full);
        QVERIFY(now.outlook()->people.back().mean > 10);
        QVERIFY(now.after({.hold = "start", .holdFor = 60}).outlook()->people.back().mean < 3);
    }
};

QTEST_GUILESS_MAIN(ControlRoomTest)
#include "control_room_test.moc"
