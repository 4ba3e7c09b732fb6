#include "core/run/forecast_job.h"
#include "core/scenario/fields.h"
#include "core/study/models/model_comparison.h"
#include "core/venue/inspection.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

constexpr int people = 40;

Model currentModel() {
    QFETCH_GLOBAL(int, model);
    return static_cast<Model>(model);
}

/// A room with thin screens and blocks, turned at random and far from the origin.
Scenario randomLayout(Seed seed) {
    Random random(seed, Draw::Noise);
    const double door = random.uniform(1, 9);
    Scenario scenario{.site = {.floors = {{"room", box(0, 0, 18, 12)}},
                               .exits = {{"east", box(18, door, 19, door + random.uniform(1, 2))},
                                         {"north", box(15, 12, 16.5, 13)}},
                               .spawns = {{"all", box(0, 0, 4, 12), people}}}};
    for (const double x : {5, 8, 11}) {
        const double y = random.uniform(-1, 8);
        scenario.site.obstacles.push_back(
            {formatNumber(x),
             box(x, y, x + (random.uniform() < 0.5 ? 0.03 : 1.5), y + random.uniform(1, 7))});
    }
    scenario.walking.model = currentModel();
    scenario.truth = {.exitShares = {{"east", 1}, {"north", 1}},
                      .departure = {Distribution::Uniform, 3, 3}};
    return moved(scenario, random.uniform(0, 360),
                 {random.uniform(0, 5e5), random.uniform(0, 5e6)});
}

} // namespace

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<int>("model");
        for (std::size_t model = 0; model < keywords<Model>.size(); ++model) {
            QTest::newRow(keywords<Model>[model]) << static_cast<int>(model);
        }
    }

    void keepsEveryoneOnTheFloorUntilTheyLeave() {
        int finished = 0;
        for (Seed seed = 1; seed <= 12; ++seed) {
            const Scenario scenario = randomLayout(seed);
            const auto venue = checkedVenue(scenario);
            const auto watch = [&](const Crowd& crowd) {
                QCOMPARE(crowd.remaining() + crowd.totalLeft(), people);
                for (const Person& person : crowd.people) {
                    QVERIFY(
                        std::isfinite(length(person.position + person.velocity) + person.memory));
                    QVERIFY(isOnFloor(scenario.site, venue->toWorld(person.position)));
                }
            };
            const Simulation run = simulate(scenario, *venue, {.seed = seed, .watch = watch});
            QVERIFY(run.status == Status::Finished || (run.status == Status::Stalled && run.stall));
            finished += run.status == Status::Finished ? 1 : 0;
        }
        VERIFY_WITHIN(finished, 9, 12);
    }

    void aCopyGoesOnExactlyAsItsSource() {
        for (Seed seed = 1; seed <= 4; ++seed) {
            const Scenario scenario = randomLayout(seed);
            const Venue venue(scenario.site);
            const Behaviour behaviour = truthBehaviour(venue, scenario.truth, 3);
            Crowd crowd = startCrowd(venue, scenario.walking, behaviour, seed);
            Stepper used(venue, scenario.walking);
            while (crowd.time() < 3) {
                used.second(crowd, behaviour);
            }
            Crowd copy = crowd;
            const Crowd before = crowd;
            for (Stepper fresh(venue, scenario.walking); crowd.time() < 8;) {
                used.second(crowd, behaviour);
                fresh.second(copy, behaviour);
            }
            QVERIFY(copy == crowd && crowd.people != before.people);
        }
    }

    void keepsItsDistance() {
        Scenario scenario = counterflow(3, 1);
        scenario.walking.model = currentModel();
        scenario.site.spawns[0].shape = box(19.8, 1.3, 20.2, 1.7);
        scenario.site.spawns[1].shape = box(29.8, 1.3, 30.2, 1.7);
        float least = 10;
        const auto watch = [&least](const Crowd& crowd) {
            least =
                crowd.people.size() < 2
                    ? least
                    : std::min(least, length(crowd.people[0].position - crowd.people[1].position));
        };
        QCOMPARE(simulate(scenario, Venue(scenario.site), {.watch = watch}).status,
                 Status::Finished);
        VERIFY_WITHIN(least, 0.3, 1.5);
    }

    void forecastsItsOwnCrowd() {
        Scenario scenario = doorway(1.6, 80);
        scenario.walking.model = currentModel();
        const Snapshot run = runForecast({scenario, {}, 15, {.particles = 20}});
        VERIFY_NEAR(run.outlook->t90->mean / *run.setup->recording.reality.t90, 1, 0.2);
    }

    void isComparedOnTheRunsThatItGivesAlone() {
        Scenario scenario = room(12);
        const ModelResult result = modelComparisonOf(compareModels(scenario, 1, 4, {}))
                                       .models.at(static_cast<std::size_t>(currentModel()));
        scenario.walking.model = currentModel();
        QCOMPARE(result.t90->mean, *simulated(scenario, 4).reality.t90);
        QCOMPARE(result.trajectories.size(), 12U);
    }
};

QTEST_GUILESS_MAIN(ModelsTest)
#include "core/base/message.h"
#include "models_test.moc"
