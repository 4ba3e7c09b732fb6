#pragma once

#include <span>
#include <vector>

namespace throng {

/// Of weights that add up to 1.
double effectiveSampleSize(std::span<const double> weights);

/// The paper's weights, in proportion to 1 / error.
std::vector<double> inverseWeights(std::span<const double> errors);

/// Residual systematic resampling, with `draw` from 0 to 1. Gives each place the member that it
/// is to hold; survivors keep their own, so only duplicates need copying.
std::vector<std::size_t> resample(std::span<const double> weights, double draw);

} // namespace throng
