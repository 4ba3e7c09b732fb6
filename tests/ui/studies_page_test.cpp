#include "core/scenario/demand.h"
#include "core/study/what_if/what_if.h"
#include "tests/support/checks.h"
#include "ui/common/table_dialog.h"
#include "ui/editor/flow_dialog.h"
#include "ui/live/forecast_page.h"
#include "ui/perspective/perspective_dialog.h"
#include "ui/studies/studies_page.h"
#include "ui/window/main_window.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QStandardPaths>

using namespace throng;

namespace {

StudyPage& finished(MainWindow& window, int number) {
    window.files().start(room(15));
    StudyPage& page = *window.findChild<StudiesPage*>()->pages().at(number);
    page.setScenario(window.document().scenario());
    page.findChild<QPushButton*>("primary")->click();
    while (page.isRunning()) {
        QTest::qWait(20);
    }
    return page;
}

} // namespace

class StudiesPageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QStandardPaths::setTestModeEnabled(true);
        qputenv("XDG_CACHE_HOME", (cache_ / "cache").c_str());
    }

    void anExtremeCaseIsOneClickFromItsForecast() {
        MainWindow window;
        const StudyPage& page = finished(window, 0);
        page.findChild<QPushButton*>("offer")->click();
        const Playback& playback = window.findChild<ForecastPage*>()->playback();
        QTRY_VERIFY_WITH_TIMEOUT(playback.snapshot().setup, 60'000);
        QCOMPARE(playback.snapshot().setup->recording.reality.t90,
                 whatIfOf(*page.study()).cases.front().trial.t90);
    }

    void aSuggestionIsAddedInOneUndoableStep() {
        MainWindow window;
        const StudyPage& page = finished(window, 2);
        const Scenario before = window.document().scenario();
        page.findChild<QPushButton*>("offer")->click();
        VERIFY_WITHIN(sensorsOf(window.document().site()).price(), 600, 3000);
        window.document().undoStack().undo();
        QCOMPARE(window.document().scenario(), before);
    }

    void controlPointsAreClickedInPairs() {
        QWidget parent;
        parent.resize(1200, 800);
        auto* dialog = new PerspectiveDialog(room(), {}, {}, &parent);
        dialog->show();
        const QPushButton* accept =
            dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        for (const QPoint corner :
             {QPoint(60, 60), QPoint(260, 60), QPoint(260, 200), QPoint(60, 200)}) {
            QTest::mouseClick(dialog->findChild<PointPane*>("frame"), Qt::LeftButton, {}, corner);
            QVERIFY(!accept->isEnabled());
            QTest::mouseClick(dialog->findChild<PointPane*>("plan"), Qt::LeftButton, {}, corner);
        }
        QVERIFY(accept->isEnabled());
        dialog->findChild<QTableWidget*>()->item(0, 2)->setText("-7,5");
        QCOMPARE(dialog->points().size(), 4U);
        QCOMPARE(dialog->points()[0].floor.x, -7.5);
        QVERIFY(dialog->points()[3].pixel.y > dialog->points()[0].pixel.y);
    }

    void theSampleBecomesAScenarioThatIsNotYetSaved() {
        MainWindow window;
        window.findChild<QPushButton*>("sample")->click();
        window.findChild<QSpinBox*>("generations")->setValue(0);
        const StudyPage& page = finished(window, 4);
        page.findChild<QPushButton*>("offer")->click();
        QCOMPARE(window.document().site().exits.size(), 5U);
        QVERIFY(window.document().isModified());
        QVERIFY(page.study());

        auto* table = (new FlowDialog(window.document(), &window))->findChild<QTableWidget*>();
        table->item(0, 1)->setText("30");
        VERIFY_NEAR(flowTableOf(window.document().site())[0][1], 0.5, 1e-4);
    }

    void aTableWithNoHeaderIsReadOnceItIsExplained() {
        QWidget parent;
        auto* dialog =
            new TableDialog(cache_.file("bare.txt", "1 0 100 200\n1 32 300 200\n"), false, &parent);
        QTRY_VERIFY(dialog->findChild<QLabel*>("notice")->text().contains("frame rate"));
        dialog->findChild<QDoubleSpinBox*>("fps")->setValue(16);
        dialog->findChild<QComboBox*>("unit")->setCurrentText("cm");
        QTRY_COMPARE(dialog->findChild<QLabel*>("outcome")->text(),
                     "Tracks of 1 people over 2 s, within x 1 to 3 and y 2 to 2 m.");
    }

private:
    Scratch cache_;
};

QTEST_MAIN(StudiesPageTest)

#include "studies_page_test.moc"
