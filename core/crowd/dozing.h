#pragma once

// Deep in a large queue people only shuffle, and what passes the door does not depend on how. So
// there they move in one stride of four, and cost little in the others.

#include "core/crowd/crowd.h"

namespace throng {

inline constexpr int stridesOfADoze = 4;

/// `scratch` is the caller's to keep between calls.
void dozeOff(Crowd& crowd, const Venue& venue, std::vector<Huddle>& scratch);
void wakeUp(Crowd& crowd);

} // namespace throng
