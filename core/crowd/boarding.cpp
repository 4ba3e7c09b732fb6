#include "core/crowd/boarding.h"

#include "core/crowd/decisions.h"
#include "core/scenario/trains.h"

namespace throng {
namespace {

// In metres: people wait between these distances from the edge, and this far beside a door.
constexpr float nearestToEdge = 0.9F;
constexpr float farthestFromEdge = 3;
constexpr float besideDoor = 1.3F;
/// In metres: how far ahead they pick their way along the platform.
constexpr float glance = 3;
/// In metres outside a train's outline: where its doors are.
constexpr auto sill = static_cast<float>(trainWall / 2);

Call callOf(std::size_t platform, const Crowd& crowd, const Venue& venue, double time) {
    const std::size_t spawn = venue.mesh().fixtures.platforms[platform].spawn;
    return callAt(venue.trainAt(platform), crowd.spawns(venue.site())[spawn].bursts, time);
}

bool standsThere(Call call) {
    return call == Call::Alighting || call == Call::Boarding;
}

float pitchOf(const Platform& platform) {
    return length(platform.edge.to - platform.edge.from) / static_cast<float>(platform.doors);
}

std::size_t doorNearest(Vec place, const Platform& platform) {
    const float along =
        dot(place - platform.edge.from, unit(platform.edge.to - platform.edge.from));
    return static_cast<std::size_t>(
        std::clamp(along / pitchOf(platform), 0.0F, static_cast<float>(platform.doors - 1)));
}

/// Keeps boarders from each door at which someone has yet to get off.
void letOthersOff(std::span<Service> doors, const Platform& platform, const Crowd& crowd,
                  const Venue& venue) {
    const Box train = boundsOf(venue.site().exits[platform.exit].shape).grown(sill);
    for (const Person& person : crowd.people) {
        if (person.spawn == platform.spawn && train.contains(venue.toWorld(person.position)) &&
            dot(person.position - platform.edge.from, platform.edge.normal()) > -sill) {
            doors[doorNearest(person.position, platform)].isShut = true;
        }
    }
}

/// Heads for a place of their own, by whichever line along the platform is clear, and rests there.
void goAndWait(Person& person, const Platform& platform, const Walls& walls) {
    Random random = luckOf(person, OwnDraw::PlaceOnPlatform);
    const float pitch = pitchOf(platform);
    const auto aside =
        static_cast<float>(random.uniform(std::min(besideDoor, pitch / 2), pitch / 2));
    const float own = (static_cast<float>(random.below(platform.doors)) + 0.5F) * pitch +
                      (random.uniform() < 0.5 ? aside : -aside);
    const auto back = static_cast<float>(random.uniform(nearestToEdge, farthestFromEdge));

    const Vec along = unit(platform.edge.to - platform.edge.from);
    const float now = dot(person.position - platform.edge.from, along);
    const float next = now + std::clamp(own - now, -glance, glance);
    for (const float depth : {back, (back + nearestToEdge) / 2, nearestToEdge}) {
        const Vec spot = platform.edge.from + along * next - leftOf(along) * depth;
        if (walls.clearance(spot) > 2 * Walls::margin && !walls.block(person.position, spot)) {
            const float rest = length(spot - person.position);
            // Where others stand in the way, near enough will do.
            person.resting = rest < (length(person.velocity) < 0.2F ? 1.5F : 0.5F);
            person.bearing = Way::bearingOf(spot - person.position);
            person.led = true;
            return;
        }
    }
    person.resting = platform.edge.distanceTo(person.position) < 2 * nearestToEdge;
}

void giveUp(Person& person, const Crowd& crowd, const Venue& venue) {
    const Terrain& terrain = crowd.terrainIn(venue);
    float least = std::numeric_limits<float>::infinity();
    for (std::size_t exit = 0; exit < venue.site().exits.size(); ++exit) {
        const std::size_t route = plainRoute(exit, person, venue);
        if (const float distance = terrain.distance(route, person.position);
            distance < least && !venue.site().exits[exit].train) {
            least = distance;
            person.route = static_cast<std::uint16_t>(route);
        }
    }
}

void runPlatform(std::size_t number, Crowd& crowd, const Venue& venue) {
    const Platform& platform = venue.mesh().fixtures.platforms[number];
    const Terrain& terrain = crowd.terrainIn(venue);
    const Call call = callOf(number, crowd, venue, crowd.time());
    const bool hasJustLeft =
        !standsThere(call) &&
        standsThere(callOf(number, crowd, venue, crowd.time() - strideSeconds));
    const std::span doors = std::span(crowd.services).subspan(platform.firstDoor, platform.doors);
    int& boarded = doors.front().passed;
    boarded = call == Call::Boarding ? boarded : 0;
    for (Service& door : doors) {
        door.isShut = call != Call::Boarding || boarded >= venue.trainAt(number).room ||
                      crowd.backlog[platform.spawn] > 0;
    }
    if (call == Call::Boarding) {
        letOthersOff(doors, platform, crowd, venue);
    }
    const float reach = pitchOf(platform) / 2 + 2 * farthestFromEdge;
    for (Person& person : crowd.people) {
        if (!person.walking || person.carried || venue.exitOf(person.route) != platform.exit ||
            venue.stopOf(person.route) || !doors[doorNearest(person.position, platform)].isShut ||
            terrain.distance(person.route, person.position) > reach ||
            venue.mesh().cellAt(person.position).flight >= 0 ||
            dot(person.position - platform.edge.from, platform.edge.normal()) > -sill) {
            continue;
        }
        crowd.leftBehind[platform.exit] += hasJustLeft ? 1 : 0;
        if (call == Call::Gone) {
            giveUp(person, crowd, venue);
        } else {
            goAndWait(person, platform, terrain.walls());
        }
    }
}

} // namespace

void awaitTrains(Crowd& crowd, const Venue& venue) {
    for (std::size_t platform = 0; platform < venue.mesh().fixtures.platforms.size(); ++platform) {
        runPlatform(platform, crowd, venue);
    }
}

bool isATrainToCome(const Crowd& crowd, const Venue& venue) {
    for (std::size_t platform = 0; platform < venue.mesh().fixtures.platforms.size(); ++platform) {
        if (callOf(platform, crowd, venue, crowd.time()) != Call::Gone) {
            return true;
        }
    }
    return false;
}

} // namespace throng
