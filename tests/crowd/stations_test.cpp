// Stairs, belts, lifts, gates, trains and stops, each against what it is set to do.

#include "core/scenario/storeys.h"
#include "core/venue/inspection.h"
#include "tests/support/buildings.h"
#include "tests/support/checks.h"

#include <set>

using namespace throng;

namespace {

constexpr int seeds = 3;

double flowOf(const Scenario& scenario) {
    return meanOverSeeds(seeds, [&](Seed seed) { return steadyFlow(simulated(scenario, seed)); });
}

/// Shows every stride's crowd to `watch`.
Simulation watched(const Scenario& scenario, Seed seed,
                   const std::function<void(const Crowd&, const Venue&)>& watch) {
    const auto venue = checkedVenue(scenario);
    return simulate(scenario, *venue,
                    {.seed = seed, .watch = [&](const Crowd& crowd) { watch(crowd, *venue); }});
}

Scenario withLift(Scenario scenario) {
    scenario.site.floors.push_back({"balcony", box(-6, 7, 7, 10), "high"});
    scenario.site.lifts = {{.name = "lift", .from = {-5, 10}, .to = {-3, 10}, .capacity = 4}};
    return scenario;
}

/// 100 wait on a platform 60 m long. Trains come at 90, 210 and 330 s, and 60 get off each.
Scenario platform(int room) {
    const Shape train = box(0, 6, 60, 9);
    return {.site = {.floors = {{"platform", box(0, 0, 60, 6)}},
                     .exits = {{"street", box(-1, 0, 0, 4)},
                               {"train", train, {}, Train{"arrivals", 40, room, 10}}},
                     .spawns = {{.name = "waiting",
                                 .shape = box(0, 0, 12, 4),
                                 .present = 100,
                                 .destinations = {{"train", 1}}},
                                {"arrivals", train, 0, {{90, 60, 0, 3, 120}}}}}};
}

} // namespace

class StationsTest : public QObject {
    Q_OBJECT

private slots:
    void stairsPassWhatTheHandbooksSay() {
        for (const double width : {1.2, 2.0, 4.0}) {
            const int people = static_cast<int>(100 * width);
            const double down =
                flowOf(twoHalls(StairKind::Stairs, StairDirection::Down, width, people)) / width;
            const double up =
                flowOf(twoHalls(StairKind::Stairs, StairDirection::Up, width, people)) / width;
            VERIFY_WITHIN(down, 0.85, 1.15);
            VERIFY_WITHIN(up / down, 0.7, 0.95);
        }
    }

    void anEscalatorCarriesAboutAHundredAMinuteAtItsOwnSpeed() {
        for (const StairDirection way : {StairDirection::Up, StairDirection::Down}) {
            Scenario scenario = twoHalls(StairKind::Escalator, way, 1, 200);
            VERIFY_WITHIN(60 * flowOf(scenario), 80, 115);
            scenario.site.spawns[0].present = 1;
            int strides = 0;
            watched(scenario, 1, [&](const Crowd& crowd, const Venue&) {
                strides += !crowd.people.empty() && crowd.people[0].carried ? 1 : 0;
            });
            VERIFY_NEAR(strides * strideSeconds, std::hypot(7, 4) / 0.5, 2);
        }
    }

    void nobodyTakesAnEscalatorTheWrongWay() {
        Scenario scenario = twoHalls(StairKind::Escalator, StairDirection::Up, 1, 60);
        scenario.site.stairs[0].direction = StairDirection::Down;
        VERIFY_MENTIONS(errorOf([&] { checkedVenue(scenario); }), "No way leads");
        scenario.site.stairs.push_back(flight("stairs", "low", 0, "high", 7, {8, 10}));
        const Simulation run = simulated(scenario);
        QCOMPARE(run.stairs.last()[0], 0);
        QCOMPARE(run.stairs.last()[1], 60);
    }

    void aQueueAtAnEscalatorOverflowsOntoTheStairs() {
        Scenario scenario = twoHalls(StairKind::Escalator, StairDirection::Up, 1, 300);
        scenario.site.stairs.push_back(flight("stairs", "low", 0, "high", 7, {5.5, 7.5}));
        // They take about as many as it does.
        VERIFY_WITHIN(simulated(scenario).stairs.last()[1], 75, 180);
        scenario.site.spawns[0].present = 5;
        QCOMPARE(simulated(scenario).stairs.last()[1], 0);
    }

