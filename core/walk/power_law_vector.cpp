// power_law_scalar.cpp, with one person in each lane. Highway compiles this file once for each
// instruction set, and picks among them when the program runs.

#include "core/walk/power_law.h"

#include "core/base/profile.h"
#include "core/walk/instructions.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/walk/power_law_vector.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/walk/nearest_lanes.h"
#include "core/walk/wall_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace throng::HWY_NAMESPACE {
namespace {

using Rules = PowerLawRules;

struct Seen {
    Pair position;
    Pair velocity;
    Pair way;
};

/// A neighbour, relative to the one who sees them.
struct Encounter {
    Pair offset;
    Pair closing;
    Pair way; ///< As it is unpacked.
    Floats distance;
    Floats overDistance;
    Floats receding;
    Floats apart; ///< The squared distance, less that at which they touch.
    Floats discriminant;
    Floats root; ///< Of that; 0 unless they would collide.
    Floats overRoot;
    Floats time; ///< Until they would.
    Floats overTime;
};

struct Influence {
    Pair force;
    Pair parting;
    Floats elbowing;
    Floats dodging;
    Floats keepingLane;
    Floats crowding;
    Floats gap;
};

/// Every part is named, since NEON's vectors do not begin as zero.
HWY_INLINE Influence noInfluence() {
    const Floats zero = all(0);
    return {{zero, zero}, {zero, zero}, zero, zero, zero, zero, all(Rules::openGap)};
}

HWY_INLINE Floats field(Ints ways, Way::Field field) {
    const Ints top = ShiftLeftSame(ways, 32 - field.shift - field.width);
    const Ints steps = ShiftRightSame(top, 32 - field.width);
    const int mask = field.isSigned ? -1 : (1 << field.width) - 1;
    return ConvertTo(floats, And(steps, Set(ints, mask))) * all(1 / field.scale);
}

HWY_INLINE Pair directionOf(Ints ways) {
    return {field(ways, Way::east), field(ways, Way::north)};
}

HWY_INLINE Floats packed(Pair pair) {
    const Ints high = ShiftLeft<16>(NearestInt(pair.x * all(Glimpse::scale)));
    const Ints low = And(NearestInt(pair.y * all(Glimpse::scale)), Set(ints, 0xFFFF));
    return BitCast(floats, Or(high, low));
}

constexpr float perUnit = 1 / (Glimpse::scale * 0x10000);

/// In those units. The low half stays in x, of which it is less than one step.
HWY_INLINE Pair unpacked(Floats bits) {
    const Ints both = BitCast(ints, bits);
    return Pair{ConvertTo(floats, both), ConvertTo(floats, ShiftLeft<16>(both))};
}

/// exp(-8 x) to within half a percent where it matters, as a short series raised to the eighth.
HWY_INLINE Floats decay(Floats eighth) {
    Floats power = MulAdd(eighth, MulSub(eighth, all(0.5F), all(1)), all(1));
    power = power * power;
    power = power * power;
    return power * power;
}

HWY_INLINE void measure(const Rules& rules, Encounter& other) {
    const Pair offset = other.offset;
    const Floats squared = MulAdd(offset.x, offset.x, MulAdd(offset.y, offset.y, all(1e-6F)));
    other.overDistance = overRootOf(squared);
    other.distance = squared * other.overDistance;
    other.receding = dot(offset, other.closing);
    other.apart = squared - all(rules.diameter * rules.diameter);
    other.discriminant =
        NegMulAdd(dot(other.closing, other.closing), other.apart, other.receding * other.receding);
}

HWY_INLINE void foresee(Encounter& other) {
    // Nobody, who is far away, must add nothing at all.
    const Lanes collides = And(And(other.receding<all(0), other.apart> all(0)),
                               And(other.discriminant > all(1e-6F), other.apart < all(1000)));
    const Floats discriminant = IfThenElse(collides, other.discriminant, all(1));
    other.overRoot = overRootOf(discriminant);
    other.root = IfThenElseZero(collides, discriminant * other.overRoot);
    const Floats towards = IfThenElse(collides, other.root - other.receding, all(1));
    const Floats apart = IfThenElse(collides, other.apart, all(1));
    other.overTime = towards / apart;
    other.time = apart / towards;
}

HWY_INLINE void anticipate(const Rules& rules, const Encounter& other, Pair& force) {
    const Floats slope =
        (other.overTime * other.overTime) *
        (MulAdd(other.overTime, all(2 * rules.strength), all(rules.strength / rules.horizon)) *
         other.overRoot) *
        decay(Min(other.time * all(0.125F / rules.horizon), all(1)));
    const float perImpact = 1 / (2 * Rules::step * rules.diameter);
    const Floats enough = Max(
        MulSub(other.root, all(perImpact / rules.diameter), all(perImpact * Rules::creep)), all(0));
    force = plusTimes(force, plusTimes(other.offset, other.closing, other.time),
                      Neg(Min(slope, enough)));
}

/// Returns the lanes in which the other is ahead, and stands or comes head-on.
HWY_INLINE Lanes heed(const Rules& rules, Pair way, Pair heading, const Encounter& other,
                      Influence& sum) {
    const Pair offset = other.offset;
    sum.parting =
        plusTimes(sum.parting, offset,
                  Min(NegMulAdd(all(rules.diameter), other.overDistance, all(1)), all(0)));

    const Floats crowding = fading(other.distance, rules.elbowRoom);
    sum.crowding = sum.crowding + crowding;
    sum.elbowing =
        MulAdd(crowding * crowding, cross(way, offset) * other.overDistance, sum.elbowing);

    const Floats ahead = dot(offset, heading);
    const Floats alike = dot(way, other.way);
    const Floats offLine = cross(heading, offset);
    const Lanes leads =
        Min(Min(ahead, alike), dot(offset, plusTimes(way, other.way, all(perUnit)))) > all(0);
    sum.gap = IfThenElse(
        leads, Min(sum.gap, MulAdd(all(Rules::slip) * offLine, offLine, other.distance)), sum.gap);
    return And(And(ahead > all(0), alike <= all(0)), other.distance < all(Pack::searchReach));
}

HWY_INLINE void dodge(const Rules& rules, Pair way, Pair heading, const Encounter& other,
                      Influence& sum) {
    const Floats alike = dot(way, other.way);
    const Floats inTheWay =
        IfThenElseZero(And(dot(other.offset, heading) > all(0), alike <= all(0)),
                       fading(Abs(cross(heading, other.offset)), rules.lane) *
                           fading(other.distance, Pack::searchReach));
    const Floats toTheLeft = cross(way, other.offset) + all(Rules::keepRight);
    sum.dodging = sum.dodging + CopySignToAbs(inTheWay, toTheLeft);
    sum.keepingLane =
        sum.keepingLane +
        CopySignToAbs(inTheWay, NegMulAdd(alike, all(Rules::keepLane * perUnit), toTheLeft));
}

class Stride {
public:
    Stride(Pack& pack, const Terrain& terrain, const Rules& rules, PowerLawScratch& scratch)
        : pack_(pack), terrain_(terrain), rules_(rules), scratch_(scratch) {}

