#pragma once

#include "core/venue/venue.h"
#include "core/walk/person.h"

namespace throng {

/// Tells how full a venue's zones are. Only their floor counts.
class ZoneDensities {
public:
    explicit ZoneDensities(const Venue& venue);

    bool holds(std::size_t zone, Vec place) const { return inside_[zone][grid_.cellAt(place)]; }
    /// In m², for each zone.
    const std::vector<double>& areas() const { return areas_; }
    /// In people/m², for each zone.
    std::vector<float> of(std::span<const Person> people) const;

private:
    Grid grid_;
    std::vector<std::vector<bool>> inside_;
    std::vector<double> areas_;
};

} // namespace throng
