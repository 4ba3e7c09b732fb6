#include "core/scenario/priors.h"

#include "core/scenario/fields.h"

#include <cmath>

namespace throng {
namespace {

/// The 95% point of the standard normal distribution.
constexpr double deviationAt95 = 1.6448536;

/// To the scale on which a latent's prior is normal.
double toScale(const Latent& latent, double value) {
    if (latent.shape != PriorShape::LogNormal) {
        return value;
    }
    if (latent.kind == LatentKind::Nearness) {
        return std::log(value / (1 - value));
    }
    return std::log(value + (latent.kind == LatentKind::SetOffTime ? setOffOffset : 0));
}

double fromScale(const Latent& latent, double scaled) {
    if (latent.shape != PriorShape::LogNormal) {
        return scaled;
    }
    if (latent.kind == LatentKind::Nearness) {
        return 1 / (1 + std::exp(-scaled));
    }
    return std::exp(scaled) - (latent.kind == LatentKind::SetOffTime ? setOffOffset : 0);
}

} // namespace

Interval limitsOf(LatentKind kind) {
    switch (kind) {
    case LatentKind::Pace:
        return {0.2, 2};
    case LatentKind::DoorCapacity:
    case LatentKind::GateRate:
        return {0.2, 2.5};
    case LatentKind::ArrivalRate:
        return {0, 20};
    case LatentKind::SetOffFactor:
        return {0.05, 20};
    case LatentKind::HeadCount:
    case LatentKind::BurstSize:
        return {0, 5};
    case LatentKind::BurstTime:
        return {-3600, 3600};
    case LatentKind::SetOffTime:
    case LatentKind::LateBy:
        return {0, timeRange.high};
    case LatentKind::SetOffSpread:
        return {0.01, 2};
    case LatentKind::SetOffSkew:
        return {0, 2};
    case LatentKind::Spacing:
        return {0.55, 1.6};
    case LatentKind::FlowTrend:
        return {0.3, 3};
    default:
        return {0, 1};
    }
}

// docs/method.md gives the reason for each.
Latent usualLatent(LatentKind kind) {
    using enum PriorShape;
    const auto with = [kind](PriorShape shape, double low, double high) {
        return Latent{.kind = kind, .prior = {low, high}, .shape = shape};
    };
    switch (kind) {
    case LatentKind::Pace:
        return with(LogNormal, 0.8, 1.25);
    case LatentKind::DoorCapacity:
        return with(LogNormal, 0.68, 1.7);
    case LatentKind::GateRate:
        return with(LogNormal, 0.8, 1.25);
    case LatentKind::ArrivalRate:
        return with(Uniform, 0.5, 1.5);
    case LatentKind::HeadCount:
    case LatentKind::BurstSize:
        return with(LogNormal, 1 / (1 + usualUncertainty), 1 + usualUncertainty);
    case LatentKind::BurstTime:
        return with(Normal, -10, 10);
    case LatentKind::SetOffTime:
        return with(LogNormal, -4, 200);
    case LatentKind::SetOffSpread:
        return with(LogNormal, 0.18, 0.85);
    case LatentKind::SetOffSkew:
        return with(Normal, -0.5, 1.4);
    case LatentKind::SetOffFactor:
        return with(LogNormal, 1 / 1.4, 1.4);
    case LatentKind::LateShare:
        return with(Normal, -1.3, 0.45);
    case LatentKind::LateBy:
        return with(LogNormal, 20, 200);
    case LatentKind::Spacing:
        return with(LogNormal, 0.66, 1.15);
    case LatentKind::FlowTrend:
        return with(LogNormal, 0.75, 1.33);
    case LatentKind::Fanning:
        return with(Normal, -0.15, 1.3);
    case LatentKind::QueueAvoiders:
        return with(Normal, -0.7, 0.9);
    default:
        return with(Uniform, 0, 1);
    }
}

bool hasSoundPrior(const Latent& latent) {
    const auto [low, high] = latent.prior;
    const Interval limits = limitsOf(latent.kind);
    return low <= high && (latent.shape == PriorShape::Uniform
                               ? low >= limits.low && high <= limits.high
                               : std::isfinite(toScale(latent, low) + toScale(latent, high)));
}

double valueAt(const Latent& latent, double deviation) {
    const double share = latent.shape == PriorShape::Uniform ? normalShare(deviation)
                                                             : (deviation / deviationAt95 + 1) / 2;
    return fromScale(latent, std::lerp(toScale(latent, latent.prior.low),
                                       toScale(latent, latent.prior.high), share));
}

double normalShare(double deviation) {
    return std::erfc(-deviation / std::numbers::sqrt2) / 2;
}

} // namespace throng