    void run() {
        scratch_.neighbours.resize(static_cast<std::size_t>(pack_.padded) * Rules::neighbours);
        scratch_.ranks.resize(pack_.padded / lanes);
        scratch_.ways.resize(pack_.padded);
        scratch_.glimpses.resize(pack_.nobody + lanes);
        for (int slot = pack_.padded; slot <= pack_.nobody; slot += lanes) {
            showStanders(slot);
        }
        for (int count = 0; count < Rules::steps; ++count) {
            lookUpWays();
            for (int slot = 0; slot < pack_.walkers; slot += lanes) {
                show(slot);
            }
            if (count == 0) {
                findNeighbours();
            }
            for (int slot = 0; slot < pack_.walkers; slot += batch * lanes) {
                stepBatch(slot, std::min(slot + batch * lanes, pack_.walkers));
            }
        }
    }

private:
    static constexpr int batch = 8;

    std::int32_t* neighboursOf(int slot) const {
        return &scratch_.neighbours[static_cast<std::size_t>(slot) * Rules::neighbours];
    }

    /// Plain loads in a loop of their own wait for the cache side by side, as a gather's do not.
    void lookUpWays() {
        std::int32_t* const ways = scratch_.ways.data();
        const Tiling& tiling = terrain_.tiling();
        for (int slot = 0; slot < pack_.padded; slot += lanes) {
            StoreU(LoadU(ints, &pack_.firstWay[slot]) +
                       cellAt(tiling, load(pack_.x, pack_.y, slot)),
                   ints, ways + slot);
        }
        const Way* const table = terrain_.ways().data();
#pragma GCC unroll 8
        for (std::int32_t& way : scratch_.ways) {
            way = std::bit_cast<std::int32_t>(table[way]);
        }
        for (int slot = 0; pack_.hasBearings && slot < pack_.padded; ++slot) {
            ways[slot] = std::bit_cast<std::int32_t>(
                std::bit_cast<Way>(ways[slot]).turnedTo(pack_.bearing[slot]));
        }
    }

