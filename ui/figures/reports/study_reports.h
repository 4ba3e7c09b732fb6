#pragma once

#include "core/study/what_if/what_if.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// Of any kind of study, finished or not.
Report reportOf(const Study& study);

Report whatIfReport(const Study& study);
Report camerasReport(const Study& study);
Report modelsReport(const Study& study);
Report learningReport(const Study& study);
Report capacityReport(const Study& study);
Report backtestReport(const Study& study);
QString nameOf(const ExtremeCase& extreme, const Site& site);

} // namespace throng
