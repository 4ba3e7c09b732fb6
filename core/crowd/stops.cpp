#include "core/crowd/stops.h"

#include "core/crowd/decisions.h"

namespace throng {
namespace {

/// In metres from a stop. It leaves room for those who have been served to get away.
constexpr float queueHead = 1.2F;

} // namespace

void serveAtStops(Crowd& crowd, const Venue& venue, const Behaviour& behaviour) {
    const std::vector<Stop>& stops = venue.site().stops;
    if (stops.empty()) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    std::vector<int> served(stops.size());
    std::vector<std::tuple<float, Person*, std::size_t>> comers;
    for (Person& person : crowd.people) {
        const auto stop = venue.stopOf(person.route);
        if (!stop || !person.walking) {
            continue;
        }
        const float distance = terrain.distance(person.route, person.position);
        if (person.dwell == 0 && distance < queueHead) {
            comers.emplace_back(distance, &person, *stop);
        } else if (person.dwell > 1) {
            --person.dwell;
            ++served[*stop];
            person.resting = distance == 0;
        } else {
            person.dwell = 0;
            if (distance < queueHead) {
                person.hasStopped = true;
                person.route = RouteChooser(venue, behaviour, crowd).choose(person);
            }
        }
    }
    std::ranges::sort(comers);
    for (const auto& [distance, person, stop] : comers) {
        person->resting = served[stop] >= stops[stop].places;
        if (!person->resting) {
            ++served[stop];
            const double seconds =
                Random(crowd.seed, Draw::Service, person->id)
                    .logNormal(stops[stop].dwell,
                               stops[stop].serviceSpread.value_or(Stop::usualSpread));
            person->dwell = static_cast<std::uint16_t>(
                std::clamp(std::round(seconds / strideSeconds), 1.0, 6e4));
        }
    }
}

} // namespace throng
