#include "core/base/statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numeric>

namespace throng {

Estimate meanWithInterval(std::span<const double> samples) {
    const auto count = static_cast<double>(samples.size());
    const double mean = std::reduce(samples.begin(), samples.end()) / std::max(count, 1.0);
    if (count < 2) {
        return {mean, mean, mean};
    }
    double squares = 0;
    for (const double sample : samples) {
        squares += (sample - mean) * (sample - mean);
    }
    const double reach = quantile(boost::math::students_t(count - 1), 0.95) *
                         std::sqrt(squares / (count - 1) / count);
    return {mean, mean - reach, mean + reach};
}

Histogram histogramOf(std::span<const double> samples) {
    if (samples.empty()) {
        return {};
    }
    const auto [least, most] = std::ranges::minmax(samples);
    const double bins = std::clamp(1.5 * std::sqrt(samples.size()), 4.0, 40.0);
    const double width = roundStep(std::max((most - least) / bins, 1.0));
    Histogram histogram{std::floor(least / width) * width, width};
    const auto binOf = [&](double value) {
        return static_cast<std::size_t>((value - histogram.low) / width);
    };
    histogram.counts.resize(binOf(most) + 1);
    for (const double sample : samples) {
        ++histogram.counts[binOf(sample)];
    }
    return histogram;
}

double roundStep(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double step : {1, 2, 5}) {
        if (step * decade >= value) {
            return step * decade;
        }
    }
    return 10 * decade;
}

double medianOf(std::vector<double> samples) {
    const auto middle = samples.begin() + std::ssize(samples) / 2;
    std::ranges::nth_element(samples, middle);
    return *middle;
}

} // namespace throng
