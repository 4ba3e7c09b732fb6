#include "core/run/forecast_job.h"
#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "tests/support/checks.h"

#include <atomic>
#include <thread>

using namespace throng;

class RunFolderTest : public QObject {
    Q_OBJECT

private slots:
    void aRunOpensAsItWasSaved() {
        const Scratch scratch;
        const Snapshot run = runForecast({room(), {}, 5, {.particles = 10}});
        RunFolder(scratch / "a/run").write(run, summaryOf(run));
        const Snapshot opened = loadRun(scratch / "a/run");
        QVERIFY(opened.setup->scenario == room());
        QVERIFY(opened.setup->recording.frames == run.setup->recording.frames);
        QVERIFY(opened.peopleAt(2.5) == run.peopleAt(2.5));
        QVERIFY(*opened.nowcasts.at(5) == *run.nowcasts[5]);
        QVERIFY(*opened.outlook == *run.outlook);
        QVERIFY(summaryOf(opened) == summaryOf(run));

        const std::string replay = readBytes(scratch / "a/run/replay.cbor.gz");
        scratch.file("a/run/replay.cbor.gz", replay.substr(0, replay.size() / 2));
        VERIFY_MENTIONS(errorOf([&] { loadRun(scratch / "a/run"); }), "damaged");
    }

    void twoSavesAtOnceDoNotMix() {
        const Scratch scratch;
        std::atomic<int> failures = 0;
        const auto save = [&](const std::string& folder, const std::string& text) {
            for (int time = 0; time < 30; ++time) {
                try {
                    OutputFolder(scratch / (folder + std::to_string(time)), "simulate", {})
                        .write({{"a", text}});
                    writeAtomically(scratch / "shared", text);
                    failures +=
                        readBytes(scratch / (folder + std::to_string(time)) / "a") == text ? 0 : 1;
                } catch (const std::exception&) {
                    ++failures;
                }
            }
        };
        {
            const std::jthread other(save, "one", "first");
            save("other", "second");
        }
        QCOMPARE(failures.load(), 0);
    }

    void someoneElsesFilesAreNeverReplaced() {
        const Scratch scratch;
        scratch.file("density.csv", "mine");
        VERIFY_MENTIONS(errorOf([&] { Recorder(scratch / "", room(), Venue(room().site), {}); }),
                        "already holds a density.csv");
        VERIFY_MENTIONS(errorOf([&] { RunFolder(scratch / "density.csv/run"); }), "Cannot write");
    }
};

QTEST_GUILESS_MAIN(RunFolderTest)
#include "run_folder_test.moc"
