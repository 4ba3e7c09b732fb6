#include "core/feeds/observations.h"
#include "core/sense/hiding.h"
#include "core/tables/footage.h"
#include "core/tables/table_survey.h"
#include "tests/support/checks.h"

using namespace throng;

namespace {

const Camera& overTheRoom() {
    static const Camera camera{.name = "door",
                               .position = {-4, 5},
                               .heading = 0,
                               .fieldOfView = 80,
                               .height = 6,
                               .tilt = 35};
    return camera;
}

std::string lineOf(int frame, int person, const Box& box) {
    return Message("%1,%2,%3,%4,%5,%6,0.9,-1,-1,-1\n", frame, person, box.low.x, box.low.y,
                   box.size().x, box.size().y)
        .text();
}

Camera knownOnlyByControlPoints(const Camera& camera) {
    Camera known{.name = camera.name, .pixels = camera.pixels};
    for (const Point pixel : {Point{200, 500}, {1700, 450}, {1500, 1000}, {300, 950}}) {
        known.controlPoints.push_back({pixel, Optics(camera).toFloor(pixel).value()});
    }
    return known;
}

Recording read(const Site& site, const std::vector<Path>& files, std::optional<double> rate = 2) {
    const Venue venue(site);
    return openObservations({files, {.frameRate = rate}}, venue, Coverage(venue, camerasOf(site)),
                            {})
        .recording;
}

} // namespace

class BoxesTest : public QObject {
    Q_OBJECT

private slots:
    void readsARealDetectorsBoxes() {
        const Path path = publicData("tracks/pets-detections.txt");
        if (path.empty()) {
            QSKIP("The public data sets are absent.");
        }
        const TableSurvey survey = surveyOf(parseObservations(readBytes(path)));
        QCOMPARE(survey.rows, 4359U);
        QCOMPARE(survey.frames, 795U);
    }

    void aSimulatedCamerasBoxesComeBackOnTheFloor() {
        Random random(1, Draw::Placement);
        for (const auto& [height, tilt] : {std::pair{3.0, 15.0}, {6, 35}, {12, 50}, {8, 70}}) {
            Camera camera = overTheRoom();
            camera.height = height;
            camera.tilt = tilt;
            const Optics optics(camera);
            std::vector<Point> places;
            std::string text;
            while (places.size() < 200) {
                const Point place{random.uniform(-6, 30), random.uniform(-15, 25)};
                const Box box = optics.boxOf(place, 0.4, heightOf(random.bits(), {}, 1));
                if (optics.shows(place) && box.within({{}, camera.pixels}) == box) {
                    places.push_back(place);
                    text += lineOf(1, -1, box);
                }
            }
            const ObservationTable table = tableOf(
                parseObservations(text).boxes, knownOnlyByControlPoints(camera), {.frameRate = 1});
            QCOMPARE(table.rows.size(), places.size());
            for (std::size_t i = 0; i < places.size(); ++i) {
                VERIFY_WITHIN(length(table.rows[i].position - places[i]), 0, 0.3);
            }
        }
    }

    void boxesBecomeTheirCamerasFrames() {
        Site site = room().site;
        site.cameras = {knownOnlyByControlPoints(overTheRoom())};
        const auto at = [](int frame, Point place) {
            return lineOf(frame, -1, Optics(overTheRoom()).boxOf(place, 0.4, 1.7));
        };
        const Scratch scratch;
        const Path file = scratch.file("door.txt", at(1, {3.5, 5.5}) + at(1, {3.6, 5.4}) +
                                                       at(2, {4.5, 5.5}) + at(5, {6.5, 2.5}));
        const Frames frames = read(site, {file}).frames;
        const Venue venue(site);
        QCOMPARE(frames.size(), 3U);
        QVERIFY(frames[0] == DensityFrame({{*venue.countingGrid().find({3.5, 5.5}), 2}}));
        QVERIFY(frames[1] == DensityFrame()); // Frame 3 has no line.
        QVERIFY(frames[2] == DensityFrame({{*venue.countingGrid().find({6.5, 2.5}), 1}}));

        VERIFY_MENTIONS(errorOf([&] { read(site, {file}, {}); }), "--fps");
        VERIFY_MENTIONS(errorOf([&] { read(room().site, {file}); }), "control points");
        site.cameras.push_back({"other", {9, 9}, 225, 20, 2});
        VERIFY_MENTIONS(errorOf([&] { read(site, {file}); }),
                        "\"other\" is in use and has no boxes");
    }

    void otherTablesAreNotTakenForBoxes() {
        QCOMPARE(parseObservations("t,id,x,y,a,b,c\n1,1,2,3,4,5,6\n").kind, TableKind::Tracks);
        QCOMPARE(
            parseObservations("frame;id;bb_left;bb_top;w;h\n1;1;2,5;3;4;5\n").boxes[0].box.high.x,
            6.5);
        QCOMPARE(parseObservations("# framerate: 5\n1\t1\t2\t3\t4\t5\t6\n").kind,
                 TableKind::Tracks);
        QCOMPARE(parseObservations("# Camera 2\n1,-1,2,3,4,5,1,-1,-1,-1,\n").kind,
                 TableKind::Boxes);
        VERIFY_MENTIONS(errorOf([] { parseObservations("1,-1,2,3,4,5,1\n2,-1,2,3\n"); }), "Line 2");
    }
};

QTEST_GUILESS_MAIN(BoxesTest)
#include "boxes_test.moc"
