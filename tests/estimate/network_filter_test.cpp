#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/estimate/network/proposals.h"
#include "core/run/result_tables.h"
#include "tests/support/checks.h"
#include "tests/support/twins.h"

using namespace throng;

namespace {

/// 120 people and two doors. The layout "third" sees that much of the floor, with one door.
Scenario smallHall() {
    Scenario scenario{
        .site = {.floors = {{"hall", box(0, 0, 18, 10)}},
                 .exits = {{"west", box(-1, 4.5, 0, 5.5)}, {"east", box(18, 4.5, 19, 5.5)}},
                 .spawns = {{"all", box(0, 0, 18, 10), 120}},
                 .cameras = {{"third", {0.1, 5}, 0, 180, 6.5}},
                 .layouts = {{"third", {"third"}}}}};
    scenario.site.counters = {{"west door", "west"}, {"east door", "east"}};
    return scenario;
}

/// 400 people who leave at once through two doors of 1 m, with a counter on each.
Scenario makeCrowdedHall() {
    Scenario scenario = smallHall();
    scenario.site.spawns[0].present = 400;
    scenario.site.spawns[0].uncertainty = 0.03;
    scenario.site.cameras.clear();
    scenario.site.layouts.clear();
    return scenario;
}

/// A forecast from each door's count in each 5 s up to `until`.
ForecastRequest makeCountedRequest(const Scratch& scratch, int until, Seed seed,
                                   const std::function<std::array<int, 2>(int second)>& getCounts) {
    std::string table = "t,sensor,count\n";
    for (int second = 5; second <= until; second += 5) {
        const auto [west, east] = getCounts(second);
        table += std::format("{0},west,{1}\n{0},east,{2}\n", second, west, east);
    }
    return {makeCrowdedHall(), {scratch.file("counts.csv", table)}, {}, {.seed = seed}, 1};
}

double findProbability(std::span<const IncidentEstimate> incidents, const std::string& element) {
    const auto found = std::ranges::find(incidents, element, &IncidentEstimate::element);
    return found == incidents.end() ? 0 : found->probability;
}

} // namespace

class NetworkFilterTest : public QObject {
    Q_OBJECT

private slots:
    void predictionIntervalCoversT90ForPriorSamples() {
        constexpr std::size_t truthCount = 40;
        constexpr std::array layouts{"none", "whole", "counters"};
        std::vector<std::array<Twin::Verdict, layouts.size()>> scores(truthCount);
        parallelFor(truthCount, 0, [&](std::size_t truth, int) {
            const Twin twin(smallHall(), TruthKind::Prior, truth + 1);
            for (auto [score, layout] : std::views::zip(scores[truth], layouts)) {
                score = twin.judge(twin.forecast(layout, twin.secondWhenOut(0.4), {}, 1));
            }
        });
        int coveredCount = 0;
        std::vector<double> widthRatios;
        for (const auto& row : scores) {
            for (const Twin::Verdict& score : row | std::views::drop(1)) {
                coveredCount += score.holds() ? 1 : 0;
                widthRatios.push_back((score.t90.p95 - score.t90.p05) /
                                      (row[0].t90.p95 - row[0].t90.p05));
            }
        }
        // 72 of 80 are expected, with a standard deviation of about 3.
        VERIFY_WITHIN(coveredCount, 66, 78);
        VERIFY_WITHIN(medianOf(widthRatios), 0, 0.5);
    }

    /// With no likelihood, the chain must keep the prior: a Poisson number of events.
    void eventProposalsLeaveThePriorInvariant() {
        EventPrior prior(100);
        prior.addIncidents(0, 1, true);
        prior.addIncidents(1, 2, true);
        const double meanCount = meanOverSeeds(4, [&prior](Seed seed) {
            constexpr int stepCount = 20'000;
            Random rng(seed, Draw::Analysis);
            FlowMember member;
            double sum = 0;
            for (int step = 0; step < stepCount; ++step) {
                FlowMember proposed = member;
                if (const double logRatio = proposeEvents(proposed, prior, {0, 200}, rng);
                    std::log(rng.uniform()) < logRatio) {
                    member = proposed;
                }
                sum += static_cast<double>(member.events.size());
            }
            return sum / stepCount;
        });
        VERIFY_NEAR(meanCount, (1 + 2) * EventPrior::incidentsPerEgress * 200 / 100, 0.08);
    }

