// The plain statement of the model, which the vector kernel is tested against.

#include "core/walk/power_law.h"

namespace throng {
namespace {

using Rules = PowerLawRules;
using Neighbours = std::array<int, Rules::neighbours>;

struct Seen {
    Vec position{Pack::farAway, Pack::farAway};
    Vec velocity;
    Vec way;
};

/// What a person's neighbours do to them in one step.
struct Influence {
    Vec force;
    Vec parting;
    float sway = 0;
    float dodging = 0;
    float keepingLane = 0;
    float crowding = 0;
    float gap = Rules::openGap;
};

Way wayAt(const Pack& pack, const Terrain& terrain, int slot) {
    return terrain
        .ways()[pack.firstWay[slot] + terrain.tiling().cellAt({pack.x[slot], pack.y[slot]})]
        .turnedTo(pack.bearing[slot]);
}

Neighbours findNeighbours(const Pack& pack, const Terrain& terrain, int slot) {
    const Vec place{pack.x[slot], pack.y[slot]};
    const Vec focus = place + wayAt(pack, terrain, slot).direction() * Rules::lean;
    std::array<std::pair<float, int>, Rules::neighbours> nearest;
    nearest.fill({Rules::sight * Rules::sight, pack.nobody});
    for (const Pack::Slots run : pack.candidates(slot, slot)) {
        for (int other = run.begin; other < run.end; ++other) {
            const Vec offset = Vec{pack.x[other], pack.y[other]} - focus;
            std::pair entry{dot(offset, offset), other};
            if (other != slot && entry < nearest.back()) {
                for (auto& held : nearest) {
                    if (entry < held) {
                        std::swap(entry, held);
                    }
                }
            }
        }
    }
    Neighbours slots;
    std::ranges::transform(nearest, slots.begin(), [&](const auto& entry) {
        const int other = entry.second;
        return terrain.parts(place, {pack.x[other], pack.y[other]}) ? pack.nobody : other;
    });
    return slots;
}

/// The power law's push on a person from one at `offset` who moves at `closing` relative to them.
Vec anticipation(const Rules& rules, Vec offset, Vec closing) {
    const float approach = -dot(offset, closing);
    const float apart = dot(offset, offset) - rules.diameter * rules.diameter;
    const float discriminant = approach * approach - dot(closing, closing) * apart;
    if (approach <= 0 || apart <= 0 || discriminant <= 1e-6F) {
        return {};
    }
    const float root = std::sqrt(discriminant);
    const float time = apart / (approach + root);
    const float slope = rules.strength * std::exp(-time / rules.horizon) / (time * time) *
                        (2 / time + 1 / rules.horizon);
    // No step does more than one person's half of preventing the collision.
    const float impact = std::max(root / rules.diameter - Rules::creep, 0.0F);
    const float enough = impact / (2 * Rules::step * rules.diameter);
    return (offset + closing * time) * -std::min(slope / root, enough);
}

void heed(const Rules& rules, const Seen& self, Vec heading, const Seen& other, Influence& sum) {
    const Vec offset = other.position - self.position;
    const float distance = std::sqrt(dot(offset, offset) + 1e-6F);
    const float aside = cross(self.way, offset);
    sum.force += anticipation(rules, offset, other.velocity - self.velocity);
    sum.parting -= offset * (std::max(rules.diameter - distance, 0.0F) / distance);

    const float crowding = std::max(1 - distance / rules.elbowRoom, 0.0F);
    sum.crowding += crowding;
    sum.sway -= Rules::elbowSway * crowding * crowding * aside / distance;

    if (dot(offset, heading) <= 0) {
        return;
    }
    const float offLine = cross(heading, offset);
    if (const float opposed = -dot(self.way, other.way); opposed >= 0) {
        const float inTheWay = std::max(1 - std::abs(offLine) / rules.lane, 0.0F) *
                               std::max(1 - distance / Pack::searchReach, 0.0F);
        sum.dodging += std::copysign(inTheWay, aside + Rules::keepRight);
        sum.keepingLane +=
            std::copysign(inTheWay, aside + Rules::keepRight + Rules::keepLane * opposed);
    } else if (dot(offset, self.way + other.way) > 0) {
        // Of two who converge this holds for one only, so they never both wait.
        sum.gap = std::min(sum.gap, distance + Rules::slip * offLine * offLine);
    }
}

void step(Pack& pack, const Terrain& terrain, const Rules& rules, int slot,
          const Neighbours& neighbours, const std::vector<Seen>& seen) {
    const Way way = wayAt(pack, terrain, slot);
    if (way.arrived()) {
        pack.vx[slot] = pack.vy[slot] = 0;
        return;
    }
    const Seen& self = seen[slot];
    float& sway = pack.memory[slot];
    const float forward = 1 / std::sqrt(1 + sway * sway);
    const Vec heading = (self.way + leftOf(self.way) * sway) * forward;
    Influence sum;
    for (const int other : neighbours) {
        heed(rules, self, heading, seen[other], sum);
    }
    const float capacity = rules.doorCapacity * pack.flowFactor[slot];
    const float hurry = 1 + std::max(capacity / Rules::mostByGap - 1, 0.0F) *
                                std::clamp(sum.crowding - Rules::dense, 0.0F, 1.0F);
    const float free = pack.speed[slot] * rules.pace * way.get(Way::pace) * hurry;
    const float headway = 1 / capacity;
    const float gapFactor = std::max(1 + (headway - 1) / Rules::gapShare, Rules::leastGapFactor);
    const float safe = std::max(sum.gap - rules.standstill, 0.0F) / (rules.timeGap * gapFactor);

    // People who have room pass on the nearer side, and only a crowd keeps to lanes.
    sum.sway -= Rules::dodgeSway *
                std::lerp(sum.dodging, sum.keepingLane, std::clamp(sum.crowding - 1, 0.0F, 1.0F));
    const float most = std::min(Rules::mostSway, Rules::swayForSpeed * length(self.velocity));
    sway += (std::clamp(sum.sway, -most, most) - sway) * Rules::swayRate;

    const float wanted = std::min(free, safe);
    const Vec drive = (heading * wanted - self.velocity) * (1 / rules.relaxation);
    Vec velocity = limited(self.velocity + (drive + sum.force) * Rules::step, 1.2F * free);
    const Vec move =
        limited(velocity + sum.parting * Rules::stiffness, Rules::topSpeed) * Rules::step;
    Vec position = self.position + move;
    if (length(move) >= way.get(Way::room)) {
        const Vec allowed = terrain.walls().confine(self.position, position);
        velocity += (allowed - position) * (1 / Rules::step);
        // People lean less into a wall that has just pushed them back.
        sway *= sway * cross(self.way, allowed - position) < 0 ? Rules::keptAtWall : 1;
        position = allowed;
    }
    pack.x[slot] = position.x;
    pack.y[slot] = position.y;
    pack.vx[slot] = velocity.x;
    pack.vy[slot] = velocity.y;
}

} // namespace

void strideScalar(Pack& pack, const Terrain& terrain, const Rules& rules) {
    std::vector<Neighbours> neighbours(pack.walkers);
    for (int slot = 0; slot < pack.walkers; ++slot) {
        neighbours[slot] = findNeighbours(pack, terrain, slot);
    }
    std::vector<Seen> seen(pack.nobody + 1);
    for (int slot = pack.padded; slot < pack.nobody; ++slot) {
        seen[slot] = {
            {pack.x[slot], pack.y[slot]}, {}, Way().turnedTo(pack.bearing[slot]).direction()};
    }
    for (int count = 0; count < Rules::steps; ++count) {
        for (int slot = 0; slot < pack.walkers; ++slot) {
            seen[slot] = {{pack.x[slot], pack.y[slot]},
                          {pack.vx[slot], pack.vy[slot]},
                          wayAt(pack, terrain, slot).direction()};
        }
        for (int slot = 0; slot < pack.walkers; ++slot) {
            step(pack, terrain, rules, slot, neighbours[slot], seen);
        }
    }
}

} // namespace throng
