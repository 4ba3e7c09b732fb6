#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"
#include "core/study/results/study_folder.h"
#include "core/study/results/study_summary.h"
#include "tests/support/checks.h"
#include "tests/support/scenes.h"

using namespace throng;

namespace {

/// Later versions may add keys.
bool holds(const Json& now, const Json& then) {
    const Json flat = now.flatten();
    const Json wanted = then.flatten();
    bool all = true;
    for (const auto& item : wanted.items()) {
        all = all && flat.contains(item.key()) && flat[item.key()] == item.value();
    }
    return all;
}

} // namespace

class SavedFilesTest : public QObject {
    Q_OBJECT

private slots:
    // The fixtures are never made anew. A change of format adds others beside them.
    void everySettingOfASavedScenarioIsKept() {
        const Path path = projectFile("tests/fixtures/format-1/run/scenario.throng");
        QVERIFY(holds(parseJson(scenarioText(loadScenario(path))), parseJson(readText(path))));
    }

    void savedResultsGiveTheirOwnSummaries() {
        const auto saved = [](const Path& folder) {
            return parseJson(readText(folder / summaryName));
        };
        for (const char* name : {"run", "feed"}) {
            const Path folder = projectFile("tests/fixtures/format-1") / name;
            QVERIFY(holds(summaryOf(loadRun(folder)), saved(folder)));
            QVERIFY(loadRun(folder).densityAt(5) && loadRun(folder).frameAt(2));
        }
        const Path folder = projectFile("tests/fixtures/format-1/study");
        QVERIFY(holds(summaryOf(loadStudy(folder)), saved(folder)));
    }
};

QTEST_GUILESS_MAIN(SavedFilesTest)
#include "saved_files_test.moc"
