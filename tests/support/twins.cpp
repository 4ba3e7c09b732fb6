#include "tests/support/twins.h"

#include "core/estimate/network/calibration.h"
#include "core/estimate/network/smc_sampler.h"
#include "core/measure/peak_density.h"
#include "core/scenario/checks.h"
#include "core/scenario/fields.h"
#include "core/scenario/latents.h"
#include "core/scenario/priors.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

using Script = Twin::Script;

Script ofTheScenario(const Scenario& scenario, const std::shared_ptr<const Venue>& plain,
                     Seed seed) {
    const auto venue = venueFor(scenario.truth, plain);
    return {scenario, venue,
            startCrowd(*venue, scenario.truth.walking.value_or(scenario.walking),
                       truthBehaviour(*venue, scenario.truth, 0), Random(seed, Draw::Truth).seed()),
            [truth = scenario.truth](const std::shared_ptr<const Venue>& where) {
                return
                    [=](const Crowd& crowd) { return truthBehaviour(*where, truth, crowd.time()); };
            }};
}

Script fromThePriors(const Scenario& scenario, const std::shared_ptr<const Venue>& venue,
                     Seed seed) {
    const auto knownAt = [scenario](const std::shared_ptr<const Venue>& where) {
        return std::make_shared<const Assumptions>(
            where, scenario.walking, latentsFor(scenario.site, scenario.estimator, Method::Default),
            std::vector<Camera>(), Method::Default);
    };
    const auto model = makeFlowModel(knownAt(venue));
    const EventPrior eventPrior = makeEventPrior(*model);
    FlowMember drawn = drawFlowMember(*model, eventPrior, seed, 0);
    Random rng(seed, Draw::Truth);
    eventPrior.drawEvents(drawn.events, {0, scenario.timeLimit}, rng);
    const Member member = startMember(
        *model->problem, model->problem->space.valuesAt(drawn.standardizedParameters), rng.seed());
    return {scenario, venue, member.crowd,
            [knownAt, latents = member.latents,
             events = drawn.events](const std::shared_ptr<const Venue>& where) {
                return [known = knownAt(where), latents, events](const Crowd& crowd) {
                    return known->space.behaviour(latents, crowd, events);
                };
            }};
}

/// When people set off: by one of several laws, none of which is taken from the estimator.
class ForeignDepartures {
public:
    ForeignDepartures(std::size_t spawns, Random& random)
        : law_(laws[random.below(laws.size())]), time_(10 * std::pow(10, random.uniform())),
          spread_(random.uniform(0.25, 0.7)), gap_(random.uniform(15, 45)), starts_(spawns) {
        for (double& start : starts_) {
            start = law_ == "area by area" ? gap_ * static_cast<double>(random.below(3)) : 0;
        }
    }

    std::string_view law() const { return law_; }

    double shareBy(double time, std::size_t spawn) const {
        if (law_ == "at once") {
            return 1;
        }
        if (law_ == "normal" || law_ == "uniform") {
            return shareDeparted({law_ == "normal" ? Distribution::Normal : Distribution::Uniform,
                                  time_, time_ * spread_ * (law_ == "normal" ? 0.6 : 1.4)},
                                 time);
        }
        if (law_ == "waves") {
            return (wave(time, 10) + wave(time - gap_, 10) + wave(time - 2 * gap_, 10)) / 3;
        }
        return wave(time - starts_[spawn], law_ == "area by area" ? time_ / 2 : time_);
    }

private:
    static constexpr std::array<std::string_view, 9> laws{
        "log-normal", "log-normal", "log-normal", "log-normal",  "at once",
        "normal",     "uniform",    "waves",      "area by area"};

    double wave(double time, double median) const {
        return time > 0 ? normalShare(std::log(time / median) / spread_) : 0;
    }

    std::string_view law_;
    double time_;
    double spread_;
    double gap_;
    std::vector<double> starts_;
};

