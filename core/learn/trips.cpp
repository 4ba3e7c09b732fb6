#include "core/learn/trips.h"

#include "core/base/parallel.h"
#include "core/crowd/crowd.h"

#include <numeric>
#include <utility>

namespace throng {

Demand Demand::uniform(std::span<const Entrance> entrances) {
    Demand demand{.choice = shortestAlways};
    for (const Entrance& from : entrances) {
        std::vector<double>& row = demand.flows.emplace_back();
        for (const Entrance& to : entrances) {
            row.push_back(&from != &to && from.isOrigin && to.isDestination ? 1 : 0);
        }
    }
    return demand;
}

double Demand::rate() const {
    double all = 0;
    for (const std::vector<double>& row : flows) {
        all += std::reduce(row.begin(), row.end());
    }
    return all;
}

Demand Demand::withRate(double wanted) const {
    Demand scaled = *this;
    const double factor = wanted / std::max(rate(), 1e-12);
    for (std::vector<double>& row : scaled.flows) {
        std::ranges::for_each(row, [factor](double& flow) { flow *= factor; });
    }
    return scaled;
}

Site Demand::applied(Site site, double until) const {
    for (std::size_t spawn = 0; spawn < flows.size(); ++spawn) {
        site.spawns[spawn].streams.clear();
        setFlows(site, spawn, flows[spawn], until);
    }
    site.routeChoice = choice;
    return site;
}

Trips simulateTrips(const Venue& layout, const Walking& walking, const Demand& demand,
                    double people, Seed seed, const std::stop_token& stop) {
    constexpr double longestRun = 30'000;
    constexpr double longestWalk = 300;
    // A table that jams the venue is a bad one, and would take long to run to its end.
    const double mostInside = 4 * layout.plan().floorArea;
    const double seconds = std::min(people / demand.rate(), longestRun);
    const Venue venue =
        layout.withDemand(demand.applied(layout.site(), seconds).spawns, demand.choice);
    const Behaviour behaviour(venue);
    Crowd crowd = startCrowd(venue, walking, behaviour, seed);
    Stepper stepper(venue, walking);
    Trips trips;
    std::vector<std::optional<Point>> last;
    while (crowd.time() < seconds + (crowd.people.empty() ? 0 : longestWalk) &&
           crowd.remaining() < mostInside) {
        throwIfStopped(stop);
        stepper.second(crowd, behaviour);
        last.resize(crowd.nextId);
        trips.walks.resize(crowd.nextId);
        trips.ends.resize(crowd.nextId);
        trips.headCount += static_cast<double>(crowd.people.size());
        for (const Person& person : crowd.people) {
            const Point place = venue.toWorld(person.position);
            if (const auto before = std::exchange(last[person.id], place)) {
                trips.walks[person.id].push_back({*before, place});
            }
            trips.ends[person.id] = {person.spawn, venue.exitOf(person.route)};
        }
    }
    trips.headCount /= std::min(seconds, crowd.time());
    double metres = 1e-9;
    for (const Walk& walk : trips.walks) {
        metres += lengthOf(walk);
        trips.speed +=
            walk.empty() ? 0 : std::pow(lengthOf(walk), 2) / static_cast<double>(walk.size());
    }
    trips.speed /= metres;
    return trips;
}

} // namespace throng
