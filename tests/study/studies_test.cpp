#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/run/forecast_job.h"
#include "core/study/journal.h"
#include "core/study/results/study_folder.h"
#include "core/study/what_if/what_if.h"
#include "tests/support/checks.h"

using namespace throng;

class StudiesTest : public QObject {
    Q_OBJECT

private slots:
    void intervalsAreStudents() {
        // t is 2.132 for four degrees of freedom, and the standard error is the root of one half.
        const Estimate estimate = meanWithInterval(std::array{1.0, 2.0, 3.0, 4.0, 5.0});
        VERIFY_NEAR(estimate.p95, 3 + 2.132 * std::sqrt(0.5), 1e-3);
        QCOMPARE(histogramOf(std::array{11.0, 12.0, 19.0, 29.0}).counts, std::vector({2, 1, 0, 1}));
    }

    void goesOnAfterAnInterruption() {
        const Scratch scratch;
        Study plan{"squares", room()};
        plan.jobs.resize(6);
        std::stop_source stop;
        std::vector<std::size_t> ran;
        const auto job = [&](std::size_t number, const std::stop_token&) {
            ran.push_back(number);
            if (ran.size() == 4) {
                stop.request_stop();
            }
            return Findings{{"square", {static_cast<double>(number * number)}}};
        };
        QCOMPARE(runJobs(plan, job, {1, scratch / "journals", stop.get_token()}).done(), 3U);
        const Study whole = runJobs(plan, job, {1, scratch / "journals"});
        QCOMPARE(ran, std::vector<std::size_t>({0, 1, 2, 3, 3, 4, 5}));
        QCOMPARE(whole.jobs[2]->at("square"), std::vector{4.0});
        QVERIFY(whole.isFinished() && std::filesystem::is_empty(scratch / "journals"));
    }

    void aJournalIsNotUsedByAnotherBuild() {
        const Scratch scratch;
        const Study plan{"squares", room()};
        Journal(scratch / "", plan).keep(0, {{"square", {0}}});
        QVERIFY(Journal(scratch / "", plan).recall(0));
        QVERIFY(!Journal(scratch / "", plan, thisBuild() + "mended").recall(0));
    }

    void anExtremeCaseIsTheTruthOfItsTwinRun() {
        const Scenario scenario = twoWays();
        const Study study = runWhatIf(scenario, 12, 5, {.threads = 2});
        QCOMPARE(encodeStudy(study), encodeStudy(runWhatIf(scenario, 12, 5, {.threads = 1})));
        const Trial most = whatIfOf(study).cases.at(3).trial;
        for (Seed seed = 5; seed < 17; ++seed) {
            QVERIFY(simulated(scenario, seed).reality.exits.last()[1] <= most.exits[1]);
        }
        const ForecastJob twin({.scenario = scenario, .options = {2, most.seed}});
        QCOMPARE(twin.snapshot().setup->recording.reality.t90, most.t90);

        const Scratch scratch;
        StudyFolder(scratch / "saved", study.command).write(study);
        QCOMPARE(encodeStudy(loadStudy(scratch / "saved")), encodeStudy(study));
    }

    void aSmallCrowdGetsTheMostAutomaticParticles() {
        const ForecastJob job({.scenario = room(3), .options = {FilterOptions::automatic}});
        QCOMPARE(job.snapshot().setup->options.particles, 1024);
    }
};

QTEST_GUILESS_MAIN(StudiesTest)
#include "studies_test.moc"
