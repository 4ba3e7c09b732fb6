#include "core/forecast/posterior.h"

#include "core/forecast/flow_forecast.h"

namespace throng {

std::shared_ptr<const Outlook> Posterior::outlook(const std::stop_token& stop) const {
    if (!flow) {
        return std::make_shared<const Outlook>(lookAhead(members, *known, options, stop));
    }
    auto combined = std::make_shared<Outlook>(runFlowForecast(*flow, options, stop));
    if (options.keepsMaps) {
        LookAheadOptions agentOptions = options;
        agentOptions.timeLimit = std::min<double>(
            combined->end(), members.second + agentHorizon.value_or(combined->end()));
        agentOptions.zoneHorizon = 0;
        Outlook agents = lookAhead(members, *known, agentOptions, stop);
        combined->mapEvery = agents.mapEvery;
        combined->maps = std::move(agents.maps);
        combined->peakDensity = agents.peakDensity;
        combined->peakDensities = std::move(agents.peakDensities);
        combined->peakPlace = agents.peakPlace;
        combined->peakTime = agents.peakTime;
    }
    return combined;
}

std::vector<std::string> Posterior::listIncidentElements() const {
    return flow ? namesOf(flow->model->network->elements) : std::vector<std::string>();
}

Posterior Posterior::after(const Intervention& intervention) const {
    const Site& site = known->venue->site();
    checkIntervention(intervention, site);
    const double now = members.second;
    const Site changed = changedBy(site, intervention, now);
    const auto venue = changed == site
                           ? known->venue
                           : std::make_shared<const Venue>(changed, known->venue->competingGates());
    auto assumed = std::make_shared<Assumptions>(venue, known->walking, known->space.latents(),
                                                 std::vector<Camera>(), known->space.method(),
                                                 known->space.isOpen());
    const Diversion diversion = diversionOf(intervention, site, now);
    assumed->space.divert(diversion);

    Posterior branch = *this;
    branch.known = assumed;
    if (flow) {
        branch.flow = std::make_shared<const FlowPosterior>(flow->transferTo(assumed, diversion));
    }
    branch.members.makeMember = [before = *this, assumed](std::size_t index) {
        Member member = before.members.makeMember(index);
        carryOver(member.crowd, *before.known->venue, *assumed->venue,
                  assumed->space.behaviour(member.latents, member.crowd, member.events));
        return member;
    };
    return branch;
}

} // namespace throng
