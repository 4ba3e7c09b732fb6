#pragma once

#include "core/venue/venue.h"
#include "core/walk/person.h"

namespace throng {

/// Tells how many of the people moving near a place are bound for each exit. Distances are those
/// between the middles of cells a tenth of the radius wide.
class Headings {
public:
    Headings(const Venue& venue, std::span<const Person> people, double radius);

    /// For each exit. It stands until the next call.
    std::span<float> around(Vec place);

private:
    /// The counts of the cells before `cell`, in its row and all earlier ones.
    const int* before(int cell) const { return &sums_[cell * votes_.size()]; }

    Grid cells_;
    std::vector<int> halfWidths_; ///< Of the disc, in cells, for each row from its middle.
    std::vector<int> sums_;
    std::vector<float> votes_;
};

} // namespace throng
