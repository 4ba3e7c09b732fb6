#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"

#include <throng/throng.h>

using namespace throng;

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void itForecastsAsTheCommandDoes() {
        const Path scenario = projectFile("scenarios/bottleneck.throng");
        const api::Forecast result =
            api::forecast({.scenario = scenario, .observeUntil = 10, .particles = 12, .seed = 4});
        const QJsonObject summary = runProgram({"forecast", scenario, "--observe-until", "10",
                                                "--particles", "12", "--seed", "4", "--json"})
                                        .summary;
        VERIFY_NEAR(result.t90->mean, summary["t90"].toObject()["mean"].toDouble(), 1e-3);
        VERIFY_NEAR(result.exits.begin()->second.mean, 75, 0.5);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 api::forecast({.scenario = scenario, .particles = -1}));
    }
};

QTEST_GUILESS_MAIN(LibraryTest)
#include "library_test.moc"
