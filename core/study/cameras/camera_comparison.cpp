#include "core/study/cameras/camera_comparison.h"

#include "core/base/message.h"
#include "core/base/statistics.h"
#include "core/edit/elements.h"
#include "core/scenario/latents.h"
#include "core/study/cameras/twin_trial.h"
#include "core/twin/simulation.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

void keepLayouts(Site& site, const std::optional<std::vector<std::string>>& names) {
    site.layouts = layoutsOf(site);
    site.counting.layout.clear();
    if (names) {
        for (const std::string& name : *names) {
            requireLayout(site, name);
        }
        std::erase_if(site.layouts, [&names](const CameraLayout& layout) {
            return std::ranges::count(*names, layout.name) == 0;
        });
    }
    if (site.layouts.empty()) {
        throw InputError("There are no cameras to compare. Choose a layout, draw some cameras, or "
                         "have some suggested.");
    }
}

std::vector<Raster> rastersOf(const std::vector<double>& values, const Grid& grid) {
    std::vector<Raster> rasters;
    for (auto start = values.begin(); values.end() - start >= grid.size(); start += grid.size()) {
        rasters.emplace_back(start, start + grid.size());
    }
    return rasters;
}

struct Entrant {
    LayoutScore score;
    std::map<std::size_t, double> lossByTruth; ///< What it is ranked by.

    double loss() const { return score.score.value_or(score.error).mean; }
};

Estimate meanError(std::span<const double> samples) {
    Estimate estimate = meanWithInterval(samples);
    estimate.p05 = std::max(estimate.p05, 0.0);
    return estimate;
}

Entrant scored(LayoutScore score, const Study& study, std::size_t view, std::size_t views) {
    const auto samplesOf = [&](const std::string& name, std::size_t index) {
        std::vector<double> samples;
        for (std::size_t number = view; number < study.jobs.size(); number += views) {
            if (const auto& found = study.jobs[number]) {
                samples.push_back(found->at(name).at(index));
            }
        }
        return samples;
    };
    for (std::size_t kind = 0;
         Estimate* error : {&score.error, &score.t90Error, &score.exitError, &score.densityError}) {
        *error = meanError(samplesOf("errors", kind++));
    }
    if (study.given.contains("aim")) {
        score.score = meanError(samplesOf("score", 0));
        score.held = meanWithInterval(samplesOf("held", 0)).mean;
    }
    Entrant entrant;
    for (std::size_t number = view; number < study.jobs.size(); number += views) {
        if (const auto& found = study.jobs[number]) {
            entrant.lossByTruth[number / views] = found->at(score.score ? "score" : "errors").at(0);
        }
    }
    score.truths = static_cast<int>(entrant.lossByTruth.size());
    entrant.score = std::move(score);
    return entrant;
}

/// Truth by truth, since what is hard for one layout tends to be hard for the other.
bool isSurelyWorse(const Entrant& entrant, const Entrant& leader) {
    std::vector<double> differences;
    for (const auto& [truth, error] : entrant.lossByTruth) {
        if (leader.lossByTruth.contains(truth)) {
            differences.push_back(error - leader.lossByTruth.at(truth));
        }
    }
    return differences.size() > 1 && meanWithInterval(differences).p05 > 0;
}

std::vector<LayoutScore> ranked(std::vector<Entrant> entrants) {
    std::ranges::stable_sort(entrants, {}, [](const Entrant& entrant) {
        return std::pair(entrant.score.truths == 0, entrant.loss());
    });
    std::vector<LayoutScore> scores;
    std::size_t leader = 0;
    for (std::size_t place = 0; place < entrants.size(); ++place) {
        LayoutScore& score = scores.emplace_back(std::move(entrants[place].score));
        if (score.truths == 0) {
            continue;
        }
        leader = isSurelyWorse(entrants[place], entrants[leader]) ? place : leader;
        score.rank = static_cast<int>(leader) + 1;
        score.tied = scores[leader].tied = leader != place;
    }
    return scores;
}

} // namespace

std::vector<CameraLayout> layoutsOf(Site site) {
    site.counting.layout.clear();
    const Sensors rest = sensorsOf(site);
    const std::string name = std::string(site.layouts.empty() ? "all " : "other ") +
                             (rest.counters.empty() ? "cameras" : "sensors");
    site.layouts.push_back(
        {freeName(namesOf(site.layouts), name), namesOf(rest.cameras), namesOf(rest.counters)});
    std::erase_if(site.layouts, [](const CameraLayout& layout) {
        return layout.cameras.empty() && layout.counters.empty();
    });
    return site.layouts;
}

