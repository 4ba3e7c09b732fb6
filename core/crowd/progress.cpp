#include "core/crowd/progress.h"

#include "core/crowd/arrivals.h"
#include "core/crowd/boarding.h"
#include "core/crowd/wayfinding.h"

namespace throng {
namespace {

constexpr double stallSeconds = 60;
constexpr int secondsBetweenLooks = 10;

/// For a train, a lift, a slow gate, or a turn at a stop.
bool isServiceToCome(const Crowd& crowd, const Venue& venue) {
    const double lately = crowd.time() - secondsBetweenLooks;
    return !venue.isPlain() &&
           (isATrainToCome(crowd, venue) ||
            std::ranges::any_of(crowd.cars, [=](Car car) { return car.readyAt > lately; }) ||
            std::ranges::any_of(crowd.services,
                                [&](Service each) { return each.freeAt > crowd.time(); }) ||
            std::ranges::any_of(crowd.people, [](const Person& each) { return each.dwell > 0; }));
}

} // namespace

ProgressWatch::ProgressWatch(const Venue& venue, double timeLimit)
    : venue_(venue), timeLimit_(timeLimit) {}

Status ProgressWatch::status(const Crowd& crowd) {
    const double time = crowd.time();
    if (crowd.remaining() == 0 && time >= lastArrival(crowd, venue_.site())) {
        return Status::Finished;
    }
    if (time >= timeLimit_) {
        return Status::TimedOut;
    }
    if (std::fmod(time, secondsBetweenLooks) != 0) {
        return Status::Running;
    }
    const Terrain& terrain = crowd.terrainIn(venue_);
    int walking = 0;
    double distance = 0;
    for (const Person& person : crowd.people) {
        const float remaining = wayAhead(person, venue_, terrain);
        walking += person.walking ? 1 : 0;
        distance += person.walking && std::isfinite(remaining) ? remaining : 0;
    }
    // Waiting is no stall: for a gate that opens within the run, or behind those yet to set off.
    const bool waiting = walking == 0 || walking < std::ssize(crowd.people) ||
                         venue_.gatesChangeWithin({time - secondsBetweenLooks, timeLimit_}) ||
                         isServiceToCome(crowd, venue_);
    if (waiting || walking != walking_ || crowd.totalLeft() != left_ ||
        distance < leastDistance_ - 1) {
        lastProgress_ = time;
        walking_ = walking;
        left_ = crowd.totalLeft();
        leastDistance_ = distance;
    }
    // Whoever gives up on a train has their whole way before them again.
    constexpr double newWay = 20;
    if (!venue_.mesh().fixtures.platforms.empty() && distance > leastDistance_ + newWay) {
        leastDistance_ = distance;
    }
    return time - lastProgress_ >= stallSeconds ? Status::Stalled : Status::Running;
}

Stall stallOf(const Crowd& crowd, const Venue& venue) {
    const Terrain& terrain = crowd.terrainIn(venue);
    const Grid grid = Grid::covering(venue.countingGrid().bounds(), 2);
    std::map<int, int> counts;
    Person stuck;
    int most = 0;
    for (const Person& person : crowd.people) {
        if (person.walking && ++counts[grid.cellAt(person.position)] > most) {
            ++most;
            stuck = person;
        }
    }
    const Point place = venue.toWorld(stuck.position);
    if (const auto gate = terrain.shutGateAhead(stuck.route, stuck.position)) {
        return {place, Stall::Cause::ShutGate, venue.site().gates[*gate].name};
    }
    std::size_t gate = 0;
    if (terrain.anyDoorAhead(stuck.route, stuck.position, [&](std::size_t door, float) {
            gate = door;
            return !venue.isPlain() && door < venue.site().gates.size() &&
                   crowd.services[door].isShut;
        })) {
        return {place, Stall::Cause::ShutGate, venue.site().gates[gate].name};
    }
    if (const Exit& exit = venue.site().exits[venue.exitOf(stuck.route)]; exit.train) {
        return {place, Stall::Cause::NoTrain, exit.name};
    }
    // Whoever is bound the other way on this very spot.
    const Vec way = terrain.way(stuck.route, stuck.position).direction();
    const bool isOpposed = std::ranges::any_of(crowd.people, [&](const Person& other) {
        return dot(terrain.way(other.route, stuck.position).direction(), way) < -0.5F &&
               dot(terrain.way(stuck.route, other.position).direction(),
                   terrain.way(other.route, other.position).direction()) < -0.5F;
    });
    return {place, isOpposed ? Stall::Cause::Counterflow : Stall::Cause::Blocked};
}

} // namespace throng
