#pragma once

#include "core/base/random.h"

#include <vector>

namespace throng {

/// A factor of a rate of arrivals. It holds for a while, and is then drawn anew from a gamma
/// distribution. So rushes begin and end without warning, as when a train comes in.
struct Rush {
    double factor = 1;
    double usual = 1;      ///< The distribution's mean.
    double unevenness = 0; ///< Its variance, over the square of its mean.

    /// A factor a second later.
    double after(double before, Random random) const;
};

/// The chance of each such rush, given the arrivals so far: an exact filter on a grid.
class RateEstimate {
public:
    /// The usual factor is expected to lie within `doubt` times of 1, two times in three.
    explicit RateEstimate(double doubt);

    void elapse(double seconds);
    /// `expected` are those who would have come at a factor of 1.
    void add(double seen, double expected);

    double mean() const;
    /// The one whose factor a `share` of them lie below. `draw` picks its distribution.
    Rush at(double share, double draw) const;

private:
    void sumUp();

    std::vector<double> prior_;   ///< Of each distribution.
    std::vector<double> chances_; ///< Of each level, and within it of each distribution.
    std::vector<double> ofLevels_;
};

} // namespace throng