Script foreign(Scenario scenario, const std::shared_ptr<const Venue>& venue, Seed seed,
               std::string& description) {
    Random random(seed, Draw::Truth, 2);
    constexpr std::array models{Model::SocialForce, Model::OptimalSteps, Model::GradientNavigation,
                                Model::Cellular};
    Walking& walking = scenario.walking;
    walking.model = models[random.below(models.size())];
    walking.speed *= random.uniform(0.8, 1.15);

    auto spawns = std::make_shared<std::vector<Spawn>>(scenario.site.spawns);
    const double common = random.uniform(0.9, 1.1);
    for (Spawn& spawn : *spawns) {
        spawn.present = random.rounded(spawn.present * common * random.uniform(0.92, 1.08));
        spawn.bursts = singleBursts(spawn);
        for (Burst& burst : spawn.bursts) {
            burst = {burst.time + random.uniform(-8, 8),
                     random.rounded(burst.people * random.uniform(0.85, 1.15)),
                     burst.duration * random.uniform(0.7, 1.4)};
        }
    }
    // People take the nearest exit, but that each seems up to 8 m nearer or farther.
    Behaviour behaviour(*venue);
    const double blur = random.uniform(1, 6);
    behaviour.nearness = static_cast<float>(detourScale / (detourScale + blur));
    std::ranges::generate(behaviour.exitShares, [&] {
        return static_cast<float>(std::exp(random.uniform(-8, 8) / blur));
    });
    behaviour.queueAvoiders = random.uniform() < 0.2 ? 0.3 : 0;
    const ForeignDepartures departures(spawns->size(), random);
    description = std::string(keyword(walking.model)) + ", " + std::string(departures.law()) +
                  (behaviour.queueAvoiders > 0 ? ", avoiding queues" : "");
    auto behaviourOf = [behaviour, departures](const Crowd& crowd) {
        Behaviour now = behaviour;
        for (std::size_t spawn = 0; spawn < now.underWay.size(); ++spawn) {
            now.underWay[spawn] = static_cast<float>(departures.shareBy(crowd.time(), spawn));
        }
        return now;
    };
    return {
        scenario, venue, startCrowd(*venue, walking, behaviour, random.seed(), spawns),
        [behaviourOf](const std::shared_ptr<const Venue>&) { return std::function(behaviourOf); }};
}

/// Adds one of four events to a script, or none. `plain` is what happens without it.
void addEvent(Script& script, const Reality& plain, Seed seed, std::string& description) {
    constexpr std::array names{"no event", "shut exit", "narrowed exit", "late wave", "long wait"};
    Random rng(seed, Draw::Truth, 4);
    const std::size_t kind = rng.below(names.size());
    const bool hasPresent = script.scenario.site.spawns.front().present > 0;
    const double t90 = plain.t90.value_or(0);
    const double start = rng.uniform(0.25, 0.6) * t90;
    const auto exit = static_cast<std::size_t>(std::ranges::max_element(plain.exits.last()) -
                                               plain.exits.last().begin());
    const double rate =
        kind == 1 ? 0 : rng.uniform(0.3, 0.6) * plain.exits.steadyFlow(exit).value_or(1);
    const double lateFraction = kind == 3 && hasPresent ? rng.uniform(0.2, 0.65) : 0;
    const double lateDelay = rng.uniform(40, 200);
    const double earlyFraction = rng.uniform(0, 0.05);
    const double wait = kind == 4 && hasPresent ? std::round(rng.uniform(200, 900)) : 0;
    const double avoiders = rng.uniform(0, 0.6);
    script.egressStart = wait;
    script.incident = kind == 1 || kind == 2 ? std::optional(std::pair(exit, start)) : std::nullopt;
    description += std::string(", ") + names.at(kind < 3 || hasPresent ? kind : 0);
    const auto computeBehaviour = [=, original = script.behaviourAt(script.venue),
                                   incident = script.incident](const Crowd& crowd) {
        const auto getBehaviourAt = [&](double time) {
            Behaviour behaviour =
                original({.strides = static_cast<int>(std::max(time, 0.0) * stridesPerSecond)});
            std::ranges::fill(
                std::span(behaviour.underWay).first(time < 0 ? behaviour.underWay.size() : 0), 0);
            return behaviour;
        };
        Behaviour behaviour = getBehaviourAt(crowd.time() - wait);
        for (auto [fraction, late] : std::views::zip(
                 behaviour.underWay, getBehaviourAt(crowd.time() - lateDelay).underWay)) {
            const double early = wait > 0 ? earlyFraction * std::min(crowd.time() / wait, 1.0) : 0;
            fraction =
                static_cast<float>(std::lerp(std::lerp(fraction, late, lateFraction), 1.0, early));
        }
        if (incident && crowd.time() >= start) {
            behaviour.exitRates.assign(crowd.left.size(), 1e6);
            behaviour.exitRates[exit] = static_cast<float>(rate);
        }
        behaviour.queueAvoiders = avoiders;
        return behaviour;
    };
    script.behaviourAt = [computeBehaviour](const std::shared_ptr<const Venue>&) {
        return std::function(computeBehaviour);
    };
}

} // namespace

