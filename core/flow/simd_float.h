#pragma once

// One float for each of eight ensemble members. Only IEEE operations are used, and none is fused,
// so every instruction set gives the same bits.

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <span>

/// Compiles a function, with all that it calls, for AVX2 and for the baseline instruction set. The
/// two pass vectors differently, so such a function takes and returns no SimdFloat by value.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__)
#define THRONG_SIMD_KERNEL [[gnu::flatten, gnu::target_clones("avx2", "default")]]
#else
#define THRONG_SIMD_KERNEL
#endif

namespace throng {

inline constexpr std::size_t laneCount = 8;

struct alignas(32) SimdFloat {
    using Floats [[gnu::vector_size(32)]] = float;
    using Integers [[gnu::vector_size(32)]] = std::int32_t;

    Floats lanes{};

    SimdFloat() = default;
    [[gnu::always_inline]] SimdFloat(float value) : lanes(value - Floats{}) {}
    [[gnu::always_inline]] SimdFloat(const Floats& values) : lanes(values) {}

    float operator[](std::size_t lane) const { return lanes[lane]; }
    void setLane(std::size_t lane, double value) { lanes[lane] = static_cast<float>(value); }

    using Ref = const SimdFloat&;
    [[gnu::always_inline]] friend SimdFloat operator+(Ref a, Ref b) { return a.lanes + b.lanes; }
    [[gnu::always_inline]] friend SimdFloat operator-(Ref a, Ref b) { return a.lanes - b.lanes; }
    [[gnu::always_inline]] friend SimdFloat operator*(Ref a, Ref b) { return a.lanes * b.lanes; }
    [[gnu::always_inline]] friend SimdFloat operator/(Ref a, Ref b) { return a.lanes / b.lanes; }
    [[gnu::always_inline]] void operator+=(Ref other) { lanes += other.lanes; }
    [[gnu::always_inline]] void operator-=(Ref other) { lanes -= other.lanes; }
    [[gnu::always_inline]] void operator*=(Ref other) { lanes *= other.lanes; }

    [[gnu::always_inline]] friend SimdFloat min(Ref a, Ref b) {
        return a.lanes < b.lanes ? a.lanes : b.lanes;
    }
    [[gnu::always_inline]] friend SimdFloat max(Ref a, Ref b) {
        return a.lanes > b.lanes ? a.lanes : b.lanes;
    }
    [[gnu::always_inline]] friend SimdFloat clamp(Ref x, Ref low, Ref high) {
        return min(max(x, low), high);
    }
    [[gnu::always_inline]] friend SimdFloat selectIfPositive(Ref x, Ref then, Ref otherwise) {
        return x.lanes > 0 ? then.lanes : otherwise.lanes;
    }
    [[gnu::always_inline]] friend bool isAnyPositive(Ref x) {
        using Quadwords [[gnu::vector_size(32)]] = std::int64_t;
        const auto mask = reinterpret_cast<Quadwords>(x.lanes > 0);
        return (mask[0] | mask[1] | mask[2] | mask[3]) != 0;
    }
    [[gnu::always_inline]] friend SimdFloat sqrt(Ref x) {
        Floats roots{};
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            roots[lane] = std::sqrt(x.lanes[lane]);
        }
        return roots;
    }

    /// The relative error is below 1e-5. `x` is clamped to ±60.
    [[gnu::always_inline]] friend SimdFloat exp(Ref x) {
        const Floats binary = clamp(x, -60, 60).lanes * std::numbers::log2e_v<float>;
        const Integers biased = __builtin_convertvector(binary + 127.5F, Integers);
        const Floats r =
            (binary - __builtin_convertvector(biased - 127, Floats)) * std::numbers::ln2_v<float>;
        return reinterpret_cast<Floats>(biased << 23) *
               (1 + r * (1 + r * (0.5F + r * (1 / 6.0F + r * (1 / 24.0F + r * (1 / 120.0F))))));
    }

    /// The absolute error is below 1e-5. `x` is positive and normal.
    [[gnu::always_inline]] friend SimdFloat log(Ref x) {
        constexpr std::int32_t rootOfHalfBits = 0x3F3504F3;
        const auto bits = reinterpret_cast<Integers>(x.lanes);
        const Integers exponent = (bits - rootOfHalfBits) >> 23;
        const auto mantissa = reinterpret_cast<Floats>(bits - (exponent << 23));
        const Floats r = (mantissa - 1) / (mantissa + 1);
        return __builtin_convertvector(exponent, Floats) * std::numbers::ln2_v<float> +
               r * (2 + r * r * (2 / 3.0F + r * r * 0.4F));
    }
};

inline SimdFloat computeSum(std::span<const SimdFloat> terms) {
    SimdFloat sum;
    for (const SimdFloat& term : terms) {
        sum += term;
    }
    return sum;
}

/// For code that is written once for doubles and for SimdFloat.
inline double selectIfPositive(double x, double then, double otherwise) {
    return x > 0 ? then : otherwise;
}

} // namespace throng
