#include "core/run/forecast_job.h"
#include "core/run/result_tables.h"
#include "core/tables/observation_file.h"
#include "core/tables/table.h"
#include "core/tables/table_survey.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

const Venue& venue() {
    static const Venue shared(room().site);
    return shared;
}

Recording read(std::string_view text) {
    const ObservationTable table = parseObservations(std::string(text));
    checkTable(table, venue());
    return recordingOf({table}, venue(), Coverage(venue(), {}));
}

} // namespace

class ObservationFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsDensityFrames() {
        const Recording recording = read("t,x,y,count\n0,1.5,2.5,3\n2,1.5,2.5,0\n");
        QCOMPARE(recording.frames.size(), 3U);
        QVERIFY(recording.frames[0] ==
                DensityFrame({{*venue().countingGrid().find({1.5, 2.5}), 3}}));
        QVERIFY(!recording.frames[1]);
        QVERIFY(recording.frames[2] == DensityFrame());
    }

    void readsEveryDialectAlike_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("reordered") << "Y,note,ID,X,T\n2.5,\"a, b\",7,1.5,0\n2.5,,7,3.5,1\n";
        QTest::newRow("semicolons") << "Export\n\nt;id;x;y\n0;7;1,5;2,5\n;;;\n1;7;3,5;2,5";
        QTest::newRow("unsorted") << "t\tid\tx (cm)\ty (cm)\n1\t7\t350\t250\n0\t7\t150\t250\n";
        QTest::newRow("Juelich")
            << "# framerate: 2 fps\n# id frame x/m y/m "
               "z/m\n7\t10\t1.5\t2.5\t1.7\n7\t11\t2.5\t2.5\t1.7\n7\t12\t3.5\t2.5\t1.7\n";
        QTest::newRow("units row") << "t,id,x,y\n(ms),,(cm),(cm)\n0,7,150,250\n1000,7,350,250\n";
        QTest::newRow("ISO")
            << "Timestamp,Track ID,pos_x,pos_y\n2026-03-01T00:59:59+01:00,7,1.5,2.5\n2026-03-01 "
               "00:00:00Z,7,3.5,2.5\n";
        QTest::newRow("midnight") << "time,id,x,y\n11:59:59 PM,7,1.5,2.5\n00:00:00.0,7,3.5,2.5\n";
        QTest::newRow("epoch") << "t,id,x,y\n1770000000250,7,1.5,2.5\n1770000001250,7,3.5,2.5\n";
        QTest::newRow("Vadere") << "pedestrianId simTime endTime-PID1 startX-PID1 startY-PID1 "
                                   "endX-PID1 endY-PID1\n7 0 1 1.5 2.5 3.5 2.5\n";
        QTest::newRow("counts") << "t,x,y,count\n0,1.5,2.5,1\n1,3.5,2.5,1\n";
    }

    void readsEveryDialectAlike() {
        QFETCH(QString, text);
        QVERIFY(read(text.toStdString()).frames ==
                read("t,id,x,y\n0,7,1.5,2.5\n1,7,3.5,2.5\n").frames);
    }

    void namesTheCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("no header") << "1,2,3,4\n"
                                   << "No header";
        QTest::newRow("no rows") << "t,x,y,count\n"
                                 << "no rows";
        QTest::newRow("word") << "t,x,y,count\n0,1,1,1\n1,one,1,1\n"
                              << "Line 3: x is \"one\"";
        QTest::newRow("nan") << "t,id,x,y\n0,1,nan,1\n"
                             << "Line 2 has no position";
        QTest::newRow("short") << "t,x,y,count\n0,1,1\n"
                               << "Line 2 has 3 values";
        QTest::newRow("shifted") << "# fps: 5\n1 0 1 1 1.7\n1 1 1 1.7\n"
                                 << "Line 3 has 4 values";
        QTest::newRow("negative") << "t,x,y,count\n0,1,1,-2\n"
                                  << "cannot hold -2";
        QTest::newRow("outside") << "t,id,x,y\n0,1,150,250\n"
                                 << "outside the venue, first (150, 250) on line 2";
        QTest::newRow("no counts") << "t,x,y,count\n0,1,1,\n"
                                   << "count column is empty";
        QTest::newRow("hours or minutes") << "t,id,x,y\n3:05,1,1,1\n"
                                          << "cannot be told";
        QTest::newRow("bare") << "1 43 79 774 183\n"
                              << "(--fps) and its unit of length (--unit)";
        QTest::newRow("no rate") << "id,frame,x,y\n1,0,1,1\n"
                                 << "no frame rate";
    }

    void namesTheCause() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        VERIFY_MENTIONS(errorOf([&] { read(text.toStdString()); }), cause.toStdString());
    }

    void readsBackWhatASimulationWrote() {
        const Reality reality = simulated(room()).reality;
        const Grid& grid = venue().countingGrid();
        Frames frames = record(reality, {}, Coverage(venue(), {}), 1).frames;
        const Snapshot run = snapshotOf(simulated(room()), room(), venue(), {});
        QVERIFY(read(densityTable(run)).frames == frames);
        frames.pop_back(); // Tracks cannot say that the room is empty.
        QVERIFY(read(tracksTable(reality, grid)).frames == frames);
    }

    void theUserCanSayWhatTheFileDoesNot() {
        const TableFormat format{{"Zeit", "", "4", "2", "hoch"}, 0.01, 0.001, {}, {10, 20}, "5000"};
        const ObservationTable table =
            parseObservations("Zeit;quer;hoch;wer\n4000;0;0;a\n6500;150;250;a\n", format);
        QCOMPARE(tracksOf(table.rows), (std::vector<Track>{{{1.5, {11.5, 22.5}}}}));
    }

    void runnersRaiseAQuestionAboutUnits() {
        std::string text = "t,id,x,y\n";
        for (int second = 0; second < 20; ++second) {
            text += Message("%1,1,%2,0\n", second, 130 * second).text();
        }
        VERIFY_MENTIONS(errorOf([&] { refuseUnlikelySpeeds(parseObservations(text), {}); }),
                        "Is the unit of length cm");
        QVERIFY(!surveyOf(parseObservations(text, {.metresPerUnit = 0.01})).question);
    }

    void readsOtherProgramsFiles_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<double>("people");
        QTest::addColumn<double>("seconds");
        QTest::addColumn<double>("width");
        QTest::newRow("bi_corr_400_b_03_start.txt")
            << "tracks/bi_corr_400_b_03_start.txt" << 88.0 << 36.40 << 10.17;
        QTest::newRow("traj_UNI_CORR_500_01.txt")
            << "tracks/traj_UNI_CORR_500_01.txt" << 148.0 << 75.52 << 10.15;
        QTest::newRow("jupedsim.sqlite") << "tracks/jupedsim.sqlite" << 30.0 << 19.60 << 14.99;
        QTest::newRow("pathfinder.csv") << "tracks/pathfinder.csv" << 150.0 << 138.78 << 24.77;
        QTest::newRow("vadere.traj") << "tracks/vadere.traj" << 20.0 << 24.87 << 5.63;
        QTest::newRow("uo-050-180-180.txt")
            << "corridor/uo-050-180-180.txt" << 61.0 << 60.88 << 2.10;
        QTest::newRow("uo-100-180-180.txt")
            << "corridor/uo-100-180-180.txt" << 121.0 << 58.94 << 2.39;
        QTest::newRow("uo-145-180-180.txt")
            << "corridor/uo-145-180-180.txt" << 175.0 << 76.12 << 2.61;
        QTest::newRow("uo-180-180-070.txt")
            << "corridor/uo-180-180-070.txt" << 148.0 << 99.94 << 2.95;
        QTest::newRow("uo-180-180-095.txt")
            << "corridor/uo-180-180-095.txt" << 159.0 << 99.25 << 2.87;
        QTest::newRow("uo-180-180-120.txt")
            << "corridor/uo-180-180-120.txt" << 170.0 << 81.94 << 2.94;
    }

    void readsOtherProgramsFiles() {
        QFETCH(const QString, file);
        const Path path = publicData(file.toStdString());
        if (path.empty()) {
            QSKIP("The public data is absent.");
        }
        const TableFormat format = file.startsWith("corridor")
                                       ? TableFormat{.metresPerUnit = 0.01, .frameRate = 16}
                                       : TableFormat();
        const TableSurvey survey = surveyOf(parseObservations(readBytes(path), format));
        QTEST(survey.people, "people");
        QFETCH(const double, seconds);
        QFETCH(const double, width);
        VERIFY_NEAR(survey.period.until - survey.period.from, seconds, 0.01);
        VERIFY_NEAR(survey.bounds.size().x, width, 0.01);
        QVERIFY(!survey.question);
    }

    void namesStayTextInSpreadsheets() {
        QCOMPARE(csvCell("=1+1"), "'=1+1");
        QCOMPARE(csvCell("a \"b\", c"), "\"a \"\"b\"\", c\"");
    }
};

QTEST_GUILESS_MAIN(ObservationFileTest)
#include "observation_file_test.moc"
