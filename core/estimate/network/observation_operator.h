#pragma once

#include "core/estimate/network/flow_model.h"

namespace throng {

/// How a channel's readings differ from the network with the right parameters. Relative errors are
/// standard deviations, and dispersions are variances over that of a Poisson count.
struct ErrorModel {
    /// The persistent error of a channel of which next to nothing is read.
    static constexpr double unseenError = 0.4;

    double persistentError = 0;
    double transientError = 0;
    double transientDispersion = 0;
    double correlationSeconds = 20; ///< Of the transient part. It is a random walk if infinite.
    double whiteDispersion = 0;

    /// In m², if the relative errors are those of a queue, and smaller in a thinner crowd.
    double area = 0;

    // The standard deviations of the root of a count, whose own is 1/2 if it is Poisson.
    double getPersistentLoading(double root) const;
    double getTransientLoading(double root) const;
    double getDensityFactor(double root) const;

    /// The mean of transformCount over counts whose own mean is `people`.
    template <class Number>
    Number computeMeanRoot(const Number& people) const {
        using std::sqrt;
        const auto dispersion =
            static_cast<float>(std::min(transientDispersion + whiteDispersion, 1.0));
        return sqrt(people + 0.375F - people / (people + 0.375F) * (dispersion / 4));
    }
};

/// Stabilises the variance of a count (Anscombe).
inline double transformCount(double people) {
    return std::sqrt(std::max(people, 0.0) + 0.375);
}

/// One scalar that sensors measure and that the network predicts.
struct Channel {
    enum class Kind : std::uint8_t {
        Passage,   ///< The people who have passed since its last reading.
        Zone,      ///< The people in a zone.
        Region,    ///< Those whom one camera sees in one band before a door.
        Catchment, ///< Those before a door, where nearly all are seen.
        Floor,     ///< All who are inside, where nearly all are seen.
        Progress,  ///< The metres a second that a region's people walk towards the nearest exit.
    };

    struct Term {
        int compartment = 0;
        float weight = 0;
        float occlusion = 0; ///< The weight falls by exp(-occlusion × the compartment's people).
    };

    Kind kind = Kind::Zone;
    int sensor = -1; ///< None for a sum over several.
    ErrorModel errors;
    std::vector<Term> terms;
    std::vector<std::size_t> passages;
    std::vector<int> gridCells;
};

/// The channels of a venue's counters and cameras.
class ObservationOperator {
public:
    /// How a counter's readings in one direction enter a channel.
    struct CounterBinding {
        std::size_t channel = 0;
        double fraction = 1; ///< Of the channel's people, for one gate of a bank.
        double maxRate = 0;  ///< People/s. A faster count is a fault of the sensor.
    };

    explicit ObservationOperator(const FlowModel& model);

    /// The zones come first, in their order.
    std::span<const Channel> getChannels() const { return channels_; }
    std::optional<CounterBinding> findBinding(std::size_t counter, Direction direction) const;
    const std::string& getSensorName(int sensor) const { return sensorNames_[sensor]; }
    /// The unit vector along which a step in a counting cell is progress.
    Vec getExitDirection(int gridCell) const { return exitDirections_[gridCell]; }

    static ErrorModel getErrorModel(Channel::Kind kind, const FlowCalibration& calibration);

private:
    void addCounter(const FlowModel& model, std::size_t counter);
    void addCameraChannels(const FlowModel& model);
    void addCameraChannel(const FlowModel& model, Channel::Kind kind, int camera,
                          std::vector<int> gridCells);

    std::vector<Channel> channels_;
    std::vector<std::string> sensorNames_;
    std::map<std::pair<std::size_t, Direction>, CounterBinding> bindings_;
    std::vector<Vec> exitDirections_;
};

/// A channel that is no passage, given the people in each compartment.
inline SimdFloat predictOccupancy(const Channel& channel, const auto& getOccupancy) {
    SimdFloat sum;
    for (const auto [compartment, weight, occlusion] : channel.terms) {
        const SimdFloat people = getOccupancy(compartment);
        sum += people * weight * (occlusion > 0 ? exp(people * -occlusion) : 1);
    }
    return sum;
}

} // namespace throng
