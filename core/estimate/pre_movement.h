#pragma once

#include "core/flow/simd_float.h"
#include "core/scenario/priors.h"

namespace throng {

/// The distribution of pre-movement times, of one member or of one in each lane. The Box-Cox
/// transform of the time over its median is normal: a skew of 0 gives a log-normal distribution,
/// and 1 a normal one. A fraction of the people follow in a second wave.
template <class Number>
struct PreMovementDistribution {
    Number initialFraction = 0; ///< Those who are under way from the start.
    Number median = 0;          ///< At 0 or less, all depart at once.
    Number spread = 0.4F;
    Number skew = 0;
    Number lateFraction = 0;
    Number lateDelay = 30;

    Number computeDepartedFraction(const Number& time) const {
        const Number departed = (1 - lateFraction) * computeWaveFraction(time) +
                                lateFraction * computeWaveFraction(time - lateDelay);
        return initialFraction + (1 - initialFraction) * departed;
    }

private:
    Number computeWaveFraction(const Number& elapsed) const {
        using std::exp, std::log, std::max, std::min, std::sqrt;
        // Most of a long wait is common to all, so beyond 100 s the standard deviation grows only
        // as the root of the median.
        const Number width = spread * sqrt(100 / min(max(median, Number(100)), Number(1e9F)));
        const Number logRatio = log(max(elapsed / max(median, Number(1e-3F)), Number(1e-9F)));
        const Number transformed = selectIfPositive(
            skew - 0.01F, (exp(skew * logRatio) - 1) / max(skew, Number(0.01F)), logRatio);
        const Number z = min(max(transformed / width, Number(-6)), Number(6));
        // The normal distribution function, within 1.4e-4.
        const Number fraction = 1 / (1 + exp(z * (-1.5976F - 0.070566F * z * z)));
        return selectIfPositive(0 - elapsed, 0, selectIfPositive(median, fraction, 1));
    }
};

} // namespace throng
