// Several storeys, from a scenario's file to a forecast's.

#include "core/measure/service_level.h"
#include "core/run/forecast_job.h"
#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"
#include "core/scenario/storeys.h"
#include "core/tables/observation_file.h"
#include "tests/support/buildings.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

double t90After(const Scenario& scenario, const Intervention& intervention) {
    ForecastJob job({scenario, {}, 10, {.particles = 16}});
    runForecast(job, {});
    const Posterior posterior = job.posterior(ForecastJob::Effort::Full);
    return posterior.after(intervention).outlook()->t90.value().mean /
           posterior.outlook()->t90->mean;
}

Scenario known(Scenario scenario) {
    scenario.estimator.latents = {{"pace", LatentKind::Pace, {}, {}, {0.95, 1.05}}};
    return scenario;
}

} // namespace

class StoreysTest : public QObject {
    Q_OBJECT

private slots:
    void theMetroIsSoundAndIsSavedWhole() {
        const Scenario metro = bundled("metro");
        QVERIFY(inspect(metro).problems.empty());
        QVERIFY(parseScenario(scenarioText(metro)) == metro);
    }

    /// Saved runs hold places in the plane.
    void storeysAreLaidOutAsTheyAlwaysWere() {
        const Site plane = laidOut(bundled("metro").site);
        QVERIFY(shiftOf(plane, 0) == Point());
        QVERIFY(shiftOf(plane, 1) == (Point{0, -38}));
        QVERIFY(shiftOf(plane, 2) == (Point{0, -74}));
        QVERIFY(laidOut(plane) == plane);
    }

    void tablesNameTheStoreyAndReadBack() {
        const Scratch scratch;
        const Scenario scenario = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 30);
        const auto venue = checkedVenue(scenario);
        const Simulation simulation = simulate(scenario, *venue, {});
        const Snapshot run = snapshotOf(simulation, scenario, *venue, {});
        const Json summary = summaryOf(simulation, *venue);
        QCOMPARE(summary["stairs"]["flight"].get<int>(), 30);
        Recorder recorder(scratch / "run", scenario, *venue, {});
        for (const std::vector<Dot>& people : simulation.reality.people) {
            recorder.add(people);
        }
        recorder.finish(simulation, summary);
        const Snapshot opened = loadRun(scratch / "run");
        QVERIFY(opened.setup->plane == venue->site());
        QVERIFY(opened.setup->recording.reality.people == simulation.reality.people);
        QVERIFY(opened.setup->recording.frames == run.setup->recording.frames);

        const std::string tracks = readText(scratch / "run/tracks.csv");
        QVERIFY(tracks.starts_with("t,id,x,y,storey\n"));
        for (const Observation& row : parseObservations(tracks).rows) {
            QVERIFY((Box{{-13, 0}, {19, 10}}.contains(row.position)));
            QCOMPARE(row.storey, row.position.x < 3.5 ? "low" : "high");
        }
        const Coverage whole(*venue, {});
        const std::string cells = readText(scratch / "run/density.csv");
        QVERIFY(recordingOf({parseObservations(cells)}, *venue, whole).frames ==
                run.setup->recording.frames);
        VERIFY_MENTIONS(errorOf([&] {
                            checkTable(parseObservations("t,x,y,count,storey\n0,1,1,1,roof\n"),
                                       *venue);
                        }),
                        "no storey \"roof\"");
        VERIFY_MENTIONS(
            errorOf([&] { checkTable(parseObservations("t,x,y,count\n0,1,1,1\n"), *venue); }),
            "names no storey");
    }

    void aCameraSeesItsOwnStoreyOnly() {
        Scenario scenario = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 30);
        scenario.site.cameras = {{"eye", {13, 5}, 0, 360, 100, {}, "high"}};
        const auto venue = checkedVenue(scenario);
        const Coverage coverage(*venue, scenario.site.cameras);
        std::array<double, 2> seen{};
        for (int cell = 0; cell < coverage.grid().size(); ++cell) {
            seen.at(placeOf(venue->site(), coverage.grid().centre(cell)).storey) +=
                coverage.sees(cell) ? coverage.floorIn(cell) : 0;
        }
        QCOMPARE(seen[0], 0.0);
        VERIFY_WITHIN(seen[1], 120, 134);
    }

    void openingTheTicketGatesLetsTheCrowdOutSooner() {
        // Four gates pass 1.7 people a second, and their 2.4 m of openings over twice that.
        VERIFY_WITHIN(t90After(known(gateLine(4, 25.0 / 60, 200)), {.open = {"gate"}}), 0.35, 0.7);
    }

    void anEscalatorCanBeStoppedOrReversed() {
        Scenario scenario = known(twoHalls(StairKind::Escalator, StairDirection::Up, 1, 200));
        // As stairs of 1 m it passes 0.72 people a second, for 1.67.
        VERIFY_WITHIN(t90After(scenario, {.stop = {"flight"}}), 1.7, 2.4);
        scenario.site.stairs.push_back(flight("other", "low", 0, "high", 7, {6, 7},
                                              StairKind::Escalator, StairDirection::Down));
        scenario.estimator.latents.push_back(
            {"avoiders", LatentKind::QueueAvoiders, {}, {}, {0.9, 1}});
        VERIFY_WITHIN(t90After(scenario, {.reverse = {"other"}}), 0.55, 0.8);
        VERIFY_MENTIONS(errorOf([&] { checkIntervention({.stop = {"out"}}, scenario.site); }),
                        "no escalator");
    }

    void theGatesCountsTellTheirRate() {
        const Scenario stated = gateLine(4, 0.5, 200);
        Scenario real = gateLine(4, 0.42, 200);
        for (const Gate& gate : real.site.gates) {
            real.site.counters.push_back({"at " + gate.name, gate.name});
        }
        const Reality truth = simulated(real).reality;
        Scenario seen = stated;
        seen.site.counters = real.site.counters;
        const auto recording = std::make_shared<const Recording>(
            record(truth, seen.site, Coverage(*checkedVenue(seen), {}), 1));
        const Json summary = summaryOf(runForecast({.scenario = seen,
                                                    .observeUntil = 70,
                                                    .options = {.particles = 100},
                                                    .twin = recording}));
        VERIFY_NEAR(summary["latents"]["gate_rate"]["mean"].get<double>(), 0.84, 0.08);
    }

    void levelsOfServiceFollowTheGround() {
        Scenario scenario = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 30);
        scenario.site.zones = {{"queue", box(-3, 0, 0, 10), 1, "low", ServiceTable::Queue}};
        const Site plane = laidOut(scenario.site);
        // One person on 9 square feet.
        const auto letterAt = [&plane](Point place) {
            return serviceLetter(1.2, serviceTableAt(plane, place));
        };
        QCOMPARE(letterAt({-8, 5}), 'E');
        QCOMPARE(letterAt({2, 5}), 'D');
        QCOMPARE(letterAt({-1, 5}), 'C');
    }
};

QTEST_GUILESS_MAIN(StoreysTest)
#include "storeys_test.moc"
