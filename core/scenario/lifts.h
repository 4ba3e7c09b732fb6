#pragma once

#include "core/scenario/site.h"

namespace throng {

/// For each person who steps in or out.
inline constexpr double transferSeconds = 1.2;

/// The storeys at which it stops, from the bottom up.
std::vector<std::size_t> stopsOf(const Site& site, const Lift& lift);

/// On the plan: the shaft with its walls, the car in it, and where people stand before its door.
Ring shaftOf(const Lift& lift);
Ring carOf(const Lift& lift);
Ring landingOf(const Lift& lift);

/// From the doors' closing to their being open again.
double tripSeconds(const Lift& lift, double rise);
/// From end to end and back, with a full car one way.
double cycleSeconds(const Site& site, const Lift& lift);

} // namespace throng
