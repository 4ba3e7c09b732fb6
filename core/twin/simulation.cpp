#include "core/twin/simulation.h"

#include "core/base/memory.h"
#include "core/crowd/arrivals.h"
#include "core/sense/counters.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

std::vector<Dot> dotsOf(const Crowd& crowd, const Venue& venue) {
    std::vector<Dot> dots;
    dots.reserve(crowd.people.size());
    for (const Person& person : crowd.people) {
        const auto exit = static_cast<std::int32_t>(venue.exitOf(person.route));
        dots.push_back({person.id, person.position, person.walking ? exit : Dot::noGoal});
    }
    return dots;
}

/// Reads a site's own counters, each at its interval.
class CounterLog {
public:
    explicit CounterLog(const Venue& venue)
        : counters_(venue), before_(venue.site().counters.size()) {}

    const std::vector<Edge>& lines() const { return counters_.lines(); }

    /// Takes the same crowd at each whole second.
    std::vector<Count> due(const Crowd& crowd) {
        const int second = crowd.strides / stridesPerSecond;
        std::vector<Count> counts;
        for (std::size_t counter = 0; counter < before_.size(); ++counter) {
            if (second > 0 && second % counters_.all()[counter].every == 0) {
                const int people =
                    std::max(counters_.read(crowd, counter, Direction::Both) - before_[counter], 0);
                before_[counter] += counters_.countsHeads(counter) ? 0 : people;
                counts.push_back({counter, Direction::Both, 1.0 * people});
            }
        }
        return counts;
    }

private:
    Counters counters_;
    std::vector<int> before_; ///< Those whom each has reported as passed.
};

/// The totals across some of a crowd's lines. They never fall, though someone is jostled back.
void raiseTotals(std::vector<int>& totals, const Crowd& crowd, std::size_t firstLine) {
    for (std::size_t i = 0; i < totals.size() && !crowd.crossings.empty(); ++i) {
        const auto [forward, back] = crowd.crossings[firstLine + i];
        totals[i] = std::max(totals[i], forward + back);
    }
}

/// Nobody knows beforehand how long a run will last, so this looks a minute ahead.
void requireRoomToRecord(const Crowd& crowd) {
    constexpr int minute = 60;
    if (crowd.strides % (minute * stridesPerSecond) == 0) {
        // Its frames take about as much again as all that is recorded.
        requireMemory((crowd.time() + 2 * minute) * sizeof(Dot) *
                          static_cast<double>(crowd.people.size()),
                      Message("Recording %1 people beyond %2 s", crowd.people.size(), crowd.time()),
                      Message("Lower the time limit."));
    }
}

void notePeople(const Crowd& crowd, const Venue& venue, const SimulationOptions& options,
                ZoneMeter& zones, Reality& reality) {
    if (!options.keepPeople && !options.record && !options.measuresZones) {
        return;
    }
    std::vector<Dot> people = dotsOf(crowd, venue);
    zones.add(people);
    if (options.record) {
        options.record(people);
    }
    if (options.keepPeople) {
        requireRoomToRecord(crowd);
        reality.people.push_back(std::move(people));
    }
}

DensityFrame peopleFound(std::span<const Dot> people, std::int64_t second, const Site& site,
                         const Coverage& coverage, Seed seed) {
    if (coverage.isIdeal()) {
        return countPeople(people, coverage.grid());
    }
    std::vector<Body> bodies;
    for (const Dot& dot : people) {
        bodies.push_back({coverage.grid().origin + toPoint(dot.position),
                          heightOf(dot.id, site.counting.detector, seed)});
    }
    return coverage.found(std::move(bodies), {seed, Draw::Noise, 3, second});
}

} // namespace

std::shared_ptr<const Venue> venueFor(const Truth& truth, std::shared_ptr<const Venue> venue) {
    std::vector<std::string> gates;
    for (const auto& share : truth.gateShares) {
        gates.push_back(share.first);
    }
    return withCompetingGates(std::move(venue), gates);
}

