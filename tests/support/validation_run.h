#pragma once

#include "core/base/message.h"
#include "core/twin/zone_measures.h"
#include "core/venue/inspection.h"
#include "tests/support/scenes.h"
#include "tests/support/validation.h"

namespace throng::validation {

struct Run {
    Run(const std::string& name, Model model, Seed seed = 1)
        : Run(bundled("validation/" + name), model, seed) {}

    Run(Scenario given, Model model, Seed seed = 1)
        : scenario(std::move(given)), venue(checkedVenue(scenario)) {
        scenario.walking.model = model;
        result = simulate(scenario, *venue, {.seed = seed, .watch = [this](const Crowd& crowd) {
                                                 if (crowd.strides == 0) {
                                                     start = crowd.people;
                                                 }
                                             }});
    }

    bool finished() const { return result.status == Status::Finished; }
    int duration() const { return result.reality.exits.size() - 1; }
    std::vector<ZoneMeasures> zones() const {
        return measureZones(venue->site().zones, venue->plan().walkable, result.reality,
                            venue->countingGrid().origin);
    }

    /// Of someone present at the start, at each second until they leave.
    std::vector<Vec> trackOf(const Person& person) const {
        std::vector<Vec> track;
        for (const std::vector<Dot>& people : result.reality.people) {
            if (const auto dot = std::ranges::find(people, person.id, &Dot::id);
                dot != people.end()) {
                track.push_back(dot->position);
            }
        }
        return track;
    }

    Scenario scenario;
    std::shared_ptr<const Venue> venue;
    std::vector<Person> start;
    Simulation result;
};

/// The power law is near some limits, where chance must not decide. The others are far from
/// them, and cost over ten times as much.
inline int seedsFor(Model model) {
    return model == Model::PowerLaw ? 60 : 3;
}

inline const Verdict stalled{false, "stalls"};

inline Verdict within(double value, Interval range, int decimals, const std::string& unit) {
    return {value >= range.low && value <= range.high, formatNumber(value, decimals) + unit};
}

inline Verdict allOut(const Run& run) {
    return run.finished() ? Verdict{true, std::to_string(run.duration()) + " s"} : stalled;
}

/// Those that need several storeys.
std::vector<Validation> ofBuildings();

} // namespace throng::validation
