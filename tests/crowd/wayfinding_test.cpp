#include "core/edit/placement.h"
#include "core/learn/route_measures.h"
#include "core/scenario/fields.h"
#include "core/scenario/links.h"
#include "tests/support/checks.h"
#include "tests/support/scenes.h"

using namespace throng;

namespace {

/// Two trails of 26 and 30 m between ends 24 m apart, with a gate across each.
Scenario diamond() {
    return {.site = {.floors = {{"floor", box(-2, -12, 26, 12)}},
                     .exits = {{"out", box(25, -1, 26, 1)}},
                     .gates = {{"north", {12, -1}, {12, 12}}, {"south", {12, -12}, {12, -4}}},
                     .spawns = {{"in", box(-1, -1, 1, 1), 0, {}, {{1, 0, 200}}}},
                     .waypoints = {{"west", {{0, 0}}},
                                   {"north", {{12, 5}}, {"west", "east"}},
                                   {"south", {{12, -9}}, {"west", "east"}},
                                   {"east", {{24, 0}}}},
                     .routeChoice = {-6, 0}}};
}

} // namespace

class WayfindingTest : public QObject {
    Q_OBJECT

private slots:
    void trailsHaveThePapersDescriptors() {
        const Venue venue(diamond().site);
        const std::span trails = venue.network().between(0, 3);
        QCOMPARE(trails.size(), 2U);
        QCOMPARE(trails[0].stops, (std::vector<std::uint8_t>{0, 1, 3}));
        VERIFY_NEAR(trails[0].detour, 13.0 / 12 - 1, 1e-6);
        VERIFY_NEAR(trails[1].detour, 15.0 / 12 - 1, 1e-6);
        VERIFY_NEAR(trails[1].turning, 2 * std::atan(0.75) / std::numbers::pi, 1e-6);
        VERIFY_NEAR(venue.network().chances(0, 3, {-6, 0})[0], 1 / (1 + std::exp(-1)), 1e-6);
    }

    void aDenseNetworkKeepsItsShortestTrails() {
        std::vector<Waypoint> all;
        all.reserve(30);
        for (int i = 0; i < 30; ++i) {
            all.push_back({std::to_string(i), {direction(12.0 * i) * 10.0}, namesOf(all)});
        }
        const Network network(all, std::array<std::size_t, 1>{15});
        QCOMPARE(network.between(0, 15).size(), Network::mostTrails);
        QCOMPARE(network.between(0, 15).front().stops.size(), 2U);
        QVERIFY(std::ranges::is_sorted(network.between(0, 15), [](const Trail& a, const Trail& b) {
            return a.detour < b.detour - 1e-6F;
        }));
    }

    void everyModelTakesTrailsByTheirChances() {
        for (std::size_t model = 0; model < keywords<Model>.size(); ++model) {
            Scenario scenario = diamond();
            scenario.walking.model = static_cast<Model>(model);
            const Simulation run = simulated(scenario);
            QCOMPARE(run.status, Status::Finished);
            QCOMPARE(run.gates[0] + run.gates[1], run.people);
            VERIFY_NEAR(1.0 * run.gates[0] / run.people, 0.73, 0.09);
        }
    }

    void aWaypointBehindAWallIsReachedRoundIt() {
        Scenario scenario = diamond();
        scenario.site.obstacles = {{"wall", box(7, -12, 7.3, 10)}};
        scenario.site.routeChoice.alpha = 0;
        const Simulation run = simulated(scenario);
        QCOMPARE(run.status, Status::Finished);
        QCOMPARE(peopleInWalls(scenario, run), 0);
        VERIFY_NEAR(1.0 * run.gates[1] / run.people, 0.5, 0.1);
    }

    void routeMeasuresShareATrackAmongTheTrailsThatItFits() {
        const Venue venue(diamond().site);
        const Walk north{{{0, 0}, {12, 5}}};
        const Walk south{{{12, -9}, {24, 0}}};
        const Walk across{{{12, 5}, {12, -9}}};
        const RouteMeasures measures =
            measureRoutes(venue, {{{1}}, {0, 0}}, std::array{north, north, north, south, across});
        VERIFY_NEAR(measures.totalVariation, 0.5, 1e-6);
        VERIFY_NEAR(measures.intersection, 0.75, 1e-6);
        VERIFY_NEAR(measures.matched, 0.8, 1e-6);
    }

    void linksFollowEdits() {
        Scenario scenario = diamond();
        Site& site = scenario.site;
        renameElement(scenario, {Part::Waypoint, 0}, "start");
        QCOMPARE(linksOf(site.waypoints).size(), 4U);
        paste(site, copyOf(site, {{Part::Waypoint, 0}, {Part::Waypoint, 1}}));
        removeElements(scenario, {{Part::Waypoint, 2}});
        toggleLink(site, {11, 6}, {23, 1});
        QCOMPARE(linksOf(site.waypoints), (std::vector<Link>{{0, 1}, {3, 4}}));
    }
};

QTEST_GUILESS_MAIN(WayfindingTest)

#include "wayfinding_test.moc"