Twin::Twin(Scenario scenario, TruthKind kind, Seed seed)
    : scenario_(std::move(scenario)), seed_(seed), venue_(checkedVenue(scenario_)) {
    for (int attempt = 0; !truth_.t90; ++attempt) {
        if (attempt == 10) {
            throw std::runtime_error("No truth gets out of this venue.");
        }
        // No member of a forecast with this seed may be the truth.
        const Seed own = Random(seed, Draw::Truth, 3, attempt).seed();
        if (kind == TruthKind::Scenario) {
            script_ = ofTheScenario(scenario_, venue_, seed + attempt);
        } else {
            script_ = kind == TruthKind::Prior ? fromThePriors(scenario_, venue_, own)
                                               : foreign(scenario_, venue_, own, description_);
        }
        const auto simulateScript = [this] {
            return simulate(script_.start, script_.behaviourAt(script_.venue), script_.scenario,
                            *script_.venue, {})
                .reality;
        };
        if (kind == TruthKind::Eventful) {
            addEvent(script_, simulateScript(), own, description_);
        }
        truth_ = simulateScript();
    }
}

Twin::Outcome Twin::outcomeOf(const Intervention& intervention, int second) const {
    const Venue& was = *script_.venue;
    Crowd crowd = script_.start;
    Scenario untilThen = script_.scenario;
    untilThen.timeLimit = second;
    simulate(script_.start, script_.behaviourAt(script_.venue), untilThen, was,
             {.keepPeople = false,
              .watch = [&](const Crowd& now) { crowd = now.time() <= second ? now : crowd; }});

    const Site changed = changedBy(was.site(), intervention, second);
    const auto venue = changed == was.site()
                           ? script_.venue
                           : std::make_shared<const Venue>(changed, was.competingGates());
    const Diversion diversion = diversionOf(intervention, was.site(), second);
    const auto behaviourOf = [&diversion, own = script_.behaviourAt(venue)](const Crowd& now) {
        Behaviour behaviour = own(now);
        behaviour.diversion = &diversion;
        return behaviour;
    };
    carryOver(crowd, was, *venue, behaviourOf(crowd));
    const PeakFinder peaks(*venue);
    Peak peak;
    std::vector<std::uint8_t> scratch;
    const auto watch = [&](const Crowd& now) {
        if (now.strides % stridesPerSecond == 0) {
            peaks.raise(peak, now.people, now.time(), scratch);
        }
    };
    const Simulation rest = simulate(crowd, behaviourOf, script_.scenario, *venue,
                                     {.keepPeople = false, .watch = watch});
    return {second + rest.reality.t90.value_or(script_.scenario.timeLimit), peak.density};
}

int Twin::secondWhenOut(double share) const {
    const auto outAt = [this](int second) {
        return std::reduce(truth_.exits.at(second).begin(), truth_.exits.at(second).end());
    };
    int second = 0;
    while (outAt(second) < share * outAt(truth_.exits.size())) {
        ++second;
    }
    return second;
}

double Twin::straightLine(int second) const {
    double toGo = 0;
    for (const Spawn& spawn : scenario_.site.spawns) {
        toGo += 0.9 * expectedPeople(spawn);
    }
    const int span = std::min(second, 20);
    double lately = 0;
    for (std::size_t exit = 0; exit < truth_.exits.exits(); ++exit) {
        toGo -= truth_.exits.at(second)[exit];
        lately += truth_.exits.at(second)[exit] - truth_.exits.at(second - span)[exit];
    }
    return second + toGo * span / std::max(lately, 1.0);
}

