#include "core/forecast/candidates.h"

#include "core/base/parallel.h"
#include "core/crowd/progress.h"
#include "core/scenario/landmarks.h"

namespace throng {
namespace {

bool isAllowed(std::span<const Allowance> allowed, Action action, const std::string& name) {
    return allowed.empty() || std::ranges::any_of(allowed, [&](const Allowance& allowance) {
               return allowance.action == action && (allowance.of.empty() || allowance.of == name);
           });
}

/// The busiest first. Trains are left out.
std::vector<std::string> exitsByLoad(const Site& site, const Loads& loads) {
    std::multimap<double, std::string> byLoad;
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        if (!site.exits[exit].train) {
            byLoad.emplace(-loads.exits[exit], site.exits[exit].name);
        }
    }
    std::vector<std::string> names;
    std::ranges::transform(byLoad, std::back_inserter(names),
                           [](const auto& entry) { return entry.second; });
    return names;
}

void addExits(std::vector<Intervention>& all, std::vector<std::string> exits,
              std::span<const Allowance> allowed) {
    constexpr int busiest = 3;
    constexpr int idlest = 4;
    const auto firstAllowed = [&](Action action, int count) {
        std::vector<std::string> some;
        std::ranges::copy_if(exits, std::back_inserter(some), [&](const std::string& name) {
            return exits.size() > 1 && std::ssize(some) < count && isAllowed(allowed, action, name);
        });
        return some;
    };
    for (const std::string& name : firstAllowed(Action::Close, busiest)) {
        all.push_back({.close = {name}});
    }
    const std::vector<std::string> relieved = firstAllowed(Action::Divert, busiest);
    std::ranges::reverse(exits);
    for (const std::string& name : firstAllowed(Action::Open, idlest)) {
        all.push_back({.open = {name}});
    }
    for (const std::string& from : relieved) {
        for (int i = 0; i < idlest && exits[i] != from; ++i) {
            all.push_back({.from = from, .to = exits[i], .share = 0.3});
        }
    }
}

bool mayBeShut(const Gate& gate) {
    return !gate.shut.empty() || gate.shutAfter || gate.shutWhenFull;
}

/// A bank whose gates are all allowed is tried as one.
std::vector<std::string> gatesFor(const Site& site, const std::function<bool(const Gate&)>& suits) {
    const std::vector<std::string> banks = banksIn(site);
    std::vector<std::string> names;
    for (const Gate& gate : site.gates) {
        const std::string stem = stemOf(gate.name);
        const bool isOfABank = std::ranges::count(banks, stem) > 0 &&
                               std::ranges::all_of(site.gates, [&](const Gate& other) {
                                   return stemOf(other.name) != stem || suits(other);
                               });
        const std::string& name = isOfABank ? stem : gate.name;
        if (suits(gate) && std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    }
    return names;
}

/// The most people who pass a gate, or any of a bank.
int loadOn(const std::string& name, const Site& site, const Loads& loads) {
    int most = 0;
    for (std::size_t gate = 0; gate < site.gates.size(); ++gate) {
        if (site.gates[gate].name == name || stemOf(site.gates[gate].name) == name) {
            most = std::max(most, loads.passing[gate][0] + loads.passing[gate][1]);
        }
    }
    return most;
}

/// Each with the people whom it might help.
std::multimap<int, Intervention, std::greater<>>
changesOfTheVenue(const Site& site, std::span<const Allowance> allowed, const Loads& loads) {
    std::multimap<int, Intervention, std::greater<>> all;
    for (const std::string& name : gatesFor(site, [&](const Gate& gate) {
             return (gate.rate || gate.oneWay || mayBeShut(gate)) &&
                    isAllowed(allowed, Action::Open, gate.name);
         })) {
        const auto gate = indexOf(site.gates, name);
        all.emplace(gate && mayBeShut(site.gates[*gate]) ? std::numeric_limits<int>::max()
                                                         : loadOn(name, site, loads),
                    Intervention{.open = {name}});
    }
    // To close turnstiles only adds to the queue at the others, so that needs the user's word.
    for (const std::string& name : gatesFor(site, [&](const Gate& gate) {
             return (!gate.rate || !allowed.empty()) &&
                    isAllowed(allowed, Action::Close, gate.name);
         })) {
        all.emplace(loadOn(name, site, loads) / 2, Intervention{.close = {name}});
    }
    const std::span onStairs = std::span(loads.passing).subspan(site.gates.size());
    for (std::size_t belt = 0; belt < site.stairs.size(); ++belt) {
        const Stair& own = site.stairs[belt];
        int against = 0;
        for (std::size_t other = 0; other < site.stairs.size(); ++other) {
            if (site.stairs[other].lower.storey == own.lower.storey &&
                site.stairs[other].upper.storey == own.upper.storey) {
                against = std::max(against,
                                   onStairs[other].at(own.direction == StairDirection::Up ? 1 : 0));
            }
        }
        if (own.isBelt() && isAllowed(allowed, Action::Reverse, own.name)) {
            all.emplace((against - onStairs[belt][0] - onStairs[belt][1]) / 4,
                        Intervention{.reverse = {own.name}});
        }
    }
    return all;
}

} // namespace

Loads loadsOf(const Posterior& posterior, const std::stop_token& stop) {
    const Venue& venue = *posterior.known->venue;
    Stepper stepper(venue, posterior.known->walking, posterior.options.kernel);
    Member member = posterior.members.makeMember(0);
    Crowd& crowd = member.crowd;
    crowd.crossings.clear();
    stepper.countAcross(linesOfGatesAndStairs(venue));
    const auto horizon = posterior.options.horizon;
    ProgressWatch watch(venue, horizon ? crowd.time() + *horizon : posterior.options.timeLimit);
    Loads loads{std::vector<double>(crowd.left.size())};
    for (int elapsed = 1; watch.status(crowd) == Status::Running; ++elapsed) {
        throwIfStopped(stop);
        const std::vector<int> before = crowd.left;
        advance(member, posterior.known->space, stepper);
        for (std::size_t exit = 0; exit < before.size(); ++exit) {
            loads.exits[exit] += elapsed * (crowd.left[exit] - before[exit]);
        }
    }
    loads.passing = crowd.crossings;
    loads.passing.resize(venue.site().gates.size() + venue.site().stairs.size());
    return loads;
}

std::vector<Intervention> candidatesFor(const Venue& venue, std::span<const Allowance> allowed,
                                        Objective objective, const Loads& loads) {
    const Site& site = venue.site();
    // Each of these needs all the venue's ways found anew.
    const std::size_t mostRebuilt =
        std::clamp<std::size_t>(30'000'000 / venue.terrainAt(0).ways().size(), 3, 16);
    std::vector<Intervention> all;
    for (const auto& [helped, change] : changesOfTheVenue(site, allowed, loads)) {
        if (helped >= 0 && all.size() < mostRebuilt) {
            all.push_back(change);
        }
    }
    addExits(all, exitsByLoad(site, loads), allowed);
    for (const Spawn& spawn : site.spawns) {
        if (objective == Objective::PeakDensity && isAllowed(allowed, Action::Hold, spawn.name)) {
            all.push_back({.hold = spawn.name, .holdFor = 60});
        }
    }
    return all;
}

std::vector<Intervention> variantsOf(const Intervention& intervention) {
    std::vector<Intervention> variants;
    if (!intervention.from.empty()) {
        for (const double share : {0.15, 0.45, 0.6}) {
            variants.emplace_back(intervention).share = share;
        }
    } else if (!intervention.hold.empty()) {
        for (const double seconds : {30, 120}) {
            variants.emplace_back(intervention).holdFor = seconds;
        }
    }
    return variants;
}

} // namespace throng
