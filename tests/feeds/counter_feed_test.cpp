#include "core/feeds/counter_feed.h"

#include "core/feeds/mappings.h"
#include "tests/support/checks.h"

#include <utility>

using namespace throng;

namespace {

class Scripted : public RowSource {
public:
    explicit Scripted(std::vector<HeardRow> rows) : rows_(std::move(rows)) {}

    std::optional<std::vector<HeardRow>> read(std::chrono::milliseconds /*patience*/,
                                              Mishaps& /*mishaps*/) override {
        return std::exchange(rows_, {});
    }
    bool hasEnded() const override { return rows_.empty(); }

private:
    std::vector<HeardRow> rows_;
};

struct Heard {
    std::map<int, double> door; ///< By second.
    FeedHealth health;

    double people() const {
        double sum = 0;
        for (const auto& [second, count] : door) {
            sum += std::fmax(count, 0);
        }
        return sum;
    }
    Condition condition(const std::string& name) const {
        return health.sensors.at(*indexOf(health.sensors, name)).condition;
    }
};

Heard hear(std::vector<HeardRow> rows, const ControlRoom& control = {}) {
    Site site = room().site;
    site.zones = {{"lobby", box(6, 2, 10, 8)}, {"corner", box(0, 0, 3, 3)}};
    const Venue venue(site);
    CounterFeed feed(std::make_unique<Scripted>(std::move(rows)),
                     {venue, control, CountAssembler::Origin::Broker}, {});
    Heard heard;
    for (int second = feed.firstSecond(); feed.await(second, {}) && !feed.hasEnded(); ++second) {
        for (const Count& count : feed.take(second).counts) {
            if (count.counter == 0) {
                heard.door[second] = count.people;
            }
        }
    }
    heard.health = feed.health();
    return heard;
}

/// Three sensors speak every 5 s for 200 s, in real time. The door counts 1 or 2, and 60 in all.
std::vector<HeardRow> threeSensors(const std::function<void(HeardRow&)>& fault) {
    std::vector<HeardRow> rows;
    for (int time = 5; time <= 200; time += 5) {
        for (const char* name : {"lobby", "corner", "door"}) {
            rows.push_back(
                {{.time = 1.0 * time, .count = 1.0 + time % 2, .sensor = name}, 1e9 + time});
        }
        fault(rows.back());
    }
    std::erase_if(rows, [](const HeardRow& heard) { return heard.at < 0; });
    std::ranges::stable_sort(rows, {}, &HeardRow::at);
    return rows;
}

} // namespace

class CounterFeedTest : public QObject {
    Q_OBJECT

private slots:
    void aClockThatLeapsRestartsOrSticksIsPutBack() {
        const std::vector<std::function<double(double)>> clocks{
            [](double time) { return time + 3600; }, [](double time) { return time - 3600; },
            [](double time) { return time + 1.7e9; }, [](double time) { return time - 100; },
            [](double) { return 100; }};
        for (const auto& wrong : clocks) {
            const Heard heard = hear(threeSensors([&](HeardRow& door) {
                door.row.time = door.row.time > 100 ? wrong(door.row.time) : door.row.time;
            }));
            QCOMPARE(heard.people(), 60.0);
            QCOMPARE(heard.door.rbegin()->first, 200);
            QCOMPARE(heard.condition("door"), Condition::WrongClock);
            QCOMPARE(heard.condition("lobby"), Condition::Good);
        }
    }

    void theFirstDeviceToSpeakNeedNotBeRight() {
        const Heard heard = hear(threeSensors([](HeardRow& door) {
            door.row.time += 3600;
            door.at -= 0.1;
        }));
        QCOMPARE(heard.people(), 60.0);
        VERIFY_WITHIN(heard.door.rbegin()->first, 195, 205);
    }

    void strayRowsMoveNoClock() {
        const Heard heard = hear(threeSensors([](HeardRow& door) {
            door.row.time += door.row.time == 50 || door.row.time == 55 ? 90'000 : 0;
        }));
        QCOMPARE(heard.people(), 57.0);
        QCOMPARE(heard.door.rbegin()->first, 200);
        QCOMPARE(heard.health.unreadable, 2);
    }

