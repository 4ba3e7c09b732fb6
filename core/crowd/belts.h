#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// The escalator or travelator at a place, if any.
const Flight* beltUnder(Vec place, const Mesh& mesh);

/// Stops each belt for as long as there is no room to step off it.
void watchBelts(Crowd& crowd, const Venue& venue);

/// Moves their riders on by a stride.
void runBelts(Crowd& crowd, const Venue& venue);

} // namespace throng
