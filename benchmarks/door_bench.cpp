#include "tests/support/scenes.h"

#include <benchmark/benchmark.h>

namespace throng {
namespace {

double specificFlow(const Scenario& scenario, double width) {
    constexpr int seeds = 5;
    double sum = 0;
    for (Seed seed = 1; seed <= seeds; ++seed) {
        sum += steadyFlow(simulated(scenario, seed));
    }
    return sum / seeds / width;
}

/// People a metre and second through a door whose width is given in centimetres.
void door(benchmark::State& state) {
    const double width = static_cast<double>(state.range(0)) / 100;
    while (state.KeepRunning()) {
        Scenario scenario = doorway(width, static_cast<int>(150 * width));
        state.counters["into_the_open"] = specificFlow(scenario, width);
        scenario.site.floors.resize(1);
        scenario.site.exits[0].shape = box(-width / 2, 0, width / 2, 1);
        state.counters["as_the_exit"] = specificFlow(scenario, width);
    }
}

BENCHMARK(door)->Arg(50)->Arg(80)->Arg(120)->Arg(200)->Arg(300)->Arg(400)->Iterations(1)->Unit(
    benchmark::kSecond);

} // namespace
} // namespace throng
