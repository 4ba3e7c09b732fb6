#pragma once

#include "core/estimate/assimilator.h"
#include "core/estimate/network/flow_posterior.h"
#include "core/estimate/network/smc_sampler.h"

namespace throng {

/// The default method at a closed venue: a sequential Monte Carlo sampler on the flow network.
class NetworkFilter : public Assimilator {
public:
    /// Events are forecast until `timeLimit`.
    NetworkFilter(std::shared_ptr<const Assumptions> problem, const FilterOptions& options,
                  double timeLimit, const std::stop_token& stop);

    std::optional<AnalysisDiagnostics> next(const Readings& readings,
                                            const std::stop_token& stop) override;
    Nowcast getNowcast() const override;
    MemberSample sample(std::size_t count) const override;
    std::unique_ptr<Assimilator> finalizeCopy(const std::stop_token& stop) const override;
    std::shared_ptr<const FlowPosterior> getFlowPosterior() const override;
    void addReport(const IncidentReport& report) override;

private:
    struct StandingReport {
        bool hasIncident = false;
        int expiry = 0;
    };

    AnalysisDiagnostics analyzeBlock(const std::stop_token& stop);
    /// Of so many members, with the newest frame adopted.
    FlowPosterior drawPosterior(std::size_t memberCount) const;

    std::shared_ptr<const FlowModel> model_;
    std::shared_ptr<const ObservationOperator> operator_;
    ObservationAccumulator accumulator_;
    SmcSampler sampler_;
    Seed seed_;
    double timeLimit_;
    int second_ = -1;
    bool hasFrame_ = false;
    Nowcast nowcast_;
    std::map<int, StandingReport> reports_; ///< By door.
    std::vector<FlowPosterior::ExitedSample> exitedHistory_;
    int unexplainedCount_ = 0; ///< Of analyses in a row.
    // Those who passed the counters lately, as counted and as predicted.
    double countedPassing_ = 0;
    double predictedPassing_ = 0;
};

/// Agent-based members, lifted from so many that are spread evenly through a posterior's.
MemberSample liftMembers(std::shared_ptr<const FlowPosterior> posterior, std::size_t count);

} // namespace throng
