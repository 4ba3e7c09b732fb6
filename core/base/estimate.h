#pragma once

#include <vector>

namespace throng {

/// A mean and its 90% band.
struct Estimate {
    double mean = 0;
    double p05 = 0;
    double p95 = 0;

    friend bool operator==(const Estimate&, const Estimate&) = default;
};

/// From equally likely samples. The band's ends are placed so that one more sample would fall
/// between them nine times in ten, which matters when the samples are few.
Estimate estimateOf(std::vector<double> samples);

} // namespace throng
