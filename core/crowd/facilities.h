#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Before a stride at a venue that is not plain: who rides, who rests, who is led to a gate or
/// along a platform, and who is held.
void marshal(Crowd& crowd, const Venue& venue, const Behaviour& behaviour);

/// Gives `walk` those whom a walking model is to move or to heed: all who are not carried, and then
/// a copy of each who is felt across a seam. `scratch` is the caller's to keep between calls.
void walkThoseOnFoot(Crowd& crowd, const Venue& venue, std::vector<Person>& scratch,
                     const std::function<void(std::span<Person>)>& walk);

/// Takes someone who has stepped over a seam to its other side, and says by what shift.
std::optional<Vec> crossSeam(Person& person, const Venue& venue);

} // namespace throng
