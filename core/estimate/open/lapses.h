#pragma once

#include "core/sense/blocks.h"
#include "core/walk/person.h"

namespace throng {

/// Where a tracker loses people, and where people turn up who came in by no entrance. Most of both
/// are those who stand, and who are found again where they were lost. It is all learned as the
/// frames come, so with a tracker that loses nobody it comes to nothing.
class Lapses {
public:
    explicit Lapses(const Grid& cells);

    /// That someone who was counted in a cell is not counted a second later.
    float chanceOfLosing(int cell, bool walking) const;
    /// The people who are expected to turn up in a cell, in the second that lies `lead` ahead.
    float turningUp(int cell, double lead = 0) const;
    /// Of those.
    float shareStanding(int cell) const;

    /// Before what a frame tells is added.
    void fade();
    /// Of so many `watched`, so many were `lost`.
    void addWatched(int cell, bool walking, float watched, float lost);
    void addTurnedUp(int cell, float people);

private:
    struct Tally {
        float watched = 0;
        float lost = 0;
    };
    using ByGait = std::array<Tally, 2>; ///< Of those who stand, and of those who walk.

    Blocks blocks_;
    std::vector<ByGait> inBlocks_;
    ByGait overall_;
    std::vector<float> turnedUp_;   ///< In each cell.
    std::vector<float> latelyLost_; ///< In each cell, a second.
    float allTurnedUp_ = 0;
    float frames_ = 0;
};

} // namespace throng
