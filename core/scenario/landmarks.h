#pragma once

#include "core/scenario/control_room.h"
#include "core/scenario/storeys.h"

namespace throng {

/// The name of the gate, stair, zone, exit or spawn area that is nearest to a place in the plane.
std::string nameNear(const Site& drawn, Point place);

/// The names that a counter can be of: the exits, gates, zones and stairs, and the spawn areas that
/// people come in by.
std::vector<std::string> countableIn(const Site& site);
/// The names that a reading can bear: the site's own counters, and then those.
std::vector<std::string> counterNamesIn(const Site& site);
/// The elements that something can be done at.
std::vector<std::string> subjectsOf(Action action, const Site& site);

/// The middle of a counter's line, or of the element that it is of.
Place placeOf(const Site& site, const Counter& counter);

} // namespace throng
