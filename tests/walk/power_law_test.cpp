#include "core/venue/inspection.h"
#include "core/walk/instructions.h"
#include "tests/support/checks.h"

#include <hwy/targets.h>

using namespace throng;

class PowerLawTest : public QObject {
    Q_OBJECT

private slots:
    void everyVectorTargetFollowsTheScalarKernel() {
        Scenario scenario = counterflow(4, 100);
        scenario.truth.departure = {Distribution::Uniform, 10, 10};
        const Venue venue(scenario.site);
        const Behaviour behaviour = truthBehaviour(venue, scenario.truth, 16);
        Crowd start = startCrowd(venue, scenario.walking, behaviour, 1);
        Stepper scalar(venue, scenario.walking, Kernel::Scalar);
        while (start.time() < 12) {
            scalar.second(start, behaviour);
        }
        Crowd expected = start;
        scalar.stride(expected, behaviour);

        for (std::int64_t rest = hwy::SupportedTargets(); rest != 0; rest &= rest - 1) {
            hwy::DisableTargets(~rest);
            Crowd crowd = start;
            Stepper(venue, scenario.walking, Kernel::Vector).stride(crowd, behaviour);
            hwy::DisableTargets(0);
            std::vector<float> errors(crowd.people.size());
            for (std::size_t i = 0; i < crowd.people.size(); ++i) {
                errors[i] = length(crowd.people[i].position - expected.people.at(i).position);
            }
            // A near tie between two neighbours may fall the other way for a few people.
            std::ranges::sort(errors);
            VERIFY_WITHIN(errors[errors.size() * 9 / 10], 0, 0.002);
            VERIFY_WITHIN(errors.back(), 0, 0.15);
        }
    }

    void widerVectorsGiveTheSameCrowd() {
        if ((hwy::SupportedTargets() & HWY_AVX3) == 0) {
            QSKIP("This processor has no AVX-512 to set beside AVX2.");
        }
        const auto peopleOn = [](std::int64_t target, const char* name) {
            hwy::DisableTargets(target - 1);
            const auto people = simulated(twoGates(150)).reality.people;
            const bool wasUsed = instructionSet() == name;
            hwy::DisableTargets(0);
            return wasUsed ? people : throw std::logic_error(name);
        };
        QVERIFY(peopleOn(HWY_AVX2, "AVX2") == peopleOn(HWY_AVX3, "AVX-512"));
    }

    void dozingInALargeQueueLeavesItsFlowAlone() {
        const auto flowOf = [](int people, std::ptrdiff_t& mostDozing) {
            const Scenario scenario = doorway(2, people);
            const auto watch = [&mostDozing](const Crowd& crowd) {
                mostDozing = std::max(mostDozing,
                                      std::ranges::count_if(crowd.people, [](const Person& person) {
                                          return person.dozing;
                                      }));
            };
            return steadyFlow(
                simulate(scenario, Venue(scenario.site), {.keepPeople = false, .watch = watch}));
        };
        std::ptrdiff_t dozing = 0;
        const double small = flowOf(150, dozing);
        VERIFY_WITHIN(dozing, 0, 15);
        VERIFY_NEAR(flowOf(1500, dozing) / small, 1, 0.15);
        VERIFY_WITHIN(dozing, 600, 1500);
    }

    void aLoneWalkerKeepsTheirSpeed() {
        Scenario scenario = counterflow(4, 0);
        scenario.site.spawns = {{"start", box(8.8, 1.8, 9.2, 2.2), 1, {}, {}, {{"east", 1}}}};
        scenario.walking.speedSpread = 0;
        VERIFY_NEAR(*simulated(scenario).reality.t90, 40 / 1.34, 1.3);
        scenario.site.zones = {{"sand", box(20, 0, 40, 4), 0.5}};
        VERIFY_NEAR(*simulated(scenario).reality.t90, 60 / 1.34, 1.3);
    }

    void doorsPassRealFlows_data() {
        QTest::addColumn<double>("width");
        for (const double width : {1.2, 1.6, 2.0, 3.0, 4.0}) {
            QTest::addRow("%.1f m", width) << width;
        }
    }

