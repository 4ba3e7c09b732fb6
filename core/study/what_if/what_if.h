#pragma once

#include "core/base/statistics.h"
#include "core/study/job_runner.h"

namespace throng {

/// One run of the truth. A twin run with its seed observes exactly this crowd.
struct Trial {
    Seed seed = 0;
    bool finished = false;
    std::optional<double> t90;
    std::vector<int> exits;
};

struct ExtremeCase {
    enum class Kind : std::uint8_t { Fastest, Slowest, MostThrough };

    Kind kind = Kind::Fastest;
    std::size_t exit = 0; ///< For MostThrough.
    Trial trial;
};

/// How much the scenario's truth varies by chance alone.
struct WhatIf {
    static constexpr const char* command = "what-if";

    std::vector<Trial> trials;
    int unfinished = 0; ///< Trials that stalled or met the time limit.
    std::optional<Estimate> t90;
    Histogram t90Histogram;
    std::vector<Estimate> exits;
    std::vector<Histogram> exitHistograms;
    std::vector<ExtremeCase> cases;
};

/// Runs the truth with `runs` seeds, counting up from the first.
Study runWhatIf(const Scenario& scenario, int runs, Seed firstSeed, const StudyControl& control);
WhatIf whatIfOf(const Study& study);

} // namespace throng
