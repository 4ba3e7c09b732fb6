#pragma once

#include "core/scenario/site.h"

namespace throng {

/// Two waypoints by their numbers, the lower first.
using Link = std::pair<std::size_t, std::size_t>;

/// In order, and each once. Names that refer to nothing are left out.
std::vector<Link> linksOf(const std::vector<Waypoint>& waypoints);

bool areLinked(const Waypoint& one, const Waypoint& other);
void setLinked(Waypoint& one, Waypoint& other, bool linked);

} // namespace throng
