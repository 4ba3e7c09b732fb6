#include "core/run/live_forecast.h"
#include "tests/support/checks.h"

using namespace throng;

class LiveForecastTest : public QObject {
    Q_OBJECT

private slots:
    void goesOnlyAsFarAsAllowedAndEndsAsTheConsoleDoes() {
        const ForecastRequest request{room(), {}, 8, {.particles = 16}};
        LiveForecast live(request);
        live.allowUntil(3);
        QTRY_VERIFY_WITH_TIMEOUT(
            live.state().snapshot.outlook && live.state().snapshot.outlook->issued == 3, 60'000);
        QCOMPARE(live.state().snapshot.now(), 3);
        live.allowUntil(100);
        QTRY_VERIFY_WITH_TIMEOUT(live.state().finished, 60'000);
        QVERIFY(*live.state().snapshot.outlook == *runForecast(request).outlook);
    }

    void reportsBadInput() {
        const LiveForecast live({.scenario = room(1000)});
        QTRY_VERIFY_WITH_TIMEOUT(live.state().failure.has_value(), 60'000);
        VERIFY_MENTIONS(live.state().failure->text(), "has room for");
    }

    void aStopKeepsWhatIsFinished() {
        std::stop_source stop;
        ForecastJob job({room(), {}, 8, {.particles = 16}});
        const Snapshot run = runForecast(job, stop.get_token(), {[&stop](const Snapshot& sofar) {
                                             if (sofar.now() == 4) {
                                                 stop.request_stop();
                                             }
                                         }});
        QCOMPARE(run.now(), 4);
    }
};

QTEST_GUILESS_MAIN(LiveForecastTest)
#include "live_forecast_test.moc"
