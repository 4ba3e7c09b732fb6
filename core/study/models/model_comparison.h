#pragma once

#include "core/base/estimate.h"
#include "core/study/job_runner.h"
#include "core/venue/floor_plan.h"

namespace throng {

struct Trajectory {
    std::size_t exit = 0;
    std::vector<Point> points;
};

/// Times and flows are means over the runs that have one, with the 90% intervals of those means.
struct ModelResult {
    Model model = Model::PowerLaw;
    int runs = 0;
    int unfinished = 0;
    std::optional<Estimate> t90;
    std::optional<Estimate>
        flow; ///< People a second through all exits, while the middle 60% leave.
    std::vector<Trajectory> trajectories; ///< Of some of the first run's people.
};

/// Whether a model passes the whole validation suite, real flows included. validation_test holds
/// this to the suite.
inline bool isValidated(Model model) {
    return model == Model::PowerLaw;
}

struct ModelComparison {
    static constexpr const char* command = "models";
    static constexpr int usualRuns = 3;

    Outlines floor;
    std::vector<ModelResult> models; ///< Those that have been run so far.
};

/// Runs the truth with the same seeds under each walking model.
Study compareModels(const Scenario& scenario, int runs, Seed firstSeed,
                    const StudyControl& control);
ModelComparison modelComparisonOf(const Study& study);

} // namespace throng
