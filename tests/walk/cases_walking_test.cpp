// Situations from public reports against other simulators, each with the value that is right.

#include "core/run/forecast_job.h"
#include "core/scenario/fields.h"
#include "core/scenario/scenario_file.h"
#include "core/twin/zone_measures.h"
#include "core/venue/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"

using namespace throng;

namespace {

Path caseFile(const std::string& name) {
    return projectFile("tests/fixtures/cases/walking/" + name + ".throng");
}

Scenario caseOf(const std::string& name) {
    return loadScenario(caseFile(name));
}

double meanOf(const Scenario& scenario, int seeds,
              const std::function<double(const Simulation&)>& measure) {
    const auto venue = checkedVenue(scenario);
    return meanOverSeeds(seeds,
                         [&](Seed seed) { return measure(simulate(scenario, *venue, {seed})); });
}

double meanT90(const Scenario& scenario, int seeds) {
    return meanOf(scenario, seeds, [](const Simulation& run) { return run.reality.t90.value(); });
}

ZoneMeasures firstZone(const Scenario& scenario) {
    const auto venue = checkedVenue(scenario);
    return measureZones(scenario.site.zones, venue->plan().walkable,
                        simulate(scenario, *venue, {}).reality, venue->countingGrid().origin)
        .front();
}

} // namespace

class CasesWalkingTest : public QObject {
    Q_OBJECT

private slots:
    void aShutGateSendsPeopleToAnotherExit() {
        Scenario scenario = caseOf("go-round");
        VERIFY_WITHIN(meanT90(scenario, 3), 35, 55);
        scenario.truth.exitShares = {{"east", 1}};
        VERIFY_WITHIN(meanT90(scenario, 3), 35, 55);
    }

    void aForecastGoesRoundAGateThatIsClosed() {
        const Outcome outcome =
            runProgram({"forecast", caseFile("go-round-open"), "--json", "--particles", "60",
                        "--observe-until", "10", "--close", "east door"});
        QCOMPARE(outcome.status, 0);
        VERIFY_WITHIN(outcome.summary["branch"]["t90"]["mean"].toDouble(), 30, 65);
    }

    void aGateAtAnExitCountsEveryone() {
        for (const double back : {0.0, 0.1, 0.2, 0.3}) {
            Scenario scenario = caseOf("gate-at-exit");
            // From wall to wall where it is set back, or some would walk round its ends.
            const double overhang = back > 0 ? 4 : 0;
            scenario.site.gates[0] = {
                "doorway", {10 - back, 4 - overhang}, {10 - back, 6 + overhang}};
            for (Seed seed = 1; seed <= 3; ++seed) {
                QCOMPARE(simulated(scenario, seed).gates[0], 100);
                QCOMPARE(simulated(moved(scenario, 25, {0.03, 0.06}), seed).gates[0], 100);
            }
        }
    }

    void aGateInsideAnExitIsWarnedOf() {
        Scenario scenario = caseOf("gate-at-exit");
        QVERIFY(inspect(scenario).problems.empty());
        scenario.site.gates[0] = {"doorway", {10.5, 4}, {10.5, 6}};
        QCOMPARE(inspect(scenario).problems.at(0).code, "gate-in-exit");
    }

    void aGateCountsEachDirection() {
        Scenario scenario = counterflow(4, 30);
        scenario.site.spawns[1].present = 20;
        scenario.site.gates = {{"middle", {25, 4}, {25, 0}}};
        const Simulation run = simulated(scenario);
        QCOMPARE(run.gateDirections[0], (std::array{30, 20}));
        QCOMPARE(run.gates[0], 50);
    }

    void aCorridorPassesAsManyWhenMoved() {
        const auto flow = [](const char* name) { return meanOf(caseOf(name), 16, steadyFlow); };
        VERIFY_NEAR(flow("corridor-grid") / flow("corridor-grid.control"), 1, 0.07);
        VERIFY_WITHIN(flow("corridor-grid"), 1.4, 2.2);
    }

    void aDoorPassesAsManyInALargeSite() {
        VERIFY_NEAR(meanT90(caseOf("large-site-door"), 8) /
                        meanT90(caseOf("large-site-door.control"), 8),
                    1, 0.05);
    }

    void nobodyFeelsAnyoneThroughAWall() {
        for (std::size_t model = 0; model < keywords<Model>.size(); ++model) {
            const auto speedIn = [model](const char* name) {
                Scenario scenario = caseOf(name);
                scenario.walking.model = static_cast<Model>(model);
                scenario.timeLimit = 110;
                return firstZone(scenario).mean.speed.value();
            };
            VERIFY_NEAR(speedIn("through-wall"), speedIn("through-wall.control"), 0.02);
        }
        VERIFY_NEAR(firstZone(caseOf("through-wall")).mean.speed.value(), 1.34, 0.02);
    }

    void waitingBehindThoseYetToSetOffIsNoStall() {
        for (Seed seed = 1; seed <= 6; ++seed) {
            QCOMPARE(simulated(caseOf("false-stall"), seed).status, Status::Finished);
        }
    }

    void seatRowsFillAndEmpty() {
        for (const double degrees : {0, 20, 45}) {
            Scenario scenario = caseOf("seat-rows");
            scenario.site.floors.push_back({"foyer", box(-80, -80, -2, 3)});
            scenario.site.floors.push_back({"link", box(-2, 0, 0, 1.5)});
            const Simulation run = simulated(moved(scenario, degrees, {0.02, 0.07}));
            QCOMPARE(run.reality.people[0].size(), 200U);
            QCOMPARE(run.status, Status::Finished);
        }
    }

