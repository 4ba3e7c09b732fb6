#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace throng {

/// From the best to the worst. The readings of those from Silent on are not used.
enum class Condition : std::uint8_t { Good, Flat, WrongClock, Silent, Frozen, Impossible, Untied };

inline constexpr std::array conditionKeywords{"good",   "flat",       "wrong-clock", "silent",
                                              "frozen", "impossible", "untied"};

/// How one device of a feed is doing.
struct SensorState {
    std::string name;
    std::string of; ///< What it counts.
    Condition condition = Condition::Good;
    double time = 0; ///< Of its last reading.
    double reading = 0;
};

} // namespace throng
