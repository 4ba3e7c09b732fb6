#include "core/measure/peak_density.h"
#include "core/scenario/scenario_file.h"
#include "core/sense/counters.h"
#include "tests/support/checks.h"

using namespace throng;

class CountersTest : public QObject {
    Q_OBJECT

private slots:
    void countsEachDirectionOnceDespiteJostling() {
        Scenario scenario = counterflow(3, 20);
        scenario.site.spawns[1].present = 30;
        scenario.site.counters = {{"middle", {}, {25, -1}, {25, 4}}};
        const Venue venue(scenario.site);
        const Counters counters(venue);
        Crowd crowd = startCrowd(venue, scenario.walking, Behaviour(venue), 1);
        Stepper stepper(venue, scenario.walking);
        stepper.countAcross(counters.lines());
        while (crowd.remaining() > 0 && crowd.time() < 600) {
            stepper.second(crowd, Behaviour(venue));
        }
        // To someone who looks north, the west is on the left.
        const int westwards = crowd.left[*indexOf(scenario.site.exits, "west")];
        QCOMPARE(counters.read(crowd, 0, Direction::Forward), westwards);
        QCOMPARE(counters.read(crowd, 0, Direction::Back), 50 - westwards);
        QCOMPARE(counters.read(crowd, 0, Direction::Both), 50);
        QCOMPARE(counters.read(crowd, *indexOf(counters.all(), "west"), Direction::Both),
                 westwards);
    }

    void aTwinsCountersKeepTheirIntervalsAndMiss() {
        Scenario scenario = doorway(2, 400);
        scenario.site.zones = {{"all", scenario.site.spawns[0].shape}};
        scenario.site.counters = {{"out", scenario.site.exits[0].name, {}, {}, 10, 0.25},
                                  {"in", "all", {}, {}, 1}};
        const Reality truth = simulated(scenario).reality;
        const Recording recording =
            record(truth, scenario.site, Coverage(Venue(scenario.site), {}), 1);
        double counted = 0;
        for (std::size_t second = 1; second <= 60; ++second) {
            const Readings readings = recording.at(second);
            QVERIFY(!readings.frame);
            QCOMPARE(readings.counts.size(), second % 10 == 0 ? 2U : 1U);
            counted += second % 10 == 0 ? readings.counts[0].people : 0;
        }
        VERIFY_NEAR(counted / truth.exits.at(60)[0], 0.75, 0.12);
        VERIFY_WITHIN(recording.at(1).counts[0].people, 370, 400);
    }

    void aFileGivesAnElementOrALine() {
        std::string text = scenarioText(room());
        text.insert(
            1,
            R"("counters": [{"name": "a", "of": "door"}, {"name": "b", "from": [5, 0], "to": [5, 10], "every": 60}],)");
        const Scratch scratch;
        QCOMPARE(loadScenario(scratch.file("room.throng", text)).site.counters,
                 std::vector<Counter>({{"a", "door"}, {"b", {}, {5, 0}, {5, 10}, 60}}));
    }

    void thePeakIsForAnySquareAndItsFloor() {
        const auto peakIn = [](const Shape& floor, Point corner, int columns, int rows) {
            Site site = room().site;
            site.floors = {{"floor", floor}};
            const Venue venue(site);
            std::vector<Person> people;
            for (int i = 0; i < columns * rows; ++i) {
                const auto [row, column] = std::div(i, columns);
                people.push_back(
                    {.position = venue.toOffset(corner + Point{column + 0.5, row + 0.5} * 0.5)});
            }
            Peak peak;
            std::vector<std::uint8_t> scratch;
            PeakFinder(venue).raise(peak, people, 0, scratch);
            return peak.density;
        };
        for (const double shift : {1.0, 2.5, 4.0}) {
            VERIFY_NEAR(peakIn(box(0, 0, 10, 10), {shift, shift}, 6, 6), 4, 0.01);
        }
        VERIFY_NEAR(peakIn(box(0, 4, 10, 5.5), {2, 4}, 8, 3), 4, 0.01);
    }
};

QTEST_GUILESS_MAIN(CountersTest)
#include "counters_test.moc"