ForecastRequest Twin::request(const std::string& sensors, int until, FilterOptions options,
                              std::optional<int> members) const {
    Scenario seen = scenario_;
    Site& site = seen.site;
    Reality truth = truth_;
    if (sensors == "counters") {
        for (std::vector<Count>& counts : truth.counts) {
            std::erase_if(counts, [&site](const Count& count) {
                return indexOf(site.zones, site.counters[count.counter].of).has_value();
            });
        }
    } else if (sensors != "queues" && sensors != "own") {
        site.counters.clear();
        truth.counts.clear();
    }
    if (indexOf(site.layouts, sensors)) {
        site.counting.layout = sensors;
    } else if (sensors != "own") {
        site.cameras.clear();
        site.layouts.clear();
    }
    Recording recording = record(std::move(truth), site, Coverage(*venue_, camerasOf(site)), seed_);
    if (sensors == "none") {
        recording.frames.front().reset();
    }
    options.seed = seed_;
    return {.scenario = seen,
            .observeUntil = sensors == "none" ? 0 : until,
            .options = options,
            .members = members,
            .twin = std::make_shared<const Recording>(std::move(recording))};
}

void Twin::judgeIncidents(Verdict& verdict, const Snapshot& run) const {
    const auto [exit, start] = script_.incident.value_or(std::pair(0, Box::infinity));
    verdict.detects = run.now() >= start + 30 ? std::optional(false) : std::nullopt;
    for (const IncidentEstimate& incident : run.nowcasts.back()->incidents) {
        const bool isTrue =
            run.now() >= start && incident.element == scenario_.site.exits[exit].name;
        if (incident.probability >= 0.5) {
            verdict.raisesFalseAlarm |= !isTrue;
            verdict.detects = verdict.detects && isTrue ? true : verdict.detects;
        }
    }
}

void Twin::judgeZones(Verdict& verdict, const Outlook& outlook) const {
    constexpr std::size_t index = 60 / Outlook::seriesInterval - 1;
    const auto second = static_cast<std::size_t>(outlook.getSeriesTime(index));
    const ZoneDensities zones(*venue_);
    for (const auto& [zone, forecast] : std::views::enumerate(outlook.zoneForecasts)) {
        const auto isInside = [&](const Dot& dot) { return zones.holds(zone, dot.position); };
        const auto actual = static_cast<double>(
            second < truth_.people.size() ? std::ranges::count_if(truth_.people[second], isInside)
                                          : 0);
        const auto [mean, p05, p95] =
            index < forecast.occupancies.size() ? forecast.occupancies[index] : Estimate();
        const double weight = 1 / static_cast<double>(outlook.zoneForecasts.size());
        verdict.zoneError += weight * std::abs(mean - actual);
        verdict.zoneCoverage += p05 - 2 <= actual && actual <= p95 + 2 ? weight : 0;
    }
}

Twin::Verdict Twin::judge(const Snapshot& run) const {
    const Outlook& outlook = *run.outlook;
    const Estimate time = outlook.t90.value_or(estimateOf(outlook.t90s));
    Verdict verdict{
        .t90 = {normalizeTime(time.mean), normalizeTime(time.p05), normalizeTime(time.p95)},
        .rank = static_cast<double>(std::ranges::count_if(
                    outlook.t90s, [this](double each) { return each < t90(); })) /
                outlook.members,
        .warns = run.isUnexplained()};
    judgeIncidents(verdict, run);
    judgeZones(verdict, outlook);
    const RunSetup& setup = *run.setup;
    for (int second = 0; second <= run.now(); ++second) {
        const DensityFrame* frame = run.frameAt(second);
        for (const auto [cell, people] :
             frame ? countPeople(truth_.people[second], setup.grid) : DensityFrame()) {
            if (setup.view[cell] == CellView::Seen && people >= 4 * std::pow(setup.grid.cell, 2)) {
                const auto counted = std::ranges::find(*frame, cell, &CellCount::cell);
                verdict.queueing += people;
                verdict.queueingMissed += people - (counted == frame->end() ? 0 : counted->count);
            }
        }
    }
    const std::span counts = truth_.exits.last();
    for (const Estimate& count : outlook.exits.back()) {
        const int real = counts[verdict.exits++];
        verdict.exitsHeld += count.p05 <= real && real <= count.p95 ? 1 : 0;
        verdict.wrongExit +=
            std::abs(count.mean - real) / 2 / std::reduce(counts.begin(), counts.end());
    }
    return verdict;
}

} // namespace throng
