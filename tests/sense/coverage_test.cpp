#include "core/sense/coverage.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

Site field() {
    return {.floors = {{"field", box(0, 0, 100, 100)}}};
}

} // namespace

class CoverageTest : public QObject {
    Q_OBJECT

private slots:
    void coversASectorLessItsShadow() {
        Site site = field();
        const std::vector<Camera> cameras{{"mast", {50, 0}, 90, 90, 40}};
        const double sector = std::numbers::pi * 40 * 40 / 4;
        VERIFY_NEAR(Coverage(Venue(site), cameras).ratio() * 10'000, sector, 0.02 * sector);

        site.obstacles = {{"screen", box(50, 20, 90, 20.1)}};
        const double lit = sector / 2 + 20 * 20 / 2.0;
        VERIFY_NEAR(Coverage(Venue(site), cameras).ratio() * 10'000, lit, 0.02 * lit);
        site.obstacles[0].low = true;
        VERIFY_NEAR(Coverage(Venue(site), cameras).ratio() * 10'000, sector, 0.02 * sector);
    }

    void overlappingCamerasCountNobodyTwice() {
        const Venue venue(field());
        const Coverage coverage(venue, {{"a", {50, 0}, 90, 90, 40}, {"b", {50, 40}, 270, 90, 40}});
        const DensityFrame truth{{*coverage.grid().find({50.5, 20.5}), 3},
                                 {*coverage.grid().find({5.5, 90.5}), 2}};
        QVERIFY(coverage.report(truth, {1, Draw::Noise}) == DensityFrame{truth[0]});
    }

    void missesPeopleAndLosesFrames() {
        Site site = field();
        site.counting.noise = {.missed = 0.15, .falseCounts = 0.001, .lostFrames = 0.2};
        const Coverage coverage{Venue(site), {}};
        double frames = 0;
        double counted = 0;
        for (int second = 0; second < 500; ++second) {
            if (const auto frame = coverage.report({{5000, 100}}, {1, Draw::Noise, 0, second})) {
                ++frames;
                std::ranges::for_each(*frame, [&](CellCount entry) { counted += entry.count; });
            }
        }
        VERIFY_NEAR(frames, 400, 25);
        VERIFY_NEAR(counted / frames, 85 + 10, 1);
    }
};

QTEST_GUILESS_MAIN(CoverageTest)
#include "coverage_test.moc"
