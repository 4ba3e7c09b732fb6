#include "core/crowd/lanes.h"

namespace throng {
namespace {

/// In metres: a person's glances fall between these distances ahead.
constexpr float nearestGlance = 4;
constexpr float farthestGlance = 20;
/// In people/m²: so many more coming than going are a crowd.
constexpr float crowdComing = 1.4F;
/// The tangent of the angle by which they veer.
constexpr float veer = 1.3F;

} // namespace

void formLanes(Crowd& crowd, const Venue& venue, std::vector<Vec>& scratch) {
    if (venue.site().exits.size() < 2) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    const Grid grid = Grid::covering(terrain.bounds(), 1);
    // Each cell's sum of its people's ways, all zero between calls; and then each person's own.
    scratch.resize(grid.size() + crowd.people.size());
    const std::span ways = std::span(scratch).subspan(grid.size());
    for (std::size_t i = 0; i < ways.size(); ++i) {
        const Person& person = crowd.people[i];
        ways[i] = person.walking ? terrain.way(person.route, person.position).direction() : Vec();
    }
    // Apart from the lookups, which can then wait for the cache side by side.
    for (std::size_t i = 0; i < ways.size(); ++i) {
        scratch[grid.cellAt(crowd.people[i].position)] += ways[i];
    }
    for (std::size_t i = 0; i < ways.size(); ++i) {
        Person& person = crowd.people[i];
        const auto share = static_cast<float>(goldenShare(person.id + crowd.strides));
        const Vec spot =
            person.position + ways[i] * (nearestGlance + share * (farthestGlance - nearestGlance));
        if (dot(scratch[grid.cellAt(spot)], ways[i]) > -crowdComing) {
            continue;
        }
        const Vec heading = unit(ways[i] - leftOf(ways[i]) * veer);
        if (!terrain.walls().block(person.position, spot) &&
            !terrain.walls().block(person.position, person.position + heading * 1.5F)) {
            person.bearing = Way::bearingOf(heading);
            person.veering = true;
        }
    }
    for (const Person& person : crowd.people) {
        scratch[grid.cellAt(person.position)] = {};
    }
}

} // namespace throng
