#include "core/measure/service_level.h"

#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"

namespace throng {
namespace {

ServiceTable tableOfTheGround(const Site& site, Point inThePlane) {
    const Place place = placeOf(site, inThePlane);
    if (const auto stair = stairAt(site, inThePlane); stair && site.stairs[*stair].hasSteps()) {
        return site.stairs[*stair].isBelt() ? ServiceTable::Queue : ServiceTable::Stairs;
    }
    const bool isInALift = std::ranges::any_of(site.lifts, [&](const Lift& lift) {
        return contains(shaftOf(lift), place.point) &&
               std::ranges::count(stopsOf(site, lift), place.storey) > 0;
    });
    return isInALift ? ServiceTable::Queue : ServiceTable::Walkway;
}

} // namespace

// Fruin (1971) gives square feet for each person: on walkways 35, 25, 15, 10 and 5; on stairs 20,
// 15, 10, 7 and 4; in queues 13, 10, 7, 3 and 2.
std::array<double, 5> serviceLimits(ServiceTable table) {
    switch (table) {
    case ServiceTable::Stairs:
        return {0.54, 0.72, 1.08, 1.54, 2.69};
    case ServiceTable::Queue:
        return {0.83, 1.08, 1.54, 3.59, 5.38};
    default:
        return {0.31, 0.43, 0.72, 1.08, 2.15};
    }
}

int serviceLevel(double density, ServiceTable table) {
    const std::array limits = serviceLimits(table);
    return static_cast<int>(std::ranges::lower_bound(limits, density) - limits.begin());
}

ServiceTable serviceTableAt(const Site& site, Point place) {
    const auto zone = std::ranges::find_if(site.zones, [place](const Zone& each) {
        return each.service != ServiceTable::Derived && contains(each.shape, place);
    });
    return zone == site.zones.end() ? tableOfTheGround(site, place) : zone->service;
}

ServiceTable serviceTableOf(const Site& site, const Zone& zone) {
    return zone.service == ServiceTable::Derived
               ? tableOfTheGround(site, boundsOf(zone.shape).centre())
               : zone.service;
}

} // namespace throng
