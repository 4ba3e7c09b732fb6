#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// The index whose slice of the weights holds `draw`, which runs from 0 to 1.
std::optional<std::size_t> pick(std::span<const float> weights, float draw);

/// What a person decides by their own draw, beside their exit and their gate.
enum class OwnDraw : std::uint8_t { Trail, SideOfStream, Diversion, Stop, PlaceOnPlatform };

/// Keyed by that draw, so that a copy of the crowd chooses alike, and so does a group.
Random luckOf(const Person& person, OwnDraw draw);

/// The route by which a person takes the shortest way that they can to an exit.
inline std::size_t plainRoute(std::size_t exit, const Person& person, const Venue& venue) {
    return person.stepFree ? venue.stepFreeRoute(exit) : exit;
}

/// Picks routes by the crowd's shares, each person's own draw and where they stand.
class RouteChooser {
public:
    RouteChooser(const Venue& venue, const Behaviour& behaviour, const Crowd& crowd);

    std::uint16_t choose(const Person& person);
    /// The route to a given exit, through the person's favourite gate; or to another, if that one
    /// is closed or cut off. Whoever has yet to call at a stop goes there first.
    std::uint16_t routeTo(std::size_t exit, const Person& person) const;
    /// Of those that the person may take; none where they are walled in.
    std::optional<std::size_t> nearestExit(const Person& person) const;
    /// To that very exit, by the person's favourite gate or without steps.
    std::size_t ownRoute(std::size_t exit, const Person& person) const;
    /// Whether the stewards would let the person go there.
    bool allows(std::size_t exit, const Person& person) const {
        return diverted(exit, person) == exit;
    }
    /// Whether there is no way, or only one through a shut gate that people would rather go round.
    bool isCutOff(std::size_t route, Vec place) const;

private:
    float distanceTo(std::size_t exit, const Person& person) const {
        return terrain_.distance(plainRoute(exit, person, venue_), person.position);
    }
    std::optional<std::size_t> routeToStop(const Person& person) const;
    bool isClosed(std::size_t exit) const;
    std::size_t diverted(std::size_t exit, const Person& person) const;

    const Venue& venue_;
    const Behaviour& behaviour_;
    const Terrain& terrain_;
    std::vector<float> weights_;
};

/// The second's decisions: who sets off, and for where.
void decide(Crowd& crowd, const Venue& venue, const Behaviour& behaviour);

} // namespace throng
