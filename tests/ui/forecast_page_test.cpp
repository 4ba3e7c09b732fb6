#include "core/base/message.h"
#include "tests/support/broker.h"
#include "ui/live/broker_dialog.h"
#include "ui/live/forecast_page.h"
#include "ui/live/incident_panel.h"
#include "ui/live/run_settings.h"
#include "ui/live/timeline.h"
#include "ui/live/wall_view.h"

#include <QAction>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

using namespace throng;

class ForecastPageTest : public QObject {
    Q_OBJECT

private slots:
    void playsToTheAnswerThatTheConsoleGives() {
        const ForecastRequest request{room(), {}, 6, {.particles = 16}};
        ForecastPage page;
        page.show();
        page.open(request);
        page.playback().setSpeed(Playback::flatOut);
        page.findChild<QAction*>("run")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!page.playback().isPlaying(), 60'000);
        const Estimate t90 = *runForecast(request).outlook->t90;
        QCOMPARE(page.findChild<QLabel*>("answer")->text().toStdString(),
                 Message("90% out at %1 (%2 to %3)", formatClock(t90.mean), formatClock(t90.p05),
                         formatClock(t90.p95))
                     .text());

        auto* timeline = page.findChild<Timeline*>();
        QTest::keyClick(timeline, Qt::Key_Home);
        QTest::keyClick(timeline, Qt::Key_Right);
        QCOMPARE(page.playback().time(), 1.0);
    }

    void aFirstRunIsAForecast() {
        ForecastPage page;
        page.open({room(60), {}, {}, {.particles = 8}});
        QTRY_VERIFY_WITH_TIMEOUT(page.playback().snapshot().setup, 60'000);
        const RunSetup& setup = *page.playback().snapshot().setup;
        VERIFY_WITHIN(setup.recording.reality.exits.at(setup.observeUntil)[0], 20, 30);
    }

    void aBrokersDeviceIsTiedAndItsAlertReachesTheWall() {
        Scenario scenario = room(60);
        scenario.site.zones = {{"lobby", box(6, 2, 10, 8)}};
        scenario.control.alerts = {{"<b>full", "lobby", Measure::People, 2, 0.1, 30}};
        Broker broker;
        ForecastPage page;
        page.open({scenario, {}, 6, {.particles = 8}});
        auto* source = page.findChild<RunSettings*>()->findChild<QComboBox*>();
        emit source->activated(source->count() - 1);
        auto* dialog = page.findChild<BrokerDialog*>();
        dialog->findChild<QLineEdit*>("address")->setText(broker.address("#").c_str());
        dialog->findChild<QPushButton*>("connect")->click();
        broker.awaitSubscriber();
        const std::string message = R"({"t": 3, "sensor": "unit 7", "count": 1})"
                                    "\n";
        broker.publish("a", message);
        const auto* devices = dialog->findChild<QTableWidget*>();
        QTRY_COMPARE_WITH_TIMEOUT(devices->rowCount(), 1, 60'000);
        static_cast<QComboBox*>(devices->cellWidget(0, 2))->setCurrentText("door");
        dialog->accept();

        broker.awaitSubscriber();
        broker.publish("a", message);
        page.showWall();
        const WallBoard& board = page.findChild<WallView*>()->board();
        QTRY_COMPARE_WITH_TIMEOUT(board.alerts.size(), 1, 60'000);
        QVERIFY(board.isLive && board.alerts[0].name == "<b>full");
        QCOMPARE(page.playback().snapshot().feed->sensors.at(0).of, "door");
        broker.kill();
        QTRY_VERIFY_WITH_TIMEOUT(board.doubt.startsWith("No connection"), 60'000);
    }

    void declaredIncidentIsShownAndCanBeDismissed() {
        ForecastPage page;
        page.open({twoWays(), {}, 5});
        page.findChild<QAction*>("run")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(page.playback().isFinished(), 60'000);
        auto* menu = page.findChild<QToolButton*>("declare")->menu();
        emit menu->aboutToShow();
        const QString exit = menu->actions().front()->text();
        menu->actions().front()->trigger();
        const auto* panel = page.findChild<IncidentPanel*>();
        const auto isShown = [&] {
            const auto* label = panel->findChild<QLabel*>();
            return label && label->text().startsWith("Exit " + exit + " has passed nobody since");
        };
        QTRY_VERIFY_WITH_TIMEOUT(page.playback().isFinished() && isShown(), 60'000);
        panel->findChildren<QPushButton*>().at(1)->click();
        QTRY_VERIFY_WITH_TIMEOUT(!isShown(), 60'000);
    }

    void stepsAndResets() {
        ForecastPage page;
        page.open({room(), {}, 6, {.particles = 16}});
        QTRY_COMPARE_WITH_TIMEOUT(page.playback().snapshot().now(), 0, 60'000);
        page.findChild<QAction*>("step")->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(page.playback().snapshot().now(), 1, 60'000);
        page.findChild<QAction*>("reset")->trigger();
        QCOMPARE(page.playback().time(), 0.0);
        QTRY_COMPARE_WITH_TIMEOUT(page.playback().snapshot().now(), 0, 60'000);
    }

    void saysWhyItCannotRun() {
        ForecastPage page;
        page.open({.scenario = room(1000)});
        QTRY_VERIFY_WITH_TIMEOUT(page.findChild<QLabel*>("notice")->text().contains("has room for"),
                                 60'000);
    }
};

QTEST_MAIN(ForecastPageTest)
#include "forecast_page_test.moc"