    void theQueuesOfTwoEscalatorsLeaveEachOtherRoom() {
        Scenario scenario = twoHalls(StairKind::Escalator, StairDirection::Up, 1, 150);
        Site& site = scenario.site;
        site.stairs.push_back(flight("down", "low", 0, "high", 7, {5, 6}, StairKind::Escalator,
                                     StairDirection::Down));
        site.exits.push_back({"below", box(-13, 0, -12, 10), "low"});
        site.spawns[0].destinations = {{"out", 1}};
        site.spawns.push_back({.name = "others",
                               .shape = box(9, 0, 18, 10),
                               .present = 150,
                               .destinations = {{"below", 1}},
                               .storey = "high"});
        VERIFY_WITHIN(60 * flowOf(scenario) / 2, 80, 115);
    }

    void aBeltStopsWhileThereIsNoRoomToStepOff() {
        Scenario scenario = twoHalls(StairKind::Escalator, StairDirection::Up, 1, 150);
        scenario.site.obstacles = {{"wall", box(9, 0, 9.2, 10), false, "high"}};
        scenario.site.gates = {
            {"door", {9.1, 4}, {9.1, 5}, 0.3, {{0, 200}}, WhenShut::Wait, "high"}};
        std::ptrdiff_t most = 0;
        const Simulation run = watched(scenario, 1, [&](const Crowd& crowd, const Venue& venue) {
            const auto isOnTheLanding = [&](const Person& person) {
                const Place place = placeOf(venue.site(), venue.toWorld(person.position));
                return Box{{7, 3.5}, {9, 5.5}}.contains(place.point);
            };
            most = std::max(most, std::ranges::count_if(crowd.people, isOnTheLanding));
        });
        QCOMPARE(run.status, Status::Finished);
        VERIFY_WITHIN(static_cast<double>(most) / 4, 3, 8);
    }

    void aTravelatorIsTakenBecauseItIsQuicker() {
        Scenario scenario{.site = {.floors = {{"pier", box(0, 0, 70, 6)}},
                                   .exits = {{"out", box(70, 0, 71, 6)}},
                                   .spawns = {{"all", box(0, 0, 3, 6), 10}}}};
        scenario.walking.speedSpread = 0;
        const double onFoot = *simulated(scenario).reality.t90;
        scenario.site.stairs = {
            flight("belt", "", 5, "", 65, {2, 3.4}, StairKind::Travelator, StairDirection::Up)};
        scenario.site.stairs[0].speed = 0.75;
        const Simulation run = simulated(scenario);
        QCOMPARE(run.stairs.last()[0], 10);
        VERIFY_NEAR(onFoot - *run.reality.t90, 60 / 1.34 - 60 / (0.75 + 1.04), 4);
    }

    void aBankPassesItsRateAndIsUsedEvenly() {
        for (const double spread : {0.0, 0.4}) {
            Scenario scenario = gateLine(6, 25.0 / 60, 450);
            scenario.truth.queueAvoiders = 0;
            for (Gate& gate : scenario.site.gates) {
                gate.serviceSpread = spread;
            }
            VERIFY_NEAR(60 * flowOf(scenario), 150, 7.5);
            for (const int passed : simulated(scenario).gates) {
                VERIFY_NEAR(passed, 75, 15);
            }
        }
    }

    void twoStreamsShareABankOrKeepToTheirOwnGates() {
        Scenario scenario = gateLine(4, 25.0 / 60, 60);
        scenario.site.exits.push_back({"back", box(-1, 0, 0, 12)});
        scenario.site.spawns[0].destinations = {{"out", 1}};
        scenario.site.spawns.push_back({.name = "others",
                                        .shape = box(17, 0, 23, 12),
                                        .present = 60,
                                        .destinations = {{"back", 1}}});
        QCOMPARE(simulated(scenario).status, Status::Finished);
        for (std::size_t number = 0; number < 4; ++number) {
            Gate& gate = scenario.site.gates[number];
            gate.oneWay = true;
            if (number < 2) {
                std::swap(gate.from, gate.to);
            }
        }
        const Simulation run = simulated(scenario);
        QCOMPARE(run.status, Status::Finished);
        // Now and then someone is swept through with the other stream, and comes round again.
        VERIFY_WITHIN(run.gates[0] + run.gates[1], 57, 63);
        QCOMPARE(run.gates[0] + run.gates[1] + run.gates[2] + run.gates[3], 120);
        for (const auto [forward, back] : run.gateDirections) {
            QVERIFY(back <= 0);
        }
    }