    void overlappingSpawnAreasShareOneLimit() {
        Scenario scenario = caseOf("overlapping-spawns");
        VERIFY_MENTIONS(errorOf([&] { checkedVenue(scenario); }), "room for 150 people, and 250");
        scenario.site.spawns[1].present = 20;
        QVERIFY(inspect(scenario).problems.empty());
    }

    void twoExitsSideBySideShareTheCrowd() {
        Scenario scenario = caseOf("idle-door");
        scenario.truth = Truth(); // As in a newly drawn venue.
        const auto byTheSecond = [](const Simulation& run) { return run.reality.exits.last()[1]; };
        VERIFY_WITHIN(meanOf(scenario, 5, byTheSecond), 80, 110);
        QCOMPARE(meanOf(caseOf("idle-door"), 2, byTheSecond), 0);
    }

    void twoInnerDoorsShareItToo() {
        // The second leads out at the back, from where the shortest way is back through the room.
        Scenario scenario{.site = {.floors = {{"room", box(0, 0, 10, 10)},
                                              {"street", box(-4, -8, 14, -0.2)},
                                              {"lane", box(10.2, -1, 14, 14)},
                                              {"yard", box(-4, 10.2, 14, 14)}},
                                   .exits = {{"away", box(-4, -8, 14, -7)}},
                                   .gates = {{"front", {2, -0.1}, {3, -0.1}, 0.4},
                                             {"back", {2, 10.1}, {3, 10.1}, 0.4}},
                                   .spawns = {{"all", box(0, 0, 10, 10), 250}}}};
        const double shared = meanT90(scenario, 3);
        VERIFY_WITHIN(meanOf(scenario, 3, [](const Simulation& run) { return run.gates[1]; }), 50,
                      125);
        // Doors need not be drawn as gates.
        scenario.site.gates.clear();
        scenario.site.floors.push_back({"front", box(2, -0.3, 3, 0.1)});
        scenario.site.floors.push_back({"back", box(2, 9.9, 3, 10.3)});
        VERIFY_NEAR(meanT90(scenario, 3) / shared, 1, 0.1);
        scenario.truth.queueAvoiders = 0;
        VERIFY_WITHIN(shared / meanT90(scenario, 3), 0.5, 0.85);
    }

    void nobodyDithersBetweenQueues() {
        Scenario scenario = twoGates(300);
        scenario.site.spawns[0].shape = box(0, 0, 12, 9);
        scenario.truth.queueAvoiders = 1;
        const auto venue = checkedVenue(scenario);
        const double changes = meanOverSeeds(3, [&](Seed seed) {
            std::map<std::uint32_t, std::size_t> doors;
            int count = 0;
            const auto watch = [&](const Crowd& crowd) {
                for (const Person& person : crowd.people) {
                    const std::size_t door = venue->doorAhead(person.route, person.position);
                    if (person.walking && door < 2) {
                        count += std::exchange(doors.try_emplace(person.id, door).first->second,
                                               door) != door;
                    }
                }
            };
            simulate(scenario, *venue, {.seed = seed, .watch = watch});
            return count / 300.0;
        });
        VERIFY_WITHIN(changes, 0.2, 0.8);
    }

    void anExitThatIsNotYoursIsNoBridge() {
        // The way round is over 65 m, and over the exit under 18.
        const double round = meanT90(caseOf("exit-as-bridge.control"), 8);
        VERIFY_WITHIN(round, 60, 100);
        VERIFY_NEAR(meanT90(caseOf("exit-as-bridge"), 8) / round, 1, 0.07);
    }

    void peopleTakeTurnsWhereTwoCannotPass() {
        Scenario scenario = caseOf("counterflow-lock");
        for (const int each : {5, 25}) {
            scenario.site.spawns[0].present = scenario.site.spawns[1].present = each;
            const auto venue = checkedVenue(scenario);
            for (Seed seed = 1; seed <= 10; ++seed) {
                const Simulation run = simulate(scenario, *venue, {seed});
                QCOMPARE(run.status, Status::Finished);
                VERIFY_WITHIN(*run.reality.t90, 10, 40 + 8 * each);
            }
        }
    }

    void aCrowdSpreadsOverAWideBend() {
        Scenario scenario = caseOf("wide-corner");
        const auto outside = [](const Simulation& run) { return 1.0 * run.gates[1] / run.people; };
        VERIFY_WITHIN(meanOf(scenario, 3, outside), 0.2, 0.55);
        // A few have no reason to.
        scenario.site.spawns[0].present = 10;
        QCOMPARE(meanOf(scenario, 3, outside), 0);
    }

    void noModelPacksMoreThanEightToTheSquareMetre() {
        for (std::size_t model = 0; model < keywords<Model>.size(); ++model) {
            Scenario scenario = doorway(2, 300);
            scenario.walking.model = static_cast<Model>(model);
            scenario.timeLimit = 60;
            scenario.site.gates = {{"shut", {-1, 0}, {1, 0}, 0, {{0, 100}}}};
            scenario.site.zones = {{"before it", box(-1.5, -3, 1.5, 0)}};
            VERIFY_WITHIN(firstZone(scenario).peakDensity, 3, 8);
        }
    }
};

QTEST_GUILESS_MAIN(CasesWalkingTest)
#include "cases_walking_test.moc"
