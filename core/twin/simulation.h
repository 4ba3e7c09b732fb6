#pragma once

#include "core/sense/coverage.h"
#include "core/tables/recording.h"
#include "core/twin/zone_measures.h"

#include <functional>
#include <stop_token>

namespace throng {

/// One run of a scenario's truth.
struct Simulation {
    Status status = Status::Running;
    int people = 0; ///< All who were due, whether or not they came in and left.
    Reality reality;
    std::vector<int> gates;                         ///< How many passed each.
    std::vector<std::array<int, 2>> gateDirections; ///< The same, forward and back.
    std::optional<Stall> stall;
    ExitCounts stairs;               ///< At each second, how many had passed each.
    std::vector<int> leftBehind;     ///< For each exit that is a train.
    std::vector<ZoneMeasures> zones; ///< If they were asked for.
};

struct SimulationOptions {
    Seed seed = 1;
    Kernel kernel = Kernel::Vector;
    bool keepPeople = true; ///< Studies of many runs need only the counts.
    std::function<void(const Crowd&)>
        watch; ///< Is shown the crowd at the start and after each stride.
    std::function<void(const std::vector<Dot>&)> record; ///< Is given each second's people.
    bool measuresZones = false;
};

/// The venue with the routes that a truth needs.
std::shared_ptr<const Venue> venueFor(const Truth& truth, std::shared_ptr<const Venue> venue);

/// `venue` comes from venueFor. A stop ends the run early, as Interrupted.
Simulation simulate(const Scenario& scenario, const Venue& venue, const SimulationOptions& options,
                    const std::stop_token& stop = {});

/// Any crowd, by any behaviour.
Simulation simulate(Crowd crowd, const std::function<Behaviour(const Crowd&)>& behaviourOf,
                    const Scenario& scenario, const Venue& venue, const SimulationOptions& options,
                    const std::stop_token& stop = {});

/// What the cameras in use report of one second's people.
std::optional<DensityFrame> film(std::span<const Dot> people, std::int64_t second, const Site& site,
                                 const Coverage& coverage, Seed seed);

/// What the sensors in use report of a crowd that is known. Where it has counters and no
/// cameras, there are no frames.
Recording record(Reality reality, const Site& site, const Coverage& coverage, Seed seed);

} // namespace throng
