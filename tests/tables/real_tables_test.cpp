#include "core/run/result_tables.h"
#include "core/tables/table_survey.h"
#include "tests/support/plans.h"

using namespace throng;

namespace {

ObservationTable tableOf(const std::string& name, const TableFormat& format = {}) {
    return parseObservations(readBytes(caseFile(name)), format);
}

using Times = std::vector<double>;

Times timesOf(const ObservationTable& table) {
    Times times;
    std::ranges::transform(table.rows, std::back_inserter(times), &Observation::time);
    return times;
}

Times timesOf(const std::vector<std::string>& stamps, const TableFormat& format = {}) {
    std::string text = "time;sensor;count\n";
    for (const std::string& stamp : stamps) {
        text += stamp + ";door;1\n";
    }
    return timesOf(parseObservations(text, format));
}

} // namespace

class RealTablesTest : public QObject {
    Q_OBJECT

private slots:
    void timesKeepTheirDatesAndUnits() {
        QCOMPARE(timesOf(tableOf("time-dmy-next-day.csv")), (Times{0, 1, 86'400}));
        QCOMPARE(timesOf(tableOf("time-dmy-two-days.csv")), (Times{0, 1, 46'800}));
        for (const char* name :
             {"time-dmy-after-midnight.csv", "time-microseconds.csv", "time-digits.csv"}) {
            QCOMPARE(timesOf(tableOf(name)), (Times{0, 1, 2}));
        }
        QCOMPARE(timesOf(tableOf("time-am.csv")), (Times{0, 1}));
        QCOMPARE(timesOf(tableOf("time-zone-name.csv")), (Times{0, 1}));
        QCOMPARE(timesOf(tableOf("time-iso-minutes.csv")), (Times{0, 60}));
        QCOMPARE(timesOf(tableOf("time-iso.csv", {.start = "14:03:01"})), (Times{0, 1}));
        QCOMPARE(timesOf(tableOf("time-epoch-ms.csv", {.start = "1780000001000"})), (Times{0, 1}));
    }

    void datesMayBeSpeltInManyWays() {
        for (const char* later :
             {"2026-06-14 13:00:00", "14 June 2026 1:00 pm", "Jun 14, 2026 01:00:00 PM",
              "14-JUN-26 13:00", "2026/6/14 13:00", "14.06.2026 13:00", "20260614T130000",
              "Sun, 14 Jun 2026 15:00:00 +0200", "2026年6月14日 13:00"}) {
            QVERIFY2(timesOf({"2026-06-13T12:00:00Z", later}) == (Times{0, 90'000}), later);
        }
    }

    void asksWhereDayAndMonthCouldSwap() {
        const std::vector<std::string> stamps{"01/06/2026 08:00", "02/06/2026 08:00"};
        VERIFY_MENTIONS(errorOf([&] { timesOf(stamps); }), "does the day or the month come first?");
        QCOMPARE(timesOf(stamps, {.dates = DateOrder::DayFirst}), (Times{0, 86'400}));
        QCOMPARE(timesOf(stamps, {.dates = DateOrder::MonthFirst}), (Times{0, 31 * 86'400}));
        QCOMPARE(timesOf({"06/12/2026 08:00", "06/13/2026 08:00"}), (Times{0, 86'400}));
    }

    void asksForTheZoneWhenTheClocksChange() {
        VERIFY_MENTIONS(errorOf([] { tableOf("time-dst-local.csv"); }), "Which zone");
        QCOMPARE(timesOf(tableOf("time-dst-local.csv", {.zone = "Europe/Berlin"})),
                 (Times{0, 1, 2}));
        QCOMPARE(timesOf({"2026-03-08 01:59", "2026-03-08 03:00"}, {.zone = "America/New_York"}),
                 (Times{0, 60}));
    }

    void tracksHaveTheirPeopleAndPace_data() {
        QTest::addColumn<double>("duration");
        QTest::addColumn<double>("speed");
        QTest::newRow("fps-in-file-name.txt") << 10.0 << 1.25;
        QTest::newRow("fps-after-number.txt") << 10.0 << 1.25;
        QTest::newRow("unit-inches.csv") << 11.0 << 1.27;
        for (const char* name : {"unit-thousands.csv", "crowdit.csv", "viswalk.pp",
                                 "gzip-padded.csv.gz", "pathfinder-two-floors.csv"}) {
            QTest::newRow(name) << 11.0 << 1.2;
        }
        QTest::newRow("vadere-old.trajectories") << 4.4 << 1.25;
    }

    void tracksHaveTheirPeopleAndPace() {
        QFETCH(double, duration);
        QFETCH(double, speed);
        const TableSurvey survey = surveyOf(tableOf(QTest::currentDataTag()));
        QCOMPARE(survey.people, 2.0);
        VERIFY_NEAR(survey.period.until - survey.period.from, duration, 0.05);
        VERIFY_NEAR(survey.speed.value(), speed, 0.01);
    }

    void framesMayComeBeforePeople() {
        QCOMPARE(surveyOf(tableOf("frame-first.txt", {.metresPerUnit = 1, .frameRate = 25})).people,
                 3.0);
    }

    void storeysAreKeptApart() {
        const ObservationTable table = tableOf("pathfinder-two-floors.csv");
        QCOMPARE(surveyOf(table).storeys, (std::vector<std::string>{"at 0 m", "at 4 m"}));
        VERIFY_MENTIONS(errorOf([&] { refuseStoreys(table); }), "storeys over each other");
    }

    void kanjiNeedNoKanaToBeRead() {
        QCOMPARE(surveyOf(tableOf("kanji-headings.csv", {.columns = {"時刻", "", "番号"}})).people,
                 2.0);
    }

    void rowsWithNoPlaceArePassedOverWithANote() {
        const ObservationTable table = parseObservations("t,id,x,y\n0,1,1,1\n1,1,,\n2,1,2,1\n");
        QCOMPARE(timesOf(table), (Times{0, 2}));
        VERIFY_MENTIONS(notesOf(table), "Line 3");
    }

    void aSpreadsheetsErrorIsNoComment() {
        VERIFY_MENTIONS(errorOf([] { parseObservations("t,id,x,y\n#DIV/0!,1,1,1\n1,1,2,1\n"); }),
                        "Line 2");
        QCOMPARE(timesOf(parseObservations("t,id,x,y\n#NOTE\n#0,1,1,1\n1,1,2,1\n")), Times{1});
    }

    void headingsMayBeInOtherLanguages() {
        QCOMPARE(timesOf(parseObservations("Zeit;sensor;count\n13. März 2026 10:00;a;3\n"
                                           "14. März 2026 10:00;a;4\n")),
                 (Times{0, 86'400}));
        QCOMPARE(parseObservations("t,id,x （cm）,y （cm）\n0,1,150,200\n").rows.at(0).position.x,
                 1.5);
    }

    void columnsThatAreOnlyAddedUpAreNoted() {
        const ObservationTable table = parseObservations(
            "time,north,south,all\n2026-06-01 10:00,3,4,7\n2026-06-01 10:01,5,1,6\n");
        QCOMPARE(surveyOf(table).people, 13.0);
        VERIFY_MENTIONS(notesOf(table), "Only the column \"all\"");
    }

    void readsAWorkbooksDatesAndPassesOverItsTotal() {
        const ObservationTable table =
            parseObservations(readBytes(projectFile("tests/fixtures/tables/counts.xlsx")));
        QCOMPARE(timesOf(table), (Times{0, 60, 150}));
        QCOMPARE(table.rows[1].sensor, "Tür \"N\", 1");
        QCOMPARE(surveyOf(table).people, 49.0);
        VERIFY_MENTIONS(notesOf(table), "Line 7");
        VERIFY_MENTIONS(notesOf(table), "only \"Counts\" was read");
    }

    void readsHdf5() {
        const std::string bytes = readBytes(projectFile("tests/fixtures/tables/tracks.h5"));
        const Track track = tracksOf(parseObservations(bytes).rows).at(1);
        QCOMPARE(track.back().time, 2.0);
        VERIFY_NEAR(length(track.back().position - Point{3.4, 2}), 0, 1e-5);
        VERIFY_MENTIONS(errorOf([&] { parseObservations(bytes.substr(0, 900)); }), "damaged");
    }

    void simulatedTracksComeBackFromJuelichText() {
        const Venue venue(room().site);
        const Reality reality = simulated(room()).reality;
        const TableSurvey survey =
            surveyOf(parseObservations(juelichTracks(reality, venue.countingGrid(), room().site)));
        const TableSurvey plain =
            surveyOf(parseObservations(tracksTable(reality, venue.countingGrid())));
        QCOMPARE(survey.people, 30.0);
        QCOMPARE(survey.rows, plain.rows);
        VERIFY_NEAR(survey.speed.value(), plain.speed.value(), 0.01);
    }

    void readsPublicTracks_data() {
        QTest::addColumn<int>("people");
        QTest::addColumn<double>("duration");
        // By pandas and h5py.
        QTest::newRow("archive.h5") << 46 << 37.68;
        QTest::newRow("bi_corr_400_b_03_start.txt") << 88 << 36.4;
        QTest::newRow("traj_UNI_CORR_500_01.txt") << 148 << 75.52;
        QTest::newRow("crowdit.csv.gz") << 20 << 34.0;
        QTest::newRow("jupedsim.sqlite") << 30 << 19.6;
        QTest::newRow("pathfinder.csv") << 150 << 138.775;
        QTest::newRow("pathfinder.json") << 11 << 20.525;
        QTest::newRow("vadere.traj") << 20 << 24.866;
    }

    void readsPublicTracks() {
        if (publicData("tracks").empty()) {
            QSKIP("The public data sets are absent.");
        }
        QFETCH(int, people);
        QFETCH(double, duration);
        const TableSurvey survey =
            surveyOf(parseObservations(readBytes(publicData("tracks") / QTest::currentDataTag())));
        QCOMPARE(survey.people, people);
        VERIFY_NEAR(survey.period.until - survey.period.from, duration, 0.01);
    }
};

QTEST_GUILESS_MAIN(RealTablesTest)
#include "real_tables_test.moc"
