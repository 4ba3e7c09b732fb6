#include "throng/throng.h"

#include "core/run/dispatcher.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"

namespace throng::api {
namespace {

Estimate published(const throng::Estimate& estimate) {
    return {estimate.mean, estimate.p05, estimate.p95};
}

std::map<std::string, Estimate> named(const auto& elements,
                                      const std::vector<throng::Estimate>& values) {
    std::map<std::string, Estimate> all;
    for (std::size_t i = 0; i < values.size(); ++i) {
        all[elements[i].name] = published(values[i]);
    }
    return all;
}

ForecastRequest requestOf(const Request& request) {
    ForecastRequest wanted{loadScenario(request.scenario), {}, request.observeUntil};
    if (request.observations) {
        wanted.observations = {*request.observations};
    }
    Estimator& estimator = wanted.scenario.estimator;
    estimator.particles = request.particles.value_or(estimator.particles);
    estimator.observeUntil = request.observeUntil ? request.observeUntil : estimator.observeUntil;
    wanted.options = {estimator.particles, request.seed, request.threads};
    wanted.folder = request.out;
    return wanted;
}

Forecast published(const Snapshot& made, Dispatcher& dispatcher) {
    const Json summary = summaryOf(made);
    dispatcher.finish(made, summary);
    const Outlook& outlook = *made.outlook;
    return {outlook.t90 ? std::optional(published(*outlook.t90)) : std::nullopt,
            published(outlook.people.back()),
            named(made.setup->scenario.site.exits, outlook.exits.back()),
            named(made.setup->latents, made.nowcasts.back()->latents), readableJson(summary)};
}

Observation readingOf(double time, const std::string& sensor, double people, Direction direction,
                      Quantity quantity) {
    if (sensor.empty()) {
        throw std::invalid_argument("A counter's reading needs the sensor's name.");
    }
    return {.time = time,
            .count = people,
            .sensor = sensor,
            .direction = static_cast<throng::Direction>(direction),
            .quantity = quantity};
}

auto withStandardErrors(const auto& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw std::invalid_argument(error.what());
    }
}

} // namespace

Forecast forecast(const Request& request) {
    return withStandardErrors([&request] {
        const ForecastRequest wanted = requestOf(request);
        Dispatcher dispatcher(wanted, {});
        return published(runForecast(wanted), dispatcher);
    });
}

struct Forecaster::State {
    explicit State(ForecastRequest wanted)
        : request(std::move(wanted)), plane(checkedVenue(request.scenario)->site()),
          ties(plane, request.scenario.control), dispatcher(request, {}) {
        if (!request.observations.empty()) {
            throw InputError(
                "A Forecaster takes its readings one by one. Give it no observations.");
        }
    }

    void add(Observation row) {
        withStandardErrors([&] { PushedFeed::check(row, plane, ties); });
        job ? job->push(std::move(row)) : first.push_back(std::move(row));
    }

    ForecastRequest request;
    Site plane;
    Ties ties;
    Dispatcher dispatcher;
    std::vector<Observation> first; ///< A job begins with its first readings.
    std::optional<ForecastJob> job;
    Snapshot last;
};

Forecaster::Forecaster(const Request& request)
    : state_(
          withStandardErrors([&request] { return std::make_unique<State>(requestOf(request)); })) {}
Forecaster::~Forecaster() = default;
Forecaster::Forecaster(Forecaster&& other) noexcept = default;
Forecaster& Forecaster::operator=(Forecaster&& other) noexcept = default;

void Forecaster::count(double time, const std::string& sensor, double people, Direction direction) {
    state_->add(readingOf(time, sensor, people, direction, Quantity::Count));
}

void Forecaster::total(double time, const std::string& sensor, double people, Direction direction) {
    state_->add(readingOf(time, sensor, people, direction, Quantity::Total));
}

void Forecaster::cell(double time, double x, double y, double people, const std::string& storey) {
    state_->add({.time = time, .position = {x, y}, .count = people, .storey = storey});
}

Forecast Forecaster::forecast() {
    return withStandardErrors([&state = *state_] {
        if (!state.job) {
            ForecastRequest begun = state.request;
            begun.pushed = state.first;
            state.job.emplace(begun);
            state.first = {};
        }
        state.last = state.job->forecastSoFar();
        return published(state.last, state.dispatcher);
    });
}

DensityMap Forecaster::density(double time) const {
    const Snapshot& last = state_->last;
    const auto* cells =
        last.setup && time >= 0 && time <= Feed::latest ? last.densityAt(time) : nullptr;
    if (!cells) {
        throw std::invalid_argument(
            "There is no map of that time. Forecast first, and ask within its look-ahead.");
    }
    const Grid& grid = last.setup->grid;
    const std::vector<float> empty(grid.size());
    DensityMap map{grid.origin.x, grid.origin.y, grid.cell, grid.columns, grid.rows, empty, empty};
    for (const DensityCell& entry : *cells) {
        map.mean[entry.cell] = entry.mean;
        map.spread[entry.cell] = entry.spread;
    }
    return map;
}

} // namespace throng::api
