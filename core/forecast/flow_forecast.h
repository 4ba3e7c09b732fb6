#pragma once

#include "core/forecast/flow_trajectories.h"

namespace throng {

/// All of an outlook but its maps and peak densities, which need agents.
Outlook runFlowForecast(const FlowPosterior& posterior, const LookAheadOptions& options,
                        const std::stop_token& stop);

} // namespace throng
