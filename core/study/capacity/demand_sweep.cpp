#include "core/study/capacity/demand_sweep.h"

#include "core/base/parallel.h"
#include "core/scenario/demand.h"
#include "core/study/capacity/capacity.h"
#include "core/study/capacity/load_meter.h"
#include "core/twin/simulation.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

constexpr int closerLooks = 4;

Period busiestPeriod(const std::vector<Spawn>& spawns) {
    constexpr double longest = 600;
    const Period all = timetableOf(spawns);
    if (all.until == all.from) {
        throw InputError("Nobody arrives in this scenario, so there is no demand to raise. Give a "
                         "spawn area steady arrivals or bursts.");
    }
    Period busiest{all.from, std::min(all.until, all.from + longest)};
    for (int step = 1; all.from + 30 * step + longest <= all.until; ++step) {
        const Period later{all.from + 30 * step, all.from + 30 * step + longest};
        busiest = arrivalsWithin(spawns, later) > 1.001 * arrivalsWithin(spawns, busiest) ? later
                                                                                          : busiest;
    }
    return busiest;
}

/// In seconds.
double longestWalk(const Venue& venue, const Walking& walking) {
    double longest = 0;
    for (std::size_t spawn = 0; spawn < venue.site().spawns.size(); ++spawn) {
        for (std::size_t exit = 0; exit < venue.site().exits.size(); ++exit) {
            const double metres =
                venue.terrainAt(0).distance(exit, venue.standingRoom(spawn).spots.front());
            longest = std::isfinite(metres) && venue.destinations(spawn)[exit] > 0
                          ? std::max(longest, metres)
                          : longest;
        }
    }
    return longest / walking.speed;
}

std::optional<double> firstOverloaded(const Study& study) {
    const std::vector<Load> loads = capacityOf(study).loads;
    const auto first = std::ranges::find_if(loads, &Load::isOverloaded);
    return first == loads.end() ? std::nullopt : std::optional(first->factor);
}

Findings runUnderLoad(const Venue& venue, const Study& study, const std::stop_token& stop) {
    const Truth& truth = study.scenario.truth;
    const Walking walking = truth.walking.value_or(study.scenario.walking);
    const Behaviour behaviour = truthBehaviour(venue, truth, Box::infinity);
    Crowd crowd = startCrowd(venue, walking, behaviour, Random(study.seed, Draw::Truth).seed());
    Stepper stepper(venue, walking);
    LoadMeter meter(venue);
    const int strides = static_cast<int>(study.setting("seconds") / strideSeconds);
    // In each quarter of the run: the mean of those inside or waiting, and how many had left.
    std::vector<double> remaining(4);
    std::vector<double> left(4);
    for (int stride = 0; stride < strides; ++stride) {
        throwIfStopped(stop);
        stepper.stride(crowd, behaviour);
        const int quarter = 4 * stride / strides;
        remaining[quarter] += 4.0 * crowd.remaining() / strides;
        left[quarter] = crowd.totalLeft();
        if (quarter >= 2) {
            meter.watch(crowd.people);
        }
    }
    const auto inside = static_cast<double>(crowd.people.size());
    Findings found{{"remaining", remaining},
                   {"left", left},
                   {"inside", {inside}},
                   {"waiting", {crowd.remaining() - inside}},
                   {"map", meter.map()}};
    for (const ZoneLoad& zone : meter.zones()) {
        found["densities"].insert(found["densities"].end(), zone.densities.begin(),
                                  zone.densities.end());
        found["speeds"].insert(found["speeds"].end(), {zone.looks, zone.speeds, zone.freeSpeeds});
    }
    return found;
}

} // namespace

Study sweepDemand(const Scenario& scenario, Seed seed, const StudyControl& control) {
    const auto venue = venueFor(scenario.truth, checkedVenue(scenario));
    const std::vector<Spawn>& spawns = scenario.site.spawns;
    const Period period = busiestPeriod(spawns);
    const double length = period.until - period.from;
    // The first half fills the venue. Halves of whole periods meet a timetable at the same phase.
    const int times = 2 * static_cast<int>(std::ceil(
                              std::max(300.0, 4 * longestWalk(*venue, scenario.walking)) / length));
    Study study{Capacity::command,
                scenario,
                seed,
                {{"rate", {arrivalsWithin(spawns, period) / length}},
                 {"seconds", {times * length}},
                 {"grid", numbersOf(LoadMeter(*venue).grid())}}};
    const auto jobFor = [&](std::size_t, const Study& sofar) -> Job {
        return
            [&, first = firstOverloaded(sofar)](std::size_t number, const std::stop_token& stop) {
                const double closer = static_cast<double>(number) - Capacity::highestFactor + 1;
                if (closer > 0 && !first) {
                    return Findings();
                }
                const double factor = closer > 0 ? *first - closer / (closerLooks + 1)
                                                 : closer + Capacity::highestFactor;
                Findings found =
                    runUnderLoad(venue->withDemand(sustained(spawns, period, times, factor),
                                                   scenario.site.routeChoice),
                                 sofar, stop);
                found["factor"] = {factor};
                return found;
            };
    };
    return runStages(std::move(study), {{Capacity::highestFactor, closerLooks}, jobFor}, control);
}

} // namespace throng
