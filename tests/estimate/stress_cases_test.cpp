#include "core/run/forecast_job.h"
#include "core/run/result_tables.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

Snapshot forecastCase(const std::string& venue, const std::string& table, Seed seed,
                      std::optional<double> observeUntil = {}) {
    const Path directory = projectFile("tests/fixtures/cases/stress");
    return runForecast({loadScenario(directory / (venue + ".throng")),
                        {directory / (table + ".csv")},
                        observeUntil,
                        {.seed = seed},
                        2});
}

} // namespace

class StressCasesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<Seed>("seed");
        QTest::newRow("seed 1") << Seed{1};
        QTest::newRow("seed 2") << Seed{2};
    }

    void censoredMembersGiveALowerBoundAndNoT90() {
        QFETCH_GLOBAL(const Seed, seed);
        for (const auto& [table, lastSecond] : {std::pair{"idle", 2700}, {"capped", 1800}}) {
            const Snapshot run = forecastCase("room", table, seed);
            QVERIFY(!run.outlook->t90 && !run.outlook->clearanceTime);
            VERIFY_WITHIN(run.outlook->t90LowerBound.value(), lastSecond, 3600);
            VERIFY_WITHIN(run.nowcasts.back()->exits[0].p95, 0, 0.5);
        }
    }

    void egressIsFoundAfterHalfAnHour() {
        QFETCH_GLOBAL(const Seed, seed);
        // 28 of 40 are out at 1,920 s.
        const Snapshot run = forecastCase("room", "idle-then-leave", seed);
        VERIFY_WITHIN(estimateOf(run.outlook->t90s).p05, 1860, 2000);
        VERIFY_NEAR(run.nowcasts.back()->exits[0].mean, 28, 1);
    }

    void observationsBeyondTheTimeLimitAreUsed() {
        QFETCH_GLOBAL(const Seed, seed);
        VERIFY_WITHIN(forecastCase("room", "past-hour", seed).outlook->t90.value().mean, 4020,
                      4080);
    }

    void implausibleCountIsUnobserved() {
        QFETCH_GLOBAL(const Seed, seed);
        const Snapshot run = forecastCase("room", "glitch", seed);
        const Estimate expected = forecastCase("room", "glitch.control", seed).outlook->t90.value();
        QCOMPARE(run.implausibleCount, 1);
        VERIFY_NEAR(run.outlook->t90.value().mean / expected.mean, 1, 0.3);
    }

    void zerosAfterTheLastPersonKeepT90() {
        QFETCH_GLOBAL(const Seed, seed);
        const Estimate early = forecastCase("hall", "long-after", seed, 60).outlook->t90.value();
        const Estimate late = forecastCase("hall", "long-after", seed).outlook->t90.value();
        // The 175th of 194 is counted between 45 and 50 s.
        VERIFY_WITHIN(late.mean, 45, 50);
        VERIFY_WITHIN(late.p95 - late.p05, 0, early.p95 - early.p05);
    }

    void observedPhaseAgreesWithTheCounters() {
        QFETCH_GLOBAL(const Seed, seed);
        const Snapshot run = forecastCase("hall", "early-out", seed);
        for (const CountEstimates& counts : run.getCountHistory()) {
            VERIFY_WITHIN(counts.exits[0].p95 + counts.exits[1].p95, 0, 0.5);
        }
        VERIFY_MENTIONS(formatSensorsTable(run),
                        "t,sensor,direction,mean,p05,p95\n5,door 1,both,0,0,0\n");
        VERIFY_MENTIONS(formatSensorsTable(run), "\n660,door 2,both,");
    }
};

QTEST_GUILESS_MAIN(StressCasesTest)
#include "stress_cases_test.moc"
