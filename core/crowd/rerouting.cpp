#include "core/crowd/rerouting.h"

#include "core/crowd/queues.h"

namespace throng {
namespace {

/// The queues are counted so often, and then one in `turns` thinks, or all would leave at once.
constexpr int secondsBetweenCounts = 3;
constexpr int turns = 2;
/// A change must save this many seconds and this share of the wait, or people would go to and fro.
constexpr float leastGain = 2;
constexpr float leastShareOfWait = 0.25F;

/// The draw's last digits are a draw of their own.
bool avoidsQueues(const Person& person, double share) {
    const float shifted = person.choiceDraw * 8191;
    return shifted - std::floor(shifted) < share;
}

bool isFreeToChoose(const Person& person, const Venue& venue) {
    return person.isOnFoot() && person.rank == 0 && !venue.stopOf(person.route);
}

/// Their own, unless another is quicker by enough.
std::size_t quickestRoute(const Person& person, const Venue& venue, const Terrain& terrain,
                          Queues& queues, const RouteChooser& chooser, bool favoursGates) {
    const Vec place = person.position;
    const float own = queues.secondsOut(person, person.route);
    const float wait = own - terrain.distance(person.route, place) / person.speed;
    // Whoever has an alternative's way may find that the queue which they left has gone.
    if ((wait < leastGain && !venue.isAlternative(person.route)) ||
        terrain.shutGateAhead(person.route, place)) {
        return person.route;
    }
    float least = own - std::max(leastGain, leastShareOfWait * wait);
    std::size_t best = person.route;
    const bool hasDestination = !venue.site().spawns[person.spawn].destinations.empty();
    const auto weigh = [&](std::size_t route) {
        const std::size_t exit = venue.exitOf(route);
        if (route == person.route || venue.destinations(person.spawn)[exit] == 0 ||
            (hasDestination && exit != venue.exitOf(person.route)) ||
            terrain.distance(route, place) >= least * person.speed) {
            return;
        }
        if (const float seconds = queues.secondsOut(person, route);
            seconds < least && !terrain.shutGateAhead(route, place) &&
            chooser.allows(exit, person)) {
            least = seconds;
            best = route;
        }
    };
    for (std::size_t exit = 0; exit < venue.site().exits.size(); ++exit) {
        weigh(chooser.ownRoute(exit, person));
    }
    // Those who favour a gate keep to it.
    if (!favoursGates && !person.stepFree) {
        std::ranges::for_each(venue.alternativesAt(place), weigh);
    }
    return best;
}

} // namespace

void leaveShutWays(Crowd& crowd, const Venue& venue, const RouteChooser& chooser) {
    const Terrain& terrain = crowd.terrainIn(venue);
    if (terrain.shutGates().empty()) {
        return;
    }
    for (Person& person : crowd.people) {
        if (person.walking && !person.carried && chooser.isCutOff(person.route, person.position)) {
            person.route = chooser.routeTo(venue.exitOf(person.route), person);
        }
    }
}

void avoidQueues(Crowd& crowd, const Venue& venue, const Behaviour& behaviour,
                 const RouteChooser& chooser) {
    const auto [round, second] = std::div(crowd.strides / stridesPerSecond, secondsBetweenCounts);
    if (behaviour.queueAvoiders == 0 || second != 0 || !venue.offersChoices()) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    Queues queues(venue, terrain, crowd.people);
    for (Person& person : crowd.people) {
        if ((person.id + round) % turns != 0 || !isFreeToChoose(person, venue) ||
            !avoidsQueues(person, behaviour.queueAvoiders)) {
            continue;
        }
        const std::size_t best =
            quickestRoute(person, venue, terrain, queues, chooser, !behaviour.gateShares.empty());
        if (best != person.route) {
            queues.reroute(person, best);
        }
    }
}

} // namespace throng
