#include "core/crowd/arrivals.h"
#include "tests/support/checks.h"

using namespace throng;

class CrowdTest : public QObject {
    Q_OBJECT

private slots:
    void aCopyGoesOnAsItsSource() {
        Scenario scenario = room(60);
        scenario.site.spawns[0].streams = {{2, 0, 30}};
        const Venue venue(scenario.site);
        const Behaviour behaviour(venue);
        Crowd source = startCrowd(venue, scenario.walking, behaviour, 5);
        Stepper used(venue, scenario.walking);
        used.second(source, behaviour);
        Crowd copy = source;
        Stepper fresh(venue, scenario.walking);
        while (source.time() < 15) {
            used.second(source, behaviour);
            fresh.second(copy, behaviour);
        }
        QVERIFY(source.totalLeft() > 0);
        QVERIFY(copy == source);
    }

    void burstsAndStreamsBringTheirPeople() {
        Scenario scenario = room(0);
        scenario.site.spawns[0].bursts = {
            {.time = 3, .people = 7, .duration = 4, .times = 3, .every = 100}};
        const Simulation bursts = simulated(scenario);
        QCOMPARE(bursts.reality.people[2].size(), 0U);
        QCOMPARE(bursts.reality.exits.at(100)[0], 7);
        QCOMPARE(bursts.reality.exits.last()[0], 21);
        scenario.site.spawns[0] = {
            .name = "start", .shape = box(0, 0, 5, 10), .streams = {{2, 10, 510}}};
        VERIFY_NEAR(simulated(scenario).people, 1000, 100);
    }

    void aFullSpawnAreaKeepsABacklog() {
        Scenario scenario = room(0);
        scenario.site.spawns = {
            {.name = "stairs", .shape = box(1, 1, 2, 2), .bursts = {{.people = 100}}}};
        const Simulation run = simulated(scenario);
        VERIFY_WITHIN(run.reality.backlog[0], 92, 99);
        QCOMPARE(run.reality.exits.last()[0], 100);
    }

    void exitsAreTakenByShareOrElseByDistance() {
        Scenario scenario = bundled("two-exits");
        VERIFY_NEAR(simulated(scenario).reality.exits.last()[0], 700, 45);
        scenario.truth.exitShares.clear();
        scenario.site.spawns[0].shape = box(0, 0, 18, 2);
        QCOMPARE(simulated(scenario).reality.exits.last()[0], 1000);
    }

    void peopleSetOffByTheDepartureCurve() {
        Scenario scenario = room(200);
        scenario.truth.departure = {Distribution::Normal, 100, 20};
        const Simulation run = simulated(scenario);
        const auto standing = [&run](int second) {
            return static_cast<double>(
                std::ranges::count(run.reality.people[second], Dot::noGoal, &Dot::exit));
        };
        VERIFY_NEAR(standing(80), 0.841 * 200, 16);
        VERIFY_NEAR(standing(120), 0.159 * 200, 16);
    }

    void followersGoWithTheMajority() {
        Scenario scenario = counterflow(4, 0);
        scenario.site.spawns = {{"leaders", box(8, 0, 12, 4), 10, {}, {}, {{"east", 1}}},
                                {"rest", box(12, 0, 16, 4), 0, {{.time = 2, .people = 10}}}};
        scenario.truth.followers.share = 1;
        QCOMPARE(simulated(scenario).reality.exits.last()[1], 20);
        scenario.truth.followers.quorum = 20;
        QCOMPARE(simulated(scenario).reality.exits.last()[1], 10);
    }

    void peopleWaitAtAShutGateOrGoRound() {
        Scenario scenario = twoGates();
        scenario.site.gates[0].shut = {{0, 100}};
        const Simulation waited = simulated(scenario);
        QCOMPARE(waited.reality.exits.at(100)[0], 0);
        QCOMPARE(waited.gates, std::vector({40, 0}));
        scenario.site.gates[0].whenShut = WhenShut::GoRound;
        const Simulation wentRound = simulated(scenario);
        QCOMPARE(wentRound.reality.exits.at(60)[0], 40);
        QCOMPARE(wentRound.gates, std::vector({0, 40}));
    }

    void gatesAreFavouredByShare() {
        Scenario scenario = twoGates(200);
        scenario.truth.gateShares = {{"near", 1}, {"far", 3}};
        VERIFY_NEAR(simulated(scenario).gates[1], 150, 20);
    }

    void aStallIsReportedWithItsPlace() {
        Scenario scenario = twoGates(5);
        scenario.site.gates[0].shut = {{0, 86'400}};
        const Simulation run = simulated(scenario);
        QCOMPARE(run.status, Status::Stalled);
        QVERIFY(!run.reality.t90);
        VERIFY_WITHIN(length(run.stall->place - Point{4, 10}), 0, 2);
        QCOMPARE(run.stall->cause, Stall::Cause::ShutGate);
        QCOMPARE(run.stall->gate, "near");
    }
};

QTEST_GUILESS_MAIN(CrowdTest)
#include "crowd_test.moc"
