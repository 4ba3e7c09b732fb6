// Forecasts many truths through several sets of sensors, and prints the tables of docs/method.md.
// Nothing is kept from one run to the next.

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/study/what_if/what_if.h"
#include "tests/support/random_venues.h"
#include "tests/support/scenes.h"
#include "tests/support/twins.h"

#include <CLI/CLI.hpp>

#include <iostream>

namespace throng {
namespace {

struct Choices {
    std::string scenario = "random";
    int truths = 28;
    Seed firstSeed = 2001;
    std::vector<std::string> kinds;
    std::vector<std::string> sensors{"none", "whole", "doors", "one", "counters"};
    std::vector<int> times;
    double fraction = 0.4;
    std::string method = "default";
    std::optional<int> particles;
    std::optional<int> members;
    int cases = 0;
    bool noisy = false;
    std::optional<double> height;
};

using Verdicts = std::vector<Twin::Verdict>;

std::string percent(double share) {
    return formatNumber(100 * share, std::abs(share) < 0.1 ? 1 : 0) + "%";
}

std::string errorCells(std::vector<double> ratios) {
    const double bias = meanWithInterval(ratios).mean - 1;
    std::ranges::for_each(ratios, [](double& ratio) { ratio = std::abs(ratio - 1); });
    return percent(meanWithInterval(ratios).mean) + " | " + percent(medianOf(ratios)) + " | " +
           percent(std::ranges::max(ratios)) + " | " + percent(bias);
}

std::string cellsOf(const Verdicts& verdicts) {
    const auto mean = [&verdicts](auto measure) {
        double sum = 0;
        for (const Twin::Verdict& verdict : verdicts) {
            sum += std::invoke(measure, verdict);
        }
        return sum / static_cast<double>(verdicts.size());
    };
    std::vector<double> ratios;
    std::array<int, 5> ranks{};
    std::array<int, 2> detections{}; // Missed, and named.
    for (const Twin::Verdict& verdict : verdicts) {
        detections.at(verdict.detects.value_or(false) ? 1 : 0) += verdict.detects ? 1 : 0;
        ratios.push_back(verdict.t90.mean);
        ++ranks.at(std::min<std::size_t>(static_cast<std::size_t>(verdict.rank * ranks.size()),
                                         ranks.size() - 1));
    }
    return Message("%1 | %2 | %3 | %4 | %5 | %6 | %7 | %8", errorCells(ratios),
                   percent(mean(&Twin::Verdict::holds)),
                   percent(mean(&Twin::Verdict::intervalScore)),
                   Message("%1 %2 %3 %4 %5", ranks[0], ranks[1], ranks[2], ranks[3], ranks[4]),
                   percent(mean(&Twin::Verdict::wrongExit)),
                   percent(mean(&Twin::Verdict::exitsHeld) / mean(&Twin::Verdict::exits)),
                   percent(mean(&Twin::Verdict::warns)),
                   percent(mean(&Twin::Verdict::queueingMissed) /
                           std::max(mean(&Twin::Verdict::queueing), 1.0)))
               .text() +
           std::format(
               " | {} of {} | {} | {:.1f} | {}", detections[1], detections[0] + detections[1],
               percent(mean(&Twin::Verdict::raisesFalseAlarm)), mean(&Twin::Verdict::zoneError),
               percent(mean(&Twin::Verdict::zoneCoverage)));
}

/// One of the paper's experiments, with other shares, departures and speeds.
Scenario varied(Scenario scenario, Seed seed) {
    Random random(seed, Draw::Truth, 1);
    const double left = random.uniform(0.3, 0.7);
    scenario.truth.exitShares = {{"left", left}, {"right", 1 - left}};
    if (scenario.truth.departure.mean > 0) {
        scenario.truth.departure.mean = random.uniform(60, 120);
        scenario.truth.walking = scenario.walking;
        scenario.truth.walking->speed *= random.uniform(0.85, 1.15);
    }
    return scenario;
}

/// Of the runs in which most go right, the fastest, and that in which most go left.
std::vector<Seed> extremeSeeds(const Choices& choices) {
    const auto cases =
        whatIfOf(runWhatIf(bundled(choices.scenario), choices.cases, choices.firstSeed, {})).cases;
    return {cases.at(3).trial.seed, cases.at(0).trial.seed, cases.at(2).trial.seed};
}

Scenario scenarioFor(const Choices& choices, Seed seed) {
    Scenario scenario =
        choices.scenario == "random" ? randomVenue(seed) : bundled(choices.scenario);
    if (choices.cases == 0 && indexOf(scenario.site.exits, "left")) {
        scenario = varied(scenario, seed);
    }
    for (Camera& camera : scenario.site.cameras) {
        if (choices.height) {
            camera.height = choices.height;
            camera.tilt = 45;
            camera.pixels = {2048, 1536};
        }
    }
    if (choices.noisy) {
        scenario.site.counting.noise = {0.15, 0, 0.2};
        for (Camera& camera : scenario.site.cameras) {
            camera.noise = scenario.site.counting.noise;
        }
    }
    return scenario;
}

/// With no time, each truth is observed until the chosen fraction has left.
void study(const Choices& choices, const std::string& kind, const std::vector<Seed>& seeds,
           std::optional<int> time) {
    const std::map<std::string, TruthKind> kinds{{"prior", TruthKind::Prior},
                                                 {"foreign", TruthKind::Foreign},
                                                 {"eventful", TruthKind::Eventful},
                                                 {"own", TruthKind::Scenario}};
    std::vector<Verdicts> verdicts(choices.sensors.size(), Verdicts(seeds.size()));
    std::vector<double> straight(seeds.size());
    parallelFor(seeds.size(), 0, [&](std::size_t truth, int) {
        const Scenario scenario = scenarioFor(choices, seeds[truth]);
        const Twin twin(scenario, kinds.at(kind), seeds[truth]);
        const int until = time.value_or(twin.secondWhenOut(choices.fraction));
        const FilterOptions options{
            .particles = choices.particles.value_or(scenario.estimator.particles),
            .threads = 1,
            .method = choices.method == "paper" ? Method::Paper : Method::Default};
        straight[truth] = twin.normalizeTime(twin.straightLine(until));
        std::string line = Message("%1 %2: %3 of %4 s", seeds[truth], twin.description(), until,
                                   std::round(twin.t90()))
                               .text();
        for (std::size_t set = 0; set < verdicts.size(); ++set) {
            verdicts[set][truth] =
                twin.judge(twin.forecast(choices.sensors[set], until, options, choices.members));
            const auto [mean, low, high] = verdicts[set][truth].t90;
            line += Message("; %1 %2 (%3 to %4)", choices.sensors[set], percent(mean - 1),
                            percent(low - 1), percent(high - 1))
                        .text();
        }
        std::cerr << line + "\n";
    });
    const std::string head = "| " + kind + (time ? ", " + std::to_string(*time) + " s | " : " | ");
    std::cout << head << "straight line | " << errorCells(straight) << " | | | | | | | | | | | |\n";
    for (std::size_t set = 0; set < verdicts.size(); ++set) {
        std::cout << head << choices.sensors[set] << " | " << cellsOf(verdicts[set]) << " |\n"
                  << std::flush;
    }
}

void studyAll(const Choices& choices) {
    std::vector<Seed> seeds(choices.truths);
    std::ranges::iota(seeds, choices.firstSeed);
    seeds = choices.cases > 0 ? extremeSeeds(choices) : seeds;
    std::cout << "| Truths | Sensors | T90 error, mean | Median | Worst | Bias | Coverage | "
                 "Interval score | The truth's rank, by fifths | By the wrong exit | "
                 "Coverage of exit counts | Warned | Of a queue, missed | Incidents named | "
                 "False alarms | Zone error | Zone coverage |\n"
                 "|---|---|---|---|---|---|---|---|---|---|---|---|---|---|---|---|---|\n";
    const std::vector<std::string> usual =
        choices.scenario == "random" ? std::vector<std::string>{"prior", "foreign", "eventful"}
                                     : std::vector<std::string>{"own"};
    for (const std::string& kind : choices.kinds.empty() ? usual : choices.kinds) {
        if (choices.times.empty()) {
            study(choices, kind, seeds, std::nullopt);
        }
        for (const int time : choices.times) {
            study(choices, kind, seeds, time);
        }
    }
}

} // namespace
} // namespace throng

