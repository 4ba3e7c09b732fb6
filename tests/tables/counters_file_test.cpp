#include "core/feeds/observations.h"
#include "core/scenario/scenario_file.h"
#include "core/tables/table_survey.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"

using namespace throng;

namespace {

Scenario withAZone() {
    Scenario scenario = room();
    scenario.site.zones = {{"by the door", box(7, 3, 10, 7)}};
    return scenario;
}

Recording read(const std::vector<std::string>& texts) {
    static const Venue venue(withAZone().site);
    const Scratch scratch;
    ObservationSources sources;
    for (const std::string& text : texts) {
        sources.paths.push_back(scratch.file(std::to_string(sources.paths.size()) + ".csv", text));
    }
    return openObservations(sources, venue, Coverage(venue, {}), {}).recording;
}

/// As "second:people", with "?" where they are not known.
std::string countsIn(const std::string& text) {
    const Recording recording = read({text});
    std::vector<std::string> words;
    for (std::size_t second = 0; second < recording.counts.size(); ++second) {
        for (const Count& count : recording.counts[second]) {
            words.push_back(std::to_string(second) + ":" +
                            (std::isnan(count.people) ? "?" : formatNumber(count.people)));
        }
    }
    return joined(words);
}

} // namespace

class CountersFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsCountsInAnyOrderAndSpelling() {
        QCOMPARE(countsIn("t,sensor,count\n10,door,4\n5,door,3\n15,door,\n"), "5:3, 10:4, 15:?");
        QCOMPARE(countsIn("Door counts\r\nSensor;Count;Time\r\nDoor;3;4,5\r\n"), "5:3");
    }

    void aTotalTellsNothingAtItsStartOrAReset() {
        QCOMPARE(countsIn("t,sensor,total\n0,door,900\n5,door,904\n10,door,\n15,door,911\n20,door,"
                          "2\n25,door,8\n"),
                 "0:?, 5:4, 15:7, 20:?, 25:6");
    }

    void missingRowsAreUnseen() {
        QCOMPARE(countsIn("t,sensor,count\n5,door,1\n10,door,2\n30,door,3\n35,door,4\n"),
                 "5:1, 10:2, 30:?, 35:4");
        QCOMPARE(countsIn("t,sensor,count\n5,by the door,1\n10,by the door,2\n30,by the door,3\n"),
                 "5:1, 10:2, 30:3");
    }

    void keepsDirectionsApart() {
        const Recording recording =
            read({"t,sensor,count,direction\n5,door,3,forward\n5,door,1,back\n"});
        QCOMPARE(recording.counts[5].size(), 2U);
        QCOMPARE(recording.counts[5][1].direction, Direction::Back);
        QCOMPARE(recording.counts[5][1].people, 1.0);
    }

    void severalFilesShareOneClock() {
        const Recording recording =
            read({"t,x,y,count\n14:00:00,1.5,1.5,2\n", "t,sensor,count\n14:00:20,door,3\n",
                  "t,x,y,count,sensor\n14:00:00,5.5,1.5,1,roof\n"});
        QCOMPARE(recording.at(0).frame->size(), 2U);
        QCOMPARE(recording.at(20).counts.size(), 1U);
    }

    void columnsOfAnyNameAreToldByTheirValues() {
        const auto surveyed = [](const std::string& text) {
            return surveyOf(parseObservations(text));
        };
        const TableSurvey one =
            surveyed("Uhr;bisher;neu\n21:38:00;0;0\n21:38:09;26;26\n21:38:24;57;31\n");
        QVERIFY(one.people == 57 && one.period.until == 24);
        const TableSurvey two =
            surveyed("Site,When,North,South,Both\n6,2023-06-05T11:26:00+10:00,6,8,14\n"
                     "29,2023-06-05T11:25:00+10:00,2,1,3\n");
        QVERIFY(two.people == 17 && two.sensors == (std::vector<std::string>{"29", "6"}));
        QCOMPARE(
            surveyed("time,in,out,total\n21:38:00,4,5,9\n21:39:00,1,2,3\n21:40:00,2,2,4\n").people,
            16.0);
        VERIFY_MENTIONS(
            errorOf([&] { surveyed("time,heat,wind\n21:38:00,20,3\n21:39:00,21,5\n"); }),
            "--columns");
    }

    void citiesFilesHaveTheirPublishedTotals() {
        if (publicData("counters").empty()) {
            QSKIP("The public data sets are absent.");
        }
        for (const auto& [name, people, seconds] :
             {std::tuple{"chenavard_2022_1210.csv", 2030, 392},
              {"constantine_2022_1210.csv", 1803, 384},
              {"melbourne.csv.gz", 156'009, 44'100}}) {
            const TableSurvey survey =
                surveyOf(parseObservations(readBytes(publicData("counters") / name)));
            QCOMPARE(survey.people, people);
            QCOMPARE(survey.period.until, seconds);
        }
    }

    void namesWhatIsWrong() {
        VERIFY_MENTIONS(
            errorOf([] { read({"t,sensor,count\n5,roof,3\n"}); }),
            "Line 2: there is no exit, gate, zone or counter \"roof\". Use one of door");
        VERIFY_MENTIONS(errorOf([] { read({"t;sensor;total\n5;door;1.904\n"}); }),
                        "without separators");
        VERIFY_MENTIONS(errorOf([] { read({"t,sensor,count\n5,door,-3\n"}); }), "-3 people");
        VERIFY_MENTIONS(errorOf([] { read({"t,sensor,count,direction\n5,door,3,up\n"}); }),
                        "forward or back");
    }

    void aPipeGivesTheFilesResult() {
        const Scratch scratch;
        const std::string scenario = scratch.file("room.throng", scenarioText(withAZone()));
        const std::string zone = scratch.file("zone.csv", "t,sensor,count\n4,by the door,8\n");
        const std::string door = "t,sensor,count\n4,door,1\n8,door,9\n12,door,11\n";
        const auto t90 = [&](const std::string& source) -> QJsonValue {
            return runProgram({"forecast", "--observations", source, "--observations", zone,
                               scenario, "--particles", "20", "--json"},
                              QByteArray::fromStdString(door))
                .summary["t90"];
        };
        QVERIFY(t90("-").isObject());
        QCOMPARE(t90("-"), t90(scratch.file("door.csv", door)));
    }
};

QTEST_GUILESS_MAIN(CountersFileTest)
#include "counters_file_test.moc"
