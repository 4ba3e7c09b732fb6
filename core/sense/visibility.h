#pragma once

#include "core/sense/coverage.h"
#include "core/walk/person.h"

namespace throng {

/// The share of one crowd's people that the cameras' optics let them find, cell by cell. Ideal
/// cameras find all. The noise that a camera states comes on top.
class Visibility {
public:
    Visibility(const Coverage& coverage, std::span<const Person> people);
    /// Takes each person's cell.
    Visibility(const Coverage& coverage, std::span<const std::int32_t> cells);

    float in(int cell) const { return people_.empty() ? 1 : amongOthers(cell); }
    /// With the noise, of a cell that is seen.
    double countedIn(int cell) const { return in(cell) * (1 - coverage_.noise(cell).missed); }

private:
    float amongOthers(int cell) const;

    const Coverage& coverage_;
    std::vector<std::uint16_t> people_; ///< In each cell; empty where all cameras are ideal.
};

} // namespace throng