int main(int argc, char** argv) try {
    throng::Choices choices;
    CLI::App app("The accuracy of forecasts of twins.");
    app.add_option("--scenario", choices.scenario, "A bundled one, in place of random venues");
    app.add_option("--truths", choices.truths, "Of each kind")->check(CLI::PositiveNumber);
    app.add_option("--first-seed", choices.firstSeed);
    app.add_option("--kinds", choices.kinds,
                   "Of the truths; by default all, or a bundled scenario's own")
        ->check(CLI::IsMember({"prior", "foreign", "eventful"}));
    app.add_option("--sensors", choices.sensors,
                   "none, whole, counters, queues, own, or camera layouts");
    app.add_option("--times", choices.times,
                   "The seconds observed, in place of until 40% have left");
    app.add_option("--fraction", choices.fraction, "Observe until this fraction has left")
        ->check(CLI::Range(0.0, 1.0));
    app.add_option("--method", choices.method)->check(CLI::IsMember({"default", "paper"}));
    app.add_option("--particles", choices.particles)->check(CLI::Range(2, 100'000));
    app.add_option("--members", choices.members, "Agent-based ones, of each look-ahead")
        ->check(CLI::Range(1, 100'000));
    app.add_option("--cases", choices.cases,
                   "The paper's three extreme truths, out of so many runs")
        ->check(CLI::NonNegativeNumber);
    app.add_flag("--noisy", choices.noisy, "Miss 15% of the people, and lose 20% of the frames");
    app.add_option("--height", choices.height, "Hang the cameras so high, tilted by 45°")
        ->check(CLI::Range(2.0, 500.0));
    CLI11_PARSE(app, argc, argv);
    throng::studyAll(choices);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