    void aLateBatchIsUsedAndOneThatIsSentTwiceIsNot() {
        std::vector<HeardRow> rows = threeSensors([](HeardRow& door) {
            door.at = door.row.time > 40 && door.row.time < 100 ? 1e9 + 100 : door.at;
        });
        QCOMPARE(hear(rows).people(), 60.0);
        for (int time = 120; time < 150; time += 5) {
            rows.push_back({{.time = 1.0 * time, .count = 2, .sensor = "door"}, 1e9 + 151});
        }
        std::ranges::stable_sort(rows, {}, &HeardRow::at);
        QCOMPARE(hear(rows).people(), 60.0);
    }

    void silenceMeansWhatItIsSetTo() {
        const auto rows =
            threeSensors([](HeardRow& door) { door.at = door.row.time > 100 ? -1 : door.at; });
        const Heard outage = hear(rows);
        QVERIFY(!outage.door.contains(150));
        QCOMPARE(outage.condition("door"), Condition::Silent);
        const Heard nobody = hear(rows, {.silence = Silence::Nobody});
        QCOMPARE(nobody.door.at(150), 0.0);
        QCOMPARE(nobody.condition("door"), Condition::Good);
    }

    void aSensorThatLiesIsNotUsed() {
        const Heard frozen = hear(threeSensors([](HeardRow& door) { door.row.count = 7; }));
        QVERIFY(frozen.door.at(100) == 7 && std::isnan(frozen.door.at(200)));
        QCOMPARE(frozen.condition("door"), Condition::Frozen);
        const Heard wild = hear(
            threeSensors([](HeardRow& door) { door.row.count += door.row.time > 100 ? 5000 : 0; }));
        QCOMPARE(wild.people(), 30.0);
        QCOMPARE(wild.condition("door"), Condition::Impossible);
    }

    void devicesOfOneElementAddUp() {
        const Heard heard =
            hear(threeSensors([](HeardRow&) {}), {.devices = {{"corner", "door"}, {"lobby", ""}}});
        QCOMPARE(heard.people(), 120.0);
        QCOMPARE(heard.condition("lobby"), Condition::Untied);
    }

    void aFloodIsDroppedAndCounted() {
        std::vector<HeardRow> rows;
        for (int i = 1; i <= 200; ++i) {
            rows.push_back({{.time = i / 1000.0, .count = 0, .sensor = "door"}, 1e9});
        }
        QCOMPARE(hear(rows).health.tooFrequent, 200 - CounterFeed::mostRowsASecond);
    }

    void levelsAndOtherMakersAreRead() {
        const Observation frigate = readingsIn("frigate/lobby/person", "14").at(0);
        QVERIFY(frigate.sensor == "lobby" && frigate.count == 14 && std::isnan(frigate.time));
        QCOMPARE(frigate.silence, Silence::Unchanged);
        const auto milesight =
            readingsIn("a", R"({"line_periodic_data": [{"line_name": "door", "in": 2, "out": 5}],
            "region_data": {"region_count_data": [{"region_name": "lobby", "total": {"current_total": 31}}]}})");
        QCOMPARE(milesight.size(), 3U);
        QVERIFY(milesight[2].sensor == "a/lobby" && milesight[2].count == 31 &&
                milesight[2].quantity == Quantity::Level);

        const std::string other = R"({"at": 12, "doors": [{"id": 4, "n": {"out": "6"}}]})";
        VERIFY_MENTIONS(errorOf([&] { readingsIn("b/c", other); }),
                        "No mapping reads the messages on b/c");
        const std::vector<Mapping> own{{"ours", "b/+", "doors", "$2+id", "at", "", "n.out"}};
        const Observation row = readingsIn("b/c", other, own).at(0);
        QVERIFY(row.sensor == "c/4" && row.time == 12 && row.count == 6);
    }
};

QTEST_GUILESS_MAIN(CounterFeedTest)
#include "counter_feed_test.moc"
