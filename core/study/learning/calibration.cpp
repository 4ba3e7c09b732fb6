#include "core/study/learning/calibration.h"

namespace throng {
namespace {

void takeRound(Calibration& learned, const Findings& found) {
    const std::vector<double>& numbers = found.at("waypoints");
    std::size_t i = 0;
    for (Waypoint& waypoint : learned.layout.site.waypoints) {
        waypoint.area = {{numbers.at(i), numbers.at(i + 1)},
                         numbers.at(i + 2),
                         numbers.at(i + 3),
                         numbers.at(i + 4)};
        i += 5;
    }
    learned.layout.walking.speed = found.at("speed").at(0);
    learned.tripSeconds = found.at("trip_seconds").at(0);
    learned.roundDistances.push_back(found.at("distance").at(0));
}

void takeRival(Calibration& learned, std::size_t member, const Findings& found) {
    std::vector<Candidate>& population = learned.population;
    population.resize(Calibration::members);
    if (const double distance = found.at("distance").at(0);
        distance < population[member].distance) {
        population[member] = {found.at("genes"), distance};
    }
    if (member + 1 == population.size()) {
        Estimate& distances =
            learned.generationDistances.emplace_back(Estimate{0, Box::infinity, 0});
        for (const Candidate& each : population) {
            distances = {distances.mean + each.distance / Calibration::members,
                         std::min(distances.p05, each.distance),
                         std::max(distances.p95, each.distance)};
        }
    }
}

Scenario withoutTheUnused(Scenario scenario) {
    Site& site = scenario.site;
    std::erase_if(site.spawns, [](const Spawn& spawn) { return spawn.destinations.empty(); });
    std::erase_if(site.exits, [&site](const Exit& exit) {
        return std::ranges::none_of(site.spawns, [&exit](const Spawn& spawn) {
            return spawn.destinations.contains(exit.name);
        });
    });
    return scenario;
}

Likeness likenessIn(const Findings& found) {
    const std::vector<double>& routes = found.at("routes");
    return {
        found.at("map"), found.at("distance").at(0), {routes.at(0), routes.at(1), routes.at(2)}};
}

} // namespace

Calibration calibrationOf(const Study& study) {
    Calibration learned{.layout = study.scenario,
                        .scenario = study.scenario,
                        .tripSeconds = study.setting("trip_seconds"),
                        .grid = gridOf(study.given.at("grid")),
                        .recorded = study.given.at("map")};
    const std::size_t last = study.jobs.size() - 2;
    Genes genes;
    for (std::size_t number = 0; number < last && study.jobs[number]; ++number) {
        const Findings& found = *study.jobs[number];
        if (number < Calibration::rounds) {
            takeRound(learned, found);
            genes = found.at("genes");
        } else {
            takeRival(learned, (number - Calibration::rounds) % Calibration::members, found);
        }
    }
    if (const auto& found = study.jobs[last]) {
        learned.model = likenessIn(*found);
        learned.tripSeconds = found->at("trip_seconds").at(0);
    }
    if (const auto& found = study.jobs[last + 1]) {
        learned.baseline = likenessIn(*found);
    }
    if (!genes.empty()) {
        Scenario& scenario = learned.layout;
        learned.demand =
            demandOf(learned.generationDistances.empty() ? genes : meanOf(learned.population),
                     scenario.site.exits.size(), study.setting("symmetric") > 0)
                .withRate(study.setting("head_count") / learned.tripSeconds);
        const double lasting = std::clamp(std::ceil(study.setting("seconds")), 3600.0, 80'000.0);
        scenario.site = learned.demand->applied(scenario.site, lasting);
        scenario.timeLimit = lasting + 600;
        learned.scenario = withoutTheUnused(scenario);
    }
    return learned;
}

Scenario baselineOf(const Calibration& learned) {
    Scenario scenario = learned.scenario;
    Site& site = scenario.site;
    Demand uniform{.choice = shortestAlways};
    for (const Spawn& spawn : site.spawns) {
        std::ranges::transform(
            site.exits, std::back_inserter(uniform.flows.emplace_back()),
            [&spawn](const Exit& exit) { return exit.name == spawn.name ? 0 : 1; });
    }
    site = uniform.withRate(Demand{flowTableOf(site)}.rate())
               .applied(site, timetableOf(site.spawns).until);
    return scenario;
}

} // namespace throng
