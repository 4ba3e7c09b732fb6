#include "core/scenario/fields.h"
#include "core/venue/inspection.h"
#include "tests/support/buildings.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

std::string codesOf(const Scenario& scenario) {
    std::string codes;
    for (const Problem& problem : inspect(scenario).problems) {
        codes += problem.code + " " + problem.element + "; ";
    }
    return codes;
}

} // namespace

class BuildingsTest : public QObject {
    Q_OBJECT

private slots:
    void everyoneLeavesARandomBuildingByItsStairsUnderEveryModel() {
        for (Seed seed = 1; seed <= 8; ++seed) {
            Scenario scenario = randomBuilding(seed);
            const auto venue = checkedVenue(scenario);
            const int flights = static_cast<int>(scenario.site.stairs.size());
            for (std::size_t model = 0; model < keywords<Model>.size(); ++model) {
                scenario.walking.model = static_cast<Model>(model);
                const Simulation run = simulate(scenario, *venue, {.seed = seed});
                const QByteArray which =
                    QByteArray::number(static_cast<int>(seed)) + " " + keywords<Model>[model];
                QVERIFY2(run.status == Status::Finished, which);
                QVERIFY2(run.reality.exits.last()[0] == 15 * (flights + 1), which);
                QVERIFY2(peopleOffTheBuilding(scenario, *venue, run) == 0, which);
                // The automaton makes several moves in a stride, which is counted by its chord.
                const int slack = scenario.walking.model == Model::Cellular ? 1 : 0;
                for (int stair = 0; stair < flights; ++stair) {
                    QVERIFY2(std::abs(run.stairs.last()[stair] - 15 * (flights - stair)) <= slack,
                             which + ": " + QByteArray::number(run.stairs.last()[stair]));
                }
            }
        }
    }

    /// A ramp with no rise is a corridor, so the cut across it must change nothing.
    void aQueueIsFeltFromOneStoreyToTheNext() {
        Scenario cut = twoHalls(StairKind::Ramp, StairDirection::Up, 2, 150);
        cut.site.storeys[1].elevation = 0;
        cut.site.stairs[0].rate = 100;
        cut.site.floors[1].shape = box(7, 4, 10, 6);
        cut.site.exits[0].shape = box(10, 4.6, 11, 5.4);
        Scenario whole = cut;
        whole.site.storeys.clear();
        whole.site.stairs.clear();
        whole.site.floors.push_back({"corridor", box(0, 4, 7, 6)});
        whole.site.floors[0].storey = whole.site.floors[1].storey = whole.site.exits[0].storey =
            whole.site.spawns[0].storey = "";
        std::array<double, 2> inside{};
        std::array<double, 2> t90{};
        constexpr int seeds = 8;
        for (int kind = 0; kind < 2; ++kind) {
            Scenario scenario = kind == 0 ? cut : whole;
            scenario.site.gates = {{"mouth", {0.3, 4}, {0.3, 6}}};
            for (Seed seed = 1; seed <= seeds; ++seed) {
                const Reality run = simulated(scenario, seed).reality;
                inside[kind] += (run.gates.at(35)[0] - run.exits.at(35)[0]) / (1.0 * seeds);
                t90[kind] += *run.t90 / seeds;
            }
        }
        VERIFY_NEAR(inside[0] / inside[1], 1, 0.1);
        VERIFY_NEAR(t90[0] / t90[1], 1, 0.05);
    }

    void faultsAreNamed() {
        const Scenario sound = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 10);
        QCOMPARE(codesOf(sound), "");
        const auto with = [&sound](const std::function<void(Site&)>& change) {
            Scenario scenario = sound;
            change(scenario.site);
            return codesOf(scenario);
        };
        VERIFY_MENTIONS(with([](Site& site) { site.floors[0].shape = box(-12, 0, -1, 10); }),
                        "stair-to-nowhere flight");
        VERIFY_MENTIONS(
            with([](Site& site) { site.obstacles = {{"box", box(7, 3, 8, 7), false, "high"}}; }),
            "stair-to-nowhere flight");
        VERIFY_MENTIONS(with([](Site& site) { site.stairs[0].upper.storey = "attic"; }),
                        "unknown-storey flight");
        VERIFY_MENTIONS(with([](Site& site) { site.storeys[1].elevation = -4; }),
                        "upside-down-stair");
        VERIFY_MENTIONS(
            with([](Site& site) { std::swap(site.stairs[0].upper.from, site.stairs[0].upper.to); }),
            "twisted-stair");
        VERIFY_MENTIONS(with([](Site& site) { site.stairs[0].kind = StairKind::Escalator; }),
                        "no-direction");
        VERIFY_MENTIONS(with([](Site& site) {
                            site.stairs.push_back(flight("twin", "low", 0, "high", 7, {5, 7}));
                        }),
                        "stairs-overlap twin");
        VERIFY_MENTIONS(with([](Site& site) { site.lifts = {{"lift", {-5, 10}, {-3, 10}}}; }),
                        "lift-to-nowhere lift");
        VERIFY_MENTIONS(with([](Site& site) { site.exits[0].train = {"all"}; }),
                        "no-timetable out");
    }
};

QTEST_GUILESS_MAIN(BuildingsTest)
#include "buildings_test.moc"