    /// Writes down what the walkers' neighbours will see in this step.
    void show(int slot) {
        const Pair position = load(pack_.x, pack_.y, slot);
        const Ints ways = LoadU(ints, &scratch_.ways[slot]);
        StoreInterleaved4(position.x, position.y, packed(load(pack_.vx, pack_.vy, slot)),
                          packed(directionOf(ways)), floats, &scratch_.glimpses[slot].x);
    }

    void showStanders(int slot) {
        const Pair position = load(pack_.x, pack_.y, slot);
        const Ints ways =
            PromoteTo(ints, LoadU(Rebind<Bearing, decltype(ints)>(), &pack_.bearing[slot]));
        StoreInterleaved4(position.x, position.y, all(0), packed(directionOf(ways)), floats,
                          &scratch_.glimpses[slot].x);
    }

    void findNeighbours() {
        const PhaseTimer timer(Phase::Neighbours);
        static_assert(Nearest::count == Rules::neighbours);
        Nearest nearest(pack_, scratch_.shortlist, Rules::sight);
        for (int slot = 0; slot < pack_.walkers; slot += lanes) {
            const Pair way = directionOf(LoadU(ints, &scratch_.ways[slot]));
            scratch_.ranks[slot / lanes] =
                nearest.find(slot, plusTimes(load(pack_.x, pack_.y, slot), way, all(Rules::lean)),
                             neighboursOf(slot));
            dropHidden(slot);
        }
    }

    /// Puts nobody in the place of each neighbour who is behind a wall.
    void dropHidden(int slot) {
        const Pair self = load(pack_.x, pack_.y, slot);
        EdgesNear partitions(terrain_.partitions(), self, FirstN(floats, lanes));
        if (!partitions.areLeft()) {
            return;
        }
        std::int32_t* neighbours = neighboursOf(slot);
        std::array<Pair, Rules::neighbours> sights;
        for (int rank = 0; rank < Rules::neighbours; ++rank) {
            Floats unused;
            gatherRecords(&scratch_.glimpses.data()->x, neighbours + std::ptrdiff_t{rank} * lanes,
                          sights[rank].x, sights[rank].y, unused, unused);
            sights[rank] = sights[rank] - self;
        }
        std::array<Floats, Rules::neighbours> hidden;
        hidden.fill(all(0));
        while (partitions.areLeft()) {
            Pair from;
            Pair to;
            partitions.take(from, to);
            for (int rank = 0; rank < Rules::neighbours; ++rank) {
                hidden[rank] = Max(hidden[rank], piercing(sights[rank], from, to));
            }
        }
        for (const Floats& measure : hidden) {
            StoreU(IfThenElse(RebindMask(ints, measure > all(0)), Set(ints, 4 * pack_.nobody),
                              LoadU(ints, neighbours)),
                   ints, neighbours);
            neighbours += lanes;
        }
    }

