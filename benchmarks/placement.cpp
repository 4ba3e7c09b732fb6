// Tries suggested sensors on truths that the search never saw, and prints the table of
// docs/sensors.md.

#include "core/base/message.h"
#include "core/base/statistics.h"
#include "core/edit/elements.h"
#include "core/scenario/layouts.h"
#include "core/scenario/scenario_file.h"
#include "core/study/cameras/camera_suggestion.h"
#include "core/study/journal.h"
#include "tests/support/scenes.h"
#include "tests/support/sightlines.h"

#include <CLI/CLI.hpp>

#include <chrono>
#include <iostream>

namespace throng {
namespace {

struct Choices {
    std::vector<std::string> scenarios{"beach", "metro"};
    double budget = 4000;
    ComparisonOptions search;
    ComparisonOptions trial{.truths = 12, .seed = 3101};
};

std::string inPercent(const Estimate& share) {
    return Message("%1 (%2 to %3)", Message::number(100 * share.mean, 0),
                   Message::number(100 * share.p05, 0), Message::number(100 * share.p95, 0))
        .text();
}

/// How much worse a layout scores than the first, truth by truth.
Estimate behindTheFirst(const Study& study, const LayoutScore& layout, std::size_t views) {
    std::vector<double> differences;
    for (std::size_t first = 0; first < study.jobs.size(); first += views) {
        differences.push_back(study.jobs[first + layout.number]->at("score")[0] -
                              study.jobs[first]->at("score")[0]);
    }
    return meanWithInterval(differences);
}

/// The search's first choice is taken as it is, with no confirmation.
void study(const std::string& name, const Choices& choices) {
    Scenario scenario = name.ends_with(".throng") ? loadScenario(name) : bundled(name);
    const auto start = std::chrono::steady_clock::now();
    const Shortlisting found = shortlistSensors(
        scenario, {sensorKindsOf(scenario.site), choices.budget}, choices.search, {});
    const std::chrono::duration<double> searching = std::chrono::steady_clock::now() - start;
    std::cerr << scenario.name << ": the search took " << formatNumber(searching.count(), 0)
              << " s\n";

    ComparisonOptions trial = choices.trial;
    trial.observeUntil = observedSeconds(scenario, choices.search);
    trial.layouts = {addLayout(scenario.site, "suggested", found.layouts.front()),
                     addLayout(scenario.site, "most coverage", found.mostCovering),
                     addLayout(scenario.site, "random, median", found.medianByChance)};
    const Study tried = compareCameras(scenario, trial, {.journals = findCacheDirectory()});
    const CameraComparison comparison = comparisonOf(tried);
    for (const LayoutScore& layout : comparison.layouts) {
        std::cout << Message("| %1 | %2 | %3 | %4 | %5 | %6% | %7% | %8 |\n", scenario.name,
                             layout.name, layout.sensors.price(), inPercent(layout.score.value()),
                             inPercent(behindTheFirst(tried, layout, comparison.layouts.size())),
                             Message::number(100 * layout.held, 0),
                             Message::number(100 * layout.t90Error.mean, 1),
                             joined(namesOf(layout.sensors.cameras)) + " " +
                                 joined(namesOf(layout.sensors.counters)))
                         .text()
                  << std::flush;
    }
}

/// Each cell is the model's share that is seen, over that of the rays.
void checkHiding() {
    constexpr int crowds = 6;
    constexpr std::array angles{10.0, 15.0, 20.0, 30.0, 45.0, 60.0, 90.0};
    std::cout << "| People/m² | 10° | 15° | 20° | 30° | 45° | 60° | 90° "
                 "|\n|---|---|---|---|---|---|---|---|\n";
    for (const double density : {0.5, 1.0, 2.0, 3.0, 4.0, 5.1}) {
        std::array<Point, angles.size()> seen{};
        for (Seed seed = 101; seed < 101 + crowds; ++seed) {
            const CrowdSample crowd(density, seed);
            for (std::size_t i = 0; i < angles.size(); ++i) {
                seen.at(i) +=
                    Point{shareSeen(crowd.density, 1 / std::tan(radians(angles.at(i))), {}),
                          crowd.seenFrom(angles.at(i), {}, seed)} *
                    (100.0 / crowds);
            }
        }
        std::cout << "| " << formatNumber(density, 1);
        for (const auto [model, rays] : seen) {
            std::cout << " | " << formatNumber(model, 1) << " / " << formatNumber(rays, 1);
        }
        std::cout << " |\n";
    }
}

} // namespace
} // namespace throng

int main(int argc, char** argv) try {
    throng::Choices choices;
    CLI::App app("The forecast errors of suggested sensors.");
    app.add_option("--scenarios", choices.scenarios, "Bundled ones, or files");
    app.add_option("--budget", choices.budget)->check(CLI::PositiveNumber);
    app.add_option("--truths", choices.trial.truths)->check(CLI::PositiveNumber);
    app.add_option("--particles", choices.trial.particles)->check(CLI::Range(2, 100'000));
    app.add_option("--first-seed", choices.trial.seed);
    bool hiding = false;
    app.add_flag("--hiding", hiding, "Hold the hiding model against rays instead");
    CLI11_PARSE(app, argc, argv);
    if (hiding) {
        throng::checkHiding();
        return 0;
    }
    std::cout << "| Venue | Layout | Cost | Score (%) | Behind the suggestion | Bands held | T90 "
                 "error | Sensors |\n|---|---|---|---|---|---|---|---|\n";
    for (const std::string& name : choices.scenarios) {
        throng::study(name, choices);
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
