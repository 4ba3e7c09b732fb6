#pragma once

#include "core/venue/doors.h"

namespace throng {

/// A cut across a flight. The floor on its left is a copy of that which lies `shift` away.
struct Seam {
    Edge line;
    Vec shift;
    Ring before; ///< The floor whose people are felt on the other side.
    Ring beyond;
};

/// Stairs, a ramp or a belt, as people use it.
struct Flight {
    Vec up;                    ///< A unit vector.
    std::array<Edge, 2> ends;  ///< The lower and the upper. Up is on their left.
    std::array<float, 2> pace; ///< Down and up, as factors of a speed on the level.
    float ridingSpeed = 0;     ///< Of a belt, and negative if it runs down.
    bool hasSteps = false;
    std::size_t firstDoor = 0; ///< That of its lower end. The upper's follows.
    std::vector<Ring> stretches;

    bool isBelt() const { return ridingSpeed != 0; }
};

/// Where a lift stops.
struct Landing {
    std::size_t lift = 0;
    double elevation = 0;
    Edge door; ///< The car is on its left.
    std::size_t doorNumber = 0;
    Ring lobby;
    Ring car;

    /// Where the first in the queue stands.
    Vec front() const { return door.middle() - door.normal() * 0.25F; }
};

struct Platform {
    std::size_t exit = 0;
    std::size_t spawn = 0;
    Edge edge; ///< The train is on its left.
    std::size_t firstDoor = 0;
    std::size_t doors = 0;
};

/// The stairs, lifts and trains of a site that is laid out. Edges are offsets from an origin.
struct Fixtures {
    Fixtures(const Site& site, Point origin);

    /// In metres of open floor: the wait for a lift and the ride between two of its landings.
    float costOfRide(const Landing& from, const Landing& to) const;

    std::vector<Flight> flights; ///< One for each of the site's stairs.
    std::vector<Seam> seams;
    std::vector<Landing> landings; ///< Lift after lift, from the bottom up.
    std::vector<Platform> platforms;
    /// Of all those. A mesh numbers them after the gates and exits.
    std::vector<Door> doors;

private:
    void addFlight(const Site& site, std::size_t number, Point origin);
    void addLift(const Site& site, std::size_t number, Point origin);
    void addPlatform(const Site& site, std::size_t exit, Point origin);
    std::size_t nextDoor() const { return firstDoor_ + doors.size(); }

    std::size_t firstDoor_;
    std::vector<std::pair<Lift, double>> lifts_; ///< Each with the seconds of its cycle.
};

} // namespace throng
