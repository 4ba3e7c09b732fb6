#include "core/venue/fixtures.h"

#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"
#include "core/scenario/trains.h"
#include "core/venue/carving.h"

namespace throng {
namespace {

/// In m/s. It turns times into the metres by which ways are compared.
constexpr double usualSpeed = 1.34;
/// People mind a second of standing on an escalator this much less than one of walking.
constexpr double restfulness = 2;

Edge edgeOf(Segment line, Point shift) {
    return {toVec(line.from + shift), toVec(line.to + shift)};
}

/// From one stretch of a flight to another, which lies up or down from it.
Seam seamBetween(const Stair& stair, const Stretch& own, const Stretch& next, Point origin) {
    const bool upwards = next.begin > own.begin;
    const double cut = upwards ? own.end : own.begin;
    const Segment line = acrossAt(stair, cut);
    const Ring below = moved(partOf(stair, cut - own.overrun, cut), own.shift);
    const Ring above = moved(partOf(stair, cut, cut + own.overrun), own.shift);
    return {edgeOf(upwards ? line : line.reversed(), own.shift - origin),
            toVec(next.shift - own.shift), upwards ? below : above, upwards ? above : below};
}

} // namespace

Fixtures::Fixtures(const Site& site, Point origin)
    : firstDoor_(site.gates.size() + site.exits.size()) {
    for (std::size_t stair = 0; stair < site.stairs.size(); ++stair) {
        addFlight(site, stair, origin);
    }
    for (std::size_t lift = 0; lift < site.lifts.size(); ++lift) {
        addLift(site, lift, origin);
    }
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        addPlatform(site, exit, origin);
    }
}

void Fixtures::addFlight(const Site& site, std::size_t number, Point origin) {
    const Stair& stair = site.stairs[number];
    const std::vector<Stretch> stretches = stretchesOf(site, number);
    const bool runsDown = stair.direction == StairDirection::Down;
    const double riding = stair.isBelt() ? ridingSpeedOf(site, stair) : 0;
    const auto pace = [&](bool upwards) {
        return static_cast<float>(stair.isBelt()
                                      ? riding / usualSpeed * (stair.hasSteps() ? restfulness : 1)
                                      : paceOn(site, stair, upwards));
    };
    Flight flight{toVec(unit(acrossAt(stair, 1).middle() - acrossAt(stair, 0).middle())),
                  {edgeOf(acrossAt(stair, 0), stretches.front().shift - origin),
                   edgeOf(acrossAt(stair, 1), stretches.back().shift - origin)},
                  {pace(false), pace(true)},
                  static_cast<float>(runsDown ? -riding : riding),
                  stair.hasSteps(),
                  nextDoor()};
    for (const Edge& end : flight.ends) {
        doors.push_back({runsDown ? end.reversed() : end, static_cast<float>(widthOf(stair)),
                         static_cast<float>(capacityOf(stair, !runsDown)),
                         stair.direction != StairDirection::Both});
    }
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const Stretch& own = stretches[i];
        flight.stretches.push_back(moved(partOf(stair, own.begin - (i > 0 ? own.overrun : 0),
                                                own.end + (own.end < 1 ? own.overrun : 0)),
                                         own.shift));
        if (i > 0) {
            seams.push_back(seamBetween(stair, stretches[i - 1], own, origin));
            seams.push_back(seamBetween(stair, own, stretches[i - 1], origin));
        }
    }
    flights.push_back(std::move(flight));
}

void Fixtures::addLift(const Site& site, std::size_t number, Point origin) {
    const Lift& lift = site.lifts[number];
    lifts_.emplace_back(lift, cycleSeconds(site, lift));
    for (const std::size_t storey : stopsOf(site, lift)) {
        const Point shift = shiftOf(site, storey);
        landings.push_back({number, elevationOf(site, storey),
                            edgeOf({lift.from, lift.to}, shift - origin), nextDoor(),
                            moved(landingOf(lift), shift), moved(carOf(lift), shift)});
        doors.push_back({{},
                         static_cast<float>(length(lift.to - lift.from)),
                         static_cast<float>(lift.capacity / lifts_.back().second)});
    }
}

void Fixtures::addPlatform(const Site& site, std::size_t exit, Point origin) {
    const std::optional<Train>& train = site.exits[exit].train;
    if (!train) {
        return;
    }
    const auto edge = platformEdgeOf(site, site.exits[exit]);
    const auto spawn = indexOf(site.spawns, train->spawn);
    if (!edge || !spawn) {
        return;
    }
    platforms.push_back({exit, *spawn, edgeOf(*edge, origin * -1), nextDoor(),
                         static_cast<std::size_t>(train->doors)});
    for (const Segment& door : doorsAlong(*edge, train->doors)) {
        doors.push_back({edgeOf(door, edge->normal() * (-trainWall / 2) - origin),
                         static_cast<float>(length(door.to - door.from)),
                         static_cast<float>(train->doorRate), false, platforms.back().firstDoor});
    }
}

float Fixtures::costOfRide(const Landing& from, const Landing& to) const {
    const auto& [lift, cycle] = lifts_[from.lift];
    return static_cast<float>(usualSpeed *
                              (cycle / 2 + tripSeconds(lift, to.elevation - from.elevation)));
}

} // namespace throng