    void doorsPassRealFlows() {
        QFETCH(double, width);
        Scenario scenario = doorway(width, static_cast<int>(150 * width));
        const auto specificFlow = [width](const Scenario& layout) {
            return meanOverSeeds(4,
                                 [&](Seed seed) { return steadyFlow(simulated(layout, seed)); }) /
                   width;
        };
        VERIFY_WITHIN(specificFlow(scenario), 1.6, 2.2);
        VERIFY_WITHIN(specificFlow(moved(scenario, 33, {7, 7})), 1.6, 2.2);
        // An opening with no depth passes more: in the real run uo-100-180-180, 2.34 people/m/s.
        scenario.site.floors.resize(1);
        scenario.site.exits[0].shape = box(-width / 2, 0, width / 2, 1);
        VERIFY_WITHIN(specificFlow(scenario), 1.6, width < 2 ? 2.34 * 1.1 : 2.25);
    }

    void doorCapacityIsAFactorOfTheFlow() {
        const Scenario scenario = doorway(2, 300);
        const Venue venue(scenario.site);
        const auto outInAMinute = [&](float capacity) {
            Behaviour behaviour(venue);
            behaviour.gait.doorCapacity = capacity;
            Crowd crowd = startCrowd(venue, scenario.walking, behaviour, 1);
            for (Stepper stepper(venue, scenario.walking); crowd.time() < 60;) {
                stepper.second(crowd, behaviour);
            }
            return static_cast<double>(crowd.totalLeft());
        };
        VERIFY_NEAR(outInAMinute(0.6F) / outInAMinute(1), 0.6, 0.1);
        VERIFY_NEAR(outInAMinute(1.3F) / outInAMinute(1), 1.3, 0.15);
    }

    void aNarrowDoorPassesEveryoneHoweverItLies() {
        Random random(3, Draw::Noise);
        for (int trial = 0; trial < 12; ++trial) {
            Scenario scenario = doorway(0.5, 30);
            if (trial % 2 == 1) { // Large floors choose their cells otherwise.
                scenario.site.floors.push_back({"field", box(-20, -40, 20, -4)});
            }
            scenario = moved(scenario, trial < 2 ? 45 : random.uniform(0, 360),
                             {random.uniform(4e5, 5e5), random.uniform(5e6, 6e6)});
            const Simulation run = simulated(scenario);
            QCOMPARE(run.status, Status::Finished);
            VERIFY_WITHIN(*run.reality.t90, 20, 60);
            QCOMPARE(peopleInWalls(scenario, run), 0);
        }
    }

    void aJamPushesNobodyIntoAWall() {
        Scenario scenario = twoGates(300);
        scenario.site.obstacles[0].shape = Line{{{0, 10}, {20, 10}}, 0.01};
        scenario.site.obstacles.push_back({"pillar", Circle{{4, 8.5}, 0.4}});
        scenario.walking.speed = 3;
        for (const Kernel kernel : {Kernel::Vector, Kernel::Scalar}) {
            const Simulation run = simulated(scenario, 1, kernel);
            QCOMPARE(peopleInWalls(scenario, run), 0);
            VERIFY_WITHIN(run.gates[0] + run.gates[1], 297, 300);
        }
    }

    void opposingStreamsGetPastEachOther() {
        for (Seed seed = 1; seed <= 5; ++seed) {
            const Simulation run = simulated(counterflow(4, 150), seed);
            QCOMPARE(run.status, Status::Finished);
            QCOMPARE(run.reality.exits.last()[0], 150);
            VERIFY_WITHIN(*run.reality.t90, 35, 180);
        }
    }

    void peopleOnOneSpotGoTheirWays() {
        const Scenario scenario = room(20);
        const Venue venue(scenario.site);
        const Behaviour behaviour(venue);
        Crowd crowd = startCrowd(venue, scenario.walking, behaviour, 1);
        for (Person& person : crowd.people) {
            person.position = venue.toOffset({2, 5});
            person.speed = 1.3F;
        }
        Stepper stepper(venue, scenario.walking);
        while (crowd.time() < 30) {
            stepper.second(crowd, behaviour);
        }
        QCOMPARE(crowd.totalLeft(), 20);
    }
};

QTEST_GUILESS_MAIN(PowerLawTest)
#include "power_law_test.moc"
