#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"
#include "tests/support/hand.h"
#include "ui/editor/camera_pane.h"
#include "ui/editor/problem_list.h"
#include "ui/editor/property_panel.h"
#include "ui/figures/drawing/site_painter.h"
#include "ui/live/forecast_page.h"
#include "ui/window/main_window.h"

#include <QDoubleSpinBox>
#include <QStandardPaths>

using namespace throng;

namespace {

Hand opened(MainWindow& window, const Scenario& scenario) {
    window.show();
    window.files().start(scenario);
    QCoreApplication::processEvents();
    return Hand(window);
}

void editAtRandom(Document& document, Random& random) {
    const std::vector<ElementRef> all = allElements(document.site());
    const ElementRef ref = all[random.below(all.size())];
    const std::vector<Point> handles = handlesOf(document.site(), ref);
    const std::size_t handle = random.below(handles.size());
    const Point place{random.uniform(-50, 50), random.uniform(-50, 50)};
    const std::size_t kind = random.below(10);
    if (kind == 9) {
        document.undoStack().undo();
        return;
    }
    const std::array<Document::Change, 9> changes{
        [&](Scenario& s) { moveElements(s.site, {ref, all[0]}, {place, place.x, place}); },
        [&](Scenario& s) { moveHandle(s.site, ref, handle, place); },
        [&](Scenario& s) {
            moveHandle(s.site, ref, handle, handles[(handle + 1) % handles.size()]);
        },
        [&](Scenario& s) { addCorner(s.site, ref, handle, place); },
        [&](Scenario& s) { removeCorner(s.site, ref, handle); },
        [&](Scenario& s) { renameElement(s, ref, "改札口 \"<" + std::to_string(random.below(9))); },
        [&](Scenario& s) { paste(s.site, copyOf(s.site, {ref})); },
        [&](Scenario& s) { removeElements(s, all.size() > 15 ? Selection{ref} : Selection()); },
        [&](Scenario& s) { s.walking.speed = random.uniform(0.5, 2); }};
    document.select({ref});
    document.edit("", changes.at(kind), kind == 8 ? "speed" : "");
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QStandardPaths::setTestModeEnabled(true); }

    void aFloorIsDrawnAndTurnedWithKeysAlone() {
        MainWindow window;
        const Hand hand = opened(window, {});
        Canvas* canvas = &hand.canvas();
        const double step = gridStep(canvas->frame().scale);
        QTest::keyClick(canvas, Qt::Key_Space);
        QTest::keyClick(canvas, Qt::Key_Right, Qt::ShiftModifier);
        QTest::keyClick(canvas, Qt::Key_Up);
        QTest::keyClick(canvas, Qt::Key_Up);
        QTest::keyClick(canvas, Qt::Key_Space);
        const auto size = [&window] { return boundsOf(window.document().site()).size(); };
        VERIFY_NEAR(length(size() - Point{10, 2} * step), 0, 1e-3);
        hand.push("select");
        for (int turn = 0; turn < 6; ++turn) {
            QTest::keyClick(canvas, Qt::Key_PageUp);
        }
        VERIFY_NEAR(length(size() - Point{2, 10} * step), 0, 1e-2);
    }

