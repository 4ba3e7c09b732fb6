#pragma once

#include "core/estimate/network/flow_posterior.h"
#include "core/estimate/nowcast.h"

namespace throng {

/// Its map spreads each compartment's people evenly over its floor.
Nowcast computeNetworkNowcast(const FlowPosterior& posterior);

FlowPosterior::ExitedSample estimateExited(const FlowPosterior& posterior);

/// The people in a zone for one member: the network's, plus a draw of that channel's error. The
/// error starts from what the zone's readings have shown, and drifts as they grow old.
class ZoneSampler {
public:
    ZoneSampler(const FlowPosterior& posterior, std::size_t member, std::size_t zone);

    /// `time` never decreases.
    double drawOccupancy(double networkPeople, double time);

private:
    const ErrorModel* errors_;
    Random rng_;
    double time_;
    double persistentError_;
    double transientError_;
};

} // namespace throng
