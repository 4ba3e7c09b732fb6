#include "core/estimate/resampling.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace throng {
namespace {

std::vector<double> normalised(std::vector<double> weights) {
    std::ranges::replace_if(weights, [](double weight) { return !std::isfinite(weight); }, 0);
    const double total = std::reduce(weights.begin(), weights.end());
    for (double& weight : weights) {
        weight = total > 0 ? weight / total : 1 / static_cast<double>(weights.size());
    }
    return weights;
}

} // namespace

double effectiveSampleSize(std::span<const double> weights) {
    return 1 / std::inner_product(weights.begin(), weights.end(), weights.begin(), 0.0);
}

std::vector<double> inverseWeights(std::span<const double> errors) {
    // An exact match would divide by zero; it counts as being out by half a person.
    std::vector<double> weights(errors.size());
    std::ranges::transform(errors, weights.begin(),
                           [](double error) { return 1 / std::max(error, 0.5); });
    return normalised(std::move(weights));
}

std::vector<std::size_t> resample(std::span<const double> weights, double draw) {
    const auto count = static_cast<double>(weights.size());
    std::vector<std::size_t> duplicates;
    std::vector<std::size_t> vacant;
    double reached = draw;
    std::size_t given = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        reached += weights[i] * count;
        const std::size_t due = std::min(static_cast<std::size_t>(reached), weights.size());
        if (due == given) {
            vacant.push_back(i);
        } else {
            duplicates.insert(duplicates.end(), due - given - 1, i);
        }
        given = due;
    }
    std::vector<std::size_t> parents(weights.size());
    std::ranges::iota(parents, 0);
    for (std::size_t i = 0; i < duplicates.size(); ++i) {
        parents[vacant[i]] = duplicates[i];
    }
    return parents;
}

} // namespace throng