    void aDrawnRoomIsSavedReopenedAndForecast() {
        const Scratch scratch;
        {
            MainWindow window;
            window.show();
            const Hand hand(window);
            hand.push("new");
            QCoreApplication::processEvents();
            hand.drag({2, 2}, {22, 14});
            hand.push("exit");
            hand.drag({22, 4}, {23, 6});
            hand.drag({10, 14}, {12, 15});
            hand.push("spawn");
            hand.drag({3, 3}, {9, 13});
            hand.push("obstacle");
            hand.push("circle");
            hand.drag({15, 8}, {16, 8});
            hand.push("camera");
            hand.drag({2, 2}, {22, 14});
            window.document().saveAs(scratch / "room.throng");
        }
        MainWindow window;
        window.show();
        window.files().open(scratch / "room.throng");
        QTRY_COMPARE_WITH_TIMEOUT(window.document().site().exits.size(), 2U, 60'000);
        const Site& site = window.document().site();
        VERIFY_NEAR(planOf(site).floorArea, 240 - std::numbers::pi, 0.01);
        VERIFY_NEAR(site.cameras.at(0).heading, 31, 0.1);
        QCOMPARE(site.spawns.at(0).present, 60);

        Playback& playback = window.findChild<ForecastPage*>()->playback();
        playback.setSpeed(Playback::flatOut);
        Hand(window).push("forecast");
        QTRY_VERIFY_WITH_TIMEOUT(playback.isFinished(), 120'000);
        const ExitCounts& truth = playback.snapshot().setup->recording.reality.exits;
        QCOMPARE(truth.last()[0] + truth.last()[1], 60);
        QCOMPARE(playback.snapshot().outlook->unfinished, 0);
    }

    void aStationOfTwoLevelsIsDrawnAndEmpties() {
        MainWindow window;
        const Hand hand = opened(window, {});
        Document& document = window.document();
        hand.drag({2, 2}, {32, 8});
        hand.push("train");
        hand.drag({3, 8}, {31, 11});
        hand.push("escalator");
        hand.drag({10, 3}, {17, 3});
        QCOMPARE(document.site().storeys.size(), 2U);
        document.showStorey(1);
        hand.push("floor");
        hand.drag({17, 2}, {32, 14});
        hand.push("bank");
        hand.drag({25, 2}, {25, 14});
        hand.push("exit");
        hand.drag({32, 4}, {33, 10});
        hand.push("select");
        hand.click({5, 5});
        QVERIFY(document.selection().empty());

        const Simulation run = simulated(document.scenario());
        QCOMPARE(run.status, Status::Finished);
        QCOMPARE(run.gates.size(), 6U);
        QCOMPARE(run.stairs.last()[0], 3 * 84);
        document.undoStack().setIndex(2);
        QCOMPARE(document.storey(), 0U);
    }

    void typedLengthsAreExactAndEscapeCancels() {
        MainWindow window;
        const Hand hand = opened(window, {});
        hand.click({2, 2});
        hand.move({5, 5});
        QTest::keyClicks(&hand.canvas(), "12.34x5,6");
        QTest::keyClick(&hand.canvas(), Qt::Key_Return);
        QVERIFY(window.document().site().floors.at(0).shape == box(2, 2, 14.34, 7.6));

        hand.push("select");
        hand.press({5, 5});
        hand.move({9, 9});
        QVERIFY(window.document().site().floors[0].shape != box(2, 2, 14.34, 7.6));
        QTest::keyClick(&hand.canvas(), Qt::Key_Escape);
        hand.release({9, 9});
        QVERIFY(window.document().site().floors[0].shape == box(2, 2, 14.34, 7.6));
    }

    void cornersAreAddedAndRemovedAndLockedElementsStay() {
        MainWindow window;
        const Hand hand = opened(window, room());
        Document& document = window.document();
        hand.click({2, 2});
        hand.drag({5, 5}, {7, 5});
        QCOMPARE(areaOf(document.site().spawns[0].shape), 60.0);
        hand.doubleClick({7, 5});
        QVERIFY(document.scenario() == room());
        document.setMark(Document::Mark::Locked, {{Part::Spawn, 0}}, true);
        hand.drag({2, 2}, {4, 4});
        QVERIFY(document.scenario() == room());
    }

    void thePanelEditsAndAProblemLeadsToItsElement() {
        MainWindow window;
        const Hand hand = opened(window, room());
        hand.click({2, 2});
        window.findChild<PropertyPanel*>()->findChild<QDoubleSpinBox*>("present")->setValue(900);
        QCOMPARE(window.document().site().spawns[0].present, 900);
        hand.push("add bursts");
        QCOMPARE(window.document().site().spawns[0].bursts.size(), 1U);

        window.document().select({});
        auto* problems = window.findChild<ProblemList*>();
        QTRY_VERIFY_WITH_TIMEOUT(
            problems->count() == 1 && problems->item(0)->text().contains("has room for"), 60'000);
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualItemRect(problems->item(0)).center());
        QVERIFY(window.document().selection() == Selection({{Part::Spawn, 0}}));
    }

    void aCameraIsRaisedInItsSideViewAndUndone() {
        MainWindow window;
        const Hand hand = opened(window, room());
        auto* side = window.findChild<SideView*>();
        QVERIFY(!side->isVisible());
        hand.push("camera");
        hand.drag({1, 5}, {7, 5});
        const auto camera = [&window] { return window.document().site().cameras.at(0); };
        QVERIFY(side->isVisible() && camera().height == 6 && camera().tilt == 45);
        const Section section = sectionOf(CameraView(camera(), Screens(), {}));
        side->setSection(section);
        const SectionFrame frame(section, side->rect(), side->fontMetrics().height());
        QTest::mousePress(side, Qt::LeftButton, {}, frame.toPixel({0, 6}).toPoint());
        QTest::mouseMove(side, frame.toPixel({0, 4}).toPoint());
        QTest::mouseRelease(side, Qt::LeftButton);
        VERIFY_NEAR(*camera().height, 4, 0.21);
        window.document().undoStack().undo();
        QCOMPARE(camera().height, 6);
    }

    void thousandsOfEditsAreUndoneAndSavedWithoutLoss() {
        const Scenario start = bundled("station");
        Document document;
        document.reset(start);
        Random random(11, Draw::Noise);
        const Scratch scratch;
        for (int count = 1; count <= 4000; ++count) {
            editAtRandom(document, random);
            if (count % 500 == 0) {
                document.saveAs(scratch / "駅.throng");
                QVERIFY(loadScenario(scratch / "駅.throng") == document.scenario());
            }
        }
        QVERIFY(document.undoStack().count() > 2000);
        const Scenario end = document.scenario();
        document.undoStack().setIndex(0);
        QCOMPARE(scenarioText(document.scenario()),
                 readText(projectFile("scenarios/station.throng")));
        document.undoStack().setIndex(document.undoStack().count());
        QVERIFY(document.scenario() == end);
    }

    void unsavedWorkOutlivesItsProgram() {
        const Scratch scratch;
        const QString folder = QString::fromStdString(scratch / "recovery");
        Document document;
        document.reset(room(), scratch.file("room.throng", scenarioText(room())));
        const Recovery recovery(document, folder);
        for (const int people : {31, 32}) {
            document.edit(
                "", [people](Scenario& scenario) { scenario.site.spawns[0].present = people; });
        }
        QVERIFY(recovery.orphans().empty());

        // Without its lock, the copy is as a killed program leaves it.
        QVERIFY(QFile::remove(QDir(folder).entryInfoList({"*.lock"}).at(0).filePath()));
        QCOMPARE(recovery.orphans().at(0).original, scratch / "room.throng");
        QTRY_VERIFY_WITH_TIMEOUT(loadScenario(recovery.orphans()[0].copy) == room(32), 30'000);
        QVERIFY(loadScenario(scratch / "room.throng") == room());
        document.saveAs(document.path());
        QVERIFY(recovery.orphans().empty());
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"