    /// In short loops, whose turns the processor can overlap: one long one waits on its own
    /// results.
    HWY_INLINE Influence influenceOn(int slot, const Seen& self, Pair heading) const {
        const std::int32_t* neighbours = neighboursOf(slot);
        std::array<Encounter, Rules::neighbours> room;
        const std::span encounters = std::span(room).first(scratch_.ranks[slot / lanes]);
        const Pair against = self.velocity * all(-1);
        for (Encounter& other : encounters) {
            Pair position;
            Floats velocity;
            Floats way;
            gatherRecords(&scratch_.glimpses.data()->x, neighbours, position.x, position.y,
                          velocity, way);
            other.offset = position - self.position;
            other.closing = plusTimes(against, unpacked(velocity), all(perUnit));
            other.way = unpacked(way);
            neighbours += lanes;
        }
        Influence sum = noInfluence();
        for (Encounter& other : encounters) {
            measure(rules_, other);
        }
        for (Encounter& other : encounters) {
            foresee(other);
        }
        for (const Encounter& other : encounters) {
            anticipate(rules_, other, sum.force);
        }
        Lanes isOpposed = FirstN(floats, 0);
        for (const Encounter& other : encounters) {
            isOpposed = Or(isOpposed, heed(rules_, self.way, heading, other, sum));
        }
        for (const Encounter& other :
             encounters.first(AllFalse(floats, isOpposed) ? 0 : encounters.size())) {
            dodge(rules_, self.way, heading, other, sum);
        }
        return sum;
    }

    /// One part of the step at a time, so that the blocks overlap.
    HWY_NOINLINE void stepBatch(int first, int end) {
        std::array<Seen, batch> selves;
        std::array<Pair, batch> headings;
        std::array<Influence, batch> sums;
        for (int slot = first, i = 0; slot < end; slot += lanes, ++i) {
            const Pair way = directionOf(LoadU(ints, &scratch_.ways[slot]));
            const Floats sway = LoadU(floats, &pack_.memory[slot]);
            selves[i] = {load(pack_.x, pack_.y, slot), load(pack_.vx, pack_.vy, slot), way};
            headings[i] =
                plusTimes(way, leftOf(way), sway) * overRootOf(MulAdd(sway, sway, all(1)));
        }
        for (int slot = first, i = 0; slot < end; slot += lanes, ++i) {
            sums[i] = influenceOn(slot, selves[i], headings[i]);
        }
        for (int slot = first, i = 0; slot < end; slot += lanes, ++i) {
            steer(slot, selves[i], headings[i], sums[i]);
        }
        for (int slot = first, i = 0; slot < end; slot += lanes, ++i) {
            advance(slot, selves[i], sums[i]);
        }
    }

    HWY_INLINE void steer(int slot, const Seen& self, Pair heading, const Influence& sum) {
        const Ints ways = LoadU(ints, &scratch_.ways[slot]);
        const Floats sway = LoadU(floats, &pack_.memory[slot]);
        const Floats pace = field(ways, Way::pace);
        const Floats capacity = all(rules_.doorCapacity) * LoadU(floats, &pack_.flowFactor[slot]);
        const Floats hurry =
            MulAdd(Max(MulAdd(capacity, all(1 / Rules::mostByGap), all(-1)), all(0)),
                   Clamp(sum.crowding - all(Rules::dense), all(0), all(1)), all(1));
        const Floats free = LoadU(floats, &pack_.speed[slot]) * all(rules_.pace) * pace * hurry;
        const Floats headway = all(1) / capacity;
        const Floats gapFactor = Max(MulAdd(headway - all(1), all(1 / Rules::gapShare), all(1)),
                                     all(Rules::leastGapFactor));
        const Floats safe =
            Max(sum.gap - all(rules_.standstill), all(0)) / (all(rules_.timeGap) * gapFactor);
        const Floats dodging = MulAdd(sum.keepingLane - sum.dodging,
                                      Clamp(sum.crowding - all(1), all(0), all(1)), sum.dodging);
        const Floats most = Min(all(Rules::mostSway),
                                all(Rules::swayForSpeed) * Sqrt(dot(self.velocity, self.velocity)));
        const Floats wanted =
            Clamp(NegMulAdd(all(Rules::elbowSway), sum.elbowing, all(-Rules::dodgeSway) * dodging),
                  Neg(most), most);
        StoreU(MulAdd(wanted - sway, all(Rules::swayRate), sway), floats, &pack_.memory[slot]);

        const Pair drive = (heading * Min(free, safe) - self.velocity) * all(1 / rules_.relaxation);
        store(limited(plusTimes(self.velocity, drive + sum.force, all(Rules::step)),
                      all(1.2F) * free),
              pack_.vx, pack_.vy, slot);
    }

