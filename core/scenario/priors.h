#pragma once

#include "core/scenario/scenario.h"

namespace throng {

/// By how much a stated number of people may be off, nine times in ten, unless the user says.
inline constexpr double usualUncertainty = 0.15;

/// The share of a crowd who change queues, unless the user says.
inline constexpr double usualQueueAvoiders = 0.7;

/// At a nearness of one half, an exit that is so many metres farther is e times less likely.
inline constexpr double detourScale = 10;

/// The values that a kind of latent can take at all.
Interval limitsOf(LatentKind kind);

/// A nameless latent whose prior suits most crowds.
Latent usualLatent(LatentKind kind);

/// Whether the prior rises and its shape can span it. Only a uniform one must keep to the limits.
bool hasSoundPrior(const Latent& latent);

/// The value that lies so many standard deviations from the prior's median. It may lie beyond the
/// limits, and then acts as the limit does: so a prior can give "none" or "at once" a chance.
double valueAt(const Latent& latent, double deviation);

/// The share of a normal distribution that lies below so many standard deviations.
double normalShare(double deviation);

/// In seconds. The priors and factors of set-off times apply to the time plus this, so that they
/// reach from "at once" to many minutes.
inline constexpr double setOffOffset = 10;

} // namespace throng
