#include "core/study/what_if/what_if.h"

#include "core/twin/simulation.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

std::vector<Trial> trialsOf(const Study& study) {
    std::vector<Trial> trials;
    for (std::size_t number = 0; number < study.jobs.size(); ++number) {
        if (const auto& found = study.jobs[number]) {
            const std::vector<double>& t90 = found->at("t90");
            trials.push_back({study.seed + number,
                              found->at("finished").at(0) > 0,
                              t90.empty() ? std::nullopt : std::optional(t90.front()),
                              {found->at("exits").begin(), found->at("exits").end()}});
        }
    }
    return trials;
}

std::vector<ExtremeCase> casesAmong(const std::vector<Trial>& trials) {
    using enum ExtremeCase::Kind;
    const auto timeOf = [](const Trial& trial) { return trial.t90.value_or(Box::infinity); };
    std::vector<ExtremeCase> cases{{Fastest, 0, std::ranges::min(trials, {}, timeOf)},
                                   {Slowest, 0, std::ranges::max(trials, {}, timeOf)}};
    const std::size_t exits = trials.front().exits.size();
    for (std::size_t exit = 0; exit < exits && exits > 1; ++exit) {
        cases.push_back(
            {MostThrough, exit, std::ranges::max(trials, {}, [exit](const Trial& trial) {
                 return trial.exits[exit];
             })});
    }
    return cases;
}

} // namespace

Study runWhatIf(const Scenario& scenario, int runs, Seed firstSeed, const StudyControl& control) {
    const auto venue = venueFor(scenario.truth, checkedVenue(scenario));
    Study study{WhatIf::command, scenario, firstSeed};
    study.jobs.resize(runs);
    const auto job = [&](std::size_t number, const std::stop_token& stop) {
        const Simulation run =
            simulate(scenario, *venue, {.seed = firstSeed + number, .keepPeople = false}, stop);
        const std::span exits = run.reality.exits.last();
        return Findings{
            {"finished", {run.status == Status::Finished ? 1.0 : 0.0}},
            {"t90", run.reality.t90 ? std::vector{*run.reality.t90} : std::vector<double>()},
            {"exits", {exits.begin(), exits.end()}}};
    };
    return runJobs(std::move(study), job, control);
}

WhatIf whatIfOf(const Study& study) {
    WhatIf result{.trials = trialsOf(study)};
    if (result.trials.empty()) {
        return result;
    }
    std::vector<double> times;
    std::vector<std::vector<double>> counts(study.scenario.site.exits.size());
    for (const Trial& trial : result.trials) {
        result.unfinished += trial.finished ? 0 : 1;
        if (trial.t90) {
            times.push_back(*trial.t90);
        }
        for (std::size_t exit = 0; exit < counts.size(); ++exit) {
            counts[exit].push_back(trial.exits.at(exit));
        }
    }
    result.t90 = times.empty() ? std::nullopt : std::optional(estimateOf(times));
    result.t90Histogram = histogramOf(times);
    for (const std::vector<double>& exit : counts) {
        result.exits.push_back(estimateOf(exit));
        result.exitHistograms.push_back(histogramOf(exit));
    }
    result.cases = casesAmong(result.trials);
    return result;
}

} // namespace throng
