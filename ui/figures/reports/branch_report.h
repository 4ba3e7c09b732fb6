#pragma once

#include "core/forecast/posterior.h"
#include "core/run/snapshot.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// A run's forecast beside the one that an intervention would bring. Both were issued at its `now`.
Report branchReport(const Snapshot& whole, const Branch& branch);

} // namespace throng
