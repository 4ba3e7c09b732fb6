#include "core/crowd/queues.h"

#include <numeric>

namespace throng {

Queues::Queues(const Venue& venue, const Terrain& terrain, std::span<const Person> people)
    : venue_(venue), terrain_(terrain), nearer_(venue.mesh().doors.size()), flows_(nearer_.size()) {
    for (const Door& door : venue.mesh().doors) {
        flows_[door.bank] += door.flow();
    }
    for (const Person& person : people) {
        if (person.walking && !venue.stopOf(person.route)) {
            terrain.anyDoorAhead(person.route, person.position, [&](std::size_t door, float walk) {
                ++nearer_[bankOf(door)][static_cast<int>(ringAt(walk)) + 1];
                return false;
            });
        }
    }
    for (Tally& tally : nearer_) {
        std::partial_sum(tally.begin(), tally.end(), tally.begin());
    }
}

bool Queues::leadsToAnotherStorey(std::size_t door) const {
    const Site& site = venue_.site();
    const std::size_t first = site.gates.size() + site.exits.size();
    return door >= first &&
           door < first + 2 * site.stairs.size() + venue_.mesh().fixtures.landings.size();
}

float Queues::secondsOut(const Person& person, std::size_t route) const {
    float delay = 0;
    float seconds = 0;
    bool isInSight = true;
    terrain_.anyDoorAhead(route, person.position, [&](std::size_t door, float walk) {
        const float ring = ringAt(walk);
        const auto inner = static_cast<int>(ring);
        const float ahead =
            std::lerp(nearer_[bankOf(door)][inner], nearer_[bankOf(door)][inner + 1],
                      ring - static_cast<float>(inner));
        const float served = ahead / flows_[bankOf(door)];
        delay = isInSight ? std::max(delay, served - walk / person.speed) : delay;
        isInSight = isInSight && !leadsToAnotherStorey(door);
        seconds = delay + walk / person.speed;
        return false;
    });
    return seconds;
}

void Queues::reroute(Person& person, std::size_t route) {
    const auto add = [&](float people) {
        terrain_.anyDoorAhead(person.route, person.position, [&](std::size_t door, float walk) {
            for (float& count :
                 std::span(nearer_[bankOf(door)]).subspan(static_cast<int>(ringAt(walk)) + 1)) {
                count += people;
            }
            return false;
        });
    };
    add(-1);
    person.route = static_cast<std::uint16_t>(route);
    add(1);
}

} // namespace throng
