#include "core/sense/scene.h"
#include "core/sense/visibility.h"
#include "core/venue/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/sightlines.h"

using namespace throng;

namespace {

Site field() {
    return {.floors = {{"field", box(-200, -200, 200, 200)}}};
}

Camera hung(double height, double tilt, double fieldOfView, Point pixels) {
    return {.name = "pole",
            .heading = 0,
            .fieldOfView = fieldOfView,
            .height = height,
            .tilt = tilt,
            .pixels = pixels};
}

CameraView viewOf(const Camera& camera, const Site& site = field()) {
    return {camera, screensOf(site), site.counting.detector};
}

double areaSeen(const Camera& camera, const Site& site = field()) {
    return measuresOf(viewOf(camera, site), planOf(site).walkable).area;
}

} // namespace

class OpticsTest : public QObject {
    Q_OBJECT

private slots:
    void viewsAreTrapezoids() {
        // 90° in a square picture, from straight above: twice the height across.
        VERIFY_NEAR(areaSeen(hung(5, 90, 90, {1000, 1000})), 100, 2);
        // The edges are 30° and 60° below the horizon, so 3.464 and 10.392 m away. Their depths are
        // 6.928 and 12 m times cos 15°, and their widths 2 tan 15° times those.
        const double area = (3.586 + 6.212) / 2 * (10.392 - 3.464);
        VERIFY_NEAR(areaSeen(hung(6, 45, 30, {1000, 1000})), area, 0.02 * area);
        // The lower edge is at 10° + 18°, 7.523 m away and 8.103 m deep. The focal length is 1663
        // pixels, which gives 25 a metre at a depth of 66.51 m, and so 66.83 m away.
        const double far = (8.103 + 66.51) * std::tan(radians(30)) * (66.83 - 7.523);
        VERIFY_NEAR(areaSeen(hung(4, 10, 60, {1920, 1080})), far, 0.02 * far);
        VERIFY_NEAR(signedArea(viewOf(hung(4, 10, 60, {1920, 1080})).outline()[0]), far,
                    0.002 * far);
    }

    void countingFallsWithThePixels() {
        const CameraView view = viewOf(hung(4, 0, 90, {2000, 2000}));
        VERIFY_NEAR(view.countedAt({16, 0}, 0), 0.95, 1e-9);
        VERIFY_NEAR(view.countedAt({39.999, 0}, 0), 0.5, 1e-3);
        QCOMPARE(view.countedAt({40.1, 0}, 0), 0);
        QCOMPARE(view.countedAt({3.9, 0}, 0), 0);
    }

    void anObstacleCastsAShadowByItsHeight() {
        // From 5.45 m, the line to a chin at 1.45 m clears 3.45 m halfway.
        Site site = field();
        site.obstacles = {{.name = "stand", .shape = box(9, -50, 10, 50), .height = 3.45}};
        const Camera camera = hung(5.45, 20, 60, {1920, 1080});
        QVERIFY(viewOf(camera, site).at({8, 0}) && viewOf(camera, site).at({20.1, 0}));
        QVERIFY(!viewOf(camera, site).at({19.9, 0}));
        QVERIFY(!viewOf({"ideal", {}, 0}, site).at({20.1, 0}));
        site.gates = {{"arch", {9.5, -1}, {9.5, 1}, 2}};
        QVERIFY(viewOf(camera, site).at({15, 0}));
    }

    void anIdealCameraSeesUpToTheShadows() {
        const Site site{.floors = {{"field", box(0, 0, 100, 100)}},
                        .obstacles = {{"screen", box(50, 20, 90, 20.1)}}};
        const double lit = std::numbers::pi * 40 * 40 / 8 + 20 * 20 / 2.0;
        VERIFY_NEAR(signedArea(viewOf({"mast", {50, 0}, 90, 90, 40}, site).litSector()), lit,
                    0.01 * lit);
        VERIFY_NEAR(areaSeen({"mast", {50, 0}, 90, 90, 40}, site), lit, 0.01 * lit);
    }

    void aFootprintIsSeenWhateverStandsRoundIt() {
        Site site = field();
        site.obstacles = {{"pillar", box(1, 1, 2, 2)}};
        VERIFY_NEAR(areaSeen({.footprint = box(0, 0, 4, 3)}, site), 11, 0.1);
    }

