#include "ui/figures/reports/study_reports.h"

#include "core/study/backtest/backtest.h"
#include "core/study/cameras/camera_comparison.h"
#include "core/study/capacity/capacity.h"
#include "core/study/learning/calibration.h"
#include "core/study/models/model_comparison.h"

namespace throng {

Report reportOf(const Study& study) {
    if (study.command == WhatIf::command) {
        return whatIfReport(study);
    }
    if (study.command == CameraComparison::command) {
        return camerasReport(study);
    }
    if (study.command == ModelComparison::command) {
        return modelsReport(study);
    }
    if (study.command == Calibration::command) {
        return learningReport(study);
    }
    if (study.command == Capacity::command) {
        return capacityReport(study);
    }
    if (study.command == Backtest::command) {
        return backtestReport(study);
    }
    return {};
}

} // namespace throng
