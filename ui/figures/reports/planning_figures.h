#pragma once

#include "core/study/cameras/camera_comparison.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// One layout's curve of error against cost, if a search made it, and its installer's plan and
/// schedule.
QList<Figure> planningFigures(const Study& study, const CameraComparison& comparison,
                              const LayoutScore& layout);

} // namespace throng
