#include "core/edit/elements.h"
#include "core/run/forecast_job.h"
#include "core/run/result_tables.h"
#include "core/study/cameras/choosing.h"
#include "core/study/cameras/forecast_errors.h"
#include "core/study/cameras/schedule.h"
#include "core/study/results/study_folder.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

const LayoutScore& named(const CameraComparison& comparison, std::string_view name) {
    return comparison.layouts.at(indexOf(comparison.layouts, name).value());
}

} // namespace

class SensorStudiesTest : public QObject {
    Q_OBJECT

private slots:
    void errorsAreSharesOfTheTruth() {
        Snapshot run = runForecast({twoWays(), {}, 4, {.particles = 4}});
        const Reality& truth = run.setup->recording.reality;
        Outlook outlook = *run.outlook;
        outlook.t90->mean = 1.2 * *truth.t90;
        outlook.exits.back() = {{truth.exits.last()[0] + 6.0}, {truth.exits.last()[1] - 6.0}};
        run.outlook = std::make_shared<Outlook>(outlook);
        const ForecastErrors errors = errorsOf(run, Blocks(run.setup->grid, 4));
        VERIFY_NEAR(errors.t90, 0.2, 1e-9);
        VERIFY_NEAR(errors.exits, 6.0 / 60, 1e-9);
    }

    void countsOutsideEveryViewChangeNothing() {
        Scenario scenario = twoWays();
        const Venue venue(scenario.site);
        Frames frames = record(simulated(scenario).reality, {}, Coverage(venue, {}), 1).frames;
        scenario.site.cameras = {{"east", {25, 3}, 0, 180, 20}};
        const Scratch scratch;
        const auto forecast = [&] {
            const Snapshot filmed{std::make_shared<RunSetup>(RunSetup{.source = Source::Simulation,
                                                                      .grid = venue.countingGrid(),
                                                                      .recording = {frames}})};
            return *runForecast({scenario,
                                 {scratch.file("counts.csv", densityTable(filmed))},
                                 15,
                                 {.particles = 12}})
                        .outlook;
        };
        const auto addAt = [&](Point place) {
            for (auto& frame : frames) {
                frame->push_back({*venue.countingGrid().find(place), 4});
                frame = frameOf(*frame);
            }
        };
        const Outlook before = forecast();
        addAt({20.5, 2.5});
        QCOMPARE(forecast(), before);
        addAt({30.5, 2.5});
        QVERIFY(forecast() != before);
    }

    void aNarrowBandThatMissesScoresWorseThanAWideOneThatHolds() {
        const Snapshot run = runForecast({twoWays(), {}, 4, {.particles = 4}});
        const Venue venue(twoWays().site);
        const auto scoreOf = [&](double low, double high) {
            const double truth = *run.setup->recording.reality.t90;
            Outlook outlook{.t90s = std::vector(50, low * truth)};
            outlook.t90s.resize(100, high * truth);
            return Aim().scoreOf(run, outlook, venue);
        };
        VERIFY_NEAR(scoreOf(0.7, 1.3).score, 0.6, 1e-9);
        VERIFY_NEAR(scoreOf(1.1, 1.15).score, 0.05 + 20 * 0.1, 1e-9);
        QVERIFY(scoreOf(0.7, 1.3).held == 1 && scoreOf(1.1, 1.15).held == 0);
    }

    void ranksMixedLayoutsBesideNoSensorsAndCallsTies() {
        Scenario scenario = twoWays();
        const Camera wide{{}, {25, 3}, 0, 360, 30};
        addLayout(scenario.site, "wide", {{wide}});
        addLayout(scenario.site, "twice", {{wide, wide}});
        addLayout(scenario.site, "doors", {{}, {{.of = "east"}, {.of = "west"}}});
        const CameraComparison comparison = comparisonOf(
            compareCameras(scenario, {.truths = 5, .particles = 40, .observeUntil = 25}, {}));
        const LayoutScore& blind = named(comparison, "no sensors");
        QVERIFY(blind.rank > named(comparison, "wide").rank && blind.cover == 0);
        QVERIFY(named(comparison, "doors").score->mean < blind.score->mean);
        QVERIFY(named(comparison, "wide").tied && named(comparison, "doors").cover == 0);
        QCOMPARE(named(comparison, "twice").score, named(comparison, "wide").score);
        VERIFY_MENTIONS(errorOf([] { compareCameras(room(), {}, {}); }), "no cameras");
    }

