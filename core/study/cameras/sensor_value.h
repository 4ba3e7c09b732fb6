#pragma once

#include "core/sense/blocks.h"
#include "core/study/cameras/aim.h"

namespace throng {

/// How a camera sees one block.
struct BlockSighting {
    int block = 0;
    float share = 0;    ///< Of its floor.
    float resolved = 1; ///< These two are means over that.
    float run = 0;
};

/// All that some sensors read.
struct Watched {
    std::vector<BlockSighting> blocks; ///< One may stand several times.
    std::vector<std::size_t> counters; ///< As Counters numbers them.
};

/// A preposterior analysis on the estimator's flow network. Members are drawn from the priors and
/// read through the estimator's channels, with its errors. What a linear regression on those
/// readings leaves of each member's outcome is the error that a forecast would have.
class SensorValue {
public:
    /// Throws Cancelled when asked to stop.
    SensorValue(const Scenario& scenario, std::shared_ptr<const Venue> venue, const Blocks& blocks,
                const Aim& aim, int observedSeconds, Seed seed, const std::stop_token& stop);
    ~SensorValue();

    /// The mean error, in the aim's unit.
    double computeError(const Watched& watched) const;
    /// A much quicker measure of a camera's worth: how much the members differ in its view.
    double computeVariation(std::span<const BlockSighting> view) const;

private:
    struct Ensemble;
    std::unique_ptr<const Ensemble> ensemble_;
};

} // namespace throng
