#pragma once

#include "core/run/snapshot.h"
#include "ui/figures/drawing/figure.h"
#include "ui/figures/drawing/map_painter.h"

namespace throng {

/// What a user has chosen to see.
struct RunView {
    int threshold = MapLayer().threshold;
    std::optional<std::size_t> latent;
};

Report reportOf(const Snapshot& run, const RunView& view = {});
/// The forecast in a sentence; empty until there is one.
QString answerOf(const Snapshot& run);
QString answerOf(const Outlook& outlook, bool isOpen);
/// "40% likely, at 2:10 (1:30 to 2:55)"
/// Where, when and how dense the crowd will be at its densest; empty if that is not known.
QString peakText(const Snapshot& run);
/// Empty unless the readings put a head count outside its prior.
QString surpriseText(const Snapshot& run);
QString riskText(const ZoneRisk& risk);
/// The kind of the figure that shows just this map.
QString figureKindOf(MapKind kind);

} // namespace throng
