#pragma once

#include "core/base/random.h"
#include "core/scenario/scenario.h"
#include "core/venue/terrain.h"
#include "core/walk/person.h"

#include <memory>

namespace throng {

/// The time for which a walker moves people in one call.
inline constexpr double strideSeconds = 0.5;
inline constexpr int stridesPerSecond = 2;

/// What may differ between crowds that share a walking model, as factors of its parameters.
struct Gait {
    float pace = 1;
    float doorCapacity = 1;
    float spacing = 1; ///< How far apart the power law keeps people in a queue.
    float berth = 1;   ///< How far to the side the power law heeds those who come head-on.

    friend bool operator==(const Gait&, const Gait&) = default;
    /// For models that have no rule of their own for flow: it acts on whoever is in a crowd.
    float factor(bool crowded, float flowFactor) const {
        return pace * (crowded ? doorCapacity * flowFactor : 1);
    }
};

enum class Kernel : std::uint8_t { Vector, Scalar };

/// A walking model. It holds scratch memory and no state, so each thread needs its own, and any
/// of them moves a given crowd alike.
class Walker {
public:
    virtual ~Walker() = default;

    /// Moves those who are walking along their routes. Whoever reaches their exit stops in it.
    virtual void stride(std::span<Person> people, const Terrain& terrain, Gait gait,
                        Random luck) = 0;
};

std::unique_ptr<Walker> makeWalker(const Walking& walking, Kernel kernel = Kernel::Vector);

} // namespace throng
