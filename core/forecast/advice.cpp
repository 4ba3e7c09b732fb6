#include "core/forecast/advice.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/forecast/candidates.h"
#include "core/forecast/flow_forecast.h"

namespace throng {
namespace {

constexpr std::size_t maxAdviceCount = 3;
constexpr double minRelativeGain = 0.01;

struct Candidate {
    Intervention intervention;
    Posterior posterior;
    double screenedChange = 0; ///< The mean of the objective, relative to doing nothing.
};

/// Each member's change of the objective, relative to its value without the intervention.
Estimate estimateRelativeChange(std::span<const double> with, std::span<const double> without) {
    const auto computeChange = [](double after, double before) {
        return std::min((after - before) / std::max(before, 1e-3), 1.0);
    };
    return meanWithInterval(std::views::zip_transform(computeChange, with, without) |
                            std::ranges::to<std::vector>());
}

/// A forecast by so many agent-based members, without maps. Events that have yet to happen are left
/// out, since a few members cannot average over them.
Outlook runAgentMembers(const Posterior& posterior, std::size_t count,
                        const std::stop_token& stop) {
    MemberSample members = posterior.members;
    members.size = std::min(count, members.size);
    members.makeMember = [&source = posterior.members](std::size_t index) {
        Member member = source.makeMember(index);
        std::erase_if(member.events,
                      [&source](const Event& event) { return event.start > source.second; });
        return member;
    };
    LookAheadOptions options = posterior.options;
    options.keepsMaps = false;
    options.zoneHorizon = 0;
    return lookAhead(members, *posterior.known, options, stop);
}

const std::vector<double>& getObjective(const Outlook& outlook, Objective objective) {
    return objective == Objective::T90 ? outlook.t90s : outlook.peakDensities;
}

/// A cheap measure of the objective in each member: by the flow network, where the longest queue
/// stands for the peak density, or else by a few agent-based members.
std::vector<double> screenObjective(const Posterior& posterior, Objective objective,
                                    const std::stop_token& stop) {
    constexpr std::size_t agentMemberCount = 6;
    if (!posterior.flow) {
        return getObjective(runAgentMembers(posterior, agentMemberCount, stop), objective);
    }
    constexpr double minQueued = 10;
    std::vector<double> values;
    for (const FlowTrajectory& trajectory :
         computeTrajectories(*posterior.flow, posterior.options, stop)) {
        values.push_back(objective == Objective::T90
                             ? std::min(trajectory.t90, posterior.options.timeLimit)
                             : trajectory.maxQueued + minQueued);
    }
    return values;
}

/// The best first. Of those that differ only in their strength, only the best is kept.
std::vector<Candidate> screenCandidates(const Posterior& posterior,
                                        std::span<const Allowance> allowed, Objective objective,
                                        const std::stop_token& stop) {
    const std::vector<double> unchanged = screenObjective(posterior, objective, stop);
    std::vector<Candidate> candidates;
    const auto addCandidates = [&](std::span<const Intervention> interventions) {
        for (const Intervention& intervention : interventions) {
            throwIfStopped(stop);
            Posterior branch = posterior.after(intervention);
            const double change =
                estimateRelativeChange(screenObjective(branch, objective, stop), unchanged).mean;
            if (change < -minRelativeGain) {
                candidates.push_back({intervention, std::move(branch), change});
            }
        }
        std::ranges::stable_sort(candidates, {}, &Candidate::screenedChange);
    };
    addCandidates(
        candidatesFor(*posterior.known->venue, allowed, objective, loadsOf(posterior, stop)));
    std::vector<Intervention> variants;
    for (const Candidate& candidate : candidates | std::views::take(2)) {
        variants.append_range(variantsOf(candidate.intervention));
    }
    addCandidates(variants);
    std::vector<Intervention> kinds;
    std::erase_if(candidates, [&kinds](const Candidate& candidate) {
        Intervention kind = candidate.intervention;
        kind.share = kind.holdFor = 0;
        kinds.push_back(kind);
        return std::ranges::count(kinds, kind) > 1;
    });
    return candidates;
}

} // namespace

Message Advice::gain() const {
    if (intervention.isNone()) {
        return Message("Nothing that is allowed does clearly better.");
    }
    const auto [mean, low, high] = peakDensityChange;
    auto peak =
        Message("Peak density changes by %1 people/m² (%2 to %3).", Message::number(mean, 1),
                Message::number(low, 1), Message::number(high, 1));
    if (!t90Change) {
        return peak;
    }
    const bool isSooner = t90Change->mean < 0;
    const auto seconds = [isSooner](double change) {
        return Message::number(isSooner ? -change : change, 0);
    };
    return Message::lines(
        {Message(isSooner ? translatable("90% are out %1 s sooner (%2 to %3).")
                          : translatable("90% are out %1 s later (%2 to %3)."),
                 seconds(t90Change->mean), seconds(isSooner ? t90Change->p95 : t90Change->p05),
                 seconds(isSooner ? t90Change->p05 : t90Change->p95)),
         peak});
}

/// The gains come from the same members as those of a what-if, and so equal them.
std::vector<Advice> advise(const Posterior& posterior, std::span<const Allowance> allowed,
                           std::optional<Objective> objective, const std::stop_token& stop) {
    const bool isOpen = posterior.options.horizon.has_value();
    if (isOpen && objective == Objective::T90) {
        throw InputError("An open venue has no T90. Aim at the peak density.");
    }
    const Objective aim = objective.value_or(isOpen ? Objective::PeakDensity : Objective::T90);
    const std::size_t memberCount = posterior.members.size;
    const Outlook agentsWithout = runAgentMembers(posterior, memberCount, stop);
    const Outlook flowWithout =
        posterior.flow ? runFlowForecast(*posterior.flow, posterior.options, stop) : Outlook();
    std::multimap<double, Advice> confirmed;
    for (const Candidate& candidate :
         screenCandidates(posterior, allowed, aim, stop) | std::views::take(maxAdviceCount + 1)) {
        const Outlook agents = runAgentMembers(candidate.posterior, memberCount, stop);
        const Estimate change =
            estimateRelativeChange(getObjective(agents, aim), getObjective(agentsWithout, aim));
        if (change.p95 >= 0 || change.mean >= -minRelativeGain ||
            agents.unfinished > agentsWithout.unfinished) {
            continue;
        }
        const auto t90Change = posterior.flow
                                   ? computeT90Change(runFlowForecast(*candidate.posterior.flow,
                                                                      posterior.options, stop),
                                                      flowWithout)
                                   : computeT90Change(agents, agentsWithout);
        const auto peakChanges = std::views::zip_transform(std::minus(), agents.peakDensities,
                                                           agentsWithout.peakDensities);
        confirmed.emplace(change.mean, Advice{candidate.intervention, t90Change,
                                              estimateOf({std::from_range, peakChanges})});
    }
    if (confirmed.empty()) {
        return {{{}, isOpen ? std::nullopt : std::optional(Estimate()), {}}};
    }
    return {std::from_range, confirmed | std::views::values | std::views::take(maxAdviceCount)};
}

} // namespace throng
