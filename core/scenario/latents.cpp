#include "core/scenario/latents.h"

#include "core/scenario/checks.h"
#include "core/scenario/priors.h"
#include "core/scenario/storeys.h"

#include <set>

namespace throng {

namespace {

/// Of more doors, areas or bursts than this, too little is seen to tell how each differs.
constexpr std::size_t mostOfAKind = 16;

std::vector<Latent> latentsOfAnOpenVenue(const Site& site) {
    std::vector<Latent> latents{{"arrival_rate", LatentKind::ArrivalRate, {}, {}, {0, 6}}};
    for (const Spawn& spawn : site.spawns) {
        if (site.spawns.size() > 1 && !spawn.streams.empty()) {
            latents.push_back(
                {spawn.name + " arrivals", LatentKind::ArrivalRate, spawn.name, {}, {0, 12}});
        }
    }
    for (const Exit& exit : site.exits) {
        if (site.exits.size() > 1) {
            latents.push_back({exit.name + " preference",
                               LatentKind::ExitPreference,
                               exit.name,
                               {},
                               {0, 1},
                               0.001});
        }
    }
    return latents;
}

bool anySpawn(const Site& site, auto holds) {
    return std::ranges::any_of(site.spawns, holds);
}

bool hasPeoplePresent(const Spawn& spawn) {
    return spawn.present > 0;
}

bool hasStreams(const Spawn& spawn) {
    return !spawn.streams.empty();
}

bool hasRate(const Gate& gate) {
    return gate.rate.has_value();
}

/// Those whose shares are unknown. Of two exits, one's share tells the other's.
std::span<const Exit> exitsToChoose(const Site& site) {
    const auto doors =
        std::ranges::count_if(site.exits, [](const Exit& exit) { return !exit.train; });
    const bool isChoice =
        site.exits.size() > 1 && anySpawn(site, [doors](const Spawn& spawn) {
            return spawn.destinations.empty() ? doors != 1 : spawn.destinations.size() > 1;
        });
    return std::span(site.exits)
        .first(!isChoice ? 0 : site.exits.size() - (site.exits.size() == 2 ? 1 : 0));
}

/// Keys such as "left_share", and "bus station share".
std::string keyFor(const std::string& element, std::string quantity) {
    if (element.contains(' ')) {
        std::ranges::replace(quantity, '_', ' ');
        return element + " " + quantity;
    }
    return element + "_" + quantity;
}

/// The paper learns what people decide, and how they walk only if they decide nothing.
std::vector<Latent> latentsOfThePaper(const Site& site) {
    std::vector<Latent> latents;
    for (const Exit& exit : exitsToChoose(site)) {
        latents.push_back({keyFor(exit.name, "share"), LatentKind::ExitPreference, exit.name});
    }
    if (anySpawn(site, hasPeoplePresent)) {
        latents.push_back({"under_way", LatentKind::UnderWay});
    }
    if (anySpawn(site, hasStreams)) {
        latents.push_back({"arrival_rate", LatentKind::ArrivalRate, {}, {}, {0.5, 1.5}});
    }
    if (!latents.empty()) {
        return latents;
    }
    latents = {{"pace", LatentKind::Pace, {}, {}, {0.7, 1.3}},
               {"door_capacity", LatentKind::DoorCapacity, {}, {}, {0.6, 1.4}}};
    for (const Gate& gate : site.gates) {
        if (site.gates.size() > 1 && site.gates.size() <= mostOfAKind) {
            latents.push_back(
                {gate.name + " capacity", LatentKind::DoorCapacity, gate.name, {}, {0.7, 1.3}});
        }
    }
    return latents;
}

/// Lists the default method's causes at a closed venue.
class Causes {
public:
    explicit Causes(const Site& site) : site_(site) {}

    std::vector<Latent> all() {
        addChoices();
        if (anySpawn(site_, hasPeoplePresent)) {
            add("under_way", LatentKind::UnderWay);
            addSettingOff();
        }
        if (anySpawn(site_, hasStreams)) {
            add("arrival_rate", LatentKind::ArrivalRate);
        }
        addHeadCounts(usualUncertainty);
        addBursts(usualUncertainty);
        addWalking();
        return std::move(latents_);
    }

    /// What is not named is taken as known, but for what the names and the spawn areas imply.
    std::vector<Latent> completing(std::vector<Latent> named) {
        latents_ = std::move(named);
        if (has(LatentKind::UnderWay) && !has(LatentKind::SetOffTime)) {
            addSettingOff();
        }
        if (!has(LatentKind::HeadCount)) {
            addHeadCounts(0);
        }
        if (!has(LatentKind::BurstSize) && !has(LatentKind::BurstTime)) {
            addBursts(0);
        }
        return std::move(latents_);
    }

private:
    bool has(LatentKind kind) const {
        return std::ranges::count(latents_, kind, &Latent::kind) > 0;
    }