    void shutExitIsNamedWithItsStartTime() {
        for (Seed seed = 1; seed <= 3; ++seed) {
            const Scratch scratch;
            ForecastRequest request = makeCountedRequest(
                scratch, 80, seed, [](int second) { return std::array{second <= 40 ? 9 : 0, 9}; });
            // Otherwise the west door's queue may simply have ended.
            request.scenario.estimator.latents = {
                {"share", LatentKind::ExitPreference, "west", {}, {0.4, 0.6}},
                {"capacity", LatentKind::DoorCapacity, {}, {}, {0.6, 1.4}}};
            const Snapshot run = runForecast(request);
            const IncidentEstimate incident = run.nowcasts.back()->incidents.at(0);
            QCOMPARE(incident.element, "west");
            VERIFY_WITHIN(incident.probability, 0.8, 1);
            VERIFY_NEAR(incident.startTime.mean, 40, 4);
            VERIFY_WITHIN(incident.fraction.mean, 0, 0.05);
            // 216 are out, and 144 more must leave by one door at 1.8 people/s.
            VERIFY_NEAR(run.outlook->t90->mean, 80 + 144 / 1.8, 16);
        }
    }

    void recoveredExitIsNoLongerAnIncident() {
        for (Seed seed = 1; seed <= 3; ++seed) {
            const Scratch scratch;
            const Snapshot run = runForecast(makeCountedRequest(scratch, 100, seed, [](int second) {
                return std::array{second <= 20 || second > 70 ? 9 : 0, 9};
            }));
            VERIFY_WITHIN(findProbability(run.at(70).incidents, "west"), 0.5, 1);
            QCOMPARE(findProbability(run.nowcasts.back()->incidents, "west"), 0.0);
        }
    }

    void reportsOverrideTheInference() {
        for (Seed seed = 1; seed <= 2; ++seed) {
            const Scratch scratch;
            ForecastJob job(
                makeCountedRequest(scratch, 40, seed, [](int) { return std::array{9, 9}; }));
            const Snapshot steady = runForecast(job);
            QVERIFY(steady.nowcasts.back()->incidents.empty());
            const auto forecastAfter = [&job](IncidentReport::Kind kind) {
                job.addReport({"west", kind});
                job.finalizeAnalysis();
                return job.outlook(ForecastJob::Effort::Full, {})->t90->mean;
            };
            // 144 are out, and 216 more leave by one door or by two. Later events may add 15%.
            VERIFY_NEAR(forecastAfter(IncidentReport::Kind::DeclaredShut), 40 + 216 / 1.8, 24);
            QCOMPARE(findProbability(job.snapshot().nowcasts.back()->incidents, "west"), 1.0);
            VERIFY_NEAR(forecastAfter(IncidentReport::Kind::Dismissed), 40 + 216 / 3.6, 15);
            QVERIFY(job.snapshot().nowcasts.back()->incidents.empty());
            VERIFY_MENTIONS(errorOf([&] { job.addReport({"roof"}); }), "west, east");
        }
    }

    void deadCounterIsToldFromAShutExitByACamera() {
        for (Seed seed = 1; seed <= 3; ++seed) {
            Scenario scenario = makeCrowdedHall();
            scenario.site.cameras = {{"all", {9, 5}, 0, 360, 30}};
            auto recording = std::make_shared<Recording>(
                record(simulated(scenario, seed).reality, scenario.site,
                       Coverage(Venue(scenario.site), scenario.site.cameras), seed));
            for (Count& count : recording->counts | std::views::drop(31) | std::views::join) {
                count.people = count.counter == 0 ? 0 : count.people;
            }
            const Snapshot run = runForecast({.scenario = scenario,
                                              .observeUntil = 70,
                                              .options = {.seed = seed},
                                              .members = 1,
                                              .twin = recording});
            VERIFY_WITHIN(findProbability(run.nowcasts.back()->sensorFaults, "west door"), 0.8, 1);
            QCOMPARE(findProbability(run.nowcasts.back()->incidents, "west"), 0.0);
        }
    }

