#pragma once

#include "core/base/geometry.h"

#include <cstdint>

namespace throng {

/// Everything about one person, as plain data: a crowd is copied by copying an array of these.
struct Person {
    static constexpr std::uint32_t noTrail = -1;
    static constexpr int largestGroup = 8;

    Vec position;
    Vec velocity;
    float memory = 0;     ///< The one number that the walking model carries from step to step.
    float speed = 0;      ///< When free, at a pace of 1.
    float flowFactor = 1; ///< A factor of the flow where they now are, as at one door of several.
    // Private draws from 0 to 1, compared with the crowd's shares to settle what this person does.
    float choiceDraw = 0; ///< Which exit and gate.
    float patience = 0;   ///< When to set off.
    Vec aim;              ///< Their own point of the next waypoint, bend or bank of gates.
    std::uint32_t trail = noTrail;
    std::uint16_t bearing = 0;
    std::uint8_t stop = 0; ///< The next on their trail.

    bool walking : 1 = false;
    bool dozing : 1 = false; ///< Deep in a queue, with their way for a bearing.
    std::uint32_t id = 0;
    std::uint16_t route = 0;
    std::uint16_t spawn = 0;
    bool follower : 1 = false;
    bool rounding : 1 = false; ///< They are heading for their aim in a bend.
    bool skirting : 1 = false; ///< They are stepping round a queue.
    bool veering : 1 = false;  ///< They are making way for a crowd that comes at them.
    bool waiting : 1 = false;  ///< For their turn in a passage.
    bool led : 1 = false;      ///< For this stride, to a gate or along a platform.
    bool held : 1 = false;     ///< For this stride, at a checkpoint or by their group.
    bool admitted : 1 = false; ///< The checkpoint before them has served them.
    bool carried : 1 = false;  ///< By a belt or a lift.
    bool resting : 1 = false;  ///< They stand on their way, and others go round them.
    bool stepFree : 1 = false; ///< They cannot take stairs or escalators.
    bool hasStopped : 1 = false;
    bool counted : 1 = false;     ///< At an open venue: some sensor has counted them.
    std::uint8_t rank : 3 = 0;    ///< In their group, whose ids follow each other.
    std::uint16_t dwell : 15 = 0; ///< The strides for which a stop still serves them.
    bool sighted : 1 = false; ///< A frame has counted them, and all members know them by one id.

    bool isAstir() const { return walking && !dozing; }
    bool isOnFoot() const { return walking && !carried && !resting; }
    float wantedSpeed() const { return waiting || held ? 0 : speed; }

    friend bool operator==(const Person&, const Person&) = default;
};

} // namespace throng
