#include "core/study/cameras/twin_trial.h"

#include "core/base/parallel.h"
#include "core/run/forecast_job.h"
#include "core/scenario/latents.h"
#include "core/study/cameras/forecast_errors.h"

namespace throng {
namespace {

/// At some 40 times, of which one is that of the last observation.
Findings mapsOf(const Snapshot& run, const Blocks& blocks, const Raster& floor) {
    const int end = run.setup->recording.reality.exits.size() - 1;
    const int every = run.outlook->mapEvery * (1 + end / 40 / run.outlook->mapEvery);
    // A sliver of floor would show one person as a crush.
    const auto density = [least = std::pow(blocks.grid().cell, 2) / 3](double people, double area) {
        return people / std::max(area, least);
    };
    Findings maps;
    for (int second = run.now() % every; second <= end; second += every) {
        maps["times"].push_back(second);
        std::ranges::transform(truePeople(run, blocks, second), floor,
                               std::back_inserter(maps["truth"]), density);
        std::ranges::transform(expectedPeople(run, blocks, second), floor,
                               std::back_inserter(maps["forecast"]), density);
    }
    return maps;
}

} // namespace

Scenario seenThrough(Scenario scenario, std::size_t view) {
    Site& site = scenario.site;
    if (view < site.layouts.size()) {
        site.counting.layout = site.layouts[view].name;
    } else {
        site.cameras.clear();
        site.counters.clear();
        site.layouts.clear();
    }
    return scenario;
}

TwinTrial::TwinTrial(const Study& study, std::shared_ptr<const Venue> venue, const Blocks& blocks)
    : study_(study), venue_(std::move(venue)), blocks_(blocks),
      floor_(blocks.floor(Coverage(*venue_, {}))), aim_(Aim::of(study)),
      isOpen_(isOpen(study.scenario.site, study.scenario.estimator, Method::Default)) {}

Findings TwinTrial::run(std::size_t view, std::size_t truth, const std::stop_token& stop) const {
    const auto particles = static_cast<int>(study_.setting("particles"));
    const Seed seed = study_.seed + truth;
    const Scenario seen = seenThrough(study_.scenario, view);
    ForecastJob job({.scenario = seen,
                     .observeUntil = study_.setting("observe_until"),
                     .options = {particles, seed, 1},
                     .members = std::max(particles / 2, 8),
                     .twin = readingsOf(seen, view, seed, stop)},
                    stop);
    const Snapshot run = runForecast(job, stop);
    throwIfStopped(stop);
    Posterior ahead = job.posterior(ForecastJob::Effort::Full);
    ahead.options.horizon = aim_.horizon;
    const auto outlook = aim_.kind == Aim::Kind::T90 || isOpen_ ? run.outlook : ahead.outlook(stop);
    const BandScore bands = aim_.scoreOf(run, *outlook, *venue_);
    const ForecastErrors errors = errorsOf(run, Blocks(run.setup->grid, 3 * blocks_.grid().cell));
    Findings found = truth == 0 ? mapsOf(run, blocks_, floor_) : Findings();
    found.insert({{"errors", {errors.mean(), errors.t90, errors.exits, errors.density}},
                  {"score", {bands.score}},
                  {"held", {bands.held}}});
    return found;
}

std::shared_ptr<const Recording> TwinTrial::readingsOf(Scenario seen, std::size_t view, Seed seed,
                                                       const std::stop_token& stop) const {
    const auto observed = static_cast<std::size_t>(study_.setting("observe_until"));
    if (isOpen_) {
        seen.timeLimit = static_cast<double>(observed) + aim_.horizon;
    }
    Simulation truth = simulate(seen, *venueFor(seen.truth, venue_), {seed}, stop);
    throwIfStopped(stop);
    if (seen.site.counters.empty()) {
        truth.reality.counts.clear();
    }
    Recording recording =
        record(std::move(truth.reality), seen.site, Coverage(*venue_, camerasOf(seen.site)), seed);
    if (view > study_.scenario.site.layouts.size()) {
        std::ranges::fill(recording.frames, std::nullopt);
    }
    return std::make_shared<const Recording>(std::move(recording));
}

} // namespace throng
