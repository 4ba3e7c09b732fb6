#pragma once

#include "core/walk/pack.h"
#include "core/walk/walker.h"

namespace throng {

/// Another person, relative to the one who steers.
struct Neighbour {
    Vec offset;
    float distance = 0;
    Vec velocity;
    bool walking = false;
};

/// All that a person knows when they take a step.
struct Situation {
    const Terrain& terrain;
    std::size_t route = 0;
    Bearing bearing = 0;
    Vec position;
    Vec velocity;
    Vec way;
    float freeSpeed = 0;
    float step = 0; ///< In seconds.
    std::span<const Neighbour> neighbours;
};

/// What the models share in which each person picks a velocity, step after step: the search for
/// neighbours, and walls and bodies as hard limits.
class SteeringWalker : public Walker {
public:
    void stride(std::span<Person> people, const Terrain& terrain, Gait gait, Random luck) final;

protected:
    enum class Update : std::uint8_t { Together, InTurn };

    SteeringWalker(const Walking& walking, int stepsInAStride, Update update)
        : closest_(static_cast<float>(0.97 * 2 * walking.radius)), steps_(stepsInAStride),
          update_(update) {}

private:
    static constexpr std::size_t mostNeighbours = 12;

    /// The velocity for this step.
    virtual Vec steer(const Situation& now, float& memory, Random& luck) = 0;

    void findNeighbours(const Terrain& terrain);
    Vec velocityFor(int slot, const Terrain& terrain, Gait gait, Random& luck);
    /// Takes out of a move whatever would press into someone.
    Vec pastBodies(int slot, Vec move) const;
    bool pressesOnSomeone(int slot, Vec to, const Walls& walls) const;
    std::span<const int> nearestTo(int slot) const {
        return std::span(nearest_).subspan(slot * mostNeighbours, mostNeighbours);
    }
    void move(int slot, Vec velocity, const Walls& walls);
    Vec positionOf(int slot) const { return {pack_.x[slot], pack_.y[slot]}; }
    float step() const { return static_cast<float>(strideSeconds / steps_); }

    float closest_; ///< That two people come to each other.
    int steps_;
    Update update_;
    Pack pack_;
    std::vector<int> nearest_; ///< For each walker, `mostNeighbours` slots.
    std::vector<Neighbour> neighbours_;
    std::vector<Vec> chosen_;
};

} // namespace throng
