#include "core/edit/fitting.h"
#include "core/edit/gate_cutting.h"
#include "core/edit/snapping.h"
#include "core/scenario/checks.h"
#include "core/study/preview.h"
#include "tests/support/checks.h"

using namespace throng;

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void referencesFollowARenameAndGoWithADelete() {
        Scenario scenario = bundled("two-exits");
        renameElement(scenario, {Part::Exit, 0}, "right");
        QCOMPARE(scenario.site.exits[0].name, "right 2");
        QCOMPARE(scenario.truth.exitShares.at("right 2"), 0.7);
        QCOMPARE(scenario.estimator.latents[0].of, "right 2");
        removeElements(scenario, {{Part::Exit, 0}});
        QVERIFY(scenario.estimator.latents.empty());
        QVERIFY(checkParts(scenario).empty());
    }

    void turnsAboutAPivot() {
        Site site{.gates = {{"gate", {2, 1}, {3, 1}}}, .cameras = {{"camera", {1, 3}, 300}}};
        moveElements(site, {{Part::Gate, 0}, {Part::Camera, 0}}, {{10, 0}, 90, {1, 1}});
        QVERIFY(site.gates[0].to == Point({11, 3}));
        QVERIFY(site.cameras[0].position == Point({9, 1}));
        QCOMPARE(site.cameras[0].heading, 30.0);
    }

    void snapsToCornersThenEdgesThenTheGrid() {
        const Snapper snapper({.floors = {{"floor", box(0.3, 0.3, 9.3, 9.3)}}},
                              [](ElementRef) { return true; });
        const SnapRules rules{.tolerance = 0.2, .grid = 1};
        QVERIFY(snapper.snap({0.2, 0.4}, rules).point == Point({0.3, 0.3}));
        QVERIFY(snapper.snap({4.2, 0.4}, rules).point == Point({4, 0.3}));
        QVERIFY(snapper.snap({4.2, 4.6}, rules).point == Point({4, 5}));
        QVERIFY(snapper.snap({3.5, 2.1}, {.grid = 1, .angleFrom = Point{}}).point ==
                Point({3.4641, 2}));
    }

    void cutsAGateAcrossOrAlongAWall() {
        const Site site{.obstacles = {{"wall", box(0, 5, 20, 7)}}};
        const Gate across = gateAlong(site, {{8, 3}, {8, 9}}, 1.5);
        QVERIFY((across.from + across.to) * 0.5 == Point({8, 6}));
        QCOMPARE(std::abs(across.to.x - across.from.x), 1.5);
        const Gate along = gateAlong(site, {{3, 5.1}, {7, 5.1}}, 1.5);
        QVERIFY(along.from == Point({3, 6}) && along.to == Point({7, 6}));
        VERIFY_WITHIN(along.depth, 2.01, 2.2);
        QCOMPARE(gateAlong(site, {{3, 1}, {7, 1}}, 1.5).depth, 0.0);
    }

    void scalesAnImageByTwoPoints() {
        Background image{"plan.png", {0, 0}, 0.1};
        rescale(image, {{10, 10}, {13, 14}}, 10);
        QCOMPARE(image.metresPerPixel, 0.2);
        QVERIFY(image.corner == Point({-10, -10}));
    }

    void aCounterIsOfWhatItIsDrawnOnAndJoinsTheLayoutInUse() {
        Scenario scenario = twoGates();
        Site& site = scenario.site;
        site.counting.layout = addLayout(site, "plan", {});
        const SensorKind kind{
            .name = "beam", .type = SensorType::LineCounter, .price = 10, .span = 2};
        addSensor(site, kind, {site.gates[1].from, site.gates[1].to}, 0);
        const ElementRef free = addSensor(site, kind, {{3, 1}, {3, 6}}, 0);
        QCOMPARE(site.counters[0].of, "far");
        QVERIFY(site.counters[1].of.empty() && site.counters[1].price == 30);
        moveElements(site, {free, {Part::Counter, 0}}, {{1, 0}});
        QVERIFY(site.counters[1].to == Point({4, 6}));
        removeElements(scenario, {{Part::Gate, 1}});
        QCOMPARE(site.layouts[0].counters, std::vector<std::string>{"beam 2"});
    }

    void aCameraIsAimedByTheSpotThatItLooksAt() {
        Site site;
        const ElementRef camera = addSensor(site, {.highest = 5}, {{1, 1}, {1, 6}}, 0);
        QVERIFY(site.cameras[0].tilt == 45 && site.cameras[0].heading == 90);
        VERIFY_NEAR(length(handlesOf(site, camera)[0] - Point{1, 6}), 0, 1e-9);
    }

    void waysLeadThroughTheGateToTheExit() {
        const Scenario scenario = twoGates();
        const std::vector<WayLine> ways = previewOf(scenario).ways;
        QVERIFY(!ways.empty());
        for (const WayLine& way : ways) {
            QVERIFY(std::ranges::all_of(way.points,
                                        [&](Point p) { return isOnFloor(scenario.site, p); }));
            QVERIFY(boundsOf(scenario.site.exits[0].shape).grown(0.2).contains(way.points.back()));
        }
    }
};

QTEST_GUILESS_MAIN(EditingTest)
#include "editing_test.moc"
