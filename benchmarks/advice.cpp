// Follows advice in twins, and sees what comes of it.

#include "core/forecast/advice.h"
#include "tests/support/random_venues.h"
#include "tests/support/scenes.h"
#include "tests/support/twins.h"

#include <CLI/CLI.hpp>

#include <iostream>

namespace throng {
namespace {

struct Choices {
    std::string scenario = "random";
    std::string kind = "prior";
    std::string aim = "t90";
    std::string sensors = "whole";
    int twins = 20;
    Seed firstSeed = 1;
    int particles = 100;
};

struct Tally {
    int twins = 0;
    int lowered = 0;
    int held = 0;
    double gain = 0; ///< These are shares, summed over the twins.
    double bestGain = 0;
    double blindGain = 0;
    double worstGain = 1;
};

/// A better course exists if one of these would truly gain a tenth.
std::vector<Intervention> coursesAt(const Site& site, Objective aim) {
    std::vector<Intervention> all;
    for (const Exit& exit : site.exits.size() > 1 ? site.exits : std::vector<Exit>()) {
        all.insert(all.end(), {{.close = {exit.name}}, {.open = {exit.name}}});
        for (const Exit& other : site.exits) {
            all.insert(all.end(), other.name == exit.name ? 0 : 1,
                       {.from = exit.name, .to = other.name, .share = 0.3});
        }
    }
    for (const Spawn& spawn : site.spawns) {
        all.insert(all.end(), aim == Objective::PeakDensity ? 1 : 0,
                   {.hold = spawn.name, .holdFor = 60});
    }
    return all;
}

void tryTwin(const Choices& choices, Seed seed, Tally& tally) {
    const Scenario scenario =
        choices.scenario == "random" ? randomVenue(seed) : bundled(choices.scenario);
    const std::map<std::string, TruthKind> kinds{
        {"own", TruthKind::Scenario}, {"prior", TruthKind::Prior}, {"foreign", TruthKind::Foreign}};
    const Twin twin(scenario, kinds.at(choices.kind), seed);
    const Objective aim = choices.aim == "t90" ? Objective::T90 : Objective::PeakDensity;
    const int now = twin.secondWhenOut(0.2);
    const auto measureOf = [&](const Intervention& intervention) {
        const Twin::Outcome outcome = twin.outcomeOf(intervention, now);
        return aim == Objective::T90 ? outcome.t90 : outcome.peakDensity;
    };
    const double unchanged = measureOf({});
    std::vector<double> gains;
    for (const Intervention& candidate : coursesAt(scenario.site, aim)) {
        gains.push_back(1 - measureOf(candidate) / unchanged);
    }
    const double best = gains.empty() ? 0 : std::ranges::max(gains);
    if (best < 0.1) {
        return;
    }
    ForecastJob job(twin.request(choices.sensors, now, {choices.particles}));
    runForecast(job);
    const Advice first = advise(job.posterior(ForecastJob::Effort::Full), {}, aim).front();
    const Estimate band = aim == Objective::T90 ? first.t90Change.value() : first.peakDensityChange;
    const double change = measureOf(first.intervention) - unchanged;
    const bool holds = !first.intervention.isNone() && change >= band.p05 && change <= band.p95;
    tally = {tally.twins + 1,
             tally.lowered + (change < 0 ? 1 : 0),
             tally.held + (holds ? 1 : 0),
             tally.gain - change / unchanged,
             tally.bestGain + best,
             tally.blindGain + estimateOf(gains).mean,
             std::min(tally.worstGain, -change / unchanged)};
    std::cout << Message("seed %1: %2: %3 of %4, forecast %5 to %6; best of those tried %7", seed,
                         wordsFor(first.intervention), change, unchanged, band.p05, band.p95,
                         -best * unchanged)
                     .text()
              << '\n'
              << std::flush;
}

void tryAll(const Choices& choices) {
    constexpr Seed mostTries = 500;
    Tally tally;
    Seed tried = 0;
    for (; tally.twins < choices.twins && tried < mostTries; ++tried) {
        tryTwin(choices, choices.firstSeed + tried, tally);
    }
    const auto percent = [&tally](double sum) {
        return std::round(100 * sum / std::max(tally.twins, 1));
    };
    std::cout
        << Message(
               "%1 of %2 twins had a better course. The first advice helped in %3, and its band "
               "held in "
               "%4.\nMean gain %5%, worst %6%; with hindsight %7%; of a candidate at random %8%.\n",
               tally.twins, tried, tally.lowered, tally.held, percent(tally.gain),
               std::round(100 * tally.worstGain), percent(tally.bestGain), percent(tally.blindGain))
               .text();
}

} // namespace
} // namespace throng

int main(int argc, char** argv) try {
    throng::Choices choices;
    CLI::App app("Follows the first advice in twins, from when a fifth have left.");
    app.add_option("--scenario", choices.scenario, "A bundled one, in place of random venues");
    app.add_option("--kind", choices.kind, "Of the truths")
        ->check(CLI::IsMember({"own", "prior", "foreign"}));
    app.add_option("--aim", choices.aim)->check(CLI::IsMember({"t90", "peak-density"}));
    app.add_option("--sensors", choices.sensors, "whole, counters, own, or a camera layout");
    app.add_option("--twins", choices.twins, "In which a better course exists")
        ->check(CLI::PositiveNumber);
    app.add_option("--first-seed", choices.firstSeed);
    app.add_option("--particles", choices.particles)->check(CLI::Range(2, 100'000));
    CLI11_PARSE(app, argc, argv);
    throng::tryAll(choices);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