    void countsNeverFallAndAddUpToTheHeadCount() {
        for (Seed seed = 1; seed <= 4; ++seed) {
            const Twin twin(smallHall(), TruthKind::Eventful, seed);
            const Snapshot run =
                twin.forecast(seed % 2 == 0 ? "third" : "counters", twin.secondWhenOut(0.5), {}, 1);
            std::vector<CountEstimates> rows = run.getCountHistory();
            for (const auto& [people, exits] :
                 std::views::zip(run.outlook->people, run.outlook->exits)) {
                rows.push_back({people, exits});
            }
            for (const auto& [earlier, later] : rows | std::views::pairwise) {
                for (const auto& [before, after] : std::views::zip(earlier.exits, later.exits)) {
                    QVERIFY(before.mean <= after.mean + 1e-3 && before.p05 <= after.p05 + 1e-3 &&
                            before.p95 <= after.p95 + 1e-3);
                }
                VERIFY_NEAR(later.people.mean + later.exits[0].mean + later.exits[1].mean,
                            run.nowcasts.back()->headCount, 1);
            }
        }
    }

    void resultDoesNotDependOnTheThreadCount() {
        const auto forecastOn = [](int threads) {
            return runForecast({smallHall(), {}, 22, {.threads = threads}}).outlook;
        };
        QVERIFY(*forecastOn(1) == *forecastOn(2));
    }

    void aWrongHeadCountIsMendedOrNamed_data() {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<int>("stated");
        QTest::newRow("all seen, too low") << "" << 252;
        QTest::newRow("all seen, too high") << "" << 468;
        QTest::newRow("a third seen, too low") << "third" << 252;
        QTest::newRow("a third seen, too high") << "third" << 468;
    }

    void aWrongHeadCountIsMendedOrNamed() {
        QFETCH(const QString, layout);
        QFETCH(const int, stated);
        Scenario scenario = smallHall();
        scenario.site.spawns[0].present = 360;
        scenario.site.counters.clear();
        scenario.site.counting.layout = layout.toStdString();
        scenario.truth.departure = {Distribution::Normal, 15, 5};
        const Coverage coverage(Venue(scenario.site), camerasOf(scenario.site));
        Scenario known = scenario;
        known.site.spawns[0].present = stated;
        const double share = meanOverSeeds(layout.isEmpty() ? 2 : 16, [&](Seed seed) {
            const auto twin = std::make_shared<Recording>(
                record(simulated(scenario, seed).reality, scenario.site, coverage, seed));
            const Snapshot run = runForecast({.scenario = known,
                                              .observeUntil = 25,
                                              .options = {60, seed},
                                              .members = 30,
                                              .twin = twin});
            const std::vector<Estimate>& exits = run.outlook->exits.back();
            return !run.surprises().empty() ||
                   std::abs((exits[0].mean + exits[1].mean) / 360 - 1) < 0.1;
        });
        // A third of the floor holds too few people to tell every time.
        VERIFY_WITHIN(share, layout.isEmpty() ? 1 : 0.5, 1);
    }

    void warnsWhenNothingExplainsTheReadings() {
        for (Seed seed = 1; seed <= 2; ++seed) {
            const Scratch scratch;
            const auto getCounts = [](int) { return std::array{10, 10}; };
            // All 400 are out at 100 s.
            QVERIFY(!runForecast(makeCountedRequest(scratch, 60, seed, getCounts)).isUnexplained());
            QVERIFY(runForecast(makeCountedRequest(scratch, 200, seed, getCounts)).isUnexplained());
        }
    }

    void findsACrowdThatSetsOffAfterTenMinutes() {
        Scenario scenario = smallHall();
        scenario.truth.departure = {Distribution::Normal, 600, 40};
        const double ratio = meanOverSeeds(3, [&scenario](Seed seed) {
            const Twin twin(scenario, TruthKind::Scenario, seed);
            return twin.judge(twin.forecast("whole", twin.secondWhenOut(0.4), {.particles = 80}))
                .t90.mean;
        });
        VERIFY_NEAR(ratio, 1, 0.1);
    }

    void theCountersOfASimulationFeedAForecast() {
        const Scenario scenario = smallHall();
        const Scratch scratch;
        const Snapshot truth = snapshotOf(simulated(scenario), scenario, Venue(scenario.site), {});
        const Snapshot twin = runForecast({scenario, {}, 20, {.particles = 40}});
        const Snapshot read = runForecast({scenario,
                                           {scratch.file("counters.csv", countersTable(truth))},
                                           20,
                                           {.particles = 40}});
        QVERIFY(*read.outlook == *twin.outlook);
        QCOMPARE(std::ranges::count(read.setup->view, CellView::Seen), 0);
        VERIFY_MENTIONS(
            errorOf([&] {
                runForecast({scenario, {scratch / "counters.csv"}, 20, {.method = Method::Paper}});
            }),
            "default method");
    }
};

QTEST_GUILESS_MAIN(NetworkFilterTest)
#include "network_filter_test.moc"
