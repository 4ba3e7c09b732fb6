#pragma once

#include "core/estimate/member.h"
#include "core/sense/blocks.h"

#include <stop_token>

namespace throng {

/// Who is usually where in an open venue, from one long run of its scenario.
class Climatology {
public:
    Climatology(const Assumptions& known, int second, Seed seed, const std::stop_token& stop);

    /// One of the crowds that the run passed through.
    const std::vector<Person>& anyCrowd(Random& random) const {
        return crowds_[random.below(crowds_.size())];
    }
    /// Someone who might be met at a place.
    Person anyNear(Vec place, Random& random) const;
    /// The same, placed in a counting cell. None if there is no way out from there.
    std::optional<Person> strangerIn(int cell, Random& random) const;
    /// How long people stay, on average, in seconds.
    double stay() const { return stay_; }

    /// The spawn area that reaches into a counting cell, if one does.
    std::optional<std::size_t> spawnAt(int cell) const { return spawns_[cell]; }

private:
    const Venue& venue_;
    const Coverage& coverage_;
    double stay_ = 0;
    Blocks blocks_;
    std::vector<std::vector<Person>> crowds_;
    std::vector<std::vector<Person>> met_; ///< In each block.
    std::vector<std::optional<std::size_t>> spawns_;
};

} // namespace throng
