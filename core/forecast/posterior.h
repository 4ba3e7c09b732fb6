#pragma once

#include "core/forecast/intervention.h"
#include "core/forecast/look_ahead.h"

namespace throng {

/// What the readings so far leave possible. It can be run on, on any thread, while more are read.
struct Posterior {
    MemberSample members;
    std::shared_ptr<const Assumptions> known;
    LookAheadOptions options;
    /// If the estimator has a flow network, that gives the counts and times, and the agent-based
    /// members give only the maps and the peak density.
    std::shared_ptr<const FlowPosterior> flow;
    /// With a flow network, the agent-based members may run for only so many seconds.
    std::optional<int> agentHorizon;

    std::shared_ptr<const Outlook> outlook(const std::stop_token& stop = {}) const;
    /// The exits, gates and flights at which incidents are inferred.
    std::vector<std::string> listIncidentElements() const;
    /// The same members, with the same seeds, after an intervention.
    Posterior after(const Intervention& intervention) const;
};

} // namespace throng
