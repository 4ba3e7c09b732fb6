#include "core/crowd/behaviour.h"

#include "core/scenario/priors.h"

namespace throng {

double shareDeparted(const Departure& departure, double time) {
    if (departure.spread == 0) {
        return time >= departure.mean ? 1 : 0;
    }
    if (departure.distribution == Distribution::LogNormal) {
        const double variance = std::log1p(std::pow(departure.spread / departure.mean, 2));
        return departure.mean == 0 ? 1
                                   : normalShare((std::log(time / departure.mean) + variance / 2) /
                                                 std::sqrt(variance));
    }
    const double deviation = (time - departure.mean) / departure.spread;
    return departure.distribution == Distribution::Normal
               ? normalShare(deviation)
               : std::clamp((deviation + 1) / 2, 0.0, 1.0);
}

Behaviour::Behaviour(const Venue& venue)
    : exitShares(venue.site().exits.size(), 1), underWay(venue.site().spawns.size(), 1),
      arrivalFactors(venue.site().spawns.size(), 1) {}

double queueAvoidersOf(const Truth& truth, const Site& site) {
    const bool areWaysStated = !truth.exitShares.empty() || !truth.gateShares.empty() ||
                               truth.followers.share > 0 || !site.waypoints.empty();
    return truth.queueAvoiders.value_or(areWaysStated ? 0 : usualQueueAvoiders);
}

Behaviour truthBehaviour(const Venue& venue, const Truth& truth, double time) {
    Behaviour behaviour(venue);
    behaviour.exitShares = weightsOf(truth.exitShares, namesOf(venue.site().exits));
    behaviour.nearness = truth.exitShares.empty() ? 1 : 0;
    behaviour.gateShares = weightsOf(truth.gateShares, venue.competingGates());
    std::ranges::fill(behaviour.underWay, static_cast<float>(shareDeparted(truth.departure, time)));
    for (const AreaDeparture& area : truth.areaDepartures) {
        behaviour.underWay[indexOf(venue.site().spawns, area.of).value()] =
            static_cast<float>(shareDeparted(area.departure, time));
    }
    behaviour.followers = truth.followers;
    behaviour.queueAvoiders = queueAvoidersOf(truth, venue.site());
    return behaviour;
}

Behaviour nearestExitBehaviour(const Venue& venue) {
    Behaviour behaviour(venue);
    behaviour.nearness = 1;
    return behaviour;
}

} // namespace throng
