#pragma once

#include "core/base/gaussian.h"

#include <span>
#include <stop_token>

namespace throng {

struct MixtureRules {
    double leastSpread = 1; ///< Added to every component's, so that none shrinks to a point.
    /// Wide components would lie over each other, where narrow ones divide the floor between them.
    double mostSpread = 3;
    /// The elbow is where one more component adds less than this to the mean log-likelihood.
    double leastGain = 0.02;
    int most = 20;
    std::optional<int> count; ///< In place of the elbow.
};

struct Mixture {
    std::vector<Gaussian> components;
    std::vector<double> weights;
    /// The mean log-likelihood of a point with 1, 2 and more components, to past the elbow.
    std::vector<double> likelihoods;

    std::size_t likeliestAt(Point p) const;
};

/// By expectation maximisation, splitting one component after another.
Mixture fitMixture(std::span<const Point> points, const MixtureRules& rules,
                   const std::stop_token& stop = {});

/// The one Gaussian of some points.
Gaussian gaussianOf(std::span<const Point> points, double leastSpread);

} // namespace throng
