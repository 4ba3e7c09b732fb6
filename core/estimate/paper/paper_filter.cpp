#include "core/estimate/paper/paper_filter.h"

#include "core/base/profile.h"
#include "core/estimate/first_frame.h"
#include "core/estimate/paper/misfit.h"
#include "core/estimate/resampling.h"

#include <utility>

namespace throng {

std::optional<AnalysisDiagnostics> PaperFilter::next(const Readings& readings,
                                                     const std::stop_token& stop) {
    if (std::exchange(hasBegun_, true)) {
        ensemble_.advanceOneSecond(hasLearned_ ? Goals::FollowTheLatents : Goals::AreKept, stop);
    }
    hasLearned_ = false;
    if (!readings.frame) {
        return std::nullopt;
    }
    if (std::exchange(hasSeen_, true) || ensemble_.time() > FirstFrame::latest) {
        hasLearned_ = true;
        return weigh(*readings.frame, stop);
    }
    const Assumptions& known = ensemble_.known();
    const FirstFrame first(*known.venue, known.coverage, *readings.frame);
    ensemble_.forEach(stop, [&](Member& member, std::size_t) {
        first.adopt(member.crowd, known.walking,
                    known.space.behaviour(member.latents, member.crowd));
    });
    return std::nullopt;
}

AnalysisDiagnostics PaperFilter::weigh(const DensityFrame& frame, const std::stop_token& stop) {
    const Misfit misfit(ensemble_.known().coverage, frame);
    std::vector<double> errors(members().size());
    ensemble_.forEach(stop, [&](const Member& member, std::size_t i) {
        const PhaseTimer timer(Phase::Weighting);
        errors[i] = misfit.cellByCell(member.crowd.people);
    });
    const std::vector<double> weights = inverseWeights(errors);
    ensemble_.resampleBy(weights, stop);
    return AnalysisDiagnostics{effectiveSampleSize(weights)};
}

} // namespace throng
