#include "core/study/learning/learning.h"

#include "core/base/message.h"
#include "core/learn/rounding.h"
#include "core/learn/table_fit.h"
#include "core/learn/waypoint_fit.h"
#include "core/study/learning/calibration.h"

namespace throng {
namespace {

/// The jobs of one stage.
struct Trials {
    const Study& study;
    Calibration learned;
    const Venue& venue;
    const Walks& recorded;
    const TrackMap& map;
    const TableFit& fit;
    std::span<const Entrance> entrances;

    Findings run(std::size_t stage, std::size_t number, const std::stop_token& stop) const {
        Random random(study.seed, Draw::Prior, static_cast<std::int64_t>(number));
        if (stage < Calibration::rounds) {
            return round(random, stop);
        }
        if (number + 2 >= study.jobs.size()) {
            return verdict(number + 2 == study.jobs.size() ? *learned.demand
                                                           : Demand::uniform(entrances),
                           random, stop);
        }
        const Genes genes = stage == Calibration::rounds
                                ? firstGuess(drawChoice(random), random, stop)
                                : rivalOf((number - Calibration::rounds) % Calibration::members,
                                          learned.population, random);
        // Rivals meet the same luck, as far as their tables allow.
        const Trips trips = simulate(decoded(genes), people(), study.seed, stop);
        return {{"genes", genes}, {"distance", {map.distanceTo(mapOf(trips))}}};
    }

    Findings round(Random& random, const std::stop_token& stop) const {
        constexpr RouteChoice usual{-40, -2};
        const Genes genes = firstGuess(usual, random, stop);
        const Trips trips = simulate(decoded(genes), 2 * people(), random.seed(), stop);
        // People who give way to each other are slower than they mean to be.
        const double haste = std::clamp(recorded.speed / trips.speed, 0.9, 1.1);
        const double speed = std::clamp(learned.layout.walking.speed * haste, 0.2,
                                        std::min(1.25 * recorded.speed, 3.0));
        const Raster simulated = mapOf(trips);
        Findings found{{"genes", genes},
                       {"distance", {map.distanceTo(simulated)}},
                       {"trip_seconds", {tripSeconds(trips)}},
                       {"speed", {rounded(speed)}}};
        for (const Gaussian& area : adjustedWaypoints(venue, map, simulated)) {
            found["waypoints"].insert(
                found["waypoints"].end(),
                {area.centre.x, area.centre.y, area.along, area.across, area.heading});
        }
        return found;
    }

    Findings verdict(const Demand& demand, Random& random, const std::stop_token& stop) const {
        const Trips trips = simulate(demand, 4 * people(), random.seed(), stop);
        const auto [variation, intersection, matched] =
            measureRoutes(venue, demand, recorded.walks);
        const Raster simulated = mapOf(trips);
        return {{"map", simulated},
                {"distance", {map.distanceTo(simulated)}},
                {"trip_seconds", {tripSeconds(trips)}},
                {"routes", {variation, intersection, matched}}};
    }

    /// Each pair's map is best known where its flow is likely to be large.
    Genes firstGuess(RouteChoice choice, Random& random, const std::stop_token& stop) const {
        Demand probe{Demand::uniform(entrances).flows, choice};
        const double pairs = probe.rate();
        const FlowTable known = learned.demand.value_or(probe).withRate(pairs).flows;
        for (std::size_t from = 0; from < entrances.size(); ++from) {
            for (std::size_t to = 0; to < entrances.size(); ++to) {
                probe.flows[from][to] *= 0.4 + std::sqrt(known[from][to]);
            }
        }
        const Trips trips =
            simulate(probe, std::clamp(100 * pairs, 2000.0, 16'000.0), random.seed(), stop);
        return genesOf({fit.tableFor(trips), choice}, isSymmetric());
    }

    Trips simulate(const Demand& demand, double count, Seed seed,
                   const std::stop_token& stop) const {
        return simulateTrips(venue, learned.layout.walking, demand.withRate(rate()), count, seed,
                             stop);
    }

    /// Enough that a run's chance is small beside the recording's.
    double people() const {
        return std::clamp(3 * study.setting("seconds") * rate(), 1000.0, 6000.0);
    }
    double rate() const { return study.setting("head_count") / learned.tripSeconds; }
    /// By Little's law. A jam makes trips long, which lowers the next rate.
    double tripSeconds(const Trips& trips) const {
        return std::clamp(trips.headCount / rate(), learned.tripSeconds / 2,
                          1.5 * learned.tripSeconds);
    }

    bool isSymmetric() const { return study.setting("symmetric") > 0; }
    Demand decoded(const Genes& genes) const {
        return demandOf(genes, entrances.size(), isSymmetric());
    }
    Raster mapOf(const Trips& trips) const {
        return map.distribution(crossingsOf(trips.walks, map.grid()));
    }
};

} // namespace

Study learnVenue(const std::vector<Track>& tracks, const LearningOptions& options,
                 const StudyControl& control) {
    const Walks recorded = walksOf(tracks, options.period);
    const TrackMap map(recorded.walks);
    const LearnedLayout layout = learnLayout(recorded, map, options.layout, control.stop);
    if (Demand::uniform(layout.entrances.all).rate() == 0) {
        throw InputError(
            "The tracks show no way from one entrance to another. Give a longer recording.");
    }
    const TableFit fit(map, recorded.walks, layout.entrances.wholeTracks, options.symmetric);

    Study study{Calibration::command,
                layout.scenario,
                options.seed,
                {{"grid", numbersOf(map.grid())},
                 {"map", map.distribution(map.crossings())},
                 {"tracks", {static_cast<double>(recorded.walks.size())}},
                 {"seconds", {recorded.seconds}},
                 {"head_count", {options.headCount.value_or(recorded.headCount)}},
                 {"trip_seconds", {length(map.grid().bounds().size()) / 2 / recorded.speed}},
                 {"symmetric", {options.symmetric ? 1.0 : 0.0}},
                 {"entrance_likelihoods", layout.entrances.likelihoods},
                 {"waypoint_likelihoods", layout.waypointLikelihoods}}};
    study.scenario.name = options.name;
    study.scenario.description = "Learned from " + std::to_string(recorded.walks.size()) +
                                 " tracks, over " + formatNumber(recorded.seconds, 0) + " s.";
    study.scenario.walking.model = options.model.value_or(study.scenario.walking.model);

    Stages stages{std::vector<std::size_t>(Calibration::rounds, 1)};
    stages.sizes.insert(stages.sizes.end(), options.generations + 1, Calibration::members);
    stages.sizes.push_back(2);
    std::shared_ptr<const Venue> venue;
    stages.jobFor = [&](std::size_t stage, const Study& sofar) -> Job {
        Calibration learned = calibrationOf(sofar);
        if (!venue || venue->site().waypoints != learned.layout.site.waypoints) {
            venue = std::make_shared<const Venue>(learned.layout.site);
        }
        const Trials trials{sofar, std::move(learned),  *venue, recorded, map,
                            fit,   layout.entrances.all};
        return [trials, stage](std::size_t number, const std::stop_token& stop) {
            return trials.run(stage, number, stop);
        };
    };
    return runStages(std::move(study), stages, control);
}

} // namespace throng
