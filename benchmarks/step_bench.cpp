#include "core/scenario/fields.h"
#include "core/venue/inspection.h"
#include "core/walk/power_law.h"
#include "tests/support/scenes.h"

#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <chrono>

namespace throng {
namespace {

/// 5,000 people on the beach's 240 by 50 m, who all walk inland.
Scenario openFlow() {
    return {.site = {.floors = {{"beach", box(0, 0, 240, 90)}},
                     .exits = {{"inland", box(0, 88, 240, 90)}},
                     .spawns = {{"all", box(0, 0, 240, 50), 5000}}}};
}

Scenario denseQueue() {
    return doorway(2, 3000);
}

/// Nanoseconds for one person's step, with all else that a second of a crowd takes.
double stepCost(const Venue& venue, const Crowd& start, const Walking& walking, Kernel kernel) {
    constexpr int seconds = 10;
    constexpr int repeats = 7;
    double best = Box::infinity;
    Stepper stepper(venue, walking, kernel);
    for (int repeat = 0; repeat < repeats; ++repeat) {
        Crowd crowd = start;
        double steps = 0;
        const auto began = std::chrono::steady_clock::now();
        for (int second = 0; second < seconds; ++second) {
            stepper.second(crowd, Behaviour(venue));
            steps +=
                stridesPerSecond * PowerLawRules::steps * static_cast<double>(crowd.people.size());
        }
        best = std::min(
            best, std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - began)
                          .count() /
                      steps);
    }
    return best;
}

void step(benchmark::State& state, const Scenario& scenario, int settling) {
    const auto venue = checkedVenue(scenario);
    Crowd crowd = startCrowd(*venue, scenario.walking, Behaviour(*venue), 1);
    Stepper stepper(*venue, scenario.walking);
    while (crowd.time() < settling) {
        stepper.second(crowd, Behaviour(*venue));
    }
    while (state.KeepRunning()) {
        state.counters["scalar_ns"] = stepCost(*venue, crowd, scenario.walking, Kernel::Scalar);
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            if (target != HWY_SSSE3 && target != HWY_SCALAR && target != HWY_EMU128) {
                hwy::SetSupportedTargetsForTest(target);
                state.counters[hwy::TargetName(target) + std::string("_ns")] =
                    stepCost(*venue, crowd, scenario.walking, Kernel::Vector);
            }
        }
        hwy::SetSupportedTargetsForTest(0);
    }
}

/// For a second of one person's walk, since the models' steps differ.
void models(benchmark::State& state) {
    Scenario scenario = openFlow();
    const auto venue = checkedVenue(scenario);
    const Crowd crowd = startCrowd(*venue, scenario.walking, Behaviour(*venue), 1);
    while (state.KeepRunning()) {
        for (const char* model : keywords<Model>) {
            scenario.walking.model = *fromKeyword<Model>(model);
            state.counters[model + std::string("_ns")] =
                stridesPerSecond * PowerLawRules::steps *
                stepCost(*venue, crowd, scenario.walking, Kernel::Vector);
        }
    }
}

BENCHMARK(models)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(step, open_flow, openFlow(), 5)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(step, dense_queue, denseQueue(), 60)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace

} // namespace throng
