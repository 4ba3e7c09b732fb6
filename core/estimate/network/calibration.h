#pragma once

#include "core/estimate/network/flow_model.h"

#include <stop_token>

namespace throng {

/// Builds a venue's network, and fits its constants to a few agent-based runs from the priors. The
/// fit does not depend on any seed, and is kept in the user's cache directory.
std::shared_ptr<const FlowModel> makeFlowModel(std::shared_ptr<const Assumptions> problem,
                                               const std::stop_token& stop = {});

/// With the rates scaled to the model's T90 at the priors' medians. It has no sensor faults yet.
EventPrior makeEventPrior(const FlowModel& model);

} // namespace throng
