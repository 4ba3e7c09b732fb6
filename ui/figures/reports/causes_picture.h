#pragma once

#include "core/run/snapshot.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// A small chart for each latent: its estimate and band over the time observed, before its prior.
Picture causesPicture(const Snapshot& run);

} // namespace throng
