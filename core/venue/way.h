#pragma once

#include "core/base/geometry.h"

#include <cstdint>

namespace throng {

/// A direction that a person holds in place of their way's, in the bits of a Way; 0 for none.
using Bearing = std::uint16_t;

/// All that a step needs to know of a cell, in the four bytes that one gather fetches.
class Way {
public:
    /// Where a number lies in the bits, and how many of its steps make 1.
    struct Field {
        int shift;
        int width;
        bool isSigned;
        float scale;
    };
    static constexpr Field east{0, 8, true, 127};
    static constexpr Field north{8, 8, true, 127};
    /// The speed factor; 0 in the exit.
    static constexpr Field pace{16, 6, false, 60};
    /// How far anyone in the cell can move without meeting a wall's margin.
    static constexpr Field room{22, 4, false, 25};

    float get(Field field) const {
        const std::uint32_t top = bits_ << (32 - field.shift - field.width);
        const int steps = field.isSigned ? static_cast<std::int32_t>(top) >> (32 - field.width)
                                         : static_cast<int>(top >> (32 - field.width));
        return static_cast<float>(steps) * (1 / field.scale);
    }

    void set(Field field, float value) {
        const std::uint32_t mask = ((1U << field.width) - 1) << field.shift;
        const auto steps = static_cast<std::uint32_t>(
            static_cast<int>(value * field.scale + std::copysign(0.5F, value)));
        bits_ = (bits_ & ~mask) | (steps << field.shift & mask);
    }

    bool arrived() const { return get(pace) == 0; }
    Vec direction() const { return {get(east), get(north)}; }

    Bearing bearing() const { return static_cast<Bearing>(bits_); }

    static Bearing bearingOf(Vec offset) {
        const Vec direction = unit(offset);
        Way way;
        way.set(east, direction.x);
        way.set(north, direction.y);
        return way.bearing();
    }

    /// The same ground, crossed straight along a bearing if there is one.
    Way turnedTo(Bearing bearing) const {
        constexpr std::uint32_t ground = ~0U << pace.shift;
        Way turned = *this;
        turned.bits_ = bearing == 0 ? bits_ : (bits_ & ground) | bearing;
        return turned;
    }

private:
    std::uint32_t bits_ = 0;
};

} // namespace throng
