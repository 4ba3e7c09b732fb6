#pragma once

#include "core/base/estimate.h"

#include <span>

namespace throng {

/// The mean of samples, with the interval that holds the true mean nine times in ten (Student's t).
/// A single sample has no width.
Estimate meanWithInterval(std::span<const double> samples);

struct Histogram {
    double low = 0;
    double width = 1; ///< Of each bin.
    std::vector<int> counts;
};

Histogram histogramOf(std::span<const double> samples);

/// The least of 1, 2, 5, 10, 20 and so on, at any magnitude, that is no smaller than `value`.
double roundStep(double value);

/// Of at least one sample; of an even number, the higher of the middle two.
double medianOf(std::vector<double> samples);

} // namespace throng
