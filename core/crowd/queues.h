#pragma once

#include "core/venue/venue.h"
#include "core/walk/person.h"

namespace throng {

/// Who is ahead of whom at each door, and so how soon someone would be out by each route.
class Queues {
public:
    Queues(const Venue& venue, const Terrain& terrain, std::span<const Person> people);

    /// The walk, and at each door the wait for all who are nearer to it. Nobody knows of the
    /// queues beyond a flight or a lift.
    float secondsOut(const Person& person, std::size_t route) const;
    /// Moves a person to the queues of another route.
    void reroute(Person& person, std::size_t route);

private:
    /// Rings round a door, which are narrow near it: the nth ends at (n / 3)² metres.
    static constexpr int rings = 40;
    using Tally = std::array<float, rings + 1>;

    static float ringAt(float metres) { return std::min(3 * std::sqrt(metres), rings - 0.001F); }
    bool leadsToAnotherStorey(std::size_t door) const;
    std::size_t bankOf(std::size_t door) const { return venue_.mesh().doors[door].bank; }

    const Venue& venue_;
    const Terrain& terrain_;
    std::vector<Tally> nearer_; ///< For each bank and ring, the people in the rings within it.
    std::vector<float> flows_;
};

} // namespace throng
