#include "core/crowd/groups.h"

#include <unordered_map>

namespace throng {
namespace {

/// In metres of their way: nobody gets farther ahead of their group's last.
constexpr float mostLead = 1.5F;

struct Group {
    const Person* first = nullptr;
    float farthest = 0;
    bool isAtAStop = false;
};

using Groupings = std::unordered_map<std::uint32_t, Group>; ///< By the id of their first.

/// All who walk and are in a group, each with theirs among `groups`.
std::vector<std::pair<Person*, Group*>> membersOf(Crowd& crowd, const Venue& venue,
                                                  Groupings& groups) {
    for (const Person& person : crowd.people) {
        if (person.rank > 0) {
            groups.try_emplace(person.id - person.rank);
        }
    }
    std::vector<std::pair<Person*, Group*>> members;
    for (Person& person : groups.empty() ? std::span<Person>() : std::span(crowd.people)) {
        const auto found = groups.find(person.id - person.rank);
        if (found != groups.end() && person.walking) {
            Group& group = found->second;
            group.first = !group.first || person.rank < group.first->rank ? &person : group.first;
            group.isAtAStop = group.isAtAStop || venue.stopOf(person.route);
            members.emplace_back(&person, &group);
        }
    }
    return members;
}

/// Whoever has drifted aside from their group's first edges back.
void closeUp(Person& person, Vec first, const Terrain& terrain) {
    const Vec way = terrain.way(person.route, person.position).direction();
    const float aside = cross(way, first - person.position);
    const float excess = std::abs(aside) - (0.6F + 0.25F * static_cast<float>(person.rank));
    if (excess > 0 && person.bearing == 0 && !terrain.walls().block(person.position, first) &&
        terrain.walls().clearance(person.position) >= Walls::reach) {
        person.bearing =
            Way::bearingOf(way + leftOf(way) * std::copysign(std::min(2 * excess, 1.0F), aside));
        person.led = true;
    }
}

} // namespace

int partySize(const Groups& groups, Random random) {
    const double parties = groups.share / groups.size;
    return random.uniform() * (parties + 1 - groups.share) < parties
               ? std::min(2 + random.poisson(groups.size - 2), Person::largestGroup)
               : 1;
}

// Moussaïd et al. (2010): n people walk at 1.26 - 0.04 n m/s.
float paceOfParty(int size) {
    return (1.26F - 0.04F * static_cast<float>(size)) / 1.22F;
}

void keepGroupsTogether(Crowd& crowd, const Venue& venue) {
    Groupings groups;
    const auto members = membersOf(crowd, venue, groups);
    const Terrain& terrain = crowd.terrainIn(venue);
    for (const auto& [person, group] : members) {
        const float distance = terrain.distance(group->first->route, person->position);
        if (!group->isAtAStop && distance < Terrain::shutDetour) {
            person->route = group->first->route;
            group->farthest = std::max(group->farthest, distance);
        }
    }
    const int second = crowd.strides / stridesPerSecond;
    for (const auto& [person, group] : members) {
        if (!group->isAtAStop && !person->carried &&
            venue.mesh().cellAt(person->position).flight < 0) {
            const float lead = group->farthest - terrain.distance(person->route, person->position);
            // They go on in some seconds, so that nobody is kept waiting behind them for good.
            person->held = lead > mostLead && second % (lead > 2 * mostLead ? 6 : 2) != 1;
            closeUp(*person, group->first->position, terrain);
        }
    }
}

} // namespace throng
