#include "core/study/job_runner.h"

#include "core/base/parallel.h"
#include "core/study/journal.h"

#include <chrono>
#include <mutex>
#include <numeric>

namespace throng {
namespace {

class Reporter {
public:
    Reporter(const StudyControl& control, const Study& study)
        : control_(control), doneBefore_(study.done()) {
        if (control_.progress) {
            control_.progress(study, std::nullopt);
        }
    }

    void report(const Study& study) {
        const Clock::time_point now = Clock::now();
        if (!control_.progress || now - reported_ < std::chrono::milliseconds(300)) {
            return;
        }
        reported_ = now;
        // The other threads are on average half-way through a job each.
        const double underWay = (threadCount(control_.threads) - 1) / 2.0;
        const double done = static_cast<double>(study.done() - doneBefore_) + underWay;
        const double left =
            std::max(static_cast<double>(study.jobs.size() - study.done()) - underWay, 0.0);
        // What other ranks have done is heard of only at the end of a stage.
        control_.progress(
            study,
            control_.cluster.ranks > 1
                ? std::nullopt
                : std::optional(std::chrono::duration<double>(now - start_).count() * left / done));
    }

private:
    using Clock = std::chrono::steady_clock;

    const StudyControl& control_;
    std::size_t doneBefore_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point reported_ = start_;
};

/// A stop leaves the rest undone.
void runOpen(Study& study, std::span<const std::size_t> open, const Job& job,
             const Journal& journal, Reporter& reporter, const StudyControl& control) {
    std::mutex mutex;
    try {
        parallelFor(open.size(), control.threads, [&](std::size_t index, int) {
            throwIfStopped(control.stop);
            auto findings = std::make_shared<const Findings>(job(open[index], control.stop));
            // A job that was stopped may have returned half of its work.
            throwIfStopped(control.stop);
            journal.keep(open[index], *findings);
            const std::scoped_lock lock(mutex);
            study.jobs[open[index]] = std::move(findings);
            reporter.report(study);
        });
    } catch (const Cancelled&) {
        return;
    }
}

/// Afterwards every rank has the same of a stage's jobs: what their owners have.
void share(std::span<std::shared_ptr<const Findings>> jobs, std::size_t first,
           const Cluster& cluster) {
    if (cluster.ranks == 1) {
        return;
    }
    Study own;
    for (std::size_t index = 0; index < jobs.size(); ++index) {
        own.jobs.push_back(cluster.isOwn(first + index) ? jobs[index] : nullptr);
    }
    std::vector<Study> all;
    try {
        std::ranges::transform(cluster.exchange(encodeStudy(own)), std::back_inserter(all),
                               decodeStudy);
    } catch (const Cancelled&) {
        return;
    }
    for (std::size_t index = 0; index < jobs.size(); ++index) {
        jobs[index] = all.at((first + index) % cluster.ranks).jobs.at(index);
    }
}

} // namespace

Study runJobs(Study study, const Job& job, const StudyControl& control) {
    const Stages one{{study.jobs.size()}, [&job](std::size_t, const Study&) { return job; }};
    return runStages(std::move(study), one, control);
}

Study runStages(Study study, const Stages& stages, const StudyControl& control) {
    study.jobs.resize(std::reduce(stages.sizes.begin(), stages.sizes.end()));
    const Journal journal(control.journals, study);
    for (std::size_t number = 0; number < study.jobs.size(); ++number) {
        study.jobs[number] = journal.recall(number);
    }
    Reporter reporter(control, study);
    for (std::size_t stage = 0, first = 0; stage < stages.sizes.size();
         first += stages.sizes[stage++]) {
        const std::span jobs = std::span(study.jobs).subspan(first, stages.sizes[stage]);
        std::vector<std::size_t> open;
        for (std::size_t index = 0; index < jobs.size(); ++index) {
            if (!jobs[index] && control.cluster.isOwn(first + index)) {
                open.push_back(first + index);
            }
        }
        if (!open.empty()) {
            const Study before = study;
            runOpen(study, open, stages.jobFor(stage, before), journal, reporter, control);
        }
        share(jobs, first, control.cluster);
        if (std::ranges::count(jobs, nullptr) > 0) {
            return study;
        }
    }
    journal.discard();
    return study;
}

} // namespace throng
