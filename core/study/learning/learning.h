#pragma once

#include "core/learn/layout.h"
#include "core/study/job_runner.h"

namespace throng {

struct LearningOptions {
    std::string name;
    Period period{-Box::infinity, Box::infinity};
    LayoutOptions layout;
    std::optional<Model> model;
    bool symmetric = false;          ///< As many walk each way, as the paper has it.
    std::optional<double> headCount; ///< The true mean, where a tracker misses or doubles people.
    int generations = 15;
    Seed seed = 1;
};

/// From tracks in metres to a calibrated scenario, which calibrationOf reads from the study.
Study learnVenue(const std::vector<Track>& tracks, const LearningOptions& options,
                 const StudyControl& control);

} // namespace throng
