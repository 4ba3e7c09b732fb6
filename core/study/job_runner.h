#pragma once

#include "core/base/cluster.h"
#include "core/base/files.h"
#include "core/study/study.h"

#include <functional>
#include <stop_token>

namespace throng {

struct StudyControl {
    int threads = 0;
    std::optional<Path> journals; ///< Where finished jobs are kept against an interruption.
    std::stop_token stop;
    /// Hears of the study so far a few times a second at most, on one thread at a time.
    std::function<void(const Study&, std::optional<double> secondsLeft)> progress;
    Cluster cluster;
};

/// It keeps to one thread, and its findings depend on nothing but the study and its number.
using Job = std::function<Findings(std::size_t number, const std::stop_token& stop)>;

/// Does the jobs that are not yet done, side by side. After a stop it returns what was finished.
Study runJobs(Study study, const Job& job, const StudyControl& control);

/// Jobs that need the findings of earlier ones.
struct Stages {
    std::vector<std::size_t> sizes;
    /// Is given the study with all earlier stages done, which stays so while the job is used.
    std::function<Job(std::size_t stage, const Study& sofar)> jobFor;
};

Study runStages(Study study, const Stages& stages, const StudyControl& control);

} // namespace throng
