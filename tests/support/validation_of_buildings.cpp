#include "core/scenario/storeys.h"
#include "tests/support/buildings.h"
#include "tests/support/validation_run.h"

namespace throng::validation {
namespace {

/// The flight is 8.66 m long on the plan, and Weidmann's speeds are measured on the plan.
Verdict timeOnStairs(const std::string& name, double speed, Model model) {
    const Run run(name, model);
    double seconds = 0;
    for (const Vec position : run.trackOf(run.start.front())) {
        const double x = placeOf(run.venue->site(), run.venue->toWorld(position)).point.x;
        seconds += x > 0 && x < 8.66 ? 1 : 0;
    }
    return run.finished() ? within(seconds, {0.88 * 8.66 / speed, 1.12 * 8.66 / speed}, 0, " s")
                          : stalled;
}

Verdict parameters(Model model) {
    const auto timeWith = [model](const std::function<void(Scenario&)>& change) {
        Scenario scenario = bundled("validation/rimea-08");
        change(scenario);
        return meanOverSeeds(3, [&](Seed seed) {
            const Run run(scenario, model, seed);
            return run.finished() ? run.duration() : Box::infinity;
        });
    };
    const double usual = timeWith([](Scenario&) {});
    const std::array changed{
        timeWith([](Scenario& scenario) { scenario.walking.speed = 0.8; }),
        timeWith([](Scenario& scenario) { scenario.truth.departure.mean = 30; }),
        timeWith([](Scenario& scenario) { scenario.site.spawns.back().present += 40; })};
    if (std::isinf(usual + std::ranges::max(changed))) {
        return stalled;
    }
    return {std::ranges::min(changed) > usual,
            Message("%1; %2, %3, %4 s", std::round(usual), std::round(changed[0]),
                    std::round(changed[1]), std::round(changed[2]))
                .text()};
}

Verdict queueBeforeStairs(Model model) {
    const Run run("rimea-13", model);
    const std::vector<ZoneMeasures> zones = run.zones();
    const std::array densities{zones[0].mean.density, zones[1].mean.density, zones[2].mean.density};
    return run.finished()
               ? Verdict{densities[0] > 2 && densities[1] > 2 && densities[2] < 1.2,
                         formatNumber(densities[0], 1) + ", " + formatNumber(densities[1], 1) +
                             ", " + formatNumber(densities[2], 1)}
               : stalled;
}

Verdict choiceOfStorey(Model model) {
    Scenario scenario = bundled("validation/rimea-14");
    const Run mixed(scenario, model);
    scenario.truth.queueAvoiders = 0;
    const Run fixed(scenario, model);
    return mixed.finished() && fixed.finished()
               ? Verdict{fixed.result.gates[0] < 10 && mixed.result.gates[0] > 30 &&
                             mixed.result.gates[0] < 140,
                         Message("%1, %2", fixed.result.gates[0], mixed.result.gates[0]).text()}
               : stalled;
}

/// docs/stations.md has the hand calculation.
Verdict tower(Model model) {
    const Run run("tower", model);
    if (peopleOffTheBuilding(run.scenario, *run.venue, run.result) > 0) {
        return {false, "in a wall"};
    }
    return run.finished() ? within(run.duration(), {0.85 * 346, 1.15 * 346}, 0, " s") : stalled;
}

} // namespace

std::vector<Validation> ofBuildings() {
    return {
        {"RiMEA 2", "Up 10 m of stairs in 14.2 s ± 12%",
         [](Model model) { return timeOnStairs("rimea-02", 0.61, model); }, Fit::Fitted},
        {"RiMEA 3", "Down them in 12.6 s ± 12%",
         [](Model model) { return timeOnStairs("rimea-03", 0.69, model); }, Fit::Fitted},
        {"RiMEA 8", "Slower walking, later setting off and more people each take longer",
         parameters},
        {"RiMEA 13", "Over 2 people/m² before the door and the stairs, under 1.2 beyond (ours)",
         queueBeforeStairs},
        {"RiMEA 14", "Of 200, under 10 take the long way; 30 to 140 if they avoid queues (ours)",
         choiceOfStorey},
        {"Tower", "Within 15% of the SFPE's 346 s, and nobody is in a wall", tower, Fit::Fitted}};
}

} // namespace throng::validation
