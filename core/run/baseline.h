#pragma once

#include "core/estimate/network/flow_model.h"
#include "core/run/snapshot.h"

namespace throng {

/// One crowd in which everyone sets off at once for the nearest exit.
struct Baseline {
    ExitCounts counts;        ///< An open venue has none.
    double dearestSecond = 0; ///< The time that it took to compute, averaged over a few.

    /// As many as can be followed at five times real time. A round number seldom changes between
    /// runs.
    int particlesThatFit(int threads) const;
};

/// The baseline's counts, by a flow network.
ExitCounts runFlowBaseline(FlowModel model, double timeLimit);

/// `frame` shows who is present at the start.
Baseline runBaseline(const Assumptions& known, const RunSetup& setup,
                     const std::optional<DensityFrame>& frame, const std::stop_token& stop);

} // namespace throng
