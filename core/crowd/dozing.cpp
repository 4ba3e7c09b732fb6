#include "core/crowd/dozing.h"

namespace throng {
namespace {

/// A square of this side, in metres, dozes if it holds so many, who move by less than so many m/s.
constexpr double huddleSide = 2;
constexpr int leastHuddle = 12;
constexpr float shuffling = 0.12F;
/// In metres before the next door.
constexpr float alwaysAwake = 5;

bool isDeepInAQueue(const Person& person, const Venue& venue, const Terrain& terrain) {
    return person.isOnFoot() && !person.held && !person.waiting &&
           terrain.nextDoor(person.route, person.position).second > alwaysAwake &&
           !venue.checkpoints().isNearABank(person.position) &&
           (venue.passages().count() == 0 ||
            venue.passages().holding(terrain.tiling().cellAt(person.position)) < 0);
}

} // namespace

void dozeOff(Crowd& crowd, const Venue& venue, std::vector<Huddle>& scratch) {
    const Terrain& terrain = crowd.terrainIn(venue);
    const Grid grid = Grid::covering(terrain.bounds(), huddleSide);
    scratch.resize(grid.size()); // All zero between calls.
    bool isCrowded = false;
    for (const Person& person : crowd.people) {
        if (person.walking) {
            Huddle& huddle = scratch[grid.cellAt(person.position)];
            huddle.velocity += person.velocity;
            isCrowded = ++huddle.people >= leastHuddle || isCrowded;
        }
    }
    for (Person& person : isCrowded ? std::span(crowd.people) : std::span<Person>()) {
        const auto [people, velocity] = scratch[grid.cellAt(person.position)];
        const float most = shuffling * static_cast<float>(people);
        if (people >= leastHuddle && dot(velocity, velocity) < most * most &&
            isDeepInAQueue(person, venue, terrain)) {
            person.dozing = true;
            person.bearing = terrain.way(person.route, person.position).bearing();
        }
    }
    for (const Person& person : crowd.people) {
        scratch[grid.cellAt(person.position)] = {};
    }
}

void wakeUp(Crowd& crowd) {
    for (Person& person : crowd.people) {
        person.bearing = person.dozing ? 0 : person.bearing;
        person.dozing = false;
    }
}

} // namespace throng
