#include "core/estimate/assumptions.h"

#include "core/scenario/checks.h"
#include "core/scenario/demand.h"
#include "core/scenario/latents.h"
#include "core/venue/inspection.h"

namespace throng {

double Assumptions::statedPeople() const {
    double people = 0;
    for (const Spawn& spawn : venue->site().spawns) {
        people += space.isOpen() ? spawn.present : expectedPeople(spawn);
    }
    return people;
}

std::shared_ptr<Assumptions> assumptionsFor(const Scenario& scenario,
                                            std::shared_ptr<const Venue> venue,
                                            const std::vector<Camera>& cameras, Method method) {
    const Site& site = scenario.site;
    const bool open = isOpen(site, scenario.estimator, method);
    std::vector<Latent> latents = latentsFor(site, scenario.estimator, method);
    venue = withCompetingGates(std::move(venue), competingGates(latents));
    if (open) {
        venue = std::make_shared<const Venue>(
            venue->withDemand(endless(site.spawns), site.routeChoice));
    }
    return std::make_shared<Assumptions>(std::move(venue), scenario.walking, std::move(latents),
                                         cameras, method, open);
}

double peopleOfAMember(const Scenario& scenario, Method method) {
    const Site& site = scenario.site;
    const bool open = isOpen(site, scenario.estimator, method);
    double people = open ? 2 * arrivalsWithin(endless(site.spawns), {0, 60}) : 0;
    for (const Spawn& spawn : site.spawns) {
        people += open ? spawn.present : expectedPeople(spawn);
    }
    return people;
}

} // namespace throng
