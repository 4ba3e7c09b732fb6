#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Gives each walker a trail to their exit, from the waypoint nearest to them, and sets their
/// bearing for the next stop on it. Past the last, they follow their route.
void followTrails(Crowd& crowd, const Venue& venue);

/// Falls as a person gets on: by the metre, and by more than any walk at each stop.
float wayAhead(const Person& person, const Venue& venue, const Terrain& terrain);

} // namespace throng
