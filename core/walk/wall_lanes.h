// What walls do to one walker in each lane. Included once for each instruction set.

#if defined(THRONG_WALL_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef THRONG_WALL_LANES_H
#undef THRONG_WALL_LANES_H
#else
#define THRONG_WALL_LANES_H
#endif

#include "core/walk/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace throng::HWY_NAMESPACE {

/// Goes through the edges near each lane's place, all lanes in step. Ends are offsets from it.
class EdgesNear {
public:
    HWY_INLINE EdgesNear(const EdgeIndex& index, Pair place, Lanes wanted)
        : index_(index), place_(place) {
        const Ints bucket = cellAt(index.buckets(), place);
        next_ = GatherIndex(ints, index.starts().data(), bucket);
        end_ = IfThenElseZero(RebindMask(ints, wanted),
                              GatherIndex(ints, index.starts().data() + 1, bucket));
    }

    HWY_INLINE bool areLeft() const { return !AllFalse(ints, next_ < end_); }

    /// Gives the lanes that still had one. The others get some edge, near or not.
    HWY_INLINE Lanes take(Pair& from, Pair& to) {
        const auto has = next_ < end_;
        std::array<std::int32_t, lanes> records{};
        StoreU(IfThenElseZero(has, ShiftLeft<2>(next_)), ints, records.data());
        gatherRecords(&index_.entries().data()->from.x, records.data(), from.x, from.y, to.x, to.y);
        from = from - place_;
        to = to - place_;
        next_ = next_ + Set(ints, 1);
        return RebindMask(floats, has);
    }

private:
    const EdgeIndex& index_;
    Pair place_;
    Ints next_;
    Ints end_;
};

/// Positive if a line from the origin passes through an edge that faces it: between its ends, and
/// beyond it.
HWY_INLINE Floats piercing(Pair line, Pair from, Pair to) {
    const Floats depth = cross(from, to);
    return Min(Min(cross(from, line), cross(line, to)), Min(depth, cross(line, to - from) - depth));
}

/// What Walls::confine adds to a move, where one wall alone pushes back.
struct WallPush {
    Pair push;
    Lanes isIntricate; ///< There it takes Walls::confine itself.
};

HWY_INLINE WallPush pushOfWalls(const Walls& walls, Pair place, Pair move, Lanes wanted) {
    constexpr float touching = Walls::margin * Walls::margin;
    Floats nearest = all(1);
    Floats second = all(1);
    Floats pierces = all(0);
    Pair offset{all(1), all(0)};
    for (EdgesNear edges(walls.index(), place, wanted); edges.areLeft();) {
        Pair from;
        Pair to;
        const Lanes has = edges.take(from, to);
        const Pair span = to - from;
        const Floats along = Clamp(dot(move - from, span) / dot(span, span), all(0), all(1));
        const Pair away = move - (from + span * along);
        const Floats squared = IfThenElse(has, dot(away, away), all(1));
        offset = {IfThenElse(squared < nearest, away.x, offset.x),
                  IfThenElse(squared < nearest, away.y, offset.y)};
        second = Min(second, Max(nearest, squared));
        nearest = Min(nearest, squared);
        pierces = Max(pierces, piercing(move, from, to));
    }
    const Lanes isWedged = And(nearest < all(touching), second < all(4 * touching));
    const Lanes isIntricate = And(wanted, Or(Or(isWedged, pierces > all(0)), nearest < all(1e-4F)));
    const Floats share = Max(all(Walls::margin) / Sqrt(nearest) - all(1), all(0));
    return {offset * IfThenZeroElse(isIntricate, share), isIntricate};
}

} // namespace throng::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
