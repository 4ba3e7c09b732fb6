// Results belong to the venue, and not to where it lies or to what is drawn round it.

#include "core/venue/inspection.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

constexpr int layouts = 8;

double narrowWidth(Random& random) {
    return 0.6 * std::pow(3, random.uniform());
}

/// A room, a door or a corridor out of it that may have a bend, and a hall with a block and an
/// exit.
Scenario randomLayout(Seed seed, double width) {
    Random random(seed, Draw::Noise, 1);
    const double y = random.uniform(0.5, 5);
    const double length = random.uniform() < 0.4 ? random.uniform(0.1, 0.5) : random.uniform(3, 8);
    const double rise = length > 1 && random.uniform() < 0.6 ? random.uniform(3, 5) : 0;
    const double exit = random.uniform(0, 9);
    const double block = length + random.uniform(2, 4);
    Scenario scenario{
        .site = {.floors = {{"room", box(-8, 0, 0, 8)}, {"hall", box(length, 0, length + 9, 13)}},
                 .obstacles = {{"block", box(block, 4, block + random.uniform(0.05, 2),
                                             random.uniform(5, 10))}},
                 .exits = {{"out",
                            box(length + 9, exit, length + 10, exit + narrowWidth(random) + 0.6)}},
                 .spawns = {{"all", box(-8, 0, 0, 8), 80}}}};
    const double turn = (length + width) / 2;
    scenario.site.floors.push_back({"first leg", box(0, y, rise > 0 ? turn : length, y + width)});
    if (rise > 0) {
        scenario.site.floors.push_back(
            {"second leg", box(turn - width, y, turn, y + rise + width)});
        scenario.site.floors.push_back(
            {"third leg", box(turn - width, y + rise, length, y + rise + width)});
    }
    return scenario;
}

Scenario mirrored(Scenario scenario) {
    return transformed(std::move(scenario), [](Point p) { return Point{-p.x, p.y}; });
}

Scenario enlarged(Scenario scenario) {
    scenario.site.floors.push_back({"field", box(-250, -100, -8, 100)});
    return scenario;
}

/// Infinite if any run stalls.
double meanT90(const Scenario& scenario, int seeds) {
    const auto venue = checkedVenue(scenario);
    return meanOverSeeds(seeds, [&](Seed seed) {
        const Simulation run = simulate(scenario, *venue, {.seed = seed, .keepPeople = false});
        return run.status == Status::Finished ? *run.reality.t90 : Box::infinity;
    });
}

/// Blocks, screens and pillars at any angle, and perhaps slow ground among them.
Site clutter(Seed seed) {
    Random random(seed, Draw::Noise, 2);
    const auto slab = [&random](double thickness) -> Shape {
        const Point middle{random.uniform(3, 17), random.uniform(0, 14)};
        const Point half = direction(random.uniform(0, 180)) * random.uniform(0.3, 3);
        return Polygon{thickened({middle - half, middle + half}, thickness)};
    };
    Site site{.floors = {{"hall", box(0, 0, 20, 14)}},
              .exits = {{"east", box(20, 3, 21, 3.6)}, {"west", Circle{{1, 12}, 0.7}}},
              .spawns = {{"all", box(0, 0, 20, 14), 120}},
              .zones = {{"sand", slab(3), random.uniform(0.4, 1)}}};
    for (int count = 0; count < 8; ++count) {
        const Circle pillar{{random.uniform(3, 17), random.uniform(0, 14)}, random.uniform(0.1, 1)};
        site.obstacles.push_back(
            {std::to_string(count),
             count % 4 == 0 ? pillar : slab(0.02 * std::pow(100, random.uniform()))});
    }
    return site;
}

} // namespace

class InvarianceTest : public QObject {
    Q_OBJECT

private slots:
    void theTimeOutIsTheSameHoweverALayoutLies() {
        constexpr int seeds = 120;
        for (Seed seed = 1; seed <= layouts; ++seed) {
            Random random(seed, Draw::Noise);
            const Scenario layout = randomLayout(seed, seed == 1 ? 0.6 : narrowWidth(random));
            const auto shift = [&random] {
                return Point{random.uniform(0, 5e5), random.uniform(0, 5e6)};
            };
            const double asDrawn = meanT90(layout, seeds);
            QVERIFY(std::isfinite(asDrawn));
            for (const Scenario& other :
                 {moved(layout, 0, shift()), moved(layout, random.uniform(0, 360), shift()),
                  mirrored(layout), moved(enlarged(layout), random.uniform(0, 360), shift())}) {
                VERIFY_NEAR(meanT90(other, seeds) / asDrawn, 1, 0.07);
            }
        }
    }

    void flowNeverFallsAsAWayWidens() {
        for (Seed seed = 1; seed <= layouts; ++seed) {
            double narrower = 0;
            for (const double width : {0.6, 0.8, 1.0, 1.3, 1.7}) {
                Scenario scenario = randomLayout(seed, width);
                // The whole far side is the exit, so that this way alone limits the flow.
                const Box hall = boundsOf(scenario.site.floors[1].shape);
                scenario.site.exits[0].shape = box(hall.high.x - 1, 0, hall.high.x, hall.high.y);
                scenario = moved(scenario, 37.0 * static_cast<double>(seed), {});
                const auto venue = checkedVenue(scenario);
                const double flow = meanOverSeeds(80, [&](Seed run) {
                    return steadyFlow(
                        simulate(scenario, *venue, {.seed = run, .keepPeople = false}));
                });
                // In single file the width hardly matters, and two means differ by 1% by chance.
                VERIFY_WITHIN(flow, 0.97 * narrower, 5);
                narrower = std::max(narrower, flow);
            }
        }
    }

    void nobodyIsCaughtAmongClutter() {
        for (Seed seed = 1; seed <= 20; ++seed) {
            Scenario scenario{.site = clutter(seed)};
            // Every other crowd crosses itself.
            scenario.truth.exitShares = seed % 2 == 0 ? Shares{{"east", 1}, {"west", 1}} : Shares();
            QCOMPARE(simulated(scenario, seed).status, Status::Finished);
        }
    }
};

QTEST_GUILESS_MAIN(InvarianceTest)
#include "invariance_test.moc"
