#include "core/scenario/lifts.h"

#include "core/scenario/storeys.h"

namespace throng {
namespace {

/// From `near` to `far` metres behind the door, and `inset` within its ends.
Ring behindTheDoor(const Lift& lift, double near, double far, double inset) {
    const Point along = unit(lift.to - lift.from) * inset;
    const Segment door{lift.from + along, lift.to - along};
    const Point inwards = Segment{lift.from, lift.to}.normal();
    return {door.from + inwards * near, door.to + inwards * near, door.to + inwards * far,
            door.from + inwards * far};
}

} // namespace

std::vector<std::size_t> stopsOf(const Site& site, const Lift& lift) {
    std::vector<std::size_t> stops = storeysDownwards(site);
    std::ranges::reverse(stops);
    std::erase_if(stops, [&](std::size_t storey) {
        return !lift.storeys.empty() &&
               std::ranges::none_of(lift.storeys, [&](const std::string& name) {
                   return storeyOf(site, name) == storey;
               });
    });
    return stops;
}

Ring shaftOf(const Lift& lift) {
    return behindTheDoor(lift, 0, lift.depth, 0);
}

Ring carOf(const Lift& lift) {
    constexpr double wall = 0.08;
    return behindTheDoor(lift, wall, lift.depth - wall, wall);
}

Ring landingOf(const Lift& lift) {
    return behindTheDoor(lift, -0.6, 0, 0);
}

double tripSeconds(const Lift& lift, double rise) {
    return lift.stopTime + std::abs(rise) / lift.speed;
}

double cycleSeconds(const Site& site, const Lift& lift) {
    const std::vector<std::size_t> stops = stopsOf(site, lift);
    const double rise = elevationOf(site, stops.back()) - elevationOf(site, stops.front());
    return 2 * (tripSeconds(lift, rise) + lift.capacity * transferSeconds);
}

} // namespace throng
