#include "app/study_command.h"

#include "app/console.h"
#include "app/ranks.h"
#include "core/base/message.h"
#include "core/study/backtest/backtest.h"
#include "core/study/journal.h"
#include "core/study/results/study_folder.h"
#include "core/study/results/study_summary.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace throng {
namespace {

Study withProgress(const std::function<Study(const StudyControl&)>& work, int threads,
                   const Cluster& cluster, const std::stop_token& stop) {
    ProgressLine line;
    const auto show = [&](const Study& study, std::optional<double> secondsLeft) {
        if (cluster.rank == 0) {
            line.show(Message("%1: %2 of %3 runs%4", study.command, study.done(), study.jobs.size(),
                              secondsLeft ? ", about " + formatClock(*secondsLeft) + " left" : "")
                          .text());
        }
    };
    return work({threads, findCacheDirectory(), stop, show, cluster});
}

} // namespace

int runStudy(const Arguments& arguments, const char* command,
             const std::function<Study(const StudyControl&)>& work,
             const std::function<void(const Study&)>& print) {
    const Interruption interruption;
    const Ranks ranks(interruption.token());
    const bool isFirst = ranks.cluster().rank == 0;
    const auto folder = arguments.out && isFirst
                            ? std::optional(StudyFolder(*arguments.out, command))
                            : std::nullopt;
    const Study study =
        withProgress(work, arguments.threads, ranks.cluster(), interruption.token());
    if (!isFirst) {
        return statusDone;
    }

    if (arguments.json) {
        std::cout << readableJson(summaryOf(study));
    } else {
        print(study);
    }
    // Last, so that a full disk does not cost the answer too.
    if (folder) {
        folder->write(study);
    }
    if (!study.isFinished()) {
        std::cerr << "Interrupted after " << study.done() << " of " << study.jobs.size() << " runs."
                  << (study.command == Backtest::command
                          ? "\n"
                          : " The same command goes on from there.\n");
    }
    return study.isFinished() ? statusDone : statusFailed;
}

} // namespace throng
