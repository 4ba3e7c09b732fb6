#include "core/measure/service_level.h"
#include "core/scenario/demand.h"
#include "core/study/capacity/capacity.h"
#include "core/study/capacity/demand_sweep.h"
#include "tests/support/checks.h"
#include "tests/support/scenes.h"

using namespace throng;

namespace {

Scenario corridor(double door, double rate) {
    return {.site = {.floors = {{"corridor", box(0, 0, 24, 5)}},
                     .obstacles = {{"wall", box(20, 0, 20.5, 5)}},
                     .exits = {{"out", box(23, 0, 24, 5)}},
                     .gates = {{"door", {20.25, 2.5 - door / 2}, {20.25, 2.5 + door / 2}, 1}},
                     .spawns = {{"in", box(0, 0, 3, 5), 0, {}, {{rate, 0, 300}}}},
                     .zones = {{"before the door", box(12, 0, 19, 5)}}}};
}

} // namespace

class CapacityTest : public QObject {
    Q_OBJECT

private slots:
    void theTippingPointIsTheDoorsFlow_data() {
        QTest::addColumn<double>("width");
        QTest::addColumn<double>("rate");
        QTest::newRow("narrow") << 0.9 << 0.5;
        QTest::newRow("wide") << 2.0 << 0.45;
        QTest::newRow("already too full") << 1.2 << 3.0;
    }

    void theTippingPointIsTheDoorsFlow() {
        QFETCH(const double, width);
        QFETCH(const double, rate);
        Scenario queue = corridor(width, rate);
        queue.site.spawns = {{"queue", box(5, 0, 19, 5), 200}};
        const double flow =
            meanOverSeeds(12, [&queue](Seed seed) { return steadyFlow(simulated(queue, seed)); });
        Capacity capacity;
        const double factor = meanOverSeeds(3, [&](Seed seed) {
            capacity = capacityOf(sweepDemand(corridor(width, rate), seed, {}));
            return capacity.tippingPoint.value().factor;
        });
        VERIFY_NEAR(factor * rate / flow, 1, 0.15);

        // Of those due in the run's 10 minutes, all are inside or kept out but what the door
        // passed. Their own number is a small difference of large ones, so it is the flow that is
        // compared.
        const Load& most = capacity.loads.back();
        VERIFY_NEAR((11 * rate - (most.waiting + most.inside) / 600) / flow, 1, 0.15);
        QCOMPARE(serviceLetter(most.zones[0].density), 'F');
    }

    void aFreeCorridorHasTheDensityOfItsFlow() {
        const Capacity capacity = capacityOf(sweepDemand(corridor(5, 0.2), 1, {}));
        QVERIFY(!capacity.tippingPoint);
        const ZoneService& zone = capacity.loads[2].zones[0];
        VERIFY_NEAR(zone.density, 0.6 / 5 / 1.27, 0.02);
        VERIFY_WITHIN(*zone.speedIndex, 0.9, 1.01);
        QCOMPARE(zone.reached.front(), 1.0);
        QVERIFY(std::ranges::is_sorted(zone.reached, std::greater()));
    }

    void trainsAreTooManyOnceTheirQueueOutlastsTheHeadway() {
        Scenario scenario = corridor(1.2, 0);
        scenario.site.spawns[0].bursts = {{20, 50, 10, 3, 100}};
        const Capacity capacity = capacityOf(sweepDemand(scenario, 1, {}));
        QCOMPARE(capacity.rate, 0.5);
        VERIFY_NEAR(capacity.tippingPoint->factor * 0.5, 1.2 * 1.9, 0.35);
        VERIFY_MENTIONS(errorOf([] { sweepDemand(room(), 1, {}); }), "Nobody arrives");
    }

    void levelsEndAtFruinsLimits() {
        std::string letters;
        for (const double density : {0.0, 0.31, 0.32, 0.44, 0.73, 1.09, 2.15, 2.16}) {
            letters += serviceLetter(density);
        }
        QCOMPARE(letters, "AABCDEEF");
    }

    void aChangedFlowLeavesTheRestOfTheTable() {
        Site site = bundled("samples/plaza").site;
        FlowTable flows = flowTableOf(site);
        VERIFY_NEAR(flows[0][2], 10.0 / 75, 1e-4);
        flows[0][1] = 1;
        setFlows(site, 0, flows[0], 0);
        VERIFY_NEAR(flowTableOf(site)[0][1], 1, 1e-4);
        VERIFY_NEAR(flowTableOf(site)[0][2], 10.0 / 75, 1e-4);
    }
};

QTEST_GUILESS_MAIN(CapacityTest)
#include "capacity_test.moc"
