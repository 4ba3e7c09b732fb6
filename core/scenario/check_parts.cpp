#include "core/scenario/checks.h"

#include "core/scenario/fields.h"
#include "core/scenario/kinds.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/latents.h"
#include "core/scenario/priors.h"
#include "core/scenario/storeys.h"

#include <set>

namespace throng {
namespace {

constexpr std::size_t mostExits = 250;
constexpr std::size_t mostSpawns = 10'000;
constexpr double narrowestGate = 0.4;

class PartChecker {
public:
    explicit PartChecker(const Scenario& scenario) : scenario_(scenario), site_(scenario.site) {}

    Problems run() {
        checkEssentials();
        checkNames(site_.floors, site_.obstacles, site_.exits, site_.gates, site_.spawns,
                   site_.zones, site_.waypoints, site_.cameras, site_.layouts, site_.counters,
                   site_.storeys, site_.stairs, site_.lifts, site_.stops, site_.kinds,
                   site_.sensorKinds, scenario_.estimator.latents, scenario_.control.alerts,
                   scenario_.control.devices);
        checkReferences();
        checkStoreys();
        checkGates();
        checkControlRoom();
        for (const Counter& counter : site_.counters) {
            checkCounter(counter);
        }
        for (const Camera& camera : site_.cameras) {
            checkCamera(camera);
        }
        for (const SensorKind& kind : site_.sensorKinds) {
            checkLens(kind.name, kind.type == SensorType::Camera ? kind.fieldOfView : 0);
        }
        for (const Latent& latent : scenario_.estimator.latents) {
            checkLatent(latent);
        }
        return std::move(problems_);
    }

private:
    void error(const char* code, const std::string& element, Message message) {
        problems_.push_back({Severity::Error, code, element, std::move(message)});
    }

    void checkEssentials() {
        if (site_.floors.empty()) {
            error("no-floor", "", Message("There is no floor. Draw the area that people walk on."));
        }
        // Nobody gets on the train that they have just got off.
        const bool isLoneTrain = site_.exits.size() == 1 && site_.exits[0].train &&
                                 site_.spawns.size() == 1 &&
                                 site_.exits[0].train->spawn == site_.spawns[0].name;
        if (site_.exits.empty() || isLoneTrain) {
            error("no-exit", "", Message("There is no exit. Draw one where people leave."));
        }
        double people = 0;
        for (const Spawn& spawn : site_.spawns) {
            people += expectedPeople(spawn);
        }
        if (people == 0) {
            error("no-people", "", Message("There are no people. Add a spawn area that has some."));
        } else if (people > mostPeople) {
            error("too-many-people", "",
                  Message("The spawn areas bring %1 people, and the limit is %2. Lower their "
                          "numbers.",
                          people, mostPeople));
        }
        if (site_.exits.size() > mostExits || site_.spawns.size() > mostSpawns) {
            error("too-many-elements", "",
                  Message("The limits are %1 exits and %2 spawn areas. Merge some.", mostExits,
                          mostSpawns));
        }
    }

    void checkNames(const auto&... lists) { (checkDistinct(namesOf(lists)), ...); }

    void checkDistinct(const std::vector<std::string>& names) {
        std::set<std::string> seen;
        for (const std::string& name : names) {
            if (name.empty()) {
                error("no-name", "", Message("An element has no name. Give it one."));
            } else if (!seen.insert(name).second) {
                error("same-name", name,
                      Message("Two elements of one kind are called \"%1\". Rename one.", name));
            }
        }
    }

    void refer(const std::string& from, const std::string& to,
               const std::vector<std::string>& names, const char* code = "unknown-name") {
        if (std::ranges::count(names, to) == 0) {
            error(code, from,
                  names.empty()
                      ? Message("\"%1\" refers to \"%2\", which doesn't exist. Add it.", from, to)
                      : Message("\"%1\" refers to \"%2\", which doesn't exist. Use one of %3.",
                                from, to, joined(names)));
        }
    }

    void referAll(const std::string& from, const Shares& shares, const auto& elements) {
        for (const auto& share : shares) {
            refer(from, share.first, namesOf(elements));
        }
    }

    void checkReferences() {
        for (const Spawn& spawn : site_.spawns) {
            referAll(spawn.name, spawn.destinations, site_.exits);
            referAll(spawn.name, spawn.kinds, kindsOf(site_));
            checkStops(spawn);
        }
        for (const Exit& exit : site_.exits) {
            if (exit.train) {
                refer(exit.name, exit.train->spawn, namesOf(site_.spawns));
            }
        }
        for (const AreaDeparture& area : scenario_.truth.areaDepartures) {
            refer("truth", area.of, namesOf(site_.spawns));
        }
        for (const Waypoint& waypoint : site_.waypoints) {
            for (const std::string& other : waypoint.links) {
                refer(waypoint.name, other, namesOf(site_.waypoints));
            }
        }
        for (const CameraLayout& layout : site_.layouts) {
            for (const std::string& camera : layout.cameras) {
                refer(layout.name, camera, namesOf(site_.cameras));
            }
            for (const std::string& counter : layout.counters) {
                refer(layout.name, counter, namesOf(site_.counters));
            }
        }
        if (!site_.counting.layout.empty()) {
            refer("counting", site_.counting.layout, namesOf(site_.layouts));
        }
        referAll("truth", scenario_.truth.exitShares, site_.exits);
        referAll("truth", scenario_.truth.gateShares, site_.gates);
    }

