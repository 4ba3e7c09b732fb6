#pragma once

#include "core/scenario/site.h"

#include <array>

namespace throng {

/// Fruin's levels of service A to E end at these densities, in people/m². Beyond lies F.
std::array<double, 5> serviceLimits(ServiceTable table);

/// 0 for A, up to 5 for F.
int serviceLevel(double density, ServiceTable table = ServiceTable::Walkway);

inline char serviceLetter(double density, ServiceTable table = ServiceTable::Walkway) {
    return static_cast<char>('A' + serviceLevel(density, table));
}

/// In a site that is laid out: the table of a zone that holds the place and names one, or else that
/// of stairs on stairs and of queues on escalators and in lifts.
ServiceTable serviceTableAt(const Site& site, Point place);
ServiceTable serviceTableOf(const Site& site, const Zone& zone);

} // namespace throng
