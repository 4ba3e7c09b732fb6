#pragma once

#include "core/scenario/site.h"
#include "core/sense/tracks.h"

namespace throng {

/// A track as the steps in which it was followed without a gap or a jump.
using Walk = std::vector<Segment>;

/// What a period of a recording shows.
struct Walks {
    std::vector<Walk> walks;
    double seconds = 0;
    double headCount = 0; ///< The mean.
    double speed = 0;
    double speedSpread = 0; ///< Among people.
};

/// Throws InputError if there is too little to learn from, or if nobody walks at such speeds.
Walks walksOf(const std::vector<Track>& tracks, Period period);

double lengthOf(const Walk& walk);

/// Less the outermost 0.1% of the steps, which trackers get wrong.
Box usualBounds(std::span<const Walk> walks);

/// Calls visit(place) along a walk, at most `spacing` apart.
void traverse(const Walk& walk, double spacing, const auto& visit) {
    for (const Segment& step : walk) {
        const int pieces = static_cast<int>(length(step.to - step.from) / spacing) + 1;
        for (int piece = 0; piece <= pieces; ++piece) {
            visit(step.from + (step.to - step.from) * (1.0 * piece / pieces));
        }
    }
}

} // namespace throng
