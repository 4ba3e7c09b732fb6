#include "core/base/encoding.h"
#include "core/base/estimate.h"
#include "core/base/gzip.h"
#include "core/base/message.h"
#include "core/base/parallel.h"
#include "tests/support/checks.h"

using namespace throng;

class BaseTest : public QObject {
    Q_OBJECT

private slots:
    void measuresAndCrossesRings() {
        QCOMPARE(signedArea({{0, 0}, {4, 0}, {0, 3}}), 6.0);
        QCOMPARE(signedArea(rectangle({1e7, 1e7}, {1e7 + 2, 1e7 + 0.5})), 1.0);
        QVERIFY(!findSelfIntersection(rectangle({0, 0}, {1, 1})));
        QVERIFY(findSelfIntersection({{0, 0}, {2, 2}, {2, 0}, {0, 2}})->position == Point({1, 1}));
    }

    void rasterisesARingWithAHole() {
        const Grid grid{{0, 0}, 1, 4, 3};
        const std::array rings{rectangle({0, 0}, {3, 3}), rectangle({1, 1}, {2, 2})};
        QCOMPARE(grid.cellsInside(rings), std::vector({0, 1, 2, 4, 6, 8, 9, 10}));
    }

    void drawsFromTheRightDistributions() {
        Random random(7, Draw::Noise);
        double squares = 0;
        double arrivals = 0;
        constexpr int draws = 20'000;
        for (int i = 0; i < draws; ++i) {
            squares += std::pow(random.normal(), 2);
            arrivals += random.poisson(2.5);
        }
        VERIFY_NEAR(squares / draws, 1, 0.03);
        VERIFY_NEAR(arrivals / draws, 2.5, 0.04);
        QCOMPARE(Random(7, Draw::Noise, 1, 2).bits(), Random(7, Draw::Noise, 1, 2).bits());
        QVERIFY(Random(7, Draw::Noise, 1, 2).bits() != Random(7, Draw::Noise, 2, 1).bits());
    }

    void estimatesABand() {
        std::vector<double> samples(99);
        std::ranges::iota(samples | std::views::reverse, 1);
        const Estimate estimate = estimateOf(samples);
        QCOMPARE(estimate.mean, 50.0);
        QCOMPARE(estimate.p05, 5.0);
        QCOMPARE(estimate.p95, 95.0);
    }

    void fillsMessagesOnce() {
        QCOMPARE(Message("%2 then %1, 50%", "%2", 1.50).text(), "1.5 then %2, 50%");
        QCOMPARE(formatClock(374.4), "6:14");
        QCOMPARE(formatClock(3605), "1:00:05");
    }

    void decodesTextHoweverItWasSaved() {
        using namespace std::string_literals;
        const std::string clean = "tür\nb\n";
        QCOMPARE(decodeText("\xEF\xBB\xBFtür\r\nb\r\n"), clean);
        QCOMPARE(decodeText("t\xFCr\rb\r"), clean);
        QCOMPARE(decodeText("\xFF\xFEt\0\xFC\0r\0\n\0b\0\n\0"s), clean);
    }

    void readsGzipAndRefusesItsStump() {
        const Scratch scratch;
        const std::string packed = gzipped("t,x,y,count\n");
        QCOMPARE(readText(scratch.file("whole.gz", packed)), "t,x,y,count\n");
        VERIFY_MENTIONS(errorOf([&] { readText(scratch.file("cut.gz", packed.substr(0, 15))); }),
                        "cut short");
    }

    void passesOnAFailureFromAThread() {
        VERIFY_MENTIONS(errorOf([] {
                            parallelFor(100, 2, [](std::size_t index, int) {
                                if (index == 42) {
                                    throw InputError("at %1", index);
                                }
                            });
                        }),
                        "at 42");
    }
};

QTEST_GUILESS_MAIN(BaseTest)
#include "base_test.moc"
