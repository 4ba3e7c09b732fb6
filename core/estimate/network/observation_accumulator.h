#pragma once

#include "core/estimate/network/observation_operator.h"
#include "core/sense/readings.h"

namespace throng {

/// One channel's reading in one block. A channel's error has a persistent and a transient part,
/// which each member tracks by a Kalman filter. Its gains are the same for all, so they are here.
struct ScalarObservation {
    std::size_t channel = 0;
    float people = 0;        ///< NaN where a counter was silent.
    float timeFraction = 1;  ///< How far through the block it was read.
    bool isComplete = false; ///< It counts all of a passage's people, so it corrects the state.
    float decay = 1;         ///< Of the transient part, since the last reading.
    std::array<float, 2> loadings{};
    std::array<float, 2> gains{};
    float innovationStdDev = 1;
};

/// The readings of a few seconds.
struct ObservationBlock {
    Period period;
    std::vector<ScalarObservation> observations;
    /// Doors that an operator says do, or do not, have an incident at its end.
    std::map<int, bool> reports;
};

/// Reduces each second's readings to the operator's channels, and gathers them into blocks.
class ObservationAccumulator {
public:
    static constexpr int blockSeconds = 5;

    struct ChannelState {
        /// Of the two parts of the error: the variance of each, and their covariance.
        std::array<double, 3> covariance{1, 1, 0};
        std::optional<double> time; ///< Of the last block's reading.
        double people = 0;
        double varianceFactor = 1; ///< Of a passage's errors, as its readings have shown it.
        /// The newest frame's count, if that frame showed all of the channel.
        std::optional<double> latestPeople;
    };

    /// When a counter was last read, and the seconds before that since the reading before.
    struct CounterState {
        int second = 0;
        int interval = 0;
    };

    ObservationAccumulator(std::shared_ptr<const FlowModel> model,
                           std::shared_ptr<const ObservationOperator> observationOperator);

    /// Returns the counts that are plausible, and so were added.
    std::vector<Count> addReadings(int second, const Readings& readings);
    ObservationBlock closeBlock(Period period);

    const std::vector<ChannelState>& getChannelStates() const { return states_; }
    const std::map<std::pair<std::size_t, Direction>, CounterState>& getCounterStates() const {
        return counterStates_;
    }

private:
    /// A channel's readings so far in the block.
    struct Sums {
        double people = 0;
        double weight =
            0;           ///< Readings or, of a passage, seconds; each by the fraction that it saw.
        double time = 0; ///< By that weight or, of a passage, the latest.
        double readingCount = 0;
        double noiseVariance = 0;
    };

    bool addCount(int second, const Count& count);
    void addFrame(double time, const DensityFrame& frame);
    void addSteps(std::span<const Step> steps);
    void setGains(ScalarObservation& observation, double time, double coverage);

    std::shared_ptr<const FlowModel> model_;
    std::shared_ptr<const ObservationOperator> operator_;
    std::vector<Sums> sums_;
    std::vector<ChannelState> states_;
    std::map<std::pair<std::size_t, Direction>, CounterState> counterStates_;
};

} // namespace throng
