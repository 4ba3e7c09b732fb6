#pragma once

#include "core/venue/venue.h"
#include "core/walk/person.h"

namespace throng {

/// Where and when a crowd was densest.
struct Peak {
    double density = 0; ///< In people/m² of floor.
    double time = 0;
    Vec place;
};

/// Finds the densest square of 3 m, among all on a lattice of half a metre.
class PeakFinder {
public:
    static constexpr double side = 3;

    explicit PeakFinder(const Venue& venue);

    /// Raises the peak if these people are denser. `scratch` is the caller's to keep between calls.
    void raise(Peak& peak, std::span<const Person> people, double time,
               std::vector<std::uint8_t>& scratch) const;

private:
    template <class T>
    double sumAround(const std::vector<T>& values, int cell) const;

    Grid grid_;
    Vec corner_;               ///< The grid's origin, from the venue's.
    std::vector<float> floor_; ///< In each cell, in m².
};

} // namespace throng
