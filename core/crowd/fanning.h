#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Left alone, walkers join a queue from behind, and it grows as a tongue. Real queues at a wide
/// wall fan out to a half disc. So for the next second, a `share` of those who are held up by a
/// dense crowd ahead step round it, to a side that is clearly emptier and no farther from their
/// exit.
void fanOut(Crowd& crowd, const Venue& venue, double share, std::vector<std::uint8_t>& scratch);

} // namespace throng
