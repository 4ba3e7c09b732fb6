#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Leads each who comes to a bank of gates to the one that would let them through soonest, and
/// keeps its queue in line. An escalator beside the end of another is a bank of one.
void chooseGates(Crowd& crowd, const Venue& venue);

} // namespace throng
