#pragma once

#include "core/learn/entrances.h"
#include "core/scenario/demand.h"
#include "core/scenario/walking.h"
#include "core/venue/venue.h"

#include <stop_token>

namespace throng {

inline constexpr RouteChoice shortestAlways{-1000, 0};

/// Who comes to a learned layout, and how they choose their way.
struct Demand {
    FlowTable flows;
    RouteChoice choice;

    /// Every origin to every other destination alike, each by its shortest trail.
    static Demand uniform(std::span<const Entrance> entrances);

    double rate() const;
    Demand withRate(double wanted) const;
    /// With steady arrivals from 0.
    Site applied(Site site, double until) const;
};

/// The walks of a simulated crowd, seen once a second.
struct Trips {
    std::vector<Walk> walks;
    std::vector<std::pair<std::size_t, std::size_t>> ends; ///< The spawn area and exit of each.
    double headCount = 0;
    double speed = 0; ///< The mean, by the metre.
};

/// For as long as it takes about so many people to come, and then to leave.
Trips simulateTrips(const Venue& layout, const Walking& walking, const Demand& demand,
                    double people, Seed seed, const std::stop_token& stop);

} // namespace throng
