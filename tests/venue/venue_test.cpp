#include "core/venue/inspection.h"
#include "tests/support/checks.h"

using namespace throng;

class VenueTest : public QObject {
    Q_OBJECT

private slots:
    void obstaclesThatTouchTheRimAreTakenAway() {
        // Leaning blocks, each with one corner on a side of the floor.
        for (int seed = 1; seed <= 30; ++seed) {
            Random random(seed, Draw::Noise);
            Site site{.floors = {{"ground", box(-49.65, -57.55, 274.67, 171.15)}}};
            double area = 324.32 * 228.7;
            for (const Point corner :
                 {Point{-49.65, 50}, {274.67, 50}, {100, -57.55}, {100, 171.15}}) {
                const Point inwards = unit(Point{110, 55} - corner) * random.uniform(10, 40);
                const Ring block{corner, corner + inwards + leftOf(inwards) * 0.5,
                                 corner + inwards * 2, corner + inwards - leftOf(inwards) * 0.5};
                site.obstacles.push_back({"block", Polygon{block}});
                area -= dot(inwards, inwards);
            }
            VERIFY_NEAR(planOf(site).floorArea, area, 0.1);
        }
    }

    void mergesShapesThatTouchOrOverlap() {
        Site site = room().site;
        site.floors.push_back({"wing", box(5, 5, 15, 15)});
        site.obstacles = {{"on the outline", box(0, 0, 2, 2)},
                          {"overlapping", box(1, 1, 3, 3)},
                          {"pillar", Circle{{12, 12}, 1}}};
        VERIFY_NEAR(planOf(site).floorArea, 175 - 7 - std::numbers::pi, 0.01);
    }

    void cutsGatesThroughWalls() {
        VERIFY_NEAR(planOf(twoGates().site).floorArea, 400 - 16 * 0.3, 0.01);
    }

    void measuresTheWayRoundAWall() {
        const Venue venue({.floors = {{"field", box(0, 0, 60, 60)}},
                           .obstacles = {{"wall", box(29.9, 0, 30.1, 40)}},
                           .exits = {{"out", box(59, 0, 60, 1)}}});
        const Terrain& terrain = venue.terrainAt(0);
        VERIFY_NEAR(terrain.distance(0, venue.toOffset({50, 30})), std::hypot(9, 29), 0.9);
        VERIFY_NEAR(terrain.distance(0, venue.toOffset({10, 25})), 25 + std::hypot(29, 39), 2.2);
        const Vec way = terrain.way(0, venue.toOffset({10, 25})).direction();
        VERIFY_NEAR(way.x, 0.8, 0.04);
        VERIFY_NEAR(way.y, 0.6, 0.04);
    }

    void noMovePassesThroughAWall() {
        const Ring sharp{{1, 1}, {9, 1.3}, {3, 2}, {8, 8}, {2.9, 2.1}, {1, 9}};
        const Walls walls(edgesFrom({}, {&sharp, 1}), {{0, 0}, {10, 10}});
        Random random(1, Draw::Noise);
        Vec place{1.5F, 1.5F};
        double travelled = 0;
        for (int move = 0; move < 50'000; ++move) {
            const Vec next = walls.confine(
                place, place + toVec(direction(random.uniform(0, 360)) * random.uniform(0, 0.4)));
            travelled += length(next - std::exchange(place, next));
            QVERIFY(contains(sharp, toPoint(place)));
        }
        QVERIFY(travelled > 5000);
    }

    void reportsWhatCannotWork() {
        QVERIFY(inspect(room()).problems.empty());
        Scenario sealed = room();
        sealed.site.obstacles = {{"upper", box(7, 5.05, 7.1, 10)}, {"lower", box(7, 0, 7.1, 4.95)}};
        VERIFY_MENTIONS(errorOf([&] { checkedVenue(sealed); }), "Nobody can reach exit \"door\"");
        VERIFY_MENTIONS(errorOf([] { checkedVenue(room(1000)); }), "\"start\" has room for");
        Scenario astray = room();
        astray.site.spawns[0].shape = box(20, 20, 25, 25);
        VERIFY_MENTIONS(errorOf([&] { checkedVenue(astray); }), "\"start\" has no floor");
    }

    void bundledScenariosHaveNoProblems() {
        int checked = 0;
        for (const auto& file : std::filesystem::directory_iterator(projectFile("scenarios"))) {
            if (file.path().extension() == ".throng") {
                QVERIFY2(inspect(bundled(file.path().stem())).problems.empty(),
                         file.path().c_str());
                ++checked;
            }
        }
        QVERIFY(checked >= 2);
    }
};

QTEST_GUILESS_MAIN(VenueTest)
#include "venue_test.moc"