int observedSeconds(const Scenario& scenario, const ComparisonOptions& options) {
    if (const auto given =
            options.observeUntil ? options.observeUntil : scenario.estimator.observeUntil;
        given >= 1) {
        return static_cast<int>(*given);
    }
    if (isOpen(scenario.site, scenario.estimator, Method::Default)) {
        constexpr int filled = 120;
        return filled;
    }
    const Reality truth = simulate(scenario, *venueFor(scenario.truth, checkedVenue(scenario)),
                                   {.seed = options.seed, .keepPeople = false})
                              .reality;
    return static_cast<int>(truth.t90.value_or(truth.exits.size()) / 2);
}

Study compareCameras(Scenario scenario, const ComparisonOptions& options,
                     const StudyControl& control, Findings notes) {
    const auto venue = checkedVenue(scenario);
    keepLayouts(scenario.site, options.layouts);
    const std::size_t views = scenario.site.layouts.size() + 2;
    const Blocks blocks(venue->countingGrid(),
                        std::max(std::sqrt(venue->plan().floorArea / 1500), 2.0));
    const int observeUntil = observedSeconds(scenario, options);

    Study study{CameraComparison::command, scenario, options.seed, std::move(notes)};
    study.given.insert({{"observe_until", {1.0 * observeUntil}},
                        {"particles", {1.0 * options.particles}},
                        {"cells", numbersOf(venue->countingGrid())},
                        {"blocks", numbersOf(blocks.grid())}});
    Aim::of(scenario, options.zones).noteIn(study.given);
    for (std::size_t view = 0; view < views; ++view) {
        const Sensors sensors = sensorsOf(seenThrough(scenario, view).site);
        const Coverage coverage(*venue, sensors.cameras);
        const bool films = !sensors.cameras.empty() || view == scenario.site.layouts.size();
        study.given["cover"].push_back(films ? coverage.ratio() : 0);
        for (int cell = 0; cell < coverage.grid().size(); ++cell) {
            const bool isShown = (films && coverage.sees(cell)) || coverage.floorIn(cell) == 0;
            study.given["seen"].push_back(isShown ? 1 : 0);
        }
    }
    study.jobs.resize(views * options.truths);
    const TwinTrial trial(study, venue, blocks);
    const auto job = [&](std::size_t number, const std::stop_token& stop) {
        return trial.run(number % views, number / views, stop);
    };
    return runJobs(study, job, control);
}

CameraComparison comparisonOf(const Study& study) {
    const Site& site = study.scenario.site;
    CameraComparison result{planOf(site).walkable,
                            gridOf(study.given.at("cells")),
                            gridOf(study.given.at("blocks")),
                            static_cast<int>(study.setting("observe_until")),
                            static_cast<int>(study.setting("particles")),
                            Aim::of(study),
                            study.given.contains("aim") &&
                                isOpen(site, study.scenario.estimator, Method::Default)};
    const std::vector<Raster> seen = rastersOf(study.given.at("seen"), result.cells);
    std::vector<Entrant> entrants;
    for (std::size_t view = 0; view < seen.size(); ++view) {
        const char* rival = view == site.layouts.size() ? "full observation" : "no sensors";
        LayoutScore score{view,
                          view < site.layouts.size() ? site.layouts[view].name
                                                     : freeName(namesOf(site.layouts), rival),
                          sensorsOf(seenThrough(study.scenario, view).site),
                          study.given.at("cover").at(view), seen[view]};
        if (const auto& first = study.jobs.at(view)) {
            result.times = first->at("times");
            result.truth = rastersOf(first->at("truth"), result.blocks);
            score.forecasts = rastersOf(first->at("forecast"), result.blocks);
            Raster errors;
            std::ranges::transform(first->at("forecast"), first->at("truth"),
                                   std::back_inserter(errors), std::minus());
            score.errors = rastersOf(errors, result.blocks);
        }
        entrants.push_back(scored(std::move(score), study, view, seen.size()));
    }
    result.layouts = ranked(std::move(entrants));
    return result;
}

const LayoutScore* bestLayout(const CameraComparison& comparison) {
    const auto best = std::ranges::find_if(comparison.layouts, [](const LayoutScore& layout) {
        return layout.truths > 0 && layout.sensors.size() > 0;
    });
    return best == comparison.layouts.end() ? nullptr : &*best;
}

} // namespace throng
