#include "core/measure/density_map.h"
#include "tests/support/checks.h"

using namespace throng;

class MeasureTest : public QObject {
    Q_OBJECT

private slots:
    void findsT90WithinTheSecond() {
        ExitCounts counts(2);
        for (const auto& second : {std::array{0, 0}, {4, 2}, {6, 4}}) {
            counts.append(second);
        }
        QCOMPARE(counts.t90(10), 1.625); // The third of the four who leave in the last second.
        QVERIFY(!counts.t90(12));
        QCOMPARE(counts.at(50)[1], 4);
    }

    void talliesAnEnsemble() {
        DensityTally tally({{0, 0}, 1, 3, 1});
        tally.add(std::array{2, 2, 2, 0});
        tally.add(std::array{2});
        const DensityMap map = tally.map();
        QCOMPARE(map.size(), 2U);
        QCOMPARE(map[1].cell, 2);
        QCOMPARE(map[1].mean, 2.0F);
        QCOMPARE(map[1].spread, 1.0F);
        QCOMPARE(map[1].chanceOfReaching(1), 1.0F);
        VERIFY_NEAR(map[1].chanceOfReaching(3), 0.5, 0.01);
        QCOMPARE(map[1].chanceOfReaching(4), 0.0F);
    }
};

QTEST_GUILESS_MAIN(MeasureTest)
#include "measure_test.moc"
