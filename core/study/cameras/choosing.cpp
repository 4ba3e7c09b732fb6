#include "core/study/cameras/choosing.h"

#include "core/base/parallel.h"

namespace throng {
namespace {

constexpr std::size_t mostSensors = 60;

/// A second counter on one door would only count the same people.
bool canJoin(std::span<const SensorSite> sites, const Choice& choice, std::size_t site) {
    const std::vector<std::size_t>& counters = sites[site].watched.counters;
    return std::ranges::none_of(choice, [&](std::size_t other) {
        return other == site || (!counters.empty() && sites[other].watched.counters == counters);
    });
}

/// The more steps a search has, the fewer sites each tries (Mirzasoleiman et al. 2015).
std::size_t strideFor(std::span<const SensorSite> sites, double budget) {
    constexpr double trials = 50'000;
    const double steps =
        3 * std::min<double>(budget / std::ranges::min(sites, {}, &SensorSite::price).price,
                             mostSensors);
    return static_cast<std::size_t>(std::ceil(steps * static_cast<double>(sites.size()) / trials));
}

Choice without(Choice choice, std::size_t site) {
    std::erase(choice, site);
    return choice;
}

} // namespace

Chooser::Chooser(std::span<const SensorSite> sites, const SensorKit& kit, Loss loss,
                 std::vector<bool> barred)
    : sites_(sites), kit_(kit), loss_(std::move(loss)), barred_(std::move(barred)),
      stride_(strideFor(sites, kit.budget)) {
    barred_.resize(sites.size());
}

std::optional<std::size_t> Chooser::next(const Choice& choice, double budget, Pick pick) const {
    const double spare = budget - priceOf(sites_, choice) + 1e-9;
    const double before = loss_(choice);
    Random random(0, Draw::Placement, static_cast<int>(steps_++));
    Choice tried;
    for (std::size_t site = 0; site < sites_.size(); ++site) {
        if ((sites_[site].watched.blocks.empty() || random.below(stride_) == 0) && !barred_[site] &&
            sites_[site].price <= spare && canJoin(sites_, choice, site)) {
            tried.push_back(site);
        }
    }
    std::vector<double> gains(tried.size());
    parallelFor(tried.size(), 0, [&](std::size_t i, int) {
        Choice trial = choice;
        trial.push_back(tried[i]);
        gains[i] = (before - loss_(trial)) / (pick == Pick::Gain ? 1 : sites_[tried[i]].price);
    });
    const auto best = std::ranges::max_element(gains);
    return best != gains.end() && (*best > 0 || kit_.spendsAll)
               ? std::optional(tried[best - gains.begin()])
               : std::nullopt;
}

Choice Chooser::extended(Choice choice, double budget, Pick pick, std::size_t most) const {
    for (std::size_t added = 0; added < most && choice.size() < mostSensors; ++added) {
        const auto site = next(choice, budget, pick);
        if (!site) {
            break;
        }
        choice.push_back(*site);
    }
    return choice;
}

Choice Chooser::best(Pick pick) const {
    Choice choice = extended({}, kit_.budget, pick, mostSensors);
    for (const Pick trade : {Pick::Gain, Pick::GainForItsPrice}) {
        for (const std::size_t site : Choice(choice)) {
            Choice traded = extended(without(choice, site), kit_.budget, trade, mostSensors);
            if (loss_(traded) < loss_(choice)) {
                choice = std::move(traded);
            }
        }
    }
    return choice;
}

Choice Chooser::inOrderOfWorth(Choice choice) const {
    Choice ordered;
    while (!choice.empty()) {
        const double whole = loss_(choice);
        const std::size_t least = std::ranges::min(choice, {}, [&](std::size_t site) {
            return (loss_(without(choice, site)) - whole) / sites_[site].price;
        });
        ordered.insert(ordered.begin(), least);
        std::erase(choice, least);
    }
    return ordered;
}

Choice randomChoice(std::span<const SensorSite> sites, double budget, Random& random) {
    Choice choice;
    while (choice.size() < mostSensors) {
        const double spare = budget - priceOf(sites, choice) + 1e-9;
        std::map<std::size_t, Choice> byKind;
        for (std::size_t site = 0; site < sites.size(); ++site) {
            if (sites[site].price <= spare && canJoin(sites, choice, site)) {
                byKind[sites[site].kind].push_back(site);
            }
        }
        if (byKind.empty()) {
            break;
        }
        const Choice& places =
            std::next(byKind.begin(), static_cast<std::ptrdiff_t>(random.below(byKind.size())))
                ->second;
        choice.push_back(places[random.below(places.size())]);
    }
    return choice;
}

} // namespace throng
