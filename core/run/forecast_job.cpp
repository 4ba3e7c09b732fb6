#include "core/run/forecast_job.h"

#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "core/estimate/network/network_filter.h"
#include "core/feeds/broker_address.h"
#include "core/run/baseline.h"
#include "core/run/methods.h"
#include "core/scenario/checks.h"
#include "core/scenario/latents.h"
#include "core/sense/counters.h"
#include "core/twin/true_latents.h"
#include "core/venue/inspection.h"
#include "core/walk/instructions.h"

#include <numeric>
#include <ranges>
#include <utility>

namespace throng {
namespace {

/// The seconds of a feed that can be looked back on.
constexpr std::size_t mostFeedNowcasts = 600;

/// Adds its lifetime to a total.
class Stopwatch {
public:
    explicit Stopwatch(std::chrono::duration<double>& total) : total_(total) {}
    ~Stopwatch() { total_ += std::chrono::steady_clock::now() - start_; }

private:
    std::chrono::duration<double>& total_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

void checkMemory(const Scenario& scenario, const FilterOptions& options) {
    // A member of a flow network takes the same memory however many people it has.
    constexpr double flowMemberBytes = 2e5;
    const double people = peopleOfAMember(scenario, options.method);
    const bool hasAgents = options.method == Method::Paper ||
                           isOpen(scenario.site, scenario.estimator, options.method);
    requireMemory((hasAgents ? 1.1 * sizeof(Person) * people : flowMemberBytes) * options.particles,
                  Message("%1 particles of %2 people", options.particles, std::round(people)),
                  Message("Use fewer particles."));
}

RunSetup setupOf(const Scenario& scenario, const Venue& venue, const Coverage& coverage) {
    RunSetup setup{.scenario = scenario,
                   .plane = venue.site(),
                   .floor = venue.plan().walkable,
                   .grid = coverage.grid(),
                   .instructions = instructionSet()};
    for (int cell = 0; cell < setup.grid.size(); ++cell) {
        const CellView unseen = coverage.floorIn(cell) > 0 ? CellView::Unseen : CellView::NoFloor;
        setup.view.push_back(coverage.sees(cell) ? CellView::Seen : unseen);
    }
    return setup;
}

double untilAThirdHaveLeft(const ExitCounts& exits) {
    const auto goneAt = [&exits](int second) {
        return std::reduce(exits.at(second).begin(), exits.at(second).end());
    };
    int second = 0;
    while (3 * goneAt(second) < goneAt(exits.size() - 1)) {
        ++second;
    }
    return second;
}

Recording twinOf(const ForecastRequest& request, const std::shared_ptr<const Venue>& venue,
                 const Coverage& coverage, const std::stop_token& stop) {
    const Scenario& scenario = request.scenario;
    Simulation truth = simulate(scenario, *venueFor(scenario.truth, venue),
                                {request.options.seed, request.options.kernel}, stop);
    throwIfStopped(stop);
    return record(std::move(truth.reality), scenario.site, coverage, request.options.seed);
}

} // namespace

double ForecastRequest::observationLimit() const {
    const auto usual = isTwin() ? scenario.estimator.observeUntil : std::nullopt;
    return observeUntil.value_or(usual.value_or(Box::infinity));
}

ForecastJob::ForecastJob(const ForecastRequest& request, const std::stop_token& stop)
    : members_(request.members) {
    const Stopwatch watch(settingUp_);
    const Scenario& scenario = request.scenario;
    // Building a large venue takes seconds, and a refusal should not.
    if (checkValues(scenario).empty() && !hasErrors(checkParts(scenario))) {
        checkMemory(scenario, request.options);
    }
    const auto venue = checkedVenue(scenario);
    const auto known =
        assumptionsFor(scenario, venue, camerasOf(scenario.site), request.options.method);
    const std::vector<Latent>& latents = known->space.latents();
    const bool open = known->space.isOpen();

    assumptions_ = known;
    RunSetup setup = setupOf(scenario, *venue, assumptions_->coverage);
    setup.options = request.options;
    setup.latents = latents;
    setup.priors = estimatePriors(known->space);
    setup.isOpen = open;
    const int firstFrame = observe(request, venue, *known, setup, stop);
    snapshot_.first = open ? firstFrame : 0;
    for (const Latent& latent : latents) {
        setup.trueLatents.push_back(!request.isTwin() || request.twin
                                        ? std::vector<double>()
                                        : trueValues(latent, scenario, setup.observeUntil));
    }
    const bool fitsParticles = setup.options.particles == FilterOptions::automatic;
    if (!hasFlowNetwork() && (!open || fitsParticles)) {
        const Baseline baseline = runBaseline(
            *assumptions_, setup, feed_ ? feed_->peek(0) : setup.recording.frames.front(), stop);
        setup.baseline = baseline.counts;
        if (fitsParticles) {
            setup.options.particles = baseline.particlesThatFit(setup.options.threads);
        }
    }
    assimilator_ =
        makeAssimilator(assumptions_, setup.options, snapshot_.first, scenario.timeLimit, stop);
    if (const auto flow = assimilator_->getFlowPosterior()) {
        setup.baseline = runFlowBaseline(*flow->model, scenario.timeLimit);
        setup.options.particles =
            fitsParticles ? static_cast<int>(flow->members.size()) : setup.options.particles;
    }
    snapshot_.setup = std::make_shared<const RunSetup>(std::move(setup));
}

/// Returns the second of the first reading.
int ForecastJob::observe(const ForecastRequest& request, const std::shared_ptr<const Venue>& venue,
                         Assumptions& known, RunSetup& setup, const std::stop_token& stop) {
    const bool isTwin = request.isTwin();
    Observations observations;
    if (isTwin) {
        observations.recording =
            request.twin ? *request.twin : twinOf(request, venue, known.coverage, stop);
    } else if (request.pushed) {
        auto feed =
            std::make_unique<PushedFeed>(*known.venue, known.coverage, request.scenario.control);
        pushed_ = feed.get();
        observations.feed = std::move(feed);
        std::ranges::for_each(*request.pushed, [this](const Observation& row) { push(row); });
    } else {
        observations = openObservations({request.observations, request.format, request.intake,
                                         request.scenario.control, request.authority,
                                         request.folder, setup.isOpen},
                                        *known.venue, known.coverage, stop);
    }
    const bool readsCounters = setup.options.method == Method::Default;
    if (observations.hasCounters() && readsCounters) {
        known.counters.emplace(*known.venue);
    } else if (observations.hasCounters() && (!isTwin || !observations.hasCameras())) {
        throw InputError("Counters are read only by the default method. Use that, or observe with "
                         "cameras alone.");
    }
    if (!observations.hasCameras()) {
        std::ranges::replace(setup.view, CellView::Seen, CellView::Unseen);
    }
    setup.source = isTwin ? Source::Twin : Source::Recording;
    setup.observations = joined(request.observations | std::views::transform(nameOfSource));
    setup.recording = std::move(observations.recording);
    setup.notes = std::move(observations.notes);

    feed_ = std::move(observations.feed);
    const Recording& recording = setup.recording;
    const bool stopsEarly = request.stopsEarly && isTwin && !setup.isOpen &&
                            !request.observeUntil && !request.scenario.estimator.observeUntil;
    const double limit = std::min(
        {stopsEarly ? untilAThirdHaveLeft(recording.reality.exits) : request.observationLimit(),
         feed_ ? 1e9 : static_cast<double>(recording.frames.size()) - 1});
    const int first = feed_ ? feed_->firstSecond() : recording.firstSecond();
    setup.observeUntil = static_cast<int>(limit);
    setup.isLive = feed_ != nullptr;
    if (!request.observations.empty() && limit > 0 && first > limit) {
        throw InputError("%1 has no observation in the first %2 s. Count its times from the "
                         "scenario's start, or observe for longer.",
                         nameOfSource(request.observations.front()), setup.observeUntil);
    }
    return std::min(first, setup.observeUntil);
}

bool ForecastJob::isWaiting(std::chrono::milliseconds patience) {
    if (!feed_ || feed_->await(snapshot_.now() + 1, patience)) {
        return false;
    }
    snapshot_.feed = feed_->health();
    return true;
}

void ForecastJob::assimilateNext(const std::stop_token& stop) {
    while (isWaiting(std::chrono::milliseconds(100))) {
        throwIfStopped(stop);
    }
    const auto start = std::chrono::steady_clock::now();
    if (const int second = snapshot_.now() + 1; !feed_ || !feed_->hasEnded()) {
        Readings readings = snapshot_.setup->recording.at(second);
        if (feed_) {
            readings.add(feed_->take(second));
        }
        finalized_.reset();
        const auto diagnostics = assimilator_->next(readings, stop);
        Nowcast nowcast = assimilator_->getNowcast();
        nowcast.diagnostics = diagnostics;
        nowcast.frame = feed_ ? readings.frame : std::nullopt;
        for (const auto& [counter, direction, people] : readings.counts) {
            const StoredCount count{static_cast<std::int32_t>(counter),
                                    std::to_underlying(direction), static_cast<float>(people)};
            if (std::isnan(people)) {
                continue;
            }
            if (!hasFlowNetwork()) {
                nowcast.counts.push_back(count);
            }
            snapshot_.implausibleCount += std::ranges::contains(nowcast.counts, count) ? 0 : 1;
        }
        snapshot_.nowcasts.push_back(std::make_shared<const Nowcast>(std::move(nowcast)));
        busy_ += std::chrono::steady_clock::now() - start;
        snapshot_.realtimeFactor = assimilated_++ / busy_.count();
    }
    if (!feed_) {
        return;
    }
    snapshot_.feed = feed_->health();
    if (snapshot_.nowcasts.size() > mostFeedNowcasts) {
        snapshot_.nowcasts.erase(snapshot_.nowcasts.begin());
        ++snapshot_.first;
    }
    if (hasSeenAll() || feed_->hasEnded()) {
        feed_->finish();
        RunSetup ended = *snapshot_.setup;
        ended.isLive = false;
        ended.observeUntil = snapshot_.now();
        snapshot_.setup = std::make_shared<const RunSetup>(std::move(ended));
    }
}

bool ForecastJob::hasFlowNetwork() const {
    return assumptions_->space.method() == Method::Default && !assumptions_->space.isOpen();
}

void ForecastJob::renewNowcast(const Assimilator& assimilator) {
    Nowcast nowcast = assimilator.getNowcast();
    nowcast.frame = snapshot_.nowcasts.back()->frame;
    snapshot_.nowcasts.back() = std::make_shared<const Nowcast>(std::move(nowcast));
}

void ForecastJob::finalizeAnalysis(const std::stop_token& stop) {
    const Stopwatch watch(busy_);
    finalized_ = assimilator_->finalizeCopy(stop);
    if (finalized_) {
        renewNowcast(*finalized_);
    }
}

void ForecastJob::addReport(const IncidentReport& report) {
    assimilator_->addReport(report);
    finalized_.reset();
    renewNowcast(*assimilator_);
}

Snapshot ForecastJob::forecastSoFar(const std::stop_token& stop) {
    while (snapshot_.nowcasts.empty() ||
           (snapshot_.now() < pushed_->lastSecond() && !hasSeenAll())) {
        assimilateNext(stop);
    }
    finalizeAnalysis(stop);
    Snapshot sofar = snapshot_;
    sofar.adopt(posterior(Effort::Full).outlook(stop));
    snapshot_.alarms = sofar.alarms;
    return sofar;
}

Posterior ForecastJob::posterior(Effort effort) const {
    // Agents cost more than all else, so each effort is a number of them to move. Where they give
    // the intervals there are at least 20: the least and the most of 19 span 90%.
    struct Budget {
        int people;
        int minMemberCount;
        int maxMemberCount;
    };
    constexpr std::array<Budget, 3> agentBudgets{
        {{30'000, 6, 48}, {120'000, 20, 100}, {320'000, 20, 200}}};
    constexpr std::array<Budget, 3> mapBudgets{{{4'000, 1, 8}, {10'000, 2, 24}, {12'000, 2, 48}}};
    constexpr int livePersonSeconds = 2'000'000; // For each member.

    const Scenario& scenario = snapshot_.setup->scenario;
    const FilterOptions& options = snapshot_.setup->options;
    const Assimilator& assimilator = finalized_ ? *finalized_ : *assimilator_;
    const bool open = assumptions_->space.isOpen();
    const int people = std::max(static_cast<int>(open ? snapshot_.nowcasts.back()->people.mean
                                                      : assumptions_->statedPeople()),
                                1);
    const auto flow = assimilator.getFlowPosterior();
    const Budget budget = (flow ? mapBudgets : agentBudgets).at(std::to_underlying(effort));
    const int memberCount =
        effort == Effort::Full && members_
            ? *members_
            : std::clamp(budget.people / people, budget.minMemberCount, budget.maxMemberCount);
    const int horizon = std::max(scenario.estimator.horizon, leadOf(scenario.control.alerts));
    return {flow ? liftMembers(flow, memberCount) : assimilator.sample(memberCount),
            assumptions_,
            {.timeLimit = extendTimeLimit(scenario.timeLimit, snapshot_.now()),
             .threads = effort == Effort::Quick ? 1 : options.threads,
             .kernel = options.kernel,
             .people = people,
             .horizon = open ? std::optional(horizon) : std::nullopt,
             .zoneHorizon = horizon},
            flow,
            effort == Effort::Full ? std::nullopt : std::optional(livePersonSeconds / people)};
}

std::shared_ptr<const Outlook> ForecastJob::outlook(Effort effort, const std::stop_token& stop,
                                                    const Intervention& intervention) {
    const Stopwatch watch(busy_);
    return (intervention.isNone() ? posterior(effort) : posterior(effort).after(intervention))
        .outlook(stop);
}

double ForecastJob::realtimeFactor() const {
    return std::max(assimilated_ - 1, 0) / (settingUp_ + busy_).count();
}

Snapshot runForecast(ForecastJob& job, const std::stop_token& stop,
                     const ForecastListener& listener) {
    using Clock = std::chrono::steady_clock;
    Snapshot sofar;
    const auto awaitFeed = [&] {
        while (job.isWaiting(std::chrono::milliseconds(100))) {
            throwIfStopped(stop);
            if (sofar.feed && sofar.feed->isConnected != job.snapshot().feed.value().isConnected) {
                sofar.catchUpWith(job.snapshot());
                listener.outlook(sofar);
            }
        }
    };
    try {
        for (Clock::time_point due; !job.hasSeenAll();) {
            awaitFeed();
            job.assimilateNext(stop);
            if (listener.progress) {
                listener.progress(job.snapshot());
            }
            if (listener.outlook && job.snapshot().setup->isLive &&
                (job.isWaiting() || Clock::now() >= due)) {
                sofar.catchUpWith(job.snapshot());
                sofar.adopt(job.outlook(ForecastJob::Effort::Fair, stop));
                listener.outlook(sofar);
                due = Clock::now() + std::chrono::seconds(5);
            }
        }
        job.finalizeAnalysis(stop);
        sofar.catchUpWith(job.snapshot());
        sofar.adopt(job.outlook(ForecastJob::Effort::Full, stop));
        sofar.realtimeFactor = job.realtimeFactor();
    } catch (const Cancelled&) {
        sofar.catchUpWith(job.snapshot());
        RunSetup setup = *sofar.setup;
        setup.isLive = false;
        sofar.setup = std::make_shared<const RunSetup>(std::move(setup));
    }
    return sofar;
}

Snapshot runForecast(const ForecastRequest& request, const std::stop_token& stop) {
    ForecastJob job(request, stop);
    return runForecast(job, stop);
}

Snapshot snapshotOf(const Simulation& simulation, const Scenario& scenario, const Venue& venue,
                    const SimulationOptions& options) {
    const Coverage coverage(venue, camerasOf(scenario.site));
    RunSetup setup = setupOf(scenario, venue, coverage);
    setup.source = Source::Simulation;
    setup.options = {.seed = options.seed, .kernel = options.kernel};
    setup.recording = record(simulation.reality, scenario.site, coverage, options.seed);
    return {std::make_shared<const RunSetup>(std::move(setup))};
}

} // namespace throng
