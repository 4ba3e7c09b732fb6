#pragma once

#include "core/run/snapshot.h"
#include "core/sense/blocks.h"

namespace throng {

/// How far a twin run's forecast was from its truth. Each is a share, and 0 is perfect.
/// At an open venue the first two are NaN.
struct ForecastErrors {
    double t90 = 0;   ///< Of the true T90.
    double exits = 0; ///< Of all people: those who are sent through the wrong exit.
    double density =
        0; ///< Of the people present after the last observation: those in the wrong block.

    double mean() const { return std::isnan(t90) ? density : (t90 + exits + density) / 3; }
};

/// The run has an outlook with maps.
ForecastErrors errorsOf(const Snapshot& run, const Blocks& blocks);

/// The people in each block at a second, truly and as estimated or forecast.
std::vector<double> truePeople(const Snapshot& run, const Blocks& blocks, int second);
std::vector<double> expectedPeople(const Snapshot& run, const Blocks& blocks, int second);

} // namespace throng
