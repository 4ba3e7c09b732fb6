#include "core/twin/true_latents.h"

#include "core/crowd/behaviour.h"

namespace throng {
namespace {

std::optional<double> shareOf(const Shares& shares, const std::string& name) {
    double total = 0;
    for (const auto& share : shares) {
        total += share.second;
    }
    if (total == 0) {
        return std::nullopt;
    }
    return shares.contains(name) ? shares.at(name) / total : 0;
}

std::optional<double> trueValue(const Latent& latent, const Scenario& scenario, int time) {
    const Truth& truth = scenario.truth;
    const Walking& walking = truth.walking ? *truth.walking : scenario.walking;
    const bool follows = truth.followers.share > 0 || queueAvoidersOf(truth, scenario.site) > 0;
    switch (latent.kind) {
    case LatentKind::ExitPreference:
        return follows ? std::nullopt : shareOf(truth.exitShares, latent.of);
    case LatentKind::GatePreference:
        return shareOf(truth.gateShares, latent.of);
    case LatentKind::Nearness:
        return follows ? std::nullopt : std::optional(truth.exitShares.empty() ? 1.0 : 0.0);
    case LatentKind::UnderWay:
        return truth.areaDepartures.empty() ? std::optional(shareDeparted(truth.departure, time))
                                            : std::nullopt;
    case LatentKind::Pace:
        return walking.speed / scenario.walking.speed;
    case LatentKind::DoorCapacity:
    case LatentKind::Spacing:
    case LatentKind::FlowTrend:
        return walking == scenario.walking ? std::optional(1.0) : std::nullopt;
    case LatentKind::ArrivalRate:
    case LatentKind::GateRate:
    case LatentKind::HeadCount:
    case LatentKind::BurstSize:
        return 1;
    case LatentKind::SetOffFactor:
        return truth.areaDepartures.empty() ? std::optional(1.0) : std::nullopt;
    case LatentKind::BurstTime:
    case LatentKind::LateShare:
    case LatentKind::Fanning:
        return 0;
    case LatentKind::QueueAvoiders:
        return queueAvoidersOf(truth, scenario.site);
    case LatentKind::SetOffTime:
        return truth.areaDepartures.empty() ? std::optional(truth.departure.mean) : std::nullopt;
    default:
        return std::nullopt;
    }
}

} // namespace

std::vector<double> trueValues(const Latent& latent, const Scenario& scenario, int until) {
    std::vector<double> values;
    for (int second = 0; second <= until; ++second) {
        if (const auto value = trueValue(latent, scenario, second)) {
            values.push_back(*value);
        }
    }
    return values;
}

} // namespace throng
