#pragma once

#include "core/venue/terrain.h"
#include "core/walk/person.h"

#include <array>

namespace throng {

/// A crowd laid out for a kernel: one array for each quantity, in the order of a grid's cells.
/// Slots hold those who walk, padding up to a whole block, those who stand, and last `nobody`.
class Pack {
public:
    /// The most lanes that a kernel may use.
    static constexpr int block = 16;
    /// People within this distance of each other lie in cells that touch.
    static constexpr float searchReach = Terrain::feltWithin;
    static constexpr float farAway = -1000;

    struct Slots {
        int begin = 0;
        int end = 0;
    };

    void load(std::span<const Person> people, const Terrain& terrain);
    void store(std::span<Person> people) const;

    /// Runs of slots, none twice, that hold everyone near the walkers from `first` to `last`: the
    /// walkers of the rows below, at and above them, and then the standers of those rows.
    std::array<Slots, 6> candidates(int first, int last) const;

    int walkers = 0;
    int padded = 0;
    int nobody = 0; ///< The slot of a person who is far from everyone.
    std::vector<float> x, y, vx, vy, memory, speed, flowFactor;
    std::vector<std::int32_t> firstWay; ///< Where the person's route starts in Terrain::ways.

    std::vector<Bearing> bearing; ///< Of those who stand too: the way of a dozer.
    bool hasBearings = false;

private:
    void sortByCell(std::span<const Person> people);

    Grid cells_;
    std::vector<int> starts_; ///< The first slot of each cell's walkers, then of its standers.
    std::vector<int> keys_;
    std::vector<int> sources_; ///< The person in each slot.
};

} // namespace throng
