#pragma once

#include <cstdint>

namespace throng {

enum class Model : std::uint8_t {
    PowerLaw,
    Cellular,
    Orca,
    SocialForce,
    OptimalSteps,
    GradientNavigation
};

/// The anticipatory power law: a pair that would collide in time t has the energy
/// strength / t² · exp(-t / horizon).
struct PowerLaw {
    double strength = 1.5;
    double horizon = 3;
    double relaxation = 0.52;

    friend bool operator==(const PowerLaw&, const PowerLaw&) = default;
};

enum class CellRule : std::uint8_t { Utility, Basic };
enum class CellUpdate : std::uint8_t { Shuffled, Sequential, Parallel };

/// A cellular automaton.
struct Cellular {
    double cell = 0.4;
    CellRule rule = CellRule::Utility;
    CellUpdate update = CellUpdate::Shuffled;
    double reach = 0.8;    ///< Of the cost of being near someone.
    double weight = 1;     ///< Of that cost, in metres of walk.
    bool absorbing = true; ///< Otherwise people stop beside their exit, and stay.

    friend bool operator==(const Cellular&, const Cellular&) = default;
};

/// Optimal reciprocal collision avoidance.
struct Orca {
    double horizon = 1; ///< For which velocities are free of collisions.
    double wallHorizon = 0.3;

    friend bool operator==(const Orca&, const Orca&) = default;
};

/// Helbing and Molnár's forces.
struct SocialForce {
    double strength = 2.1;
    double range = 0.3;
    double wallStrength = 2;
    double wallRange = 0.2;
    double foresight = 0.5; ///< The time of the step for which room is left ahead of a person.
    double relaxation = 0.5;

    friend bool operator==(const SocialForce&, const SocialForce&) = default;
};

/// Seitz and Köster's steps.
struct OptimalSteps {
    double repulsion = 0.4;
    double wallRepulsion = 0.2;
    int directions = 16;
    int circles = 3; ///< The inner ones allow short steps.

    friend bool operator==(const OptimalSteps&, const OptimalSteps&) = default;
};

/// Dietrich and Köster's equations.
struct GradientNavigation {
    double repulsion = 3.59;
    double reach = 0.7;
    double wallRepulsion = 9.96;
    double wallReach = 0.25;
    double relaxation = 0.5;

    friend bool operator==(const GradientNavigation&, const GradientNavigation&) = default;
};

struct Walking {
    Model model = Model::PowerLaw;
    double speed = 1.34;       ///< The mean of people's free speeds.
    double speedSpread = 0.26; ///< Their standard deviation.
    double radius = 0.2;
    double timeGap = 0.18; ///< To the person ahead, under the power law. It sets doors' flows.
    PowerLaw powerLaw;
    Cellular cellular;
    Orca orca;
    SocialForce socialForce;
    OptimalSteps optimalSteps;
    GradientNavigation gradientNavigation;

    friend bool operator==(const Walking&, const Walking&) = default;
};

} // namespace throng
