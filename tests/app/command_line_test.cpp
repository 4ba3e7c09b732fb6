#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"

#include <QJsonArray>

using namespace throng;

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void checkPrintsItsSummaryEvenWithProblems() {
        const Scratch scratch;
        const Outcome outcome =
            runProgram({"check", scratch.file("full.throng", scenarioText(room(1000))), "--json"});
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.summary["floor_area"].toDouble(), 100.0);
        QCOMPARE(outcome.summary["problems"][0]["element"].toString(), "start");
    }

    void aDetectorsBoxesAreReadThroughControlPoints() {
        // From straight above, at 100 pixels a metre.
        const Scratch scratch;
        const Path points = scratch.file("points.csv", "u,v,x,y\n0,1000,0,0\n1000,1000,10,0\n"
                                                       "1000,0,10,10\n0,0,0,10\n");
        const Path boxes =
            scratch.file("boxes.txt", "1,-1,330,420,40,40,1\n3,-1,430,420,40,40,1\n");
        const Outcome forecast =
            runProgram({"forecast", scratch.file("room.throng", scenarioText(room(1))),
                        "--observations", boxes, "--fps", "2", "--control-points", points,
                        "--pixels", "1000,1000", "--particles", "8", "--out", scratch / "run"});
        QCOMPARE(forecast.status, 0);
        QCOMPARE(readText(scratch / "run/observed.csv"), "t,x,y,count\n0,3.5,5.5,1\n1,4.5,5.5,1\n");
    }

    void simulateFeedsForecast() {
        const Scratch scratch;
        const Path scenario = scratch.file("room.throng", scenarioText(room()));
        const Outcome truth =
            runProgram({"simulate", scenario, "--json", "--out", scratch / "truth"});
        QCOMPARE(truth.status, 0);
        QCOMPARE(truth.summary["status"].toString(), "finished");
        QCOMPARE(truth.summary["people"].toInt(), 30);
        QCOMPARE(truth.summary["exits"]["door"].toInt(), 30);

        const Outcome forecast = runProgram(
            {"forecast", scenario, "--json", "--observations", "-", "--observe-until", "8"},
            QByteArray::fromStdString(readText(scratch / "truth/density.csv")));
        QCOMPARE(forecast.status, 0);
        VERIFY_NEAR(forecast.summary["t90"]["mean"].toDouble(), truth.summary["t90"].toDouble(), 4);
        VERIFY_NEAR(forecast.summary["exits"]["door"]["p05"].toDouble(), 30, 0.5);
        QVERIFY(forecast.summary["latents"]["pace"]["p95"].isDouble());
        QVERIFY(forecast.summary["realtime_factor"].toDouble() > 0);
        QVERIFY(!forecast.summary.contains("truth"));
    }

    void importSavesEvenAnUnfinishedScenario() {
        const Scratch scratch;
        const Path plan = scratch.file("hall.wkt", "POLYGON ((0 0, 500 0, 500 400, 0 400, 0 0))");
        const Outcome outcome = runProgram(
            {"import", plan, "--unit", "cm", "--out", scratch / "hall.throng", "--json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.summary["problems"][0]["code"].toString(), "no-exit");
        QCOMPARE(runProgram({"check", scratch / "hall.throng", "--json"})
                     .summary["floor_area"]
                     .toDouble(),
                 20.0);
        QCOMPARE(runProgram({"import", plan, "--out", plan}).status, 2);
    }

    void aShortDurationTimesOut() {
        const Outcome outcome = runProgram(
            {"simulate", projectFile("scenarios/two-exits.throng"), "--duration", "10", "--json"});
        QCOMPARE(outcome.summary["status"].toString(), "timed-out");
        QCOMPARE(outcome.summary["people"].toInt(), 1000);
        QVERIFY(outcome.summary["t90"].isNull());
    }

    void badInputLeavesNoOutput() {
        const Scratch scratch;
        const std::string scenario = scratch.file("room.throng", scenarioText(room()));
        const std::map<std::string, std::vector<std::string>> cases{
            {"absent.throng", {scratch / "absent.throng"}},
            {"Line 1", {scratch.file("broken.throng", "{,")}},
            {"outside the venue",
             {scenario, "--observations", scratch.file("far.csv", "t,id,x,y\n0,1,500,5\n")}},
            {"no camera layout", {scenario, "--cameras", "roof"}},
            {"--particles", {scenario, "--particles", "0"}},
            {"--observe-until", {scenario, "--observe-until", "nan"}}};
        for (auto [cause, arguments] : cases) {
            arguments.insert(arguments.begin(), {"forecast", "--out", scratch / "run"});
            const Outcome outcome = runProgram(arguments);
            QCOMPARE(outcome.status, 2);
            VERIFY_MENTIONS(outcome.errors, cause);
            QVERIFY(!std::filesystem::exists(scratch / "run"));
        }
    }

    void withNoDisplayTheForecastRunsInTheTerminal() {
        const Scratch scratch;
        const Outcome outcome = runProgram(
            {"--start", scratch.file("room.throng", scenarioText(room())), "--particles", "10"});
        QCOMPARE(outcome.status, 0);
        VERIFY_MENTIONS(outcome.errors, "no display");
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
