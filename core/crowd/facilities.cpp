#include "core/crowd/facilities.h"

#include "core/crowd/admission.h"
#include "core/crowd/banks.h"
#include "core/crowd/belts.h"
#include "core/crowd/boarding.h"
#include "core/crowd/groups.h"
#include "core/crowd/stops.h"

namespace throng {
namespace {

std::vector<Person>& listOnFoot(const Crowd& crowd, std::vector<Person>& onFoot) {
    onFoot.clear();
    for (const Person& person : crowd.people) {
        if (!person.carried) {
            Person& listed = onFoot.emplace_back(person);
            listed.walking = person.walking && !person.resting;
            listed.velocity = person.resting ? Vec() : person.velocity;
        }
    }
    return onFoot;
}

} // namespace

void marshal(Crowd& crowd, const Venue& venue, const Behaviour& behaviour) {
    const Mesh& mesh = venue.mesh();
    const bool carries = !mesh.fixtures.landings.empty() ||
                         std::ranges::any_of(mesh.fixtures.flights, &Flight::isBelt);
    for (Person& person : crowd.people) {
        person.carried = carries && (mesh.fixtureAt(person.position).isInCar ||
                                     beltUnder(person.position, mesh));
        person.held = person.resting = false;
    }
    watchLimits(crowd, venue);
    watchBelts(crowd, venue);
    if (std::ranges::any_of(crowd.spawns(venue.site()),
                            [](const Spawn& spawn) { return spawn.groups.has_value(); })) {
        keepGroupsTogether(crowd, venue);
    }
    serveAtStops(crowd, venue, behaviour);
    awaitTrains(crowd, venue);
    chooseGates(crowd, venue);
    admit(crowd, venue, behaviour);
}

void walkThoseOnFoot(Crowd& crowd, const Venue& venue, std::vector<Person>& scratch,
                     const std::function<void(std::span<Person>)>& walk) {
    const std::size_t count = crowd.people.size();
    // Copying a large crowd takes as long as walking it, so it is spared where all are on foot.
    const bool areAllOnFoot = std::ranges::none_of(
        crowd.people, [](const Person& person) { return person.carried || person.resting; });
    std::vector<Person>& onFoot = areAllOnFoot ? crowd.people : listOnFoot(crowd, scratch);
    const Mesh& mesh = venue.mesh();
    for (std::size_t i = 0, real = mesh.fixtures.seams.empty() ? 0 : onFoot.size(); i < real; ++i) {
        if (const int seam = mesh.seamAt(onFoot[i].position); seam >= 0) {
            Person copy = onFoot[i];
            copy.position += mesh.fixtures.seams[seam].shift;
            onFoot.push_back(copy);
        }
    }
    walk(onFoot);
    crowd.people.resize(count);
    auto moved = onFoot.begin();
    for (Person& person : crowd.people) {
        if (!person.carried) {
            person.position = moved->position;
            person.velocity = moved->velocity;
            person.memory = moved->memory;
            person.bearing = person.led ? 0 : person.bearing;
            person.led = false;
            ++moved;
        }
    }
}

std::optional<Vec> crossSeam(Person& person, const Venue& venue) {
    const std::vector<Seam>& seams = venue.mesh().fixtures.seams;
    const int seam = seams.empty() ? -1 : venue.mesh().seamAt(person.position);
    if (seam < 0 || !seams[seam].line.hasOnItsLeft(person.position)) {
        return std::nullopt;
    }
    person.position += seams[seam].shift;
    person.rounding = false;
    return seams[seam].shift;
}

} // namespace throng
