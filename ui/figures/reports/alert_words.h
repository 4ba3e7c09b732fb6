#pragma once

#include "core/run/snapshot.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// "3 people/m²" or "400 people"
QString limitText(const Alert& alert);
/// "reaches 3 people/m² in about 40 s (80% likely)"
QString alertText(const Alert& alert, const Snapshot& run);
QString conditionText(Condition condition);
/// "north (silent), east (frozen)"; empty while all are used.
QString faultsText(const FeedHealth& feed);

Figure alertLogFigure(const Snapshot& run);

} // namespace throng
