// Plane geometry with one point in each vector lane. Included once for each instruction set.

#if defined(THRONG_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef THRONG_LANES_H
#undef THRONG_LANES_H
#else
#define THRONG_LANES_H
#endif

#include "core/walk/pack.h"

#include <hwy/highway.h>

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace throng::HWY_NAMESPACE {

using namespace hwy::HWY_NAMESPACE;

inline constexpr CappedTag<float, Pack::block> floats;
inline constexpr RebindToSigned<decltype(floats)> ints;
inline constexpr int lanes = static_cast<int>(MaxLanes(floats));
using Floats = decltype(Zero(floats));
using Ints = decltype(Zero(ints));

struct Pair {
    Floats x;
    Floats y;
};

HWY_INLINE Floats all(float value) {
    return Set(floats, value);
}

HWY_INLINE Pair operator+(Pair a, Pair b) {
    return {a.x + b.x, a.y + b.y};
}

HWY_INLINE Pair operator-(Pair a, Pair b) {
    return {a.x - b.x, a.y - b.y};
}

HWY_INLINE Pair operator*(Pair a, Floats factor) {
    return {a.x * factor, a.y * factor};
}

/// a + b × factor
HWY_INLINE Pair plusTimes(Pair a, Pair b, Floats factor) {
    return {MulAdd(b.x, factor, a.x), MulAdd(b.y, factor, a.y)};
}

/// 1/√x to 0.07%, by one step of Newton's from a guess made of its bits (Kadlec 2010). Processors'
/// own approximations differ from each other, and so would their crowds.
HWY_INLINE Floats overRootOf(Floats value) {
    const Floats guess =
        BitCast(floats, Set(ints, 0x5F1FFFF9) - ShiftRight<1>(BitCast(ints, value)));
    return (guess * all(0.703952253F)) * NegMulAdd(value * guess, guess, all(2.38924456F));
}

HWY_INLINE Floats dot(Pair a, Pair b) {
    return MulAdd(a.x, b.x, a.y * b.y);
}

HWY_INLINE Floats cross(Pair a, Pair b) {
    return MulSub(a.x, b.y, a.y * b.x);
}

HWY_INLINE Pair leftOf(Pair a) {
    return {Neg(a.y), a.x};
}

HWY_INLINE Pair limited(Pair a, Floats longest) {
    return a * Min(all(1), longest * overRootOf(dot(a, a) + all(1e-12F)));
}

/// 1 at a distance of 0, falling to 0 at `reach` and staying there.
HWY_INLINE Floats fading(Floats distance, float reach) {
    return Max(NegMulAdd(distance, all(1 / reach), all(1)), all(0));
}

HWY_INLINE Pair load(const std::vector<float>& x, const std::vector<float>& y, int slot) {
    return {LoadU(floats, &x[slot]), LoadU(floats, &y[slot])};
}

HWY_INLINE void store(Pair pair, std::vector<float>& x, std::vector<float>& y, int slot) {
    StoreU(pair.x, floats, &x[slot]);
    StoreU(pair.y, floats, &y[slot]);
}

/// As Grid::cellAt.
HWY_INLINE Ints cellAt(const Grid& grid, Pair offset) {
    const Pair at = offset * all(static_cast<float>(1 / grid.cell));
    const Ints column = Clamp(ConvertTo(ints, at.x), Zero(ints), Set(ints, grid.columns - 1));
    const Ints row = Clamp(ConvertTo(ints, at.y), Zero(ints), Set(ints, grid.rows - 1));
    return row * Set(ints, grid.columns) + column;
}

/// As Tiling::cellAt.
HWY_INLINE Ints cellAt(const Tiling& tiling, Pair offset) {
    const Pair at = offset * all(1 / Tiling::finest);
    const Ints x = Clamp(ConvertTo(ints, at.x), Zero(ints), Set(ints, tiling.lastColumn()));
    const Ints y = Clamp(ConvertTo(ints, at.y), Zero(ints), Set(ints, tiling.lastRow()));
    const Ints tile = ShiftRight<Tiling::levels>(y) * Set(ints, tiling.tiles().columns) +
                      ShiftRight<Tiling::levels>(x);
    const Ints entry = GatherIndex(ints, tiling.entries().data(), tile);
    const Ints level = And(entry, Set(ints, (1 << Tiling::levelBits) - 1));
    const Ints within = Set(ints, (1 << Tiling::levels) - 1);
    return ShiftRight<Tiling::levelBits>(entry) +
           Shl(Shr(And(y, within), level), Set(ints, Tiling::levels) - level) +
           Shr(And(x, within), level);
}

/// The records of four floats that start at indices[0], indices[4] and so on, side by side.
template <class Tag>
HWY_INLINE auto loadRecords(Tag tag, const float* records, const std::int32_t* indices) {
    if constexpr (MaxLanes(Tag()) == 4) {
        return LoadU(tag, records + indices[0]);
    } else {
#if HWY_TARGET != HWY_SCALAR
        const Half<Tag> half;
        return Combine(tag, loadRecords(half, records, indices + MaxLanes(half)),
                       loadRecords(half, records, indices));
#endif
    }
}

/// For each lane, the four floats of the record that starts at its index. Whole records that are
/// loaded and then transposed cost far less than four gathers.
HWY_INLINE void gatherRecords(const float* records, const std::int32_t* indices, Floats& first,
                              Floats& second, Floats& third, Floats& fourth) {
#if HWY_TARGET == HWY_SCALAR
    LoadInterleaved4(floats, records + indices[0], first, second, third, fourth);
#else
    const Floats a = loadRecords(floats, records, indices);
    const Floats b = loadRecords(floats, records, indices + 1);
    const Floats c = loadRecords(floats, records, indices + 2);
    const Floats d = loadRecords(floats, records, indices + 3);
    const Floats lowAc = InterleaveLower(floats, a, c);
    const Floats lowBd = InterleaveLower(floats, b, d);
    const Floats highAc = InterleaveUpper(floats, a, c);
    const Floats highBd = InterleaveUpper(floats, b, d);
    first = InterleaveLower(floats, lowAc, lowBd);
    second = InterleaveUpper(floats, lowAc, lowBd);
    third = InterleaveLower(floats, highAc, highBd);
    fourth = InterleaveUpper(floats, highAc, highBd);
#endif
}

using Lanes = decltype(Zero(floats) > Zero(floats));

HWY_INLINE unsigned bitsOf(Lanes mask) {
    std::array<std::uint8_t, 8> bytes{};
    StoreMaskBits(floats, mask, bytes.data());
    return bytes[0] | bytes[1] << 8U;
}

/// The numbers of the chosen lanes, counted from `first`, in the lowest lanes.
HWY_INLINE Ints numbersOf(Lanes chosen, int first) {
#if HWY_TARGET <= HWY_AVX3 || HWY_TARGET == HWY_SCALAR
    return Compress(Iota(ints, first), RebindMask(ints, chosen));
#else
    // Highway's own copies its table to the stack at every call.
    static constexpr auto table = [] {
        std::array<std::array<std::uint8_t, lanes>, 1U << lanes> rows{};
        for (unsigned mask = 0; mask < rows.size(); ++mask) {
            for (unsigned bits = mask, listed = 0; bits != 0; bits &= bits - 1) {
                rows[mask][listed++] = static_cast<std::uint8_t>(std::countr_zero(bits));
            }
        }
        return rows;
    }();
    return PromoteTo(ints,
                     LoadU(Rebind<std::uint8_t, decltype(ints)>(), table[bitsOf(chosen)].data())) +
           Set(ints, first);
#endif
}

template <class Visit>
HWY_INLINE void forEachLane(Lanes mask, const Visit& visit) {
    for (unsigned bits = bitsOf(mask); bits != 0; bits &= bits - 1) {
        visit(std::countr_zero(bits));
    }
}

} // namespace throng::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
