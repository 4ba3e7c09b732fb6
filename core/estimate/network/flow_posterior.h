#pragma once

#include "core/base/estimate.h"
#include "core/estimate/member.h"
#include "core/estimate/network/likelihood.h"

namespace throng {

/// Equally likely members of a flow network, with their states. It is immutable, so any thread can
/// forecast from it.
struct FlowPosterior {
    /// The estimate, at one time, of the people who had left.
    struct ExitedSample {
        double time = 0;
        double mean = 0;
        double stdDev = 0;
    };

    std::shared_ptr<const FlowModel> model;
    std::shared_ptr<const ObservationOperator> observationOperator;
    EventPrior eventPrior;
    Seed seed = 0;
    int second = 0;
    double stateTime = 0; ///< The end of the last block, up to 4 s earlier.
    /// With events that have yet to happen, and with offsets that stand for the network's errors.
    std::vector<FlowMember> members;
    std::vector<FlowState> states; ///< For each eight members.
    std::vector<ObservationAccumulator::ChannelState> channelStates;
    std::map<std::pair<std::size_t, Direction>, ObservationAccumulator::CounterState> counterStates;
    std::vector<ExitedSample> exitedHistory;

    /// Scales the states to the newest frame, if that shows nearly the whole floor.
    void adoptLatestFrame();
    /// Draws each member's future up to `endTime`. Flows are scaled by about `flowFactor`, with
    /// `flowError` more spread than the calibration found.
    void addProcessNoise(double endTime, double flowFactor, double flowError);
    /// The same members in a network of a changed venue, or with stewards who redirect people.
    FlowPosterior transferTo(std::shared_ptr<const Assumptions> changed,
                             const Diversion& diversion) const;
    /// Agents that stand where one member's network has its people.
    Member liftMember(std::size_t index) const;
};

} // namespace throng
