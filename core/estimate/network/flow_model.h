#pragma once

#include "core/estimate/network/head_count_update.h"
#include "core/flow/flow_solver.h"

namespace throng {

/// The constants that calibration fits, as indices of a list of their logarithms' offsets from the
/// defaults. Two for each bottleneck follow them: of its capacity, and of its queue's density.
enum class FlowConstant : std::uint8_t {
    Speed,
    JamDensity,
    HalfSpeedDensity,
    Obstruction,
    ReroutingRate,
    OpeningCapacity,
    CapacityExponent, ///< Of the latent door capacity, in an opening's flow.
    PaceExponent,     ///< Of the latent pace, likewise.
    SpacingExponent,  ///< Of the latent spacing, in the jam density.
    DepartureRate,
    FirstBottleneck,
};

/// The standard deviations of the offsets that are inferred beside the latents. Without them, an
/// incident could be the only explanation of the network's own error.
inline constexpr std::array<std::pair<FlowConstant, double>, 3> networkErrors{
    {{FlowConstant::Speed, 0.1},
     {FlowConstant::JamDensity, 0.15},
     {FlowConstant::OpeningCapacity, 0.1}}};

struct FlowCalibration {
    std::vector<double> offsets;
    // From the pairs of agent-based and network runs, after the fit.
    double t90Scatter = 0.05;      ///< The root mean square of the logarithm of their ratio.
    double occupancyScatter = 0.2; ///< The same of a crowded cell's people.
    double t90Correlation = 0;
};

/// One hypothesis.
struct FlowMember {
    /// Each latent as a standard normal deviate, and then any of `networkErrors`.
    std::vector<double> standardizedParameters;
    std::vector<Event> events;
    std::vector<double> offsets; ///< Added to the calibration's; empty for none.
};

/// A calibrated network, with all that says how members drive it.
struct FlowModel {
    std::shared_ptr<const Assumptions> problem;
    std::shared_ptr<const FlowNetwork> network;
    FlowCalibration calibration;
    std::vector<WeightedIndex> diversions; ///< See FlowInputs.
    double interventionTime = 0;
    HeadCountUpdate headCountUpdate;

    /// The network's state, and then the people whom each spawn area had at the start.
    int getStateSize() const {
        return network->getStateSize() + static_cast<int>(network->venue->site().spawns.size());
    }
};

/// Up to eight members, one in each lane, ready to advance a state. Spare lanes repeat the last.
class FlowBatch {
public:
    FlowBatch(const FlowModel& model, std::span<const FlowMember> members);

    FlowState makeInitialState() const;
    /// For a state that members with other head counts have reached: those inside make up the
    /// difference, since the people who have left are known better.
    void adoptHeadCounts(FlowState& state) const;
    void advanceState(FlowState& state, Period period);

    void setEvents(std::size_t lane, std::vector<Event> events);
    std::span<const Event> getEvents(std::size_t lane) const { return events_.at(lane); }
    const FlowSolver& getSolver() const { return solver_; }
    /// Those who are still to arrive after `time`.
    double computeFutureArrivals(std::size_t lane, double time) const;

private:
    void setParameters(std::size_t lane, const FlowMember& member, const Behaviour& behaviour,
                       std::span<const double> values);
    void setEntryFractions(std::span<const Behaviour> behaviours);
    void setDepartures(FlowState& state, Period step);
    void addArrivals(FlowState& state, std::size_t spawn, Period step);
    void setCapacities(FlowState& state, Period step);
    void setStorages();
    void applyIncidents(double time);
    void limitGate(std::size_t index, const FlowState& state, double time);
    void limitBoarding(std::size_t index, FlowState& state, double time);
    double computeArrivals(std::size_t lane, std::size_t spawn, double time) const;
    /// While stewards hold a spawn area back, its time stands still.
    double getSpawnTime(std::size_t spawn, double time) const;
    void updateDepartedFractions(double time);

    const FlowModel* model_;
    const FlowNetwork* network_;
    const Diversion* diversion_ = nullptr;
    FlowSolver solver_;
    FlowInputs inputs_;
    std::array<std::vector<Event>, laneCount> events_;
    std::array<std::shared_ptr<const std::vector<Spawn>>, laneCount> spawns_;
    std::vector<SimdFloat> flows_;        ///< People/s, for each bottleneck.
    std::vector<SimdFloat> jamDensities_; ///< People/m², for each bottleneck and one more.
    SimdFloat logFlowTrend_;              ///< For each person who has left.
    SimdFloat departureRateFactor_;
    // For each spawn area.
    std::vector<PreMovementDistribution<SimdFloat>> preMovement_;
    std::vector<SimdFloat> presentCounts_;
    std::vector<SimdFloat> arrivalFactors_;
    std::vector<SimdFloat> departedFractions_; ///< At `departedTime_`, like `clocks_`.
    std::vector<SimdFloat> previousFractions_;
    SimdFloat clocks_;
    double departedTime_ = -1;
};

/// The people in the state's entries from `first` up to `end`.
double sumEntries(const FlowState& state, std::size_t lane, int first, int end);

} // namespace throng