    void checkStops(const Spawn& spawn) {
        referAll(spawn.name, spawn.stops, site_.stops);
        double all = 0;
        for (const auto& share : spawn.stops) {
            all += share.second;
        }
        if (all > 1.001) {
            error("too-many-stops", spawn.name,
                  Message("The shares of \"%1\" who stop add up to %2, and nobody stops twice. "
                          "Lower them to 1 in all.",
                          spawn.name, all));
        }
    }

    void checkStoreys() {
        const auto referToStorey = [this](const std::string& from, const std::string& storey) {
            if (!storey.empty()) {
                refer(from, storey, namesOf(site_.storeys), "unknown-storey");
            }
        };
        forEachOnAStorey(site_,
                         [&](const auto& element) { referToStorey(element.name, element.storey); });
        for (const Stair& stair : site_.stairs) {
            referToStorey(stair.name, stair.lower.storey);
            referToStorey(stair.name, stair.upper.storey);
        }
        for (const Lift& lift : site_.lifts) {
            for (const std::string& storey : lift.storeys) {
                referToStorey(lift.name, storey);
            }
        }
    }

    void checkGates() {
        for (const Gate& gate : site_.gates) {
            if (gate.shutWhenFull) {
                refer(gate.name, gate.shutWhenFull->zone, namesOf(site_.zones));
            }
            if (length(gate.to - gate.from) < narrowestGate) {
                error("narrow-gate", gate.name,
                      Message("Gate \"%1\" is %2 m wide. Widen it to at least %3 m.", gate.name,
                              length(gate.to - gate.from), narrowestGate));
            }
        }
    }

    void checkControlRoom() {
        for (const Alert& alert : scenario_.control.alerts) {
            refer(alert.name, alert.of, namesOf(site_.zones));
        }
        for (const Device& device : scenario_.control.devices) {
            if (!device.of.empty()) {
                refer(device.name, device.of, counterNamesIn(site_));
            }
        }
        for (const auto& [action, name] : scenario_.control.allowed) {
            if (!name.empty()) {
                refer(keyword(action), name, subjectsOf(action, site_));
            }
        }
    }

    void checkLens(const std::string& name, double fieldOfView) {
        if (fieldOfView > Camera::widestLens) {
            error("too-wide-a-lens", name,
                  Message("\"%1\" sees %2°, and a flat picture holds %3° at most. Narrow it, or "
                          "make it a sensor that looks straight down.",
                          name, fieldOfView, Camera::widestLens));
        }
    }

    void checkCamera(const Camera& camera) {
        checkLens(camera.name, camera.hasPicture() ? camera.fieldOfView : 0);
        try {
            if (!camera.controlPoints.empty()) {
                std::ignore = Homography(camera.controlPoints);
            }
        } catch (const InputError& refusal) {
            error("no-perspective", camera.name, Message("%1: %2", camera.name, refusal.message()));
        }
    }

    void checkCounter(const Counter& counter) {
        if (!counter.of.empty()) {
            refer(counter.name, counter.of, countableIn(site_));
        } else if (counter.from == counter.to) {
            error(
                "no-line", counter.name,
                Message("Counter \"%1\" counts nothing. Give it an exit, a gate or a zone, or two "
                        "different points.",
                        counter.name));
        }
    }

    void checkLatent(const Latent& latent) {
        const bool isPreference =
            latent.kind == LatentKind::ExitPreference || latent.kind == LatentKind::GatePreference;
        if (const auto subjects = subjectsOf(latent.kind, site_);
            isPreference || (!latent.of.empty() && !subjects.empty())) {
            refer(latent.name, latent.of, subjects);
        }
        for (const std::string& gate : latent.against) {
            if (latent.kind == LatentKind::GatePreference) {
                refer(latent.name, gate, namesOf(site_.gates));
            }
        }
        if (!hasSoundPrior(latent)) {
            const Interval allowed = limitsOf(latent.kind);
            error("bad-prior", latent.name,
                  Message("The prior of \"%1\" runs from %2 to %3. Make it rise, within %4 to %5.",
                          latent.name, latent.prior.low, latent.prior.high, allowed.low,
                          allowed.high));
        }
    }

    const Scenario& scenario_;
    const Site& site_;
    Problems problems_;
};

} // namespace

Problems checkParts(const Scenario& scenario) {
    return PartChecker(scenario).run();
}

double expectedPeople(const Spawn& spawn) {
    double people = spawn.present;
    for (const Burst& burst : spawn.bursts) {
        people += static_cast<double>(burst.people) * burst.times;
    }
    for (const Stream& stream : spawn.streams) {
        people += stream.rate * (stream.until - stream.from);
    }
    return people;
}

} // namespace throng
