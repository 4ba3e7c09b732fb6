#pragma once

#include "core/scenario/site.h"

#include <cstdint>
#include <span>

namespace throng {

/// A chain of linked waypoints that visits none twice.
struct Trail {
    std::vector<std::uint8_t> stops;
    float detour = 0;  ///< Its length over the distance between its ends, less 1.
    float turning = 0; ///< The sum of its changes of direction, in half turns.
};

/// The disc to which the routes to a waypoint lead.
inline Shape goalOf(const Waypoint& waypoint) {
    return Circle{waypoint.area.centre, 0.3};
}

/// The trails among a site's waypoints.
class Network {
public:
    /// Between two waypoints only the shortest so many are kept: there can be millions.
    static constexpr std::size_t mostTrails = 32;

    /// Finds those from every waypoint to each of `ends`.
    Network(const std::vector<Waypoint>& waypoints, std::span<const std::size_t> ends);

    const Trail& trail(std::size_t number) const { return trails_[number]; }
    /// Trails between two waypoints are numbered in a row, the shortest first.
    std::size_t firstBetween(std::size_t from, std::size_t to) const {
        return starts_[to * waypoints_ + from];
    }
    std::span<const Trail> between(std::size_t from, std::size_t to) const;
    /// How likely each of those is.
    std::vector<float> chances(std::size_t from, std::size_t to, RouteChoice choice) const;

private:
    std::size_t waypoints_;
    std::vector<Trail> trails_;
    std::vector<std::size_t> starts_{0};
};

} // namespace throng
