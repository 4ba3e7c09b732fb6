#include "core/base/gzip.h"
#include "core/base/statistics.h"
#include "core/run/result_tables.h"
#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"
#include "core/study/backtest/backtest.h"
#include "core/study/backtest/rolling_forecast.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"

#include <fstream>

using namespace throng;

namespace {

Scenario plaza() {
    Scenario scenario = bundled("samples/plaza");
    scenario.site.zones = {{"by the metro", box(26, 2, 32, 8)}};
    scenario.estimator.venue = Openness::Open;
    scenario.estimator.horizon = 40;
    return scenario;
}

Snapshot recorded(Scenario scenario, double seconds) {
    scenario.timeLimit = seconds;
    return snapshotOf(simulated(scenario, 31), scenario, Venue(scenario.site), {});
}

} // namespace

class OpenVenueTest : public QObject {
    Q_OBJECT

private slots:
    void itLearnsHowManyComeAndWhere() {
        Scenario real = plaza();
        real.site.spawns[0].streams[0].rate *= 5;
        const Scratch scratch;
        const Snapshot truth = recorded(real, 260);
        const Snapshot run = runForecast(
            {plaza(), {scratch.file("counts.csv", densityTable(truth))}, 200, {.particles = 60}});
        const auto latent = [&run](const char* name) {
            return run.at(200).latents[*indexOf(run.setup->latents, name)].mean;
        };
        VERIFY_NEAR(latent("arrival_rate"), (75 + 4 * 16) / 75.0, 0.35);
        QVERIFY(latent("north arrivals") > 2 * latent("metro arrivals"));
        const auto& people = truth.setup->recording.reality.people;
        VERIFY_NEAR(run.at(200).people.mean, static_cast<double>(people[200].size()), 2);
        VERIFY_WITHIN(static_cast<double>(people[230].size()), run.outlook->people[30].p05 - 3,
                      run.outlook->people[30].p95 + 3);
        QVERIFY(!run.outlook->t90 && !run.isUnexplained());
        QCOMPARE(run.outlook->riskIn(0, 0.02).chance, 1.0);
        QCOMPARE(run.outlook->riskIn(0, 3).chance, 0.0);
    }

    void aTrainsQueueDrainsAsItDoesInTruth() {
        Scenario station = bundled("station");
        station.estimator = {.venue = Openness::Open, .horizon = 70};
        const auto forecastOverTruth = [&station](Seed seed) {
            const Snapshot run = runForecast({station, {}, 60, {.particles = 24, .seed = seed}});
            return run.outlook->people.back().mean /
                   static_cast<double>(run.setup->recording.reality.people[130].size());
        };
        VERIFY_NEAR(meanOverSeeds(6, forecastOverTruth), 1, 0.25);
    }

