#include "core/estimate/resampling.h"
#include "core/run/forecast_job.h"
#include "core/run/result_tables.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

Scenario smallHall() {
    Scenario scenario = room(120);
    scenario.site.exits.push_back({"back", box(7, 10, 8, 11)});
    return scenario;
}

Path recordedIn(const Scratch& scratch, int until) {
    Scenario scenario = smallHall();
    scenario.timeLimit = until;
    return scratch.file("counts.csv", densityTable(snapshotOf(simulated(scenario), scenario,
                                                              Venue(scenario.site), {})));
}

bool sameForecast(const Snapshot& a, const Snapshot& b) {
    return *a.outlook == *b.outlook &&
           std::ranges::equal(a.nowcasts, b.nowcasts,
                              [](const auto& x, const auto& y) { return *x == *y; });
}

} // namespace

class FilterTest : public QObject {
    Q_OBJECT

private slots:
    void resamplesInProportion() {
        const std::vector weights{0.0, 0.5, 0.0, 0.25, 0.25, 0.0, 0.0, 0.0};
        for (const double draw : {0.01, 0.5, 0.99}) {
            QCOMPARE(resample(weights, draw), std::vector<std::size_t>({1, 1, 1, 3, 4, 1, 3, 4}));
        }
    }

    void weighsAsThePaperDoes() {
        QCOMPARE(inverseWeights(std::array{1.0, 2.0, 2.0}), std::vector({0.5, 0.25, 0.25}));
    }

    void learnsTheShareOfAnExit() {
        ForecastRequest request{
            .scenario = bundled("two-exits"), .options = {.particles = 60}, .members = 20};
        request.scenario.truth.exitShares = {{"left", 0.25}, {"right", 0.75}};
        const double error = meanOverSeeds(4, [&request](Seed seed) {
            request.options.seed = seed;
            return runForecast(request).nowcasts.back()->latents[0].mean - 0.25;
        });
        VERIFY_NEAR(error, 0, 0.07);
        request.observeUntil = 0;
        const Snapshot before = runForecast(request);
        VERIFY_NEAR(before.nowcasts.front()->latents[0].mean, 0.5, 0.1);
        VERIFY_NEAR(before.setup->baseline.last()[0], 500, 60);
    }

    void threadsChangeNothing() {
        for (const Method method : {Method::Default, Method::Paper}) {
            ForecastRequest request{
                smallHall(), {}, 12, {.particles = 24, .threads = 1, .method = method}};
            const Snapshot alone = runForecast(request);
            request.options.threads = 2;
            QVERIFY(sameForecast(alone, runForecast(request)));
            request.options.seed = 2;
            QVERIFY(!sameForecast(alone, runForecast(request)));
        }
    }

    void theTruthPartPlaysNoPartInARecordedForecast() {
        const Scratch scratch;
        ForecastRequest request{smallHall(), {recordedIn(scratch, 1000)}, 12, {.particles = 24}};
        const Snapshot before = runForecast(request);
        request.scenario.truth = {{{"back", 1}}, {},  {Distribution::Normal, 50, 5},
                                  {0.5},         0.5, Walking{.speed = 0.6}};
        QVERIFY(sameForecast(before, runForecast(request)));
    }

    void laterFramesPlayNoPart() {
        const Scratch scratch;
        const Snapshot whole =
            runForecast({smallHall(), {recordedIn(scratch, 1000)}, 12, {.particles = 24}});
        QVERIFY(sameForecast(
            whole, runForecast({smallHall(), {recordedIn(scratch, 12)}, {}, {.particles = 24}})));
    }

    void thePeoplePresentComeFromTheFirstFrame() {
        const Scratch scratch;
        ForecastRequest request{smallHall(), {recordedIn(scratch, 3)}, {}, {.particles = 10}};
        request.scenario.site.spawns[0].present = 5;
        const std::vector<Estimate> exits = runForecast(request).outlook->exits.back();
        VERIFY_NEAR(exits[0].mean + exits[1].mean, 120, 0.5);
    }

    void followsRealCrowds() {
        const Path recording = publicData("bottleneck/040_c_56_h-.txt");
        if (recording.empty()) {
            QSKIP("The public data sets are absent.");
        }
        const auto t90Of = [](ForecastRequest request) {
            return meanOverSeeds(3, [&request](Seed seed) {
                request.options.seed = seed;
                return runForecast(request).outlook->t90->mean;
            });
        };
        ForecastRequest request{bundled("bottleneck"), {recording}, 25};
        request.scenario.estimator.latents.clear();
        VERIFY_NEAR(t90Of(request), 59.1, 5.91);

        const Scratch scratch;
        std::string slower = readText(recording);
        slower.replace(slower.find("25 fps"), 2, "18");
        request.observations = {scratch.file("slower.txt", slower)};
        VERIFY_NEAR(t90Of(request), 82.1, 8.21);

        const ForecastRequest wideDoor{loadScenario(publicData("wide-door/door-3m.throng")),
                                       {publicData("wide-door/door-3m.csv.gz")},
                                       21};
        const Estimate t90 = runForecast(wideDoor).outlook->t90.value();
        VERIFY_WITHIN(46.1, t90.p05, t90.p95);
        QEXPECT_FAIL("", "The head count is overestimated, and the flow underestimated.", Continue);
        VERIFY_NEAR(t90Of(wideDoor), 46.1, 4.61);
    }
};

QTEST_GUILESS_MAIN(FilterTest)
#include "filter_test.moc"