    void hidingMatchesRaysThroughSimulatedCrowds() {
        const Detector detector;
        for (const double density : {0.5, 2.0, 5.0}) {
            const CrowdSample crowd(density, 7);
            for (const double degrees : {10, 30, 60, 90}) {
                const double cast = crowd.seenFrom(degrees, detector, 7);
                // Three standard errors of its 3,000 rays come on top of the tenth.
                VERIFY_NEAR(shareSeen(crowd.density, 1 / std::tan(radians(degrees)), detector),
                            cast, 0.1 * cast + 3 * std::sqrt(cast * (1 - cast) / 3000));
            }
        }
    }

    void aTallPersonHidesAShortOneBehindThem() {
        const Bodies bodies({{{10, 0}, 1.9}, {{10.6, 0}, 1.6}, {{10.6, 0.5}, 1.6}}, {});
        QVERIFY(bodies.isHidden(1, {{}, 3}));
        QVERIFY(!bodies.isHidden(0, {{}, 3}) && !bodies.isHidden(2, {{}, 3}));
        QVERIFY(!bodies.isHidden(1, {{}, 20}));
    }

    void theEstimatorExpectsWhatATwinCountsOfAQueue() {
        Scenario scenario = doorway(1, 300);
        const Box hall = boundsOf(scenario.site.floors[0].shape);
        Camera camera = hung(4, 15, 100, {3840, 2160});
        camera.position = {hall.low.x + 0.5, hall.centre().y};
        scenario.site.cameras = {camera};
        const auto venue = checkedVenue(scenario);
        const Coverage coverage(*venue, scenario.site.cameras);
        double inView = 0;
        double expected = 0;
        double counted = 0;
        for (Seed seed = 1; seed <= 3; ++seed) {
            const Recording twin =
                record(simulated(scenario, seed).reality, scenario.site, coverage, seed);
            for (std::size_t second = 20; second < twin.frames.size(); second += 5) {
                std::vector<std::int32_t> cells;
                for (const Dot& dot : twin.reality.people[second]) {
                    cells.push_back(coverage.grid().cellAt(dot.position));
                }
                const Visibility visibility(coverage, cells);
                for (const int cell : cells) {
                    inView += coverage.sees(cell) ? 1 : 0;
                    expected += visibility.in(cell);
                }
                for (const CellCount entry : twin.frames[second].value()) {
                    counted += entry.count;
                }
            }
        }
        VERIFY_WITHIN(counted / inView, 0.2, 0.7);
        // Without the optics it would expect three times as many.
        VERIFY_NEAR(expected / counted, 1, 0.25);
    }

    void controlPointsGiveTheCameraBack() {
        Camera camera = hung(7, 35, 70, {1280, 720});
        camera.position = {500'000, 4'000'000};
        camera.heading = 130;
        Camera fitted{.pixels = camera.pixels};
        for (const Point pixel : {Point{100, 200}, {1200, 250}, {1100, 700}, {50, 650}}) {
            fitted.controlPoints.push_back({pixel, Optics(camera).toFloor(pixel).value()});
        }
        VERIFY_NEAR(signedArea(CameraView(fitted, Screens(), {}).outline()[0]) /
                        signedArea(CameraView(camera, Screens(), {}).outline()[0]),
                    1, 0.002);
        fitted = calibrated(fitted);
        VERIFY_NEAR(length(fitted.position - camera.position), 0, 0.11);
        VERIFY_NEAR(*fitted.height, 7, 0.11);
        VERIFY_NEAR(fitted.tilt, 35, 0.11);
        VERIFY_NEAR(fitted.heading, 130, 0.11);
        VERIFY_NEAR(fitted.fieldOfView, 70, 0.11);
    }

    void aSideViewSpansTheBlindSpotAndTheFarEdge() {
        const Section section = sectionOf(viewOf(hung(6, 45, 30, {1000, 1000})));
        VERIFY_NEAR(section.seen->low, 3.464, 0.05);
        VERIFY_NEAR(section.seen->high, 10.392, 0.05);
        VERIFY_NEAR(section.angles.high, 60, 1e-6);
    }

    void aLensThatNoPictureHoldsIsRefused() {
        Scenario scenario = room();
        scenario.site.cameras = {hung(4, 30, 180, {1920, 1080})};
        VERIFY_MENTIONS(errorOf([&] { checkedVenue(scenario); }), "170°");
    }
};

QTEST_GUILESS_MAIN(OpticsTest)
#include "optics_test.moc"
