#include "core/scenario/checks.h"
#include "core/scenario/latents.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"

using namespace throng;

class ScenarioTest : public QObject {
    Q_OBJECT

private slots:
    void savingLosesNothing() {
        Scenario scenario = twoGates();
        scenario.name = "東京駅 \"A&B\"";
        scenario.background = Background{"plan.png", {-1.25, 3}, 0.031};
        scenario.site.obstacles.push_back({"pillar", Circle{{5412345.678, 0.1 + 0.2}, 0.4}, true});
        scenario.site.gates[0].shut = {{10, 20}};
        scenario.site.gates[0].whenShut = WhenShut::GoRound;
        scenario.site.spawns[0].bursts = {{5, 20, 3, 2, 30}};
        scenario.site.spawns[0].streams = {{0.5, 0, 100}};
        scenario.site.zones = {{"stairs", box(1, 1, 2, 2), 0.5}};
        scenario.site.cameras = {{"mast", {1, 2}, 45, 90, 25, {0.1, 0.01, 0.2}}};
        scenario.site.layouts = {{"one", {"mast"}}};
        scenario.truth = {
            {{"out", 1}}, {{"near", 2}, {"far", 1}}, {Distribution::Uniform, 30, 10}, {0.9},
            0.25,         Walking{.speed = 1}};
        scenario.estimator = {
            50, 0, {{"gate", LatentKind::GatePreference, "near", {"far"}, {0.2, 0.8}}}};
        QVERIFY(parseScenario(scenarioText(scenario)) == scenario);
    }

    void namesWhatIsWrongWithAFile_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << " "
                               << "empty";
        QTest::newRow("broken") << "{\n\"throng\": 1,\n\"name\" \"x\"}"
                                << "Line 3";
        QTest::newRow("foreign") << "[1]"
                                 << "not a Throng scenario";
        QTest::newRow("newer") << "{\"throng\": 99}"
                               << "newer Throng";
        QTest::newRow("misspelt") << "{\"throng\": 1, \"exit\": []}"
                                  << "exit is not a setting";
        QTest::newRow("twice") << "{\"throng\": 1, \"throng\": 1}"
                               << "twice";
        QTest::newRow("type") << "{\"throng\": 1, \"walking\": {\"speed\": \"fast\"}}"
                              << "walking speed must be a number";
        QTest::newRow("no shape") << "{\"throng\": 1, \"exits\": [{\"name\": \"A\"}]}"
                                  << "exits \"A\", \"shape\" is missing";
        QTest::newRow("deep") << QString(100'000, '[') << "nested";
    }

    void namesWhatIsWrongWithAFile() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        VERIFY_MENTIONS(errorOf([&] { parseScenario(text.toStdString()); }), cause.toStdString());
    }

    void findsValuesOutOfRange() {
        Scenario scenario = room();
        QVERIFY(checkValues(scenario).empty());
        scenario.walking.speed = std::nan("");
        scenario.site.floors[0].shape = Polygon{{{0, 0}, {2, 2}, {2, 0}, {0, 2}}};
        const Problems problems = checkValues(scenario);
        QCOMPARE(problems.size(), 2U);
        QCOMPARE(problems[0].code, "self-crossing");
        QCOMPARE(problems[0].element, "room");
        VERIFY_MENTIONS(problems[1].message.text(),
                        "walking speed is nan. Give a value from 0.2 to 3 m/s");
    }

    void findsNamesThatLeadNowhere() {
        Scenario scenario = room();
        QVERIFY(checkParts(scenario).empty());
        scenario.truth.exitShares = {{"dor", 1}};
        VERIFY_MENTIONS(checkParts(scenario).at(0).message.text(),
                        "\"dor\", which doesn't exist. Use one of door");
    }

    void derivesLatentsFromTheSite() {
        Scenario scenario = room();
        scenario.site.exits.push_back({"back", box(0, 0, 1, 1)});
        QCOMPARE(joined(namesOf(latentsFor(scenario.site, {}, Method::Default))),
                 "door_share, nearness, under_way, set_off_time, set_off_spread, set_off_skew, "
                 "late_share, late_by, head_count, pace, door_capacity, flow_trend, spacing, "
                 "fanning, queue_avoiders, door capacity, back capacity");
        QCOMPARE(joined(namesOf(latentsFor(scenario.site, {}, Method::Paper))),
                 "door_share, under_way");
        const Estimator own{.latents = {{.name = "own", .method = Learner::PaperMethod}}};
        QCOMPARE(joined(namesOf(latentsFor(scenario.site, own, Method::Paper))), "own");
        QCOMPARE(latentsFor(scenario.site, own, Method::Default),
                 latentsFor(scenario.site, {}, Method::Default));
    }
};

QTEST_GUILESS_MAIN(ScenarioTest)
#include "scenario_test.moc"
