#include "core/base/memory.h"
#include "core/run/forecast_job.h"
#include "core/run/run_folder.h"
#include "core/scenario/scenario_file.h"
#include "core/study/capacity/demand_sweep.h"

#include "tests/support/checks.h"
#include "tests/support/program.h"

#include <barrier>
#include <future>

using namespace throng;

namespace {

/// What each of three threads returns, that act as the ranks of a cluster.
template <class T>
std::vector<T> onThreeRanks(const std::function<T(const Cluster&)>& work) {
    constexpr std::size_t ranks = 3;
    std::vector<std::string> posted(ranks);
    std::barrier meeting(ranks);
    std::vector<std::future<T>> futures(ranks);
    for (std::size_t rank = 0; rank < ranks; ++rank) {
        const auto exchange = [&, rank](const std::string& own) {
            posted[rank] = own;
            meeting.arrive_and_wait();
            std::vector<std::string> all = posted;
            meeting.arrive_and_wait();
            return all;
        };
        futures[rank] = std::async(std::launch::async, work, Cluster{rank, ranks, exchange});
    }
    std::vector<T> results(ranks);
    std::ranges::transform(futures, results.begin(), [](std::future<T>& own) { return own.get(); });
    return results;
}

std::vector<std::string> underMpirun() {
    return {"mpirun", "-n",  "2",         "--oversubscribe", "--allow-run-as-root",
            "--mca",  "btl", "self,vader"};
}

} // namespace

class ClusterTest : public QObject {
    Q_OBJECT

private slots:
    void ranksShareAStudyAndAgreeOnIt() {
        Scenario scenario = room(0);
        scenario.site.spawns[0].streams = {{0.8, 0, 60}};
        const std::string alone = encodeStudy(sweepDemand(scenario, 1, {}));
        QVERIFY(onThreeRanks<std::string>([&](const Cluster& cluster) {
                    return encodeStudy(
                        sweepDemand(scenario, 1, {.threads = 1, .cluster = cluster}));
                }) == std::vector(3, alone));
    }

    void twoProcessesForecastAFeedAsOneDoes() {
        const Scratch scratch;
        const Path scenario = scratch.file("room.throng", scenarioText(room()));
        runProgram({"simulate", scenario, "--out", scratch / "truth"});
        const auto summary = [&](const std::vector<std::string>& launcher) {
            Outcome outcome = runProgram(
                {"forecast", scenario, "--json", "--particles", "30", "--observations", "-",
                 "--observe-until", "8"},
                QByteArray::fromStdString(readText(scratch / "truth/density.csv")), launcher);
            outcome.summary.remove("realtime_factor");
            outcome.summary.remove("feed");
            return outcome.summary;
        };
        const QJsonObject alone = summary({});
        QVERIFY(alone["t90"].isObject());
        QCOMPARE(summary(underMpirun()), alone);
    }

    void aLostRankLeavesWhatWasFinished() {
        const Scratch scratch;
        const Path scenario = scratch.file("room.throng", scenarioText(room()));
        const Path feed = scratch.file(
            "feed.csv",
            "t,x,y,count\n0,1.5,1.5,1\n1,2.5,1.5,1\n2,3.5,1.5,1\n3,4.5,1.5,1\n4,5.5,1.5,1\n");
        // The second rank is killed once the first has saved a forecast.
        std::vector<std::string> launcher = underMpirun();
        launcher.insert(launcher.end(), {"sh", "-c",
                                         "[ $OMPI_COMM_WORLD_RANK = 0 ] || (until [ -e \"$0\" ]; "
                                         "do sleep 0.1; done; kill -9 $$) & exec \"$@\"",
                                         scratch / "run/run.json"});
        const Outcome outcome =
            runProgram({"forecast", scenario, "--particles", "10", "--observations", feed,
                        "--follow", "--out", scratch / "run"},
                       {}, launcher);
        QVERIFY(outcome.status != 0);
        // Either mpirun or the first rank says so, and on a busy machine only mpirun is in time.
        VERIFY_MENTIONS(outcome.errors, "rank");
        QVERIFY(loadRun(scratch / "run").outlook);
    }

    void aForecastThatCannotFitIsRefusedAtOnce() {
        Scenario scenario = room(0);
        scenario.site.spawns[0].bursts = {{0, 400'000}};
        QVERIFY(freeMemory() > 0);
        VERIFY_MENTIONS(
            errorOf([&] {
                runForecast({scenario, {}, {}, {.particles = 100'000, .method = Method::Paper}});
            }),
            "100000 particles of 400000 people would need about 2816 GB");
    }
};

QTEST_GUILESS_MAIN(ClusterTest)
#include "cluster_test.moc"
