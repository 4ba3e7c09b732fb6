#include "core/base/estimate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace throng {

Estimate estimateOf(std::vector<double> samples) {
    if (samples.empty()) {
        return {};
    }
    const double sum = std::accumulate(samples.begin(), samples.end(), 0.0);
    const auto count = static_cast<double>(samples.size());
    const auto quantile = [&](double share) {
        const double rank = std::clamp(share * (count + 1) - 1, 0.0, count - 1);
        const auto lower = samples.begin() + static_cast<std::ptrdiff_t>(rank);
        std::ranges::nth_element(samples, lower);
        const double upper =
            lower + 1 < samples.end() ? *std::min_element(lower + 1, samples.end()) : *lower;
        return std::lerp(*lower, upper, rank - std::floor(rank));
    };
    return {sum / count, quantile(0.05), quantile(0.95)};
}

} // namespace throng
