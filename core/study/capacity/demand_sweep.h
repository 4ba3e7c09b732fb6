#pragma once

#include "core/study/job_runner.h"

namespace throng {

/// Keeps the scenario's arrivals coming at 1 to 11 times their rate, and then looks closer at
/// where the crowd first grows without end. capacityOf reads the study.
Study sweepDemand(const Scenario& scenario, Seed seed, const StudyControl& control);

} // namespace throng
