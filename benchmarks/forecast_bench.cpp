#include "core/base/profile.h"
#include "core/run/forecast_job.h"
#include "tests/support/scenes.h"

#include <benchmark/benchmark.h>
#include <malloc.h>

namespace throng {
namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

double megabytesInUse() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

/// Assimilates all that a bundled scenario observes, at 500 particles. Phases are shares of the
/// threads' time.
void assimilate(benchmark::State& state, const char* name) {
    const auto threads = static_cast<int>(state.range(0));
    while (state.KeepRunning()) {
        const double before = megabytesInUse();
        ForecastJob job(
            {.scenario = bundled(name), .options = {.particles = 500, .threads = threads}});
        startProfile();
        const Clock::time_point start = Clock::now();
        std::vector<double> reached{0};
        double slowest = Box::infinity;
        while (!job.hasSeenAll()) {
            job.assimilateNext();
            reached.push_back(secondsSince(start));
            slowest = reached.size() > 10
                          ? std::min(slowest, 10 / (reached.back() - reached[reached.size() - 11]))
                          : slowest;
        }
        const Profile profile = finishProfile();
        constexpr std::array<const char*, profile.size()> phases{
            "neighbours", "forces",     "decisions", "density",
            "weighting",  "resampling", "correction"};
        for (std::size_t phase = 0; phase < phases.size(); ++phase) {
            state.counters[phases[phase] + std::string("_%")] =
                100 * profile[phase] / threads / reached.back();
        }
        state.counters["realtime_factor"] = job.snapshot().realtimeFactor;
        state.counters["slowest_10_s"] = slowest;
        state.counters["MB"] = megabytesInUse() - before;
    }
}

/// Every length grows by the root of the factor, so the density stays.
Scenario largerBeach(int factor) {
    Scenario scenario = moved(bundled("beach"), 0, {}, std::sqrt(factor));
    for (Gate& gate : scenario.site.gates) {
        gate.depth *= std::sqrt(factor);
    }
    scenario.site.spawns[0].present *= factor;
    scenario.timeLimit = 100;
    return scenario;
}

/// Of one crowd at life size.
double secondsToWalk(const Scenario& scenario) {
    const Venue venue(scenario.site);
    const Behaviour behaviour(venue);
    Crowd crowd = startCrowd(venue, scenario.walking, behaviour, 1);
    Stepper stepper(venue, scenario.walking);
    const Clock::time_point start = Clock::now();
    while (crowd.time() < 20) {
        stepper.keepSorted(crowd);
        stepper.second(crowd, behaviour);
    }
    return secondsSince(start);
}

/// The first 100 s of the beach, before many have left the smaller one, against 5,000 people and 30
/// particles.
void growth(benchmark::State& state) {
    const auto costOf = [](int people, int particles) {
        const double before = megabytesInUse();
        ForecastJob job({largerBeach(people), {}, 100, {.particles = 30 * particles}});
        while (!job.hasSeenAll()) {
            job.assimilateNext();
        }
        return std::pair(1 / job.snapshot().realtimeFactor, megabytesInUse() - before);
    };
    while (state.KeepRunning()) {
        state.counters["one_walk_of_10x_people"] =
            secondsToWalk(largerBeach(10)) / secondsToWalk(largerBeach(1));
        const auto [time, memory] = costOf(1, 1);
        for (const auto& [name, cost] :
             {std::pair{"people", costOf(10, 1)}, {"particles", costOf(1, 10)}}) {
            state.counters[std::string("time_for_10x_") + name] = cost.first / time;
            state.counters[std::string("memory_for_10x_") + name] = cost.second / memory;
        }
    }
}

BENCHMARK_CAPTURE(assimilate, two_exits, "two-exits")
    ->Arg(2)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(assimilate, beach, "beach")
    ->Arg(1)
    ->Arg(2)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(growth)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace

} // namespace throng
