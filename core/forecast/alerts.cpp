#include "core/forecast/alerts.h"

namespace throng {

ZoneRisk riskOf(const Alert& alert, const Outlook& outlook, const Site& site) {
    const auto zone = indexOf(site.zones, alert.of);
    if (!zone || *zone >= outlook.zoneAreas.size()) {
        return {};
    }
    const double area = alert.measure == Measure::People ? outlook.zoneAreas[*zone] : 1;
    // A head count that just meets its limit must not be lost in rounding.
    ZoneRisk risk = outlook.riskIn(*zone, alert.limit * (1 - 1e-6) / area, alert.lead);
    risk.peak = {risk.peak.mean * area, risk.peak.p05 * area, risk.peak.p95 * area};
    return risk;
}

std::vector<Alert> watchesOf(const Scenario& scenario) {
    std::vector<Alert> all = scenario.control.alerts;
    for (const Zone& zone : scenario.site.zones) {
        if (std::ranges::count(all, zone.name, &Alert::of) == 0) {
            all.push_back({.name = zone.name,
                           .of = zone.name,
                           .limit = scenario.estimator.threshold,
                           .lead = scenario.estimator.horizon});
        }
    }
    return all;
}

int leadOf(std::span<const Alert> alerts) {
    return alerts.empty() ? 0 : std::ranges::max(alerts, {}, &Alert::lead).lead;
}

void Alarms::update(const Outlook& outlook, const Scenario& scenario) {
    constexpr std::size_t longestLog = 1000;
    const std::vector<Alert>& alerts = scenario.control.alerts;
    states.resize(alerts.size());
    for (std::size_t i = 0; i < alerts.size(); ++i) {
        const double chance = riskOf(alerts[i], outlook, scenario.site).chance;
        State& state = states[i];
        state.likelyAt = chance >= alerts[i].chance / 2 ? outlook.issued : state.likelyAt;
        if (isRaised(i) ? outlook.issued - state.likelyAt >= calm : chance >= alerts[i].chance) {
            state.raisedAt = isRaised(i) ? never : outlook.issued;
            log.push_back({outlook.issued, static_cast<std::int32_t>(i), isRaised(i) ? 1 : 0,
                           static_cast<float>(chance)});
            ++events;
        }
    }
    log.erase(log.begin(),
              log.end() - static_cast<std::ptrdiff_t>(std::min(log.size(), longestLog)));
}

} // namespace throng
