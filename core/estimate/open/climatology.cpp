#include "core/estimate/open/climatology.h"

#include "core/base/parallel.h"

namespace throng {

Climatology::Climatology(const Assumptions& known, int second, Seed seed,
                         const std::stop_token& stop)
    : venue_(*known.venue), coverage_(known.coverage), blocks_(venue_.countingGrid(), 3),
      met_(blocks_.grid().size()), spawns_(venue_.countingGrid().size()) {
    for (std::size_t spawn = 0; spawn < venue_.site().spawns.size(); ++spawn) {
        for (const Vec spot : venue_.standingRoom(spawn).spots) {
            spawns_[venue_.countingGrid().cellAt(spot)] = spawn;
        }
    }
    constexpr int filling = 120;
    constexpr int longest = 2000;
    constexpr std::size_t enough = 100'000;
    const Behaviour behaviour(venue_);
    Crowd crowd = startCrowd(venue_, known.walking, behaviour, seed);
    crowd.strides = second * stridesPerSecond;
    Stepper stepper(venue_, known.walking);
    std::size_t looks = 0;
    double personSeconds = 0;
    for (int elapsed = 0; elapsed <= filling || (elapsed < longest && looks < enough); ++elapsed) {
        throwIfStopped(stop);
        stepper.second(crowd, behaviour);
        personSeconds += static_cast<double>(crowd.people.size());
        for (std::size_t i = 0; i < crowd.people.size() && looks < enough; ++i, ++looks) {
            met_[blocks_.grid().cellAt(crowd.people[i].position)].push_back(crowd.people[i]);
        }
        if (elapsed >= filling && elapsed % 20 == 0) {
            crowds_.push_back(crowd.people);
        }
    }
    stay_ = personSeconds / (crowd.totalLeft() + crowd.remaining() + 1);
}

std::optional<Person> Climatology::strangerIn(int cell, Random& random) const {
    const double play = std::min(coverage_.grid().cell / 2, 0.5);
    const Vec spot = coverage_.spotIn(cell);
    const Terrain& terrain = venue_.terrainAt(0);
    const Person like = anyNear(spot, random);
    const Person person{
        .position = terrain.walls().confine(
            spot, spot + toVec({random.uniform(-play, play), random.uniform(-play, play)})),
        .velocity = like.velocity,
        .speed = like.speed,
        .choiceDraw = static_cast<float>(random.uniform()),
        .walking = true,
        .route = static_cast<std::uint16_t>(venue_.exitOf(like.route)),
        .spawn = like.spawn,
        .hasStopped = true,
        .counted = true};
    return std::isfinite(terrain.distance(person.route, person.position)) ? std::optional(person)
                                                                          : std::nullopt;
}

Person Climatology::anyNear(Vec place, Random& random) const {
    const std::vector<Person>& met = met_[blocks_.grid().cellAt(place)];
    // The fewer pass here, the less they tell of the next one.
    if (const std::size_t drawn = random.below(met.size() + 3); drawn < met.size()) {
        return met[drawn];
    }
    return {.speed = static_cast<float>(random.uniform(0.8, 1.7)),
            .walking = true,
            .route = static_cast<std::uint16_t>(random.below(venue_.site().exits.size()))};
}

} // namespace throng
