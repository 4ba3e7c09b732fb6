#pragma once

#include "core/estimate/assimilator.h"
#include "core/estimate/ensemble.h"

namespace throng {

/// Makinoshima and Oishi's filter: each frame weighs a member by 1 over its absolute error.
class PaperFilter : public Assimilator {
public:
    explicit PaperFilter(Ensemble ensemble) : ensemble_(std::move(ensemble)) {}

    std::optional<AnalysisDiagnostics> next(const Readings& readings,
                                            const std::stop_token& stop) override;
    Nowcast getNowcast() const override { return computeNowcast(members(), ensemble_.known()); }
    MemberSample sample(std::size_t count) const override {
        return sampleMembers(members(), count);
    }
    const std::vector<Member>& members() const { return ensemble_.members(); }

private:
    AnalysisDiagnostics weigh(const DensityFrame& frame, const std::stop_token& stop);

    Ensemble ensemble_;
    bool hasBegun_ = false;
    bool hasSeen_ = false;
    bool hasLearned_ = false; ///< From the last frame.
};

} // namespace throng
