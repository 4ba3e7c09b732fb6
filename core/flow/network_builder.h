#pragma once

#include "core/flow/flow_network.h"

namespace throng {

/// Traces paths from the spawn areas and the cells of `network`, and fills in its nodes, links,
/// bottlenecks, sources and entries, and the links of its passages.
void buildGraph(FlowNetwork& network, float speed, std::span<const std::size_t> requiredExits);

} // namespace throng
