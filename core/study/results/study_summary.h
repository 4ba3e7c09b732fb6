#pragma once

#include "core/scenario/json_text.h"
#include "core/study/cameras/camera_comparison.h"
#include "core/study/capacity/capacity.h"
#include "core/study/learning/calibration.h"
#include "core/study/study.h"

namespace throng {

/// Its keys are a promise to other programs: add to them, and never take away.
Json summaryOf(const Study& study);
/// The study's main results as CSV.
std::string tableOf(const Study& study);

Json summaryOf(const Calibration& learned, const Study& study);
std::string tableOf(const Calibration& learned);

Json summaryOf(const Capacity& capacity, const Site& site);
std::string tableOf(const Capacity& capacity, const Site& site);

Json summaryOf(const CameraComparison& comparison, const Study& study);
std::string tableOf(const CameraComparison& comparison);

} // namespace throng
