#pragma once

#include "core/estimate/assimilator.h"
#include "core/estimate/open/lapses.h"
#include "core/estimate/open/reckoning.h"
#include "core/estimate/open/timetables.h"

namespace throng {

/// The default method at an open venue. No one crowd could guess every passer-by, so the members
/// pool their guesses, and each is drawn anew from them at every reading.
class OpenFilter : public Assimilator {
public:
    OpenFilter(std::shared_ptr<const Assumptions> known, const FilterOptions& options,
               int firstSecond, const std::stop_token& stop);

    std::optional<AnalysisDiagnostics> next(const Readings& readings,
                                            const std::stop_token& stop) override;
    Nowcast getNowcast() const override { return computeNowcast(members(), *known_); }
    const std::vector<Member>& members() const { return ensemble_.members(); }
    MemberSample sample(std::size_t count) const override;

private:
    void fill(int firstSecond, const std::stop_token& stop);
    std::optional<AnalysisDiagnostics> look(const Readings& readings, const std::stop_token& stop);
    AnalysisDiagnostics count(std::span<const Count> counts, const std::stop_token& stop);
    void learn(const Newcomers& newcomers, const std::stop_token& stop);
    void learnDepartures();
    void drawDemand(const std::stop_token& stop);
    /// By how many times each member's arrivals at each spawn area have changed since the last
    /// call.
    std::vector<std::vector<double>> changeOfDemand();

    std::shared_ptr<const Assumptions> known_;
    Ensemble ensemble_;
    std::shared_ptr<const Climatology> climatology_;
    DemandEstimate demand_;
    Lapses lapses_;
    std::optional<Timetables> timetables_;
    std::optional<Reckoning> reckoning_;
    std::vector<double> left_; ///< By each exit up to the last second, as the members' mean.
    std::vector<std::vector<float>> factors_; ///< Of each member's arrivals, at the last count.
    std::optional<int> filmedAt_;
    bool hasBegun_ = false;
};

} // namespace throng
