#include "core/crowd/wayfinding.h"

#include "core/crowd/decisions.h"

namespace throng {
namespace {

/// An aim this near is reached.
constexpr float reachOfAWaypoint = 1;
/// Within so many standard deviations, a person is at a waypoint.
constexpr double extent = 2.5;

std::span<const std::uint8_t> stopsAhead(const Person& person, const Venue& venue) {
    return person.trail == Person::noTrail
               ? std::span<const std::uint8_t>()
               : std::span(venue.network().trail(person.trail).stops).subspan(person.stop);
}

class Wayfinder {
public:
    Wayfinder(const Venue& venue, const Terrain& terrain, Person& person)
        : venue_(venue), terrain_(terrain), person_(person) {}

    void steer() {
        const auto end = venue_.waypointBefore(venue_.exitOf(person_.route));
        // Links know nothing of stops or steps.
        if (!end || venue_.stopOf(person_.route) || person_.stepFree) {
            person_.trail = Person::noTrail;
        } else if (person_.trail == Person::noTrail ||
                   venue_.network().trail(person_.trail).stops.back() != *end) {
            chooseTrail(*end);
        }
        while (!ahead().empty() && hasPassed()) {
            goOn();
        }
        person_.bearing = ahead().empty() ? 0 : Way::bearingOf(wayToAim());
    }

private:
    std::span<const std::uint8_t> ahead() const { return stopsAhead(person_, venue_); }
    const Gaussian& area() const { return venue_.site().waypoints[ahead().front()].area; }

    void chooseTrail(std::size_t end) {
        const Network& network = venue_.network();
        const std::size_t start = venue_.waypointNear(person_.position).value_or(end);
        const auto choice = pick(network.chances(start, end, venue_.site().routeChoice),
                                 static_cast<float>(luckOf(person_, OwnDraw::Trail).uniform()));
        const bool goesStraight =
            !choice || terrain_.distance(person_.route, person_.position) <
                           terrain_.distance(venue_.routeToWaypoint(start), person_.position);
        person_.trail =
            static_cast<std::uint32_t>(goesStraight ? network.firstBetween(end, end)
                                                    : network.firstBetween(start, end) + *choice);
        // They are in the first stop's region already.
        person_.stop = 0;
        goOn();
    }

    /// One draw serves all of a person's stops, so they keep their side of a stream.
    void goOn() {
        ++person_.stop;
        if (ahead().empty()) {
            return;
        }
        Random random = luckOf(person_, OwnDraw::SideOfStream);
        const Vec centre = venue_.toOffset(area().centre);
        const Vec drawn =
            venue_.toOffset(area().at(limited(Point{random.normal(), random.normal()}, extent)));
        for (const float share : {1.0F, 0.75F, 0.5F, 0.25F, 0.0F}) {
            person_.aim = centre + (drawn - centre) * share;
            if (terrain_.walls().clearance(person_.aim) > 2 * Walls::margin &&
                !terrain_.walls().block(centre, person_.aim)) {
                break;
            }
        }
    }

    /// Nobody turns back for an aim, or fights their way to one in a crowd.
    bool hasPassed() const {
        const Vec place = person_.position;
        const std::size_t next =
            ahead().size() > 1 ? venue_.routeToWaypoint(ahead()[1]) : person_.route;
        const std::size_t own = venue_.routeToWaypoint(ahead().front());
        const float toCentre = terrain_.distance(own, place);
        if (!std::isfinite(toCentre) || (toCentre < reachOfAWaypoint && !sees(person_.aim))) {
            return true;
        }
        return (length(person_.aim - place) < reachOfAWaypoint ||
                (terrain_.distance(next, place) <
                     terrain_.distance(next, person_.aim) + reachOfAWaypoint &&
                 length(area().standardised(venue_.toWorld(place))) < extent)) &&
               !terrain_.walls().block(place, person_.aim);
    }

    /// With room for both shoulders, so that no crack looks like a way.
    bool sees(Vec aim) const {
        const Vec shoulder = leftOf(unit(aim - person_.position)) * Walls::margin;
        return !terrain_.walls().block(person_.position + shoulder, aim + shoulder) &&
               !terrain_.walls().block(person_.position - shoulder, aim - shoulder);
    }

    Vec wayToAim() const {
        return sees(person_.aim)
                   ? person_.aim - person_.position
                   : terrain_.way(venue_.routeToWaypoint(ahead().front()), person_.position)
                         .direction();
    }

    const Venue& venue_;
    const Terrain& terrain_;
    Person& person_;
};

} // namespace

void followTrails(Crowd& crowd, const Venue& venue) {
    if (venue.site().waypoints.empty()) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    for (Person& person : crowd.people) {
        if (person.walking && !person.carried) {
            Wayfinder(venue, terrain, person).steer();
        }
    }
}

float wayAhead(const Person& person, const Venue& venue, const Terrain& terrain) {
    constexpr float forEachStop = 1000;
    const std::span stops = stopsAhead(person, venue);
    return stops.empty() ? terrain.distance(person.route, person.position)
                         : terrain.distance(venue.routeToWaypoint(stops.front()), person.position) +
                               forEachStop * static_cast<float>(stops.size());
}

} // namespace throng