    void cuttingOffTheEndChangesNoEarlierForecast() {
        const Scratch scratch;
        const auto backtest = [&scratch](double seconds) {
            const Snapshot truth = recorded(plaza(), seconds);
            const Path file = scratch.file(
                "tracks.csv", tracksTable(truth.setup->recording.reality, truth.setup->grid));
            return rollForecasts({plaza(), {file}, {}, {.particles = 40}}, 8, 4, {});
        };
        const Study whole = backtest(200);
        const std::string cut = forecastsTable(backtest(100));
        QVERIFY(cut.size() > 10'000 && forecastsTable(whole).starts_with(cut));
        VERIFY_WITHIN(backtestOf(whole).ratio(), 0.4, 0.9);
        VERIFY_WITHIN(backtestOf(whole).zoneCoverage, 0.85, 1);
    }

    void aRecordingThatIsPipedInGivesTheFilesResult() {
        const Scratch scratch;
        for (const Scenario& scenario : {plaza(), room()}) {
            const std::string counts = densityTable(recorded(scenario, 8));
            const std::string path = scratch.file("venue.throng", scenarioText(scenario));
            const auto summary = [&](const std::string& source, const std::string& input) {
                QJsonObject all = runProgram({"forecast", path, "--particles", "20", "--json",
                                              "--observations", source},
                                             QByteArray::fromStdString(input))
                                      .summary;
                all.remove("realtime_factor");
                all.remove("feed");
                return all;
            };
            const QJsonObject fromFile = summary(scratch.file("counts.csv", counts), {});
            QCOMPARE(fromFile["observed_until"].toInt(), 8);
            QCOMPARE(summary("-", counts), fromFile);
            QCOMPARE(summary("-", gzipped(counts)), fromFile);
        }
    }

    void aFeedOutlivesItsFaults() {
        const Scratch scratch;
        const Path file =
            scratch.file("feed.csv", "t,x,y,count\n500,5.5,5.5,1\n500,6.5,5.5,1\n500,6.5,5.5,"
                                     "2\n501,5.5,5.5,1\n501,9.5,5.5,1\n501,7.");
        const auto append = [&file](const char* rows) {
            std::ofstream(file, std::ios::app) << rows;
        };
        ForecastJob job({.scenario = plaza(),
                         .observations = {file},
                         .options = {20},
                         .intake = Intake::Follow});
        job.assimilateNext();
        QCOMPARE(job.snapshot().now(), 500);
        QCOMPARE(job.snapshot().at(500).people.mean, 3.0);
        QVERIFY(job.isWaiting());

        append("5,5.5,1\n500,1.5,1.5,9\n50\n90000,5.5,5.5,1\n501,\"2.5\n504,5.5,5.5,1\n504,6.5,5.5,"
               "1\n");
        while (!job.isWaiting()) {
            job.assimilateNext();
        }
        const Snapshot& run = job.snapshot();
        QCOMPARE(run.now(), 503);
        QCOMPARE(run.frameAt(501)->size(), 3U);
        QVERIFY(!run.frameAt(502));
        QCOMPARE(run.feed->late, 1);
        QCOMPARE(run.feed->unreadable, 3);

        scratch.file("feed.csv", "t,x,y,count\n505,5.5,5.5,1\n505,6.5,5.5,1\n");
        job.assimilateNext();
        QCOMPARE(run.frameAt(504)->size(), 2U);
        RunFolder(scratch / "run").write(run, summaryOf(run));
        QVERIFY(*loadRun(scratch / "run").frameAt(504) == *run.frameAt(504));
    }

    void aSilentCameraIsNotAnEmptyView() {
        Site site = room().site;
        site.cameras = {{"west", {0.1, 5}, 0, 170, 4}, {"east", {9.9, 5}, 180, 170, 4}};
        const Venue venue(site);
        const Coverage coverage(venue, site.cameras);
        FrameAssembler frames(coverage);
        frames.add({0, 0, {2.5, 5.5}, 6});
        frames.add({0, 1, {7.5, 5.5}, 1});
        frames.add({0, 2, {2.5, 5.5}, 6});
        const auto countAt = [&](int second, Point place) {
            return coverage.countsOf(*frames.take(second).frame)[*coverage.grid().find(place)];
        };
        QCOMPARE(countAt(0, {7.5, 5.5}), 0.0F);
        QVERIFY(std::isnan(countAt(1, {2.5, 5.5})));
        QCOMPARE(countAt(2, {7.5, 5.5}), 0.0F);
    }

    void aBranchClosesAGateAsTheTruthDoes() {
        Scenario real = twoGates(120);
        real.site.gates[0].shut = {{6, 3600}};
        real.site.gates[0].whenShut = WhenShut::GoRound;
        Scenario known = twoGates(120);
        known.estimator.latents = {{"pace", LatentKind::Pace, {}, {}, {0.98, 1.02}}};
        ForecastJob job({known, {}, 6, {.particles = 24}});
        runForecast(job);
        const Posterior now = job.posterior(ForecastJob::Effort::Full);
        // The median, since the mean allows for incidents that this truth does not have.
        const double closed =
            medianOf(now.after({.close = {real.site.gates[0].name}}).outlook()->t90s);
        VERIFY_NEAR(closed / *simulated(real).reality.t90, 1, 0.1);
        QVERIFY(closed > 1.1 * now.outlook()->t90->mean);
        QCOMPARE(simulated(real).status, Status::Finished);
        QVERIFY(*now.after({}).outlook() == *now.outlook());
        VERIFY_MENTIONS(errorOf([&] { now.after({.close = {real.site.exits[0].name}}); }),
                        "every exit");
    }

    void aBranchSendsPeopleToOtherExits() {
        ForecastJob job({bundled("two-exits"), {}, 5, {.particles = 8}});
        runForecast(job);
        const Posterior now = job.posterior(ForecastJob::Effort::Full);
        const auto left = [&now](const Intervention& change) {
            return now.after(change).outlook()->exits.back()[0].mean;
        };
        QCOMPARE(left({.close = {"left"}}), 0.0);
        VERIFY_NEAR(left({.from = "left", .to = "right", .share = 0.4}) / left({}), 0.6, 0.05);
        QVERIFY(left({.open = {"right"}}) < 0.8 * left({}));
    }
};

QTEST_GUILESS_MAIN(OpenVenueTest)
#include "open_venue_test.moc"
