#include "core/run/forecast_job.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"

using namespace throng;

namespace {

Path caseFile(const std::string& name) {
    return projectFile("tests/fixtures/cases/" + name);
}

Snapshot twinRun(const std::string& name, double until, Seed seed = 1) {
    return runForecast({loadScenario(caseFile(name + ".throng")),
                        {},
                        until,
                        {.particles = 100, .seed = seed},
                        60});
}

Estimate latentOf(const Snapshot& run, const char* name) {
    return run.nowcasts.back()->latents[*indexOf(run.setup->latents, name)];
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void aPlainRoomIsInItsBand() {
        int held = 0;
        const double pace = meanOverSeeds(8, [&held](Seed seed) {
            const Snapshot run = twinRun("plain-room", 30, seed);
            const double truth = *run.setup->recording.reality.t90;
            held += run.outlook->t90->p05 <= truth && truth <= run.outlook->t90->p95 ? 1 : 0;
            return latentOf(run, "pace").mean;
        });
        VERIFY_WITHIN(held, 6, 8);
        VERIFY_NEAR(pace, 1, 0.07);
    }

    void everyoneTakesTheNearerOfTwoExitsSideBySide() {
        const auto reached = [](Seed seed) {
            return twinRun("wrong-exit", 40, seed).outlook->exits.back()[0].p95;
        };
        VERIFY_NEAR(meanOverSeeds(3, reached), 200, 1);
    }

    void aLateCrushIsAsDenseAsAnEarlyOne() {
        const Snapshot late = twinRun("late-crush", 5);
        const Snapshot early = twinRun("late-crush.control", 5);
        VERIFY_NEAR(late.outlook->peakDensity.mean, early.outlook->peakDensity.mean, 0.4);
        VERIFY_NEAR(late.outlook->peakTime.mean - early.outlook->peakTime.mean, 600, 30);
        VERIFY_WITHIN(length(*late.outlook->peakPlace - Point{24, 11.5}), 0, 6); // In the queue.
        QVERIFY(!late.densityAt(760)->empty());
    }

    void aCrowdThatStandsInLargeCellsIsNotUnderWay() {
        const Snapshot run = twinRun("large-cells", 40);
        VERIFY_WITHIN(latentOf(run, "under_way").mean, 0, 0.02);
        QVERIFY(run.isUntold(*indexOf(run.setup->latents, "door_capacity")));
        QVERIFY(!run.isUntold(*indexOf(run.setup->latents, "head_count")));
    }

    void blankCellsAreUnseen() {
        // Taken as empty, they give 257. A quarter of the floor says too little to leave the prior,
        // which is 480 within a factor of 1.15.
        const auto headCount = [](Seed seed) {
            return runForecast({loadScenario(caseFile("plain-room.throng")),
                                {caseFile("blank-cells.csv.gz")},
                                {},
                                {.particles = 100, .seed = seed},
                                40})
                .outlook->exits.back()[0]
                .mean;
        };
        VERIFY_WITHIN(meanOverSeeds(3, headCount), 480 / 1.15, 480 * 1.15);
    }

    void rowsWithAWrongClockArePassedOver() {
        const QJsonObject summary =
            runProgram({"forecast", caseFile("plain-room.throng"), "--observations", "-",
                        "--particles", "20", "--json"},
                       QByteArray::fromStdString(readBytes(caseFile("wrong-clock.csv.gz"))))
                .summary;
        QCOMPARE(summary["observed_until"].toInt(), 30);
        QCOMPARE(summary["feed"]["unreadable_rows"].toInt(), 2);
    }
};

QTEST_GUILESS_MAIN(CasesTest)
#include "cases_test.moc"