    Latent& add(std::string name, LatentKind kind, std::string of = {}) {
        while (indexOf(latents_, name)) {
            name += "'";
        }
        Latent& latent = latents_.emplace_back(usualLatent(kind));
        latent.name = std::move(name);
        latent.of = std::move(of);
        latent.method = Learner::DefaultMethod;
        return latent;
    }

    /// A factor that is within `times` of `median` nine times in ten.
    static void spread(Latent& latent, double times, double median = 1) {
        latent.shape = PriorShape::LogNormal;
        latent.prior = {median / times, median * times};
    }

    void addChoices() {
        for (const Exit& exit : exitsToChoose(site_)) {
            Latent& share = add(keyFor(exit.name, "share"), LatentKind::ExitPreference, exit.name);
            spread(share, 2.5, 1 / static_cast<double>(site_.exits.size()));
            if (site_.exits.size() == 2) {
                share.shape = PriorShape::Normal;
                share.prior = {0.2, 0.8};
            }
        }
        if (!latents_.empty() &&
            anySpawn(site_, [](const Spawn& spawn) { return spawn.destinations.empty(); })) {
            // The nearness at which the typical detour makes an exit e^k times less likely.
            const auto nearnessFor = [scale = detourScale / typicalDetour(site_)](double k) {
                return k * scale / (1 + k * scale);
            };
            Latent& nearness = add("nearness", LatentKind::Nearness);
            nearness.shape = PriorShape::LogNormal;
            nearness.prior = {nearnessFor(0.3), nearnessFor(40)};
        }
    }

    void addSettingOff() {
        add("set_off_time", LatentKind::SetOffTime);
        add("set_off_spread", LatentKind::SetOffSpread);
        add("set_off_skew", LatentKind::SetOffSkew);
        add("late_share", LatentKind::LateShare);
        add("late_by", LatentKind::LateBy);
        for (const Spawn& spawn : site_.spawns) {
            if (spawn.present > 0 && hasFewAreas()) {
                add(keyFor(spawn.name, "set_off"), LatentKind::SetOffFactor, spawn.name);
            }
        }
    }

    bool hasFewAreas() const {
        const std::size_t areas = std::ranges::count_if(site_.spawns, hasPeoplePresent);
        return areas > 1 && areas <= mostOfAKind;
    }

    /// Whoever guesses one area too full tends to guess the others so too. So what all areas have
    /// of uncertainty is partly one factor, and the rest is each area's own.
    void addHeadCounts(double usual) {
        const auto doubtOf = [usual](const Spawn& spawn) {
            return std::log1p(spawn.uncertainty.value_or(usual));
        };
        double shared = Box::infinity;
        for (const Spawn& spawn : site_.spawns) {
            shared = spawn.present > 0 ? std::min(shared, doubtOf(spawn)) : shared;
        }
        shared *= hasFewAreas() ? 0.8 : 1;
        if (shared > 0 && std::isfinite(shared)) {
            spread(add("head_count", LatentKind::HeadCount), std::exp(shared));
        }
        for (const Spawn& spawn : site_.spawns) {
            if (spawn.present > 0 && doubtOf(spawn) > shared) {
                spread(add(keyFor(spawn.name, "head_count"), LatentKind::HeadCount, spawn.name),
                       std::exp(std::sqrt(std::pow(doubtOf(spawn), 2) - shared * shared)));
            }
        }
    }

    void addBursts(double usual) {
        std::size_t bursts = 0;
        for (const Spawn& spawn : site_.spawns) {
            bursts += singleBursts(spawn).size();
        }
        for (const Spawn& spawn : site_.spawns) {
            const int count = static_cast<int>(singleBursts(spawn).size());
            const double doubt = spawn.uncertainty.value_or(usual);
            // Too many to tell apart share one size and one time for each spawn area.
            const int last = bursts <= mostOfAKind && count > 1 ? count : 0;
            for (int burst = std::min(last, 1); burst <= last && count > 0 && doubt > 0; ++burst) {
                const std::string key = burst == 0 ? "burst" : "burst_" + std::to_string(burst);
                spread(add(keyFor(spawn.name, key + "_size"), LatentKind::BurstSize, spawn.name),
                       1 + doubt);
                latents_.back().burst = burst;
                Latent& time =
                    add(keyFor(spawn.name, key + "_time"), LatentKind::BurstTime, spawn.name);
                time.burst = burst;
                time.prior.high = std::max(time.prior.high, spawn.delay.value_or(0));
            }
        }
    }

