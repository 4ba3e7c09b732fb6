// Finds the nearest people for one walker in each lane. Included once for each instruction set.

#if defined(THRONG_NEAREST_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef THRONG_NEAREST_LANES_H
#undef THRONG_NEAREST_LANES_H
#else
#define THRONG_NEAREST_LANES_H
#endif

#include "core/walk/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace throng::HWY_NAMESPACE {

/// Each lane keeps a sorted list of keys: a squared distance, whose last bits give way to the
/// number of the slot.
class Nearest {
public:
    static constexpr int count = 8;

    Nearest(const Pack& pack, std::vector<std::int32_t>& shortlist, float sight)
        : pack_(pack), shortlist_(shortlist), sight_(sight),
          slotMask_(static_cast<int>(std::bit_ceil(pack.nobody + 1U)) - 1) {
        shortlist.resize(pack.nobody + 2 * Pack::block);
    }

    /// Writes those nearest to `focus`, rank after rank, for the walkers from `first`: each as four
    /// times their slot, which is what gatherRecords takes. Returns how many ranks have anyone.
    HWY_NOINLINE int find(int first, Pair focus, std::int32_t* out) {
        Keys nearest;
        nearest.fill(keyOf(all(sight_ * sight_), pack_.nobody));
        const std::array runs = pack_.candidates(first, first + lanes - 1);
        // Those in the walkers' own row come first, since they narrow the search of the others.
        int listed = 0;
        Window window = windowOf(focus, all(sight_));
        for (const Pack::Slots run : {runs[1], runs[4]}) {
            listed = list(run, window, listed);
        }
        const int sifted = listed / count * count;
        sift(0, sifted, first, focus, nearest);
        window = windowOf(focus, Sqrt(BitCast(floats, Or(nearest.back(), Set(ints, slotMask_)))));
        for (const Pack::Slots run : {runs[0], runs[2], runs[3], runs[5]}) {
            listed = list(run, window, listed);
        }
        std::fill_n(&shortlist_[listed], count, pack_.nobody);
        sift(sifted, listed, first, focus, nearest);
        int ranks = 0;
#pragma GCC unroll 8
        for (const Ints& key : nearest) {
            const Ints slots = And(key, Set(ints, slotMask_));
            StoreU(ShiftLeft<2>(slots), ints, out);
            ranks += AllTrue(ints, slots == Set(ints, pack_.nobody)) ? 0 : 1;
            out += lanes;
        }
        return ranks;
    }

private:
    using Keys = std::array<Ints, count>;
    using Swap = std::pair<int, int>;

    struct Window {
        Pair low;
        Pair high;
    };

    static HWY_INLINE Window windowOf(Pair focus, Floats reach) {
        return {{MinOfLanes(floats, focus.x - reach), MinOfLanes(floats, focus.y - reach)},
                {MaxOfLanes(floats, focus.x + reach), MaxOfLanes(floats, focus.y + reach)}};
    }

    template <std::size_t Size>
    static HWY_INLINE void order(Keys& keys, const std::array<Swap, Size>& network) {
#pragma GCC unroll 19
        for (const auto& [first, second] : network) {
            const Ints lesser = Min(keys[first], keys[second]);
            keys[second] = Max(keys[first], keys[second]);
            keys[first] = lesser;
        }
    }

    HWY_INLINE Ints keyOf(Floats squared, int slot) const {
        return Or(And(Set(ints, ~slotMask_), BitCast(ints, squared)), Set(ints, slot));
    }

    /// Adds those of a run who are in the window to the shortlist, and returns its new length.
    HWY_INLINE int list(Pack::Slots run, const Window& window, int listed) {
        for (int slot = run.begin; slot < run.end; slot += lanes) {
            const Pair at = load(pack_.x, pack_.y, slot);
            const Pair fromLow = at - window.low;
            const Pair toHigh = window.high - at;
            const Ints slots = Iota(ints, slot);
            const auto inside =
                And(Min(Min(fromLow.x, fromLow.y), Min(toHigh.x, toHigh.y)) >= all(0),
                    RebindMask(floats, slots < Set(ints, run.end)));
            StoreU(numbersOf(inside, slot), ints, &shortlist_[listed]);
            listed += static_cast<int>(CountTrue(floats, inside));
        }
        return listed;
    }

    /// Sorting eight and merging them takes half the steps of inserting each.
    HWY_INLINE void sift(int begin, int end, int first, Pair focus, Keys& nearest) {
        // clang-format off
        static constexpr std::array<Swap, 19> sorting{{
            {0, 2}, {1, 3}, {4, 6}, {5, 7}, {0, 4}, {1, 5}, {2, 6}, {3, 7}, {0, 1}, {2, 3},
            {4, 5}, {6, 7}, {2, 4}, {3, 5}, {1, 4}, {3, 6}, {1, 2}, {3, 4}, {5, 6}}};
        static constexpr std::array<Swap, 12> merging{{
            {0, 4}, {1, 5}, {2, 6}, {3, 7}, {0, 2}, {1, 3}, {4, 6}, {5, 7}, {0, 1}, {2, 3},
            {4, 5}, {6, 7}}};
        // clang-format on
        const Ints self = Iota(ints, first);
        for (int start = begin; start < end; start += count) {
            Keys keys;
#pragma GCC unroll 8
            for (int i = 0; i < count; ++i) {
                const int slot = shortlist_[start + i];
                const Pair offset = Pair{all(pack_.x[slot]), all(pack_.y[slot])} - focus;
                keys[i] = IfThenElse(self == Set(ints, slot), Set(ints, hwy::LimitsMax<int>()),
                                     keyOf(dot(offset, offset), slot));
            }
            order(keys, sorting);
#pragma GCC unroll 8
            for (int i = 0; i < count; ++i) {
                nearest[i] = Min(nearest[i], keys[count - 1 - i]);
            }
            order(nearest, merging);
        }
    }

    const Pack& pack_;
    std::vector<std::int32_t>& shortlist_; ///< The slots of those who may be near.
    float sight_;
    int slotMask_;
};

} // namespace throng::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
