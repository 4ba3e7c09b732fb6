#pragma once

#include "core/run/snapshot.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

bool hasMeasures(const RunSetup& setup);
/// What was measured of a run's real people, in its zones and at its gates.
QList<Figure> measureFigures(const std::shared_ptr<const RunSetup>& setup);

} // namespace throng
