#include "core/study/cameras/aim.h"

#include "core/base/message.h"
#include "core/scenario/latents.h"

#include <numeric>
#include <ranges>

namespace throng {
namespace {

class BandTally {
public:
    void add(const Estimate& band, double truth, double unit) {
        const double miss = std::max({band.p05 - truth, truth - band.p95, 0.0});
        sum_.score += band.p95 - band.p05 + 20 * miss;
        sum_.held += miss == 0 ? 1 : 0;
        units_ += unit;
        ++bands_;
    }
    BandScore mean() const { return {sum_.score / units_, sum_.held / bands_}; }

private:
    BandScore sum_;
    double units_ = 0;
    int bands_ = 0;
};

} // namespace

Aim Aim::of(const Scenario& scenario, const std::vector<std::string>& zones) {
    const Site& site = scenario.site;
    Aim aim{zones.empty() ? Kind::T90 : Kind::Crowding,
            {},
            scenario.estimator.horizon,
            scenario.estimator.threshold};
    for (const std::string& name : zones) {
        const auto zone = indexOf(site.zones, name);
        if (!zone) {
            throw InputError("There is no zone \"%1\" to warn of. Draw it, or check its name.",
                             name);
        }
        aim.zones.push_back(*zone);
    }
    if (zones.empty() && isOpen(site, scenario.estimator, Method::Default)) {
        aim.kind = site.zones.empty() ? Kind::HeadCount : Kind::Crowding;
        aim.zones.resize(site.zones.size());
        std::ranges::iota(aim.zones, 0);
    }
    return aim;
}

Aim Aim::of(const Study& study) {
    Aim aim{.horizon = study.scenario.estimator.horizon,
            .threshold = study.scenario.estimator.threshold};
    if (study.given.contains("aim")) {
        aim.kind = static_cast<Kind>(std::clamp(study.setting("aim"), 0.0, 2.0));
        for (const double zone : study.given.at("zones")) {
            aim.zones.push_back(static_cast<std::size_t>(zone));
        }
    }
    return aim;
}

void Aim::noteIn(Findings& given) const {
    given["aim"] = {static_cast<double>(kind)};
    given["zones"] = {zones.begin(), zones.end()};
}

bool Aim::takes(int lead) const {
    constexpr int times = 8;
    return kind != Kind::T90 && lead > 0 && lead <= horizon &&
           lead % std::max(horizon / times, 1) == 0;
}

std::vector<double> Aim::valuesOf(std::span<const Person> people, const ZoneDensities& all) const {
    if (kind == Kind::HeadCount) {
        return {static_cast<double>(people.size())};
    }
    const std::vector<float> densities = all.of(people);
    return zones | std::views::transform([&](std::size_t zone) { return densities[zone]; }) |
           std::ranges::to<std::vector<double>>();
}

BandScore Aim::scoreOf(const Snapshot& run, const Outlook& outlook, const Venue& venue) const {
    BandTally tally;
    if (kind == Kind::T90) {
        // Where 90% never get out, the end of the run stands in.
        const Reality& truth = run.setup->recording.reality;
        const double time = truth.t90.value_or(truth.exits.size() - 1);
        tally.add(estimateOf(outlook.t90s), time, std::max(time, 1.0));
        return tally.mean();
    }
    const ZoneDensities densities(venue);
    for (int lead = 1; lead <= horizon; ++lead) {
        if (!takes(lead)) {
            continue;
        }
        std::vector<Person> people;
        for (const Dot& dot : run.peopleAt(outlook.issued + lead)) {
            people.push_back({.position = dot.position});
        }
        for (std::size_t i = 0; const double truth : valuesOf(people, densities)) {
            if (kind == Kind::HeadCount) {
                tally.add(outlook.people.at(lead), truth, std::max(truth, 1.0));
            } else {
                tally.add(outlook.densityIn(zones[i++], outlook.issued + lead), truth, threshold);
            }
        }
    }
    return tally.mean();
}

} // namespace throng
