#include "core/crowd/decisions.h"

#include "core/crowd/headings.h"
#include "core/crowd/rerouting.h"
#include "core/scenario/priors.h"

#include <bit>

namespace throng {
namespace {

/// The exit that most of the people moving near a follower are bound for, if enough are moving.
/// A tie changes nobody's mind.
std::optional<std::size_t> majorityExit(const Person& follower, std::span<float> votes,
                                        const Venue& venue, int quorum) {
    const std::size_t own = venue.exitOf(follower.route);
    votes[own] -= follower.walking ? 1 : 0;
    if (std::reduce(votes.begin(), votes.end()) < static_cast<float>(quorum)) {
        return std::nullopt;
    }
    const float most = std::ranges::max(votes);
    if (follower.walking && votes[own] == most) {
        return own;
    }
    for (std::size_t exit = 0; exit < votes.size(); ++exit) {
        const bool open = venue.destinations(follower.spawn)[exit] > 0 &&
                          std::isfinite(venue.terrainAt(0).distance(
                              plainRoute(exit, follower, venue), follower.position));
        votes[exit] = open && votes[exit] == most ? 1 : 0;
    }
    return pick(votes, follower.choiceDraw);
}

} // namespace

std::optional<std::size_t> pick(std::span<const float> weights, float draw) {
    float rest = draw * std::reduce(weights.begin(), weights.end());
    std::optional<std::size_t> picked;
    for (std::size_t i = 0; i < weights.size() && rest >= 0; ++i) {
        if (weights[i] > 0) {
            picked = i;
            rest -= weights[i];
        }
    }
    return picked;
}

Random luckOf(const Person& person, OwnDraw draw) {
    return {std::bit_cast<std::uint32_t>(person.choiceDraw), Draw::Traits, static_cast<int>(draw)};
}

RouteChooser::RouteChooser(const Venue& venue, const Behaviour& behaviour, const Crowd& crowd)
    : venue_(venue), behaviour_(behaviour), terrain_(crowd.terrainIn(venue)),
      weights_(venue.site().exits.size()) {}

std::optional<std::size_t> RouteChooser::nearestExit(const Person& person) const {
    std::optional<std::size_t> nearest;
    float least = std::numeric_limits<float>::infinity();
    for (std::size_t exit = 0; exit < weights_.size(); ++exit) {
        const float distance = distanceTo(exit, person);
        if (distance < least && venue_.destinations(person.spawn)[exit] > 0) {
            least = distance;
            nearest = exit;
        }
    }
    return nearest;
}

std::uint16_t RouteChooser::choose(const Person& person) {
    const auto nearest = nearestExit(person);
    if (!nearest) {
        return venue_.stopOf(person.route) ? 0 : person.route;
    }
    // Destinations that a spawn area names already say where its people go.
    const float nearness =
        venue_.site().spawns[person.spawn].destinations.empty() ? behaviour_.nearness : 0;
    if (nearness >= 1) {
        return routeTo(*nearest, person);
    }
    const float perMetre = nearness / (1 - nearness) / static_cast<float>(detourScale);
    const float least = distanceTo(*nearest, person);
    for (std::size_t exit = 0; exit < weights_.size(); ++exit) {
        const float detour = distanceTo(exit, person) - least;
        weights_[exit] = std::isfinite(detour)
                             ? venue_.destinations(person.spawn)[exit] *
                                   behaviour_.exitShares[exit] * std::exp(-perMetre * detour)
                             : 0;
    }
    return routeTo(pick(weights_, person.choiceDraw).value_or(*nearest), person);
}

std::uint16_t RouteChooser::routeTo(std::size_t exit, const Person& person) const {
    if (const auto route = routeToStop(person)) {
        return static_cast<std::uint16_t>(*route);
    }
    exit = diverted(exit, person);
    if (isCutOff(plainRoute(exit, person, venue_), person.position)) {
        float least = std::numeric_limits<float>::infinity();
        for (std::size_t other = 0; other < weights_.size(); ++other) {
            if (const float distance = distanceTo(other, person);
                distance < least && venue_.destinations(person.spawn)[other] > 0 &&
                !isClosed(other) && !isCutOff(plainRoute(other, person, venue_), person.position)) {
                least = distance;
                exit = other;
            }
        }
    }
    return static_cast<std::uint16_t>(ownRoute(exit, person));
}

std::optional<std::size_t> RouteChooser::routeToStop(const Person& person) const {
    const Shares& stops = venue_.site().spawns[person.spawn].stops;
    if (stops.empty() || person.hasStopped) {
        return std::nullopt;
    }
    double rest = luckOf(person, OwnDraw::Stop).uniform();
    const auto own = std::ranges::find_if(
        stops, [&rest](const auto& stop) { return (rest -= stop.second) < 0; });
    if (own == stops.end()) {
        return std::nullopt;
    }
    const std::size_t route =
        venue_.routeToStop(indexOf(venue_.site().stops, own->first).value(), person.stepFree);
    return isCutOff(route, person.position) ? std::nullopt : std::optional(route);
}

std::size_t RouteChooser::ownRoute(std::size_t exit, const Person& person) const {
    // The draw's later digits are a second draw, independent of the first.
    const float shifted = person.choiceDraw * 1024;
    return person.stepFree
               ? venue_.stepFreeRoute(exit)
               : venue_.route(exit, pick(behaviour_.gateShares, shifted - std::floor(shifted)));
}

bool RouteChooser::isCutOff(std::size_t route, Vec place) const {
    const float distance = terrain_.distance(route, place);
    if (distance < Terrain::shutDetour) {
        return false;
    }
    const auto gate = terrain_.shutGateAhead(route, place);
    return std::isinf(distance) ||
           (gate && venue_.site().gates[*gate].whenShut == WhenShut::GoRound);
}

bool RouteChooser::isClosed(std::size_t exit) const {
    return (!behaviour_.exitRates.empty() && behaviour_.exitRates[exit] == 0) ||
           (behaviour_.diversion && std::ranges::contains(behaviour_.diversion->closed, exit));
}

std::size_t RouteChooser::diverted(std::size_t exit, const Person& person) const {
    if (!behaviour_.diversion && !isClosed(exit)) {
        return exit;
    }
    static const Diversion none;
    const Diversion& plan = behaviour_.diversion ? *behaviour_.diversion : none;
    const auto distance = [&](std::size_t other) {
        return isClosed(other) ? std::numeric_limits<float>::infinity() : distanceTo(other, person);
    };
    if (exit == plan.from && std::isfinite(distance(plan.to)) &&
        luckOf(person, OwnDraw::Diversion).uniform() < plan.share) {
        return plan.to;
    }
    const bool wasClosed = isClosed(exit);
    for (std::size_t other = 0; other < weights_.size(); ++other) {
        const bool isSubstitute = wasClosed && (!venue_.site().exits[other].train ||
                                                venue_.destinations(person.spawn)[other] > 0);
        if ((isSubstitute || std::ranges::contains(plan.opened, other)) &&
            distance(other) < distance(exit)) {
            exit = other;
        }
    }
    return exit;
}

void decide(Crowd& crowd, const Venue& venue, const Behaviour& behaviour) {
    RouteChooser chooser(venue, behaviour, crowd);
    leaveShutWays(crowd, venue, chooser);
    avoidQueues(crowd, venue, behaviour, chooser);
    std::optional<Headings> headings;
    if (behaviour.followers.share > 0) {
        headings.emplace(venue, crowd.people, behaviour.followers.radius);
    }
    for (Person& person : crowd.people) {
        if (person.carried || person.dwell > 0) {
            continue;
        }
        const bool setsOff = !person.walking &&
                             person.patience <= behaviour.underWay[person.spawn] &&
                             !behaviour.holdsBack(person.spawn, crowd.time());
        if (headings && person.follower && (setsOff || person.walking)) {
            const auto majority = majorityExit(person, headings->around(person.position), venue,
                                               behaviour.followers.quorum);
            const auto exit = majority ? majority : chooser.nearestExit(person);
            person.route = chooser.routeTo(exit.value_or(0), person);
        } else if (setsOff || (person.walking && behaviour.reconsiders)) {
            person.route = chooser.choose(person);
        } else if (person.walking && !behaviour.exitRates.empty() &&
                   behaviour.exitRates[venue.exitOf(person.route)] == 0) {
            person.route = chooser.routeTo(venue.exitOf(person.route), person);
        }
        person.walking = person.walking || setsOff;
        // Looking for the next door every second would slow a large crowd.
        constexpr int secondsBetweenLooks = 6;
        if (person.walking && !behaviour.doorCapacities.empty() &&
            (setsOff ||
             (person.id + crowd.strides / stridesPerSecond) % secondsBetweenLooks == 0)) {
            person.flowFactor =
                behaviour.doorCapacities[venue.doorAhead(person.route, person.position)];
        }
    }
}

} // namespace throng