    void aGateShutsAfterItsNumber() {
        Scenario scenario = twoGates(60);
        scenario.truth.queueAvoiders = 0;
        scenario.site.gates[0].shutAfter = 17;
        scenario.site.gates[0].whenShut = WhenShut::GoRound;
        for (Seed seed = 1; seed <= seeds; ++seed) {
            QCOMPARE(simulated(scenario, seed).gates, (std::vector{17, 43}));
        }
        scenario.site.gates[0].whenShut = WhenShut::Wait;
        QCOMPARE(simulated(scenario).stall.value().gate, "near");
    }

    void aGateKeepsItsZoneFromOverfilling() {
        Scenario scenario = gateLine(1, 2, 120);
        scenario.site.obstacles.push_back({"wall", box(22, 0, 22.2, 12)});
        scenario.site.gates.push_back(
            {.name = "slow", .from = {22.1, 1}, .to = {22.1, 2}, .depth = 0.3, .rate = 0.4});
        scenario.site.zones = {{"beyond", box(14.7, 0, 22, 12)}};
        const auto mostBeyond = [&] {
            const Simulation run = simulated(scenario);
            int most = 0;
            for (int second = 0; second < run.reality.gates.size(); ++second) {
                most = std::max(most,
                                run.reality.gates.at(second)[0] - run.reality.gates.at(second)[1]);
            }
            return run.status == Status::Finished ? most : -1;
        };
        QVERIFY(mostBeyond() > 50);
        scenario.site.gates[0].shutWhenFull = {"beyond", 20};
        VERIFY_WITHIN(mostBeyond(), 20, 23);
    }

    void aLiftTakesThoseWhoCannotTakeStepsACarAtATime() {
        Scenario scenario = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 40);
        scenario.site.kinds = {{"on wheels", 1.2, 0, false}};
        scenario.site.spawns[0].kinds = {{"on wheels", 1}};
        VERIFY_MENTIONS(errorOf([&] { checkedVenue(scenario); }), "cannot take steps");
        scenario = withLift(scenario);
        std::ptrdiff_t most = 0;
        const Simulation run = watched(scenario, 1, [&](const Crowd& crowd, const Venue&) {
            most = std::max(most, std::ranges::count_if(crowd.people, [](const Person& person) {
                                return person.carried;
                            }));
        });
        QCOMPARE(most, 4);
        QCOMPARE(run.stairs.last()[0], 0);
        // Two trips of 9 + 4 s, and four people in and out at 1.2 s.
        VERIFY_NEAR(4 / steadyFlow(run), 35.6, 3.5);
        QCOMPARE(peopleOffTheBuilding(scenario, *checkedVenue(scenario), run), 0);

