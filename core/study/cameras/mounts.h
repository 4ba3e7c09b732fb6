#pragma once

#include "core/venue/venue.h"

namespace throng {

/// Some 160 places in the plane at which a camera of that kind may hang. Throws InputError if its
/// zone is not there.
std::vector<Point> mountsFor(const Venue& venue, const SensorKind& kind);

/// The width of an exit, a gate or a flight, or the area of a zone, if a counter of that kind may
/// count it.
std::optional<double> sizeToCount(const Venue& venue, const std::string& element,
                                  const SensorKind& kind);

} // namespace throng
