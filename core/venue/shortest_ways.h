#pragma once

#include "core/venue/mesh.h"

namespace throng {

/// A way to an exit or a waypoint, and what it costs to cross some doors on it.
struct Route {
    struct Toll {
        std::size_t door;
        float metres;
    };

    Shape goal;
    std::uint16_t lastDoor = 0; ///< The goal's own number among the doors, if it is an exit.
    std::vector<Toll> tolls;
    bool isStepFree = false;
};

/// A point at which ways bend or end: beside a corner, on the border of slower ground, or on the
/// edge of the goal.
struct Anchor {
    static constexpr int noWay = 0;
    static constexpr int arrived = 1;

    Vec place;
    Vec onward;         ///< The direction of the way from here.
    float cost = 0;     ///< Of the way from here, in metres of open floor.
    float slowness = 0; ///< The cost of each metre towards it.
    int next = arrived;
    int corner = -1;

    float costFrom(Vec p) const { return cost + slowness * length(place - p); }
};

/// The cheapest ways to one goal. Each runs straight from its cell to an anchor, and on from anchor
/// to anchor, so neither its length nor its direction knows how the cells lie.
struct ShortestWays {
    /// What follows a door.
    struct Sequel {
        float cost = std::numeric_limits<float>::infinity();
        std::uint16_t door = 0;
    };

    std::vector<Anchor> anchors;
    std::vector<int> anchorOf;              ///< For each cell.
    std::vector<std::uint16_t> doorAheadOf; ///< For each cell.
    std::vector<Sequel> sequels;            ///< For each door.
};

ShortestWays shortestWays(const Mesh& mesh, const Route& route);

} // namespace throng