Simulation simulate(const Scenario& scenario, const Venue& venue, const SimulationOptions& options,
                    const std::stop_token& stop) {
    const auto behaviourAt = [&](double time) {
        return truthBehaviour(venue, scenario.truth, time);
    };
    return simulate(
        startCrowd(venue, scenario.truth.walking.value_or(scenario.walking), behaviourAt(0),
                   Random(options.seed, Draw::Truth).seed()),
        [&](const Crowd& crowd) { return behaviourAt(crowd.time()); }, scenario, venue, options,
        stop);
}

Simulation simulate(Crowd crowd, const std::function<Behaviour(const Crowd&)>& behaviourOf,
                    const Scenario& scenario, const Venue& venue, const SimulationOptions& options,
                    const std::stop_token& stop) {
    Stepper stepper(venue, scenario.truth.walking.value_or(scenario.walking), options.kernel);
    std::optional<CounterLog> counters;
    if (!venue.site().counters.empty()) {
        counters.emplace(venue);
    }
    stepper.countAcross(counters ? counters->lines() : linesOfGatesAndStairs(venue));
    ProgressWatch watch(venue, scenario.timeLimit);
    Simulation run{.reality = {.exits = ExitCounts(crowd.left.size()),
                               .gates = ExitCounts(venue.site().gates.size())},
                   .gates = std::vector<int>(venue.site().gates.size()),
                   .stairs = ExitCounts(venue.site().stairs.size())};
    std::vector<int> onStairs(venue.site().stairs.size());
    const auto observe = [&] {
        if (options.watch) {
            options.watch(crowd);
        }
    };
    ZoneMeter zones(options.measuresZones ? venue.site().zones : std::vector<Zone>(),
                    venue.plan().walkable, venue.countingGrid().origin);
    observe();
    while (true) {
        run.reality.exits.append(crowd.left);
        raiseTotals(run.gates, crowd, 0);
        raiseTotals(onStairs, crowd, run.gates.size());
        run.stairs.append(onStairs);
        run.reality.gates.append(run.gates);
        run.reality.backlog.push_back(crowd.remaining() - static_cast<int>(crowd.people.size()));
        if (counters) {
            run.reality.counts.push_back(counters->due(crowd));
        }
        notePeople(crowd, venue, options, zones, run.reality);
        run.status = stop.stop_requested() ? Status::Interrupted : watch.status(crowd);
        if (run.status != Status::Running) {
            break;
        }
        const Behaviour behaviour = behaviourOf(crowd);
        for (int stride = 0; stride < stridesPerSecond; ++stride) {
            stepper.stride(crowd, behaviour);
            observe();
        }
    }
    run.people = totalPeople(crowd, venue.site());
    run.reality.t90 = run.reality.exits.t90(run.people);
    run.zones = zones.measures();
    run.leftBehind = crowd.leftBehind;
    run.gateDirections = crowd.crossings;
    run.gateDirections.resize(run.gates.size());
    if (run.status == Status::Stalled) {
        run.stall = stallOf(crowd, venue);
    }
    return run;
}

std::optional<DensityFrame> film(std::span<const Dot> people, std::int64_t second, const Site& site,
                                 const Coverage& coverage, Seed seed) {
    const Sensors sensors = sensorsOf(site);
    return sensors.counters.empty() || !sensors.cameras.empty()
               ? coverage.report(peopleFound(people, second, site, coverage, seed),
                                 {seed, Draw::Noise, 0, second})
               : std::nullopt;
}

Recording record(Reality reality, const Site& site, const Coverage& coverage, Seed seed) {
    Recording recording{.counts = reality.counts};
    for (const std::vector<Dot>& people : reality.people) {
        recording.frames.push_back(
            film(people, std::ssize(recording.frames), site, coverage, seed));
    }
    Random random(seed, Draw::Noise, 1);
    for (std::vector<Count>& counts : recording.counts) {
        std::erase_if(counts, [&site](const Count& count) {
            return !isInUse(site.counters[count.counter], site);
        });
        for (Count& count : counts) {
            for (auto person = static_cast<int>(count.people); person > 0; --person) {
                count.people -= random.uniform() < site.counters[count.counter].missed ? 1 : 0;
            }
        }
    }
    recording.counts.resize(sensorsOf(site).counters.empty() ? 0 : recording.counts.size());
    recording.reality = std::move(reality);
    return recording;
}

} // namespace throng
