#include "core/walk/steering.h"

#include "core/base/profile.h"

namespace throng {

void SteeringWalker::stride(std::span<Person> people, const Terrain& terrain, Gait gait,
                            Random luck) {
    const PhaseTimer timer(Phase::Forces);
    pack_.load(people, terrain);
    findNeighbours(terrain);
    chosen_.resize(pack_.walkers);
    for (int count = 0; count < steps_; ++count) {
        for (int slot = 0; slot < pack_.walkers; ++slot) {
            chosen_[slot] = velocityFor(slot, terrain, gait, luck);
            if (update_ == Update::InTurn) {
                move(slot, chosen_[slot], terrain.walls());
            }
        }
        for (int slot = 0; update_ == Update::Together && slot < pack_.walkers; ++slot) {
            move(slot, chosen_[slot], terrain.walls());
        }
    }
    pack_.store(people);
}

void SteeringWalker::findNeighbours(const Terrain& terrain) {
    const PhaseTimer timer(Phase::Neighbours);
    nearest_.assign(pack_.walkers * mostNeighbours, pack_.nobody);
    std::vector<std::pair<float, int>> found;
    for (int slot = 0; slot < pack_.walkers; ++slot) {
        found.clear();
        for (const Pack::Slots run : pack_.candidates(slot, slot)) {
            for (int other = run.begin; other < run.end; ++other) {
                const Vec offset = positionOf(other) - positionOf(slot);
                if (other != slot && dot(offset, offset) < Pack::searchReach * Pack::searchReach &&
                    !terrain.parts(positionOf(slot), positionOf(other))) {
                    found.emplace_back(dot(offset, offset), other);
                }
            }
        }
        const auto kept =
            found.begin() + static_cast<std::ptrdiff_t>(std::min(found.size(), mostNeighbours));
        std::ranges::nth_element(found, kept);
        std::transform(found.begin(), kept, &nearest_[slot * mostNeighbours],
                       [](const auto& entry) { return entry.second; });
    }
}

Vec SteeringWalker::velocityFor(int slot, const Terrain& terrain, Gait gait, Random& luck) {
    constexpr float crowdedWithin = 0.7F;
    const std::size_t route = pack_.firstWay[slot] / terrain.tiling().size();
    const Way way = terrain.way(route, positionOf(slot)).turnedTo(pack_.bearing[slot]);
    if (way.arrived()) {
        return {};
    }
    neighbours_.clear();
    bool crowded = false;
    for (const int other : nearestTo(slot)) {
        if (other == pack_.nobody) {
            break;
        }
        Vec offset = positionOf(other) - positionOf(slot);
        // Two on one spot must agree on which way to part.
        offset.x += offset == Vec{} ? std::copysign(1e-3F, static_cast<float>(other - slot)) : 0;
        const bool walking = other < pack_.walkers;
        neighbours_.push_back({offset, length(offset),
                               walking ? Vec{pack_.vx[other], pack_.vy[other]} : Vec{}, walking});
        crowded = crowded || neighbours_.back().distance < crowdedWithin;
    }
    const float freeSpeed =
        pack_.speed[slot] * way.get(Way::pace) * gait.factor(crowded, pack_.flowFactor[slot]);
    return steer({terrain,
                  route,
                  pack_.bearing[slot],
                  positionOf(slot),
                  {pack_.vx[slot], pack_.vy[slot]},
                  unit(way.direction()),
                  freeSpeed,
                  step(),
                  neighbours_},
                 pack_.memory[slot], luck);
}

Vec SteeringWalker::pastBodies(int slot, Vec move) const {
    for (const int other : nearestTo(slot)) {
        const Vec now = positionOf(slot) - positionOf(other);
        if (const Vec then = now + move; dot(then, then) < closest_ * closest_) {
            move += unit(then) * std::max(std::min(closest_, length(now)) - length(then), 0.0F);
        }
    }
    return move;
}

bool SteeringWalker::pressesOnSomeone(int slot, Vec to, const Walls& walls) const {
    constexpr float give = 0.02F; // In metres, or nobody could slide between two.
    const auto presses = [&](int other) {
        const float then = length(to - positionOf(other));
        return other != slot && then < closest_ - give &&
               then < length(positionOf(slot) - positionOf(other));
    };
    // A long step may end among people who are not the nearest now.
    if (length(to - positionOf(slot)) < closest_ / 2) {
        return std::ranges::any_of(nearestTo(slot), presses);
    }
    for (const Pack::Slots run : pack_.candidates(slot, slot)) {
        for (int other = run.begin; other < run.end; ++other) {
            if (presses(other) && !walls.block(to, positionOf(other))) {
                return true;
            }
        }
    }
    return false;
}

void SteeringWalker::move(int slot, Vec velocity, const Walls& walls) {
    const Vec from = positionOf(slot);
    velocity = pastBodies(slot, velocity * step()) * (1 / step());
    const int pieces = static_cast<int>(std::ceil(2 * length(velocity) * step() / Walls::reach));
    Vec to = from;
    for (int piece = 0; piece < pieces; ++piece) {
        to = walls.confine(to, to + velocity * (step() / static_cast<float>(pieces)));
    }
    to = pressesOnSomeone(slot, to, walls) ? from : to;
    pack_.x[slot] = to.x;
    pack_.y[slot] = to.y;
    pack_.vx[slot] = (to.x - from.x) / step();
    pack_.vy[slot] = (to.y - from.y) / step();
}

} // namespace throng
