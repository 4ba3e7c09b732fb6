#pragma once

#include "core/estimate/assumptions.h"
#include "core/flow/flow_network.h"

namespace throng {

/// A Kalman update of the logarithm of the number of people present, from the first frame. It is a
/// factor of each member's head counts, and so is not bound to the range of their priors.
class HeadCountUpdate {
public:
    /// One that changes nothing.
    HeadCountUpdate() = default;
    HeadCountUpdate(const Assumptions& problem, const FlowNetwork& network,
                    const DensityFrame& frame, int second);

    /// The people present in each of a member's spawn areas, after the update.
    std::vector<double> computePresent(std::span<const Spawn> spawns) const;

private:
    double computeLogVisible(std::span<const Spawn> spawns) const;

    std::vector<double> visibleFractions_; ///< Of each spawn area's people.
    double priorMean_ = 0;                 ///< Of computeLogVisible.
    double shift_ = 0;
    double gain_ = 0;
};

} // namespace throng
