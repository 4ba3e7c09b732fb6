#include "core/crowd/belts.h"

namespace throng {
namespace {

/// In people/m², on the metre beyond a belt's end. A queue for another does not count.
constexpr float noRoom = 4.5F;

std::size_t entryOf(const Flight& belt) {
    return belt.firstDoor + (belt.ridingSpeed > 0 ? 0 : 1);
}

} // namespace

const Flight* beltUnder(Vec place, const Mesh& mesh) {
    const int number = mesh.fixtureAt(place).flight;
    if (number < 0 || !mesh.fixtures.flights[number].isBelt()) {
        return nullptr;
    }
    // A cell may reach a little beyond an end.
    const auto isBeyond = [place](Edge end) {
        return !end.hasOnItsLeft(place) && end.distanceTo(place) < 3 * Tiling::finest;
    };
    const Flight& belt = mesh.fixtures.flights[number];
    return isBeyond(belt.ends[0]) || isBeyond(belt.ends[1].reversed()) ? nullptr : &belt;
}

void watchBelts(Crowd& crowd, const Venue& venue) {
    const Terrain& terrain = crowd.terrainIn(venue);
    for (const Flight& flight : venue.mesh().fixtures.flights) {
        crowd.services[flight.firstDoor].isShut = crowd.services[flight.firstDoor + 1].isShut =
            false;
        if (!flight.isBelt()) {
            continue;
        }
        const Edge end = flight.ridingSpeed > 0 ? flight.ends[1] : flight.ends[0].reversed();
        const Vec onward = end.normal();
        const Vec middle = end.middle() + onward * 0.5F;
        const float width = std::max(length(end.to - end.from), 1.0F);
        const auto there = std::ranges::count_if(crowd.people, [&](const Person& person) {
            const Vec offset = person.position - middle;
            return std::abs(dot(offset, onward)) < 0.5F &&
                   std::abs(cross(offset, onward)) < width / 2 &&
                   dot(terrain.way(person.route, person.position).direction(), onward) > 0;
        });
        crowd.services[entryOf(flight)].isShut = static_cast<float>(there) > noRoom * width;
    }
}

void runBelts(Crowd& crowd, const Venue& venue) {
    const Mesh& mesh = venue.mesh();
    if (std::ranges::none_of(mesh.fixtures.flights, &Flight::isBelt)) {
        return;
    }
    for (Person& person : crowd.people) {
        if (const Flight* belt = person.carried ? beltUnder(person.position, mesh) : nullptr) {
            person.velocity =
                belt->up * (crowd.services[entryOf(*belt)].isShut ? 0 : belt->ridingSpeed);
            // In steps that are short enough to confine.
            constexpr int steps = 4;
            const Vec step = person.velocity * static_cast<float>(strideSeconds / steps);
            for (int count = 0; count < steps; ++count) {
                person.position = mesh.walls.confine(person.position, person.position + step);
            }
        }
    }
}

} // namespace throng
