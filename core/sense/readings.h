#pragma once

#include "core/scenario/sensors.h"
#include "core/sense/density_frame.h"

#include <optional>

namespace throng {

/// The people in a zone, or those across a line since the last count in that direction.
struct Count {
    std::size_t counter = 0; ///< As Counters numbers them.
    Direction direction = Direction::Both;
    double people = 0; ///< NaN where it is not known.
};

/// How far someone in a cell has walked in the last second, where they were tracked through it.
struct Step {
    std::int32_t cell = 0;
    Vec move;
};

/// All that the sensors told of one second.
struct Readings {
    std::optional<DensityFrame> frame;
    float age = 0; ///< How long before that second the frame was taken.
    std::vector<Count> counts;
    std::optional<std::vector<Step>> steps; ///< Only tracks give them, with a frame.

    /// Of two frames, the other's stands.
    void add(const Readings& other) {
        frame = other.frame ? other.frame : frame;
        age = other.frame ? other.age : age;
        counts.insert(counts.end(), other.counts.begin(), other.counts.end());
    }
};

} // namespace throng
