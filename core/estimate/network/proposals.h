#pragma once

// The Metropolis-Hastings proposals of the sampler. Each changes a member, and returns the
// logarithm of the acceptance ratio without the likelihood.

#include "core/estimate/network/flow_model.h"

namespace throng {

/// A normal distribution of the standardized parameters: the prior, but for a few principal axes.
class GaussianFit {
public:
    GaussianFit() = default;
    /// To equally likely members. A variance that sampling noise could give is left at 1.
    explicit GaussianFit(std::span<const FlowMember> members);

    /// But for a constant.
    double computeLogDensity(std::span<const double> point) const;
    /// A preconditioned Crank-Nicolson step, which leaves this distribution invariant. At a
    /// `stepSize` of 1 the result is independent of `point`.
    void movePoint(std::span<double> point, double stepSize, Random& rng) const;

private:
    struct Axis {
        std::vector<double> direction;
        double stdDev = 1;
    };

    double getMean(std::size_t index) const { return mean_.empty() ? 0 : mean_[index]; }

    std::vector<double> mean_;
    std::vector<Axis> axes_;
};

/// `donors` are the members as they were before the sweep, and `fit` is fitted to them.
double proposeParameters(FlowMember& member, const GaussianFit& prior, const GaussianFit& fit,
                         std::span<const FlowMember> donors, Random& rng);

/// Adds, removes or changes one event. Only what lies within `window` can change.
double proposeEvents(FlowMember& member, const EventPrior& prior, Period window, Random& rng);

} // namespace throng