    void addWalking() {
        add("pace", LatentKind::Pace);
        add("door_capacity", LatentKind::DoorCapacity);
        add("flow_trend", LatentKind::FlowTrend);
        add("spacing", LatentKind::Spacing);
        add("fanning", LatentKind::Fanning);
        // Only a plain room with one exit is sure to offer no choice of doors.
        if (site_.exits.size() > 1 || site_.floors.size() > 1 || !site_.obstacles.empty()) {
            add("queue_avoiders", LatentKind::QueueAvoiders);
        }
        if (std::ranges::any_of(site_.gates, hasRate)) {
            add("gate_rate", LatentKind::GateRate);
        }
        // Real doors differ by more than their widths.
        std::vector<std::string> doors = subjectsOf(LatentKind::DoorCapacity, site_);
        doors.resize(doors.size() <= mostOfAKind ? doors.size() : site_.gates.size());
        std::erase_if(doors, [this](const std::string& door) {
            const auto gate = indexOf(site_.gates, door);
            const auto exit = indexOf(site_.exits, door);
            return gate ? hasRate(site_.gates[*gate]) : exit && site_.exits[*exit].train;
        });
        for (const std::string& door : doors) {
            if (doors.size() > 1 && doors.size() <= mostOfAKind) {
                spread(add(door + " capacity", LatentKind::DoorCapacity, door), 1.28);
            }
        }
    }

    const Site& site_;
    std::vector<Latent> latents_;
};

} // namespace

double typicalDetour(const Site& drawn) {
    if (drawn.exits.size() < 2) {
        return 1;
    }
    const Site site = onThePlan(drawn);
    double detours = 0;
    double people = 0;
    for (const Spawn& spawn : site.spawns) {
        const Box box = boundsOf(spawn.shape);
        const Grid spots = Grid::covering(box, std::max(length(box.size()) / 10, 0.1));
        const double each = (expectedPeople(spawn) + 1) / spots.size();
        for (int spot = 0; spot < spots.size(); ++spot) {
            std::vector<double> distances;
            distances.reserve(site.exits.size());
            for (const Exit& exit : site.exits) {
                distances.push_back(length(boundsOf(exit.shape).centre() - spots.centre(spot)));
            }
            std::ranges::sort(distances);
            detours += each * (distances[1] - distances[0]);
            people += each;
        }
    }
    return std::max(detours / people, 1.0);
}

bool isOpen(const Site& site, const Estimator& estimator, Method method) {
    const auto lasts = [](const Spawn& spawn) {
        return std::ranges::any_of(
            spawn.streams, [](const Stream& stream) { return stream.until - stream.from >= 1800; });
    };
    return method == Method::Default &&
           (estimator.venue == Openness::Derived ? std::ranges::any_of(site.spawns, lasts)
                                                 : estimator.venue == Openness::Open);
}

std::vector<Latent> latentsFor(const Site& site, const Estimator& estimator, Method method) {
    std::vector<Latent> latents = estimator.latents;
    std::erase_if(latents, [method](const Latent& latent) {
        return method == Method::Paper ? latent.method == Learner::DefaultMethod ||
                                             latent.kind > LatentKind::ArrivalRate
                                       : latent.method == Learner::PaperMethod;
    });
    if (method == Method::Paper) {
        return latents.empty() ? latentsOfThePaper(site) : latents;
    }
    if (latents.empty()) {
        return isOpen(site, estimator, method) ? latentsOfAnOpenVenue(site) : Causes(site).all();
    }
    return Causes(site).completing(std::move(latents));
}

std::vector<std::string> subjectsOf(LatentKind kind, const Site& site) {
    switch (kind) {
    case LatentKind::ExitPreference:
        return namesOf(site.exits);
    case LatentKind::GatePreference:
    case LatentKind::GateRate:
        return namesOf(site.gates);
    case LatentKind::DoorCapacity: {
        std::vector<std::string> doors = namesOf(site.gates);
        std::ranges::transform(site.exits, std::back_inserter(doors), &Exit::name);
        return doors;
    }
    case LatentKind::ArrivalRate:
    case LatentKind::HeadCount:
    case LatentKind::BurstSize:
    case LatentKind::BurstTime:
    case LatentKind::SetOffFactor:
        return namesOf(site.spawns);
    default:
        return {};
    }
}

std::vector<Burst> singleBursts(const Spawn& spawn) {
    std::vector<Burst> all;
    for (const Burst& burst : spawn.bursts) {
        for (int repeat = 0; repeat < burst.times; ++repeat) {
            all.push_back({burst.time + repeat * burst.every, burst.people, burst.duration});
        }
    }
    return all;
}

std::vector<std::string> competingGates(const std::vector<Latent>& latents) {
    std::set<std::string> gates;
    for (const Latent& latent : latents) {
        if (latent.kind == LatentKind::GatePreference) {
            gates.insert(latent.of);
            gates.insert(latent.against.begin(), latent.against.end());
        }
    }
    return {gates.begin(), gates.end()};
}

} // namespace throng
