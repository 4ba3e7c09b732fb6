#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Two dense streams that met across the whole width would jam, and people see that coming. So
/// whoever looks ahead and finds a crowd coming at them veers to the right.
void formLanes(Crowd& crowd, const Venue& venue, std::vector<Vec>& scratch);

} // namespace throng
