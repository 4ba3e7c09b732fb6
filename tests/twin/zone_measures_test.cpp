#include "core/measure/weidmann.h"
#include "core/twin/zone_measures.h"
#include "tests/support/checks.h"

using namespace throng;

class ZoneMeasuresTest : public QObject {
    Q_OBJECT

private slots:
    void measuresThePartOfAZoneThatIsFloor() {
        // Two are in the 4 m² of the zone that are floor, at 1 and 0.5 m/s, and then nobody.
        const Reality reality{.people = {{{0, {1.5, 1}}, {1, {1.75, 0.5}}, {2, {5, 1}}},
                                         {{0, {2.5, 1}}, {1, {2.25, 0.5}}},
                                         {}}};
        const ZoneMeasures zone =
            measureZones({{"half off", box(0, -2, 2, 2)}}, {rectangle({0, 0}, {9, 2})}, reality, {})
                .front();
        VERIFY_NEAR(zone.mean.density, 0.5, 0.005);
        VERIFY_NEAR(*zone.mean.speed, 0.75, 1e-6);
        VERIFY_NEAR(zone.seconds[0].flow(), 0.375, 0.005);
        QVERIFY(!zone.seconds[1].speed);
        VERIFY_NEAR(weidmannSpeed(1.75), 0.70, 0.005);
    }

    void flowsAreThoseOfTheMiddle() {
        ExitCounts counts(1);
        for (int second = 0; second <= 80; ++second) {
            counts.append(std::array{std::clamp(2 * (second - 10), 0, 100)});
        }
        VERIFY_NEAR(*counts.steadyFlow(), 2, 1e-9);
        QCOMPARE(counts.flowAt(10, 0), 1.0);
    }
};

QTEST_GUILESS_MAIN(ZoneMeasuresTest)
#include "zone_measures_test.moc"
