#pragma once

#include "core/base/estimate.h"
#include "core/base/random.h"
#include "core/venue/floor_plan.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// With the title and the facts that every report has.
Report reportOn(const QString& subject, const Scenario& scenario, Seed seed);
/// Without what would colour a map: only its storeys, stairs and lifts.
Site bareOf(const Site& site);

/// The venue with the sensors in use.
Figure layoutFigure(const Site& site, const Outlines& floor);

/// "6:14 (5:58 to 6:31)"
QString clockBand(const Estimate& seconds);

} // namespace throng
