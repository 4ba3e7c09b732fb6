#pragma once

#include "core/run/snapshot.h"
#include "ui/common/theme.h"
#include "ui/figures/drawing/plot.h"

namespace throng {

Axis timeAxis(int end, int start = 0);
Axis observedAxis(const Snapshot& run);

/// One latent over the time observed, before its prior.
Plot latentPlot(const Snapshot& run, const Theme& theme, std::size_t index);
Plot exitsPlot(const Snapshot& run, const Theme& theme);
/// With a branch, that forecast stands beside the run's own.
Plot headCountPlot(const Snapshot& run, const Theme& theme, const Outlook* branch = nullptr);
/// The forecast densities of an open venue's zones.
Plot zonesPlot(const Snapshot& run, const Theme& theme, double threshold);
/// One series of each zone's forecast, with `title` on its axis.
Plot plotZoneSeries(const Snapshot& run, const Theme& theme,
                    std::vector<Estimate> ZoneForecast::* series, const QString& title);
Plot healthPlot(const Snapshot& run, const Theme& theme);

} // namespace throng
