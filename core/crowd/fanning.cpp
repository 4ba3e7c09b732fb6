#include "core/crowd/fanning.h"

namespace throng {
namespace {

/// Below this share of their free speed, people are held up.
constexpr float heldUp = 0.5F;
/// In metres: how far ahead and aside they look.
constexpr float lookAhead = 1.4F;
constexpr float lookAside = 2;
/// They turn by 78°, which at a queue's edge is still a step towards its door.
constexpr Vec turn{0.208F, 0.978F};
/// In people/m²: by how much the way ahead must be denser than the way round.
constexpr int clearly = 2;

bool isAmong(double share, const Person& person) {
    return goldenShare(person.id) < share;
}

} // namespace

void fanOut(Crowd& crowd, const Venue& venue, double share, std::vector<std::uint8_t>& scratch) {
    const Terrain& terrain = crowd.terrainIn(venue);
    const Grid grid = Grid::covering(venue.countingGrid().bounds(), 1);
    scratch.assign(grid.size(), 0);
    for (const Person& person : crowd.people) {
        ++scratch[grid.cellAt(person.position)];
    }
    // Listed without a branch, which the processor would guess wrongly half the time.
    std::vector<Person*> heldUpPeople(crowd.people.size() + 1);
    auto end = heldUpPeople.begin();
    for (Person& person : crowd.people) {
        const float slow =
            person.skirting ? std::numeric_limits<float>::infinity() : heldUp * person.speed;
        person.skirting = false;
        *end = &person;
        end += static_cast<std::ptrdiff_t>(person.isAstir()) *
               static_cast<int>(isAmong(share, person)) *
               static_cast<int>(dot(person.velocity, person.velocity) < slow * slow);
    }
    for (Person* const listed : std::span(heldUpPeople.begin(), end)) {
        Person& person = *listed;
        const Vec here = person.position;
        const Vec way = terrain.way(person.route, here).direction();
        int most = scratch[grid.cellAt(here + way * lookAhead)] - clearly;
        if (most < 0) {
            continue;
        }
        for (const float side : {turn.y, -turn.y}) {
            const Vec round = (way * turn.x + leftOf(way) * side) * lookAside;
            const int people = scratch[grid.cellAt(here + round)];
            if (people <= most &&
                terrain.distance(person.route, here + round) <
                    terrain.distance(person.route, here) &&
                !terrain.parts(here, here + way * lookAhead)) {
                most = people - 1;
                person.bearing = Way::bearingOf(round);
                person.skirting = true;
            }
        }
    }
}

} // namespace throng
