#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Shuts the gates that have let their number through or whose zone is full, and opens the latter
/// again once it has room.
void watchLimits(Crowd& crowd, const Venue& venue);

/// Each checkpoint serves the nearest of those who come to it, as fast as it can, and holds the
/// rest.
void admit(Crowd& crowd, const Venue& venue, const Behaviour& behaviour);

/// After a stride from `before`: whoever was pushed over a checkpoint unserved is put back.
void turnBack(Crowd& crowd, const Venue& venue, const Behaviour& behaviour,
              std::span<const Vec> before);

} // namespace throng