        scenario.site.spawns[0].kinds = {{"adult", 1}};
        QCOMPARE(simulated(scenario).stairs.last()[0], 40);
    }

    void aRampServesThoseWhoCannotTakeSteps() {
        Scenario scenario = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 200);
        scenario.site.storeys[1].elevation = 0.5;
        scenario.site.floors.push_back({"apron", box(-12, 10, 0, 40), "low"});
        scenario.site.floors.push_back({"terrace", box(7, 10, 19, 40), "high"});
        scenario.site.stairs.push_back(
            flight("ramp", "low", 0, "high", 7, {36, 38}, StairKind::Ramp));
        scenario.site.spawns[0].kinds = {{"adult", 3}, {"pushchair", 1}};
        scenario.truth.queueAvoiders = 0;
        VERIFY_NEAR(
            meanOverSeeds(6, [&](Seed seed) { return simulated(scenario, seed).stairs.last()[1]; }),
            50, 10);
    }

    void peopleWaitAlongAPlatformLetOthersOffAndBoardWhileThereIsRoom() {
        std::array<int, 3> thirds{};
        bool boardedEarly = false;
        const Simulation run =
            watched(platform(40), 1, [&](const Crowd& crowd, const Venue& venue) {
                for (const Person& person : crowd.people) {
                    const Point place = venue.toWorld(person.position);
                    thirds.at(static_cast<int>(place.x / 20)) += crowd.time() == 89 ? 1 : 0;
                }
                // Each door has 6 m of the train.
                for (const Person& boarder : crowd.people) {
                    const Point door = venue.toWorld(boarder.position);
                    const auto hasYetToGetOff = [&](const Person& other) {
                        const Point place = venue.toWorld(other.position);
                        return other.spawn == 1 && place.y > 6.5 && std::abs(place.x - door.x) < 2;
                    };
                    boardedEarly =
                        boardedEarly || (boarder.spawn == 0 && door.y > 5.85 &&
                                         std::ranges::any_of(crowd.people, hasYetToGetOff));
                }
            });
        QVERIFY(std::ranges::min(thirds) >= 18);
        QVERIFY(!boardedEarly);
        for (const auto& [second, boarded] :
             {std::pair(90, 0), {135, 40}, {210, 40}, {255, 80}, {375, 100}}) {
            QCOMPARE(run.reality.exits.at(second)[1], boarded);
        }
        QCOMPARE(run.leftBehind[1], 60 + 20);
        QCOMPARE(run.reality.exits.last()[0], 180);
    }

    void thoseWhomTheLastTrainLeavesGoHome() {
        const Simulation run = simulated(platform(10));
        QCOMPARE(run.status, Status::Finished);
        QCOMPARE(run.reality.exits.last()[1], 30);
        QCOMPARE(run.reality.exits.last()[0], 180 + 70);
    }

    void aStopServesItsShareByItsPlaces() {
        Scenario scenario = room(40);
        scenario.site.stops = {{"machines", box(6, 9, 8, 10), {}, 12, 2}};
        scenario.site.spawns[0].stops = {{"machines", 1}};
        VERIFY_WITHIN(flowOf(scenario), 0.85 * 2 / 12, 1.1 * 2 / 12);
        scenario.site.spawns[0].stops = {{"machines", 0.25}};
        VERIFY_NEAR(meanOverSeeds(10,
                                  [&](Seed seed) {
                                      std::set<std::uint32_t> served;
                                      watched(scenario, seed,
                                              [&](const Crowd& crowd, const Venue&) {
                                                  for (const Person& person : crowd.people) {
                                                      if (person.dwell > 0) {
                                                          served.insert(person.id);
                                                      }
                                                  }
                                              });
                                      return served.size();
                                  }),
                    10, 3);
    }

    void groupsSetOffAndStayTogether() {
        Scenario scenario{
            .site = {.floors = {{"square", box(0, 0, 80, 30)}},
                     .exits = {{"north", box(80, 24, 81, 30)}, {"south", box(80, 0, 81, 6)}},
                     .spawns = {{"all", box(0, 0, 20, 30), 400}}}};
        scenario.site.spawns[0].groups = {0.6, 3};
        scenario.truth.departure = {Distribution::Uniform, 30, 30};
        double companions = 0;
        std::vector<double> gaps;
        watched(scenario, 1, [&](const Crowd& crowd, const Venue&) {
            for (std::size_t i = 1; i < crowd.people.size(); ++i) {
                const Person& person = crowd.people[i];
                const Person& before = crowd.people[i - 1];
                if (person.rank > 0 && before.id + 1 == person.id) {
                    companions += crowd.strides == 0 ? 1 : 0;
                    gaps.push_back(length(person.position - before.position));
                    QCOMPARE(person.walking, before.walking);
                }
            }
        });
        // Two of every three in a group are companions.
        VERIFY_NEAR(companions / 400, 0.4, 0.1);
        std::ranges::sort(gaps);
        // Strangers who set off together would be tens of metres apart by the end.
        VERIFY_WITHIN(gaps[gaps.size() / 2], 0.5, 2);
        VERIFY_WITHIN(gaps[gaps.size() * 95 / 100], 1, 4.5);
    }

    void anAreaSetsOffByItsOwnLogNormalTime() {
        Scenario scenario = room(10);
        scenario.site.spawns.push_back({"late", box(5, 0, 9, 10), 10});
        scenario.truth.areaDepartures = {{"late", {Distribution::LogNormal, 60, 60}}};
        const auto venue = checkedVenue(scenario);
        // Its median is 60 / sqrt(2), and the logarithm's standard deviation sqrt(ln 2).
        const double median = 60 / std::numbers::sqrt2;
        QCOMPARE(truthBehaviour(*venue, scenario.truth, 0).underWay, (std::vector<float>{1, 0}));
        VERIFY_NEAR(truthBehaviour(*venue, scenario.truth, median).underWay[1], 0.5, 1e-4);
        VERIFY_NEAR(truthBehaviour(*venue, scenario.truth, median * std::exp(0.8326)).underWay[1],
                    0.8413, 1e-3);
    }
};

QTEST_GUILESS_MAIN(StationsTest)
#include "stations_test.moc"