    HWY_INLINE void advance(int slot, const Seen& self, const Influence& sum) {
        const Ints ways = LoadU(ints, &scratch_.ways[slot]);
        const Floats pace = field(ways, Way::pace);
        const Pair move =
            limited(plusTimes(load(pack_.vx, pack_.vy, slot), sum.parting, all(Rules::stiffness)),
                    IfThenElseZero(pace > all(0), all(Rules::topSpeed))) *
            all(Rules::step);
        store(self.position + move, pack_.x, pack_.y, slot);

        const Floats room = field(ways, Way::room);
        if (const Lanes nearWall = And(dot(move, move) >= room * room, pace > all(0));
            !AllFalse(floats, nearWall)) {
            confine(slot, self, move, nearWall);
        }
    }

    HWY_NOINLINE void confine(int slot, const Seen& self, Pair move, Lanes nearWall) {
        const auto [simple, isIntricate] =
            pushOfWalls(terrain_.walls(), self.position, move, nearWall);
        const Pair wanted = load(pack_.x, pack_.y, slot);
        store(wanted + simple, pack_.x, pack_.y, slot);
        forEachLane(isIntricate, [&](int lane) {
            const Glimpse& before = scratch_.glimpses[slot + lane];
            float& x = pack_.x[slot + lane];
            float& y = pack_.y[slot + lane];
            const Vec allowed = terrain_.walls().confine({before.x, before.y}, {x, y});
            x = allowed.x;
            y = allowed.y;
        });
        const Pair push = load(pack_.x, pack_.y, slot) - wanted;
        store(load(pack_.vx, pack_.vy, slot) + push * all(1 / Rules::step), pack_.vx, pack_.vy,
              slot);
        const Floats sway = LoadU(floats, &pack_.memory[slot]);
        StoreU(
            IfThenElse(sway * cross(self.way, push) < all(0), sway * all(Rules::keptAtWall), sway),
            floats, &pack_.memory[slot]);
    }

    Pack& pack_;
    const Terrain& terrain_;
    const Rules rules_;
    PowerLawScratch& scratch_;
};

void strideLanes(Pack& pack, const Terrain& terrain, const Rules& rules, PowerLawScratch& scratch) {
    Stride(pack, terrain, rules, scratch).run();
}

const char* ownTarget() {
    return hwy::TargetName(HWY_TARGET);
}

} // namespace
} // namespace throng::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace throng {

HWY_EXPORT(strideLanes);
HWY_EXPORT(ownTarget);

std::string instructionSet() {
    chooseInstructions();
    const std::string name = HWY_DYNAMIC_DISPATCH(ownTarget)();
    return name.starts_with("AVX3") ? "AVX-512" : name;
}

void strideVector(Pack& pack, const Terrain& terrain, const PowerLawRules& rules,
                  PowerLawScratch& scratch) {
    chooseInstructions();
    HWY_DYNAMIC_DISPATCH(strideLanes)(pack, terrain, rules, scratch);
}

} // namespace throng
#endif
