#pragma once

#include "core/crowd/crowd.h"
#include "core/sense/coverage.h"

#include <map>

namespace throng {

/// Puts the people that the first frame shows in the place of those that a crowd was started with,
/// wherever the cameras see.
class FirstFrame {
public:
    /// A frame that comes after this second no longer shows who was present at the start.
    static constexpr int latest = 5;

    FirstFrame(const Venue& venue, const Coverage& coverage, const DensityFrame& frame);

    void adopt(Crowd& crowd, const Walking& walking, const Behaviour& behaviour) const;

private:
    /// The people counted in one cell.
    struct Group {
        double people = 0;
        std::vector<std::size_t> spawns; ///< Those that they may belong to.
        std::vector<float> chances;      ///< Of each.
        std::vector<int> groundCells;
    };

    Group groupIn(int cell, double people) const;
    bool sees(Vec place) const { return seen_[venue_.countingGrid().cellAt(place)]; }

    const Venue& venue_;
    std::vector<bool> seen_;
    /// For each spawn area, the fraction of its floor in each counting cell that is seen.
    std::vector<std::map<int, double>> floorFractions_;
    std::vector<Group> groups_;
    double people_ = 0;
};

} // namespace throng
