#pragma once

// The engine knows one plane. A site of several storeys is laid out in it, storey beside storey.

#include "core/scenario/site.h"

namespace throng {

/// In metres of the plane: farther than anyone feels, or walks in a second, and room for a title.
inline constexpr double betweenStoreys = 6;

/// The first, for a name that is empty or unknown.
std::size_t storeyOf(const Site& site, std::string_view name);
double elevationOf(const Site& site, std::size_t storey);
/// From the top down. A site that names none has one.
std::vector<std::size_t> storeysDownwards(const Site& site);

/// Visits every element that lies on one storey.
void forEachOnAStorey(auto& site, auto&& visit) {
    const auto each = [&visit](auto&... lists) { (std::ranges::for_each(lists, visit), ...); };
    each(site.floors, site.obstacles, site.exits, site.gates, site.spawns, site.zones, site.stops,
         site.waypoints, site.cameras, site.counters);
}

/// With those elements moved to their storeys' patches, and naming no storey. The first storey
/// stays where it is, and so do stairs and lifts. Doing it twice changes nothing.
///
/// Saved runs hold places in the plane, so the arrangement is part of their format.
Site laidOut(Site site);
/// The reverse.
Site onThePlan(Site site);

/// From the plan to the plane, in a site that is laid out.
Point shiftOf(const Site& site, std::size_t storey);

/// The one that is nearest to a point of the plane. A site of one storey has one with no bounds.
Patch patchAt(const Site& site, Point inThePlane);

/// A track in the plane, cut wherever it goes to another storey.
std::vector<std::span<const Point>> unbrokenParts(std::span<const Point> track);

struct Place {
    Point point;
    std::size_t storey = 0;
};

/// Where a point of the plane lies on the plan of a site that is laid out.
Place placeOf(const Site& site, Point inThePlane);

} // namespace throng
