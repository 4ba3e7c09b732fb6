#pragma once

#include <Random123/philox.h>

#include <cmath>
#include <cstdint>
#include <numbers>

namespace throng {

/// What a draw is for. Draws for different purposes are independent even under one seed.
enum class Draw : std::uint8_t {
    Truth,
    Baseline,
    Member,
    LookAhead,
    Prior,
    Drift,
    Resampling,
    Arrivals,
    Placement,
    Traits,
    Noise,
    Correction,
    Walking,
    Analysis,
    Service,
};

using Seed = std::uint64_t;

/// Steps of the golden ratio: one number after another, these spread evenly from 0 to 1.
inline double goldenShare(std::uint32_t number) {
    return number * 2'654'435'769U / 4'294'967'296.0;
}

/// A counter-based stream: its numbers depend on its arguments alone, so on no thread or order.
class Random {
public:
    Random(Seed seed, Draw purpose, std::int64_t who = 0, std::int64_t when = 0)
        : key_{{low(seed), low(seed >> 32U)}},
          counter_{{0, static_cast<std::uint32_t>(purpose), low(who), low(when)}} {}

    std::uint32_t bits() {
        if (used_ == block_.size()) {
            block_ = r123::Philox4x32()(counter_, key_);
            ++counter_[0];
            used_ = 0;
        }
        return block_[used_++];
    }

    /// The seed of a family of streams of its own.
    Seed seed() {
        const Seed high = bits();
        return high << 32U | bits();
    }

    /// Strictly between 0 and 1.
    double uniform() { return (bits() + 0.5) / 4294967296.0; }
    double uniform(double from, double to) { return from + (to - from) * uniform(); }
    std::size_t below(std::size_t count) { return (std::uint64_t{bits()} * count) >> 32U; }

    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    /// `spread` is the standard deviation over the mean.
    double logNormal(double mean, double spread) {
        const double variance = std::log1p(spread * spread);
        return mean * std::exp(std::sqrt(variance) * normal() - variance / 2);
    }

    int poisson(double mean) {
        int count = -1;
        for (double elapsed = 0; elapsed <= mean; ++count) {
            elapsed -= std::log(uniform());
        }
        return count;
    }

    /// One of the two nearest whole numbers, right on average.
    int rounded(double value) { return static_cast<int>(std::floor(value + uniform())); }

private:
    static std::uint32_t low(std::integral auto value) { return static_cast<std::uint32_t>(value); }

    r123::Philox4x32::key_type key_;
    r123::Philox4x32::ctr_type counter_;
    r123::Philox4x32::ctr_type block_{};
    std::size_t used_ = 4;
};

} // namespace throng