    void anOpenVenueIsScoredOnItsHeadCount() {
        Scenario scenario = counterflow(6, 0);
        for (Spawn& spawn : scenario.site.spawns) {
            spawn.streams = {{0.5, 0, 3600}};
        }
        scenario.estimator.horizon = 8;
        addLayout(scenario.site, "all", {{{{}, {25, 3}, 0, 360, 30}}});
        addLayout(scenario.site, "counter", {{}, {{.of = "east"}}});
        const CameraComparison comparison =
            comparisonOf(compareCameras(scenario, {.truths = 4, .particles = 40}, {}));
        QVERIFY(comparison.isOpen && comparison.aim.kind == Aim::Kind::HeadCount);
        QVERIFY(named(comparison, "all").score->mean < named(comparison, "no sensors").score->mean);
        QVERIFY(named(comparison, "counter").score != named(comparison, "no sensors").score);
    }

    void suggestsWhereThePeopleAreAndNotTheLargestRoom() {
        Scenario scenario = twoWays();
        scenario.site.floors.push_back({"lobby", box(24, 6, 26, 10)});
        scenario.site.floors.push_back({"empty hall", box(10, 10, 40, 30)});
        const SensorKit one = SensorKit::ofIdealCameras(1, 120, 15);
        const Shortlisting found = shortlistSensors(scenario, one, {.observeUntil = 40}, {});
        QVERIFY(found.mostCovering.cameras.at(0).position.y > 9);
        QVERIFY(found.layouts.front().cameras.at(0).position.y < 9);
        VERIFY_MENTIONS(errorOf([&] { shortlistSensors(scenario, one.mounted("roof"), {}, {}); }),
                        "no zone");
    }

    void aBudgetBuysTheBestSetAndNotTheBestBargain() {
        // The cheap one gains most for its price, and leaves too little for anything else.
        const std::vector<SensorSite> sites{{.price = 1}, {.price = 10}, {.price = 11}};
        const std::array gains{2.0, 10.0, 50.0};
        const SensorKit kit{.budget = 10};
        const Chooser chooser(sites, kit, [&](const Choice& choice) {
            double loss = 100;
            std::ranges::for_each(choice, [&](std::size_t site) { loss -= gains.at(site); });
            return loss;
        });
        QCOMPARE(chooser.best(Chooser::Pick::GainForItsPrice), Choice{1});
        QCOMPARE(chooser.inOrderOfWorth({0, 1, 2}), Choice({2, 0, 1}));
    }

    void aSuggestionKeepsToItsBudgetAndHasASchedule() {
        Scenario scenario = twoWays();
        scenario.site.zones = {{"queue", box(40, 0, 48, 6)}};
        scenario.estimator.horizon = 16;
        const Study study = suggestSensors(
            scenario, {usualSensorKinds(), 2500},
            {.truths = 2, .particles = 16, .observeUntil = 12, .zones = {"queue"}}, {});
        const CameraComparison comparison = comparisonOf(study);
        const LayoutScore& first = named(comparison, "suggestion 1");
        VERIFY_WITHIN(first.sensors.price(), 600, 2500);
        const Expectation expected = expectationOf(study, first).value();
        QCOMPARE(expected.curve[expected.bought].price, first.sensors.price());
        QVERIFY(expected.curve[expected.bought].error < expected.curve[0].error);
        for (const Fitting& fitting : scheduleOf(study, first)) {
            QVERIFY(fitting.errorWithout > expected.curve[expected.bought].error);
        }
        const Scratch scratch;
        StudyFolder(scratch / "saved", study.command).write(study);
        QCOMPARE(std::ranges::count(readText(scratch / "saved" / "schedule.csv"), '\n'),
                 1 + bestLayout(comparison)->sensors.size());
    }
};

QTEST_GUILESS_MAIN(SensorStudiesTest)
#include "sensor_studies_test.moc"
