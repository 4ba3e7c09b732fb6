#include "core/study/models/model_comparison.h"

#include "core/base/statistics.h"
#include "core/scenario/checks.h"
#include "core/scenario/fields.h"
#include "core/twin/simulation.h"
#include "core/venue/inspection.h"

#include <ranges>

namespace throng {
namespace {

constexpr int mostTrajectories = 100;

/// As id, exit, x and y.
void notePoints(const Crowd& crowd, const Venue& venue, std::vector<double>& points) {
    double people = 0;
    for (const Spawn& spawn : venue.site().spawns) {
        people += expectedPeople(spawn);
    }
    const auto every = static_cast<int>(std::ceil(people / mostTrajectories));
    for (const Person& person : crowd.people) {
        if (person.walking && person.id % every == 0) {
            const Point place = venue.toWorld(person.position);
            points.insert(points.end(),
                          {1.0 * person.id, static_cast<double>(venue.exitOf(person.route)),
                           place.x, place.y});
        }
    }
}

std::vector<Trajectory> trajectoriesOf(const std::vector<double>& points) {
    std::map<double, Trajectory> byPerson;
    for (std::size_t i = 0; i + 3 < points.size(); i += 4) {
        Trajectory& trajectory = byPerson[points[i]];
        trajectory.exit = static_cast<std::size_t>(points[i + 1]);
        trajectory.points.push_back({points[i + 2], points[i + 3]});
    }
    return byPerson | std::views::transform([](auto& entry) { return std::move(entry.second); }) |
           std::ranges::to<std::vector>();
}

} // namespace

Study compareModels(const Scenario& scenario, int runs, Seed firstSeed,
                    const StudyControl& control) {
    const auto venue = venueFor(scenario.truth, checkedVenue(scenario));
    const std::size_t models = keywords<Model>.size();
    Study study{ModelComparison::command, scenario, firstSeed, {{"models", {1.0 * models}}}};
    study.jobs.resize(runs * models);
    const auto job = [&](std::size_t number, const std::stop_token& stop) {
        Scenario changed = scenario;
        changed.truth.walking = scenario.truth.walking.value_or(scenario.walking);
        changed.truth.walking->model = static_cast<Model>(number % models);
        Findings found{{"t90", {}}, {"flow", {}}, {"points", {}}};
        SimulationOptions options{.seed = firstSeed + number / models, .keepPeople = false};
        if (number < models) {
            options.watch = [&](const Crowd& crowd) { notePoints(crowd, *venue, found["points"]); };
        }
        const Simulation run = simulate(changed, *venue, options, stop);
        found["finished"] = {run.status == Status::Finished ? 1.0 : 0.0};
        if (run.reality.t90) {
            found["t90"] = {*run.reality.t90};
            found["flow"] = {run.reality.exits.steadyFlow().value_or(0)};
        }
        return found;
    };
    return runJobs(std::move(study), job, control);
}

ModelComparison modelComparisonOf(const Study& study) {
    const auto models = static_cast<std::size_t>(study.setting("models"));
    ModelComparison comparison{planOf(study.scenario.site).walkable};
    for (std::size_t model = 0; model < models; ++model) {
        ModelResult result{static_cast<Model>(model)};
        Findings all;
        for (std::size_t number = model; number < study.jobs.size(); number += models) {
            for (const auto& [name, values] :
                 study.jobs[number] ? *study.jobs[number] : Findings()) {
                all[name].insert(all[name].end(), values.begin(), values.end());
            }
        }
        result.runs = static_cast<int>(all["finished"].size());
        result.unfinished = static_cast<int>(std::ranges::count(all["finished"], 0));
        if (!all["t90"].empty()) {
            result.t90 = meanWithInterval(all["t90"]);
            result.flow = meanWithInterval(all["flow"]);
        }
        result.trajectories = trajectoriesOf(all["points"]);
        if (result.runs > 0) {
            comparison.models.push_back(std::move(result));
        }
    }
    return comparison;
}

} // namespace throng
