#include "core/run/summary.h"

#include "core/scenario/landmarks.h"
#include "core/scenario/storeys.h"
#include "core/sense/camera_view.h"
#include "core/twin/zone_measures.h"

namespace throng {
namespace {

double rounded(double value) {
    return std::round(value * 1e4) / 1e4;
}

/// The peak density and, where there is no T90, the head count and the zones.
Json crowdingOf(const Outlook& outlook, const Scenario& scenario) {
    Json summary{{"peak_density", toJson(outlook.peakDensity)}};
    if (outlook.peakPlace) {
        summary["peak"] = summaryOf(*outlook.peakPlace, scenario.site);
        summary["peak"]["when"] = toJson(outlook.peakTime);
    }
    if (outlook.t90 || outlook.people.empty()) {
        return summary;
    }
    Json zones = Json::object();
    for (std::size_t zone = 0; zone < outlook.zones.size(); ++zone) {
        const ZoneRisk risk = outlook.riskIn(zone, scenario.estimator.threshold);
        zones[scenario.site.zones[zone].name] = {{"chance", toJson(risk.chance)},
                                                 {"when", toJson(risk.when)},
                                                 {"peak_density", toJson(risk.peak)}};
    }
    summary.update({{"forecast_until", outlook.end()},
                    {"head_count", toJson(outlook.people.back())},
                    {"threshold", scenario.estimator.threshold},
                    {"zones", zones}});
    return summary;
}

} // namespace

Json toJson(int count) {
    return count;
}

Json toJson(double value) {
    return rounded(value);
}

Json toJson(Point place) {
    return Json::array({rounded(place.x), rounded(place.y)});
}

Json toJson(const Estimate& estimate) {
    return {{"mean", rounded(estimate.mean)},
            {"p05", rounded(estimate.p05)},
            {"p95", rounded(estimate.p95)}};
}

Json summaryOf(Point inThePlane, const Site& site) {
    const Place place = placeOf(laidOut(site), inThePlane);
    Json summary{{"place", toJson(place.point)}, {"near", nameNear(site, inThePlane)}};
    if (site.storeys.size() > 1) {
        summary["storey"] = site.storeys[place.storey].name;
    }
    return summary;
}

const char* keyword(Status status) {
    constexpr std::array words{"running", "finished", "stalled", "timed-out", "interrupted"};
    return words.at(static_cast<std::size_t>(status));
}

namespace {

Json viewsIn(const Venue& venue) {
    const Site& site = venue.site();
    const Screens screens = site.cameras.empty() ? Screens() : screensOf(site);
    Json views = Json::object();
    for (const Camera& camera : site.cameras) {
        const auto [area, pixels] =
            measuresOf(CameraView(camera, screens, site.counting.detector), venue.plan().walkable);
        views[camera.name] = {
            {"area", toJson(area)},
            {"pixels_per_metre", pixels ? toJson(Point{pixels->low, pixels->high}) : Json()}};
    }
    return views;
}

Json summaryOf(const FeedHealth& feed) {
    Json sensors = Json::object();
    for (const auto& [name, of, condition, time, reading] : feed.sensors) {
        sensors[name] = {{"counts", of.empty() ? Json() : Json(of)},
                         {"state", conditionKeywords.at(static_cast<std::size_t>(condition))},
                         {"t", toJson(time)},
                         {"reading", toJson(reading)}};
    }
    return {{"last_row_at", std::round(feed.lastRowAt)},
            {"late_rows", feed.late},
            {"unreadable_rows", feed.unreadable},
            {"outside_rows", feed.outside},
            {"silent_cameras", feed.silentCameras},
            {"oversize_messages", feed.oversize},
            {"too_frequent_rows", feed.tooFrequent},
            {"connected", feed.isConnected},
            {"sensors", sensors}};
}

Json buildIncidentList(std::span<const IncidentEstimate> incidents, const char* subjectKey,
                       const char* fractionKey) {
    Json list = Json::array();
    for (const IncidentEstimate& incident : incidents) {
        list.push_back({{subjectKey, incident.element},
                        {"probability", toJson(incident.probability)},
                        {"start_time", toJson(incident.startTime)},
                        {fractionKey, toJson(incident.fraction)}});
    }
    return list;
}

} // namespace

Json summaryOf(const Inspection& inspection) {
    Json problems = Json::array();
    for (const Problem& problem : inspection.problems) {
        problems.push_back({{"severity", problem.severity == Severity::Error ? "error" : "warning"},
                            {"code", problem.code},
                            {"element", problem.element},
                            {"message", problem.message.text()},
                            {"place", toJson(problem.place)}});
        if (problem.storey && inspection.venue && !inspection.venue->site().patches.empty()) {
            problems.back()["storey"] = inspection.venue->site().storeys[*problem.storey].name;
        }
    }
    return {{"problems", problems},
            {"floor_area", inspection.venue ? toJson(inspection.venue->plan().floorArea) : Json()},
            {"cameras", inspection.venue && !hasErrors(inspection.problems)
                            ? viewsIn(*inspection.venue)
                            : Json::object()}};
}

Json summaryOf(const Simulation& simulation, const Venue& venue) {
    const Site& site = venue.site();
    const Reality& reality = simulation.reality;
    Json zones = Json::object();
    const std::vector<ZoneMeasures>& measures = simulation.zones;
    for (std::size_t zone = 0; zone < measures.size(); ++zone) {
        const ZoneSample& mean = measures[zone].mean;
        zones[site.zones[zone].name] = {{"density", toJson(mean.density)},
                                        {"peak_density", toJson(measures[zone].peakDensity)},
                                        {"speed", toJson(mean.speed)},
                                        {"flow", toJson(mean.flow())}};
    }
    constexpr std::array causes{"shut-gate", "counterflow", "blocked", "no-train"};
    const std::optional<Stall>& stall = simulation.stall;
    Json flows = Json::object();
    Json directions = Json::object();
    for (std::size_t gate = 0; gate < site.gates.size(); ++gate) {
        flows[site.gates[gate].name] = toJson(reality.gates.steadyFlow(gate));
        const auto [forward, back] = simulation.gateDirections[gate];
        directions[site.gates[gate].name] = {{"forward", forward}, {"back", back}};
    }
    Json stairs = Json::object();
    Json stairFlows = Json::object();
    for (std::size_t stair = 0; stair < site.stairs.size(); ++stair) {
        stairs[site.stairs[stair].name] = simulation.stairs.last()[stair];
        stairFlows[site.stairs[stair].name] = toJson(simulation.stairs.steadyFlow(stair));
    }
    Json leftBehind = Json::object();
    for (const Platform& platform : venue.mesh().fixtures.platforms) {
        leftBehind[site.exits[platform.exit].name] = simulation.leftBehind[platform.exit];
    }
    const Place stalled = placeOf(site, stall ? stall->place : Point());
    return {
        {"people", simulation.people},
        {"status", keyword(simulation.status)},
        {"t90", toJson(reality.t90)},
        {"exits", byName(site.exits, reality.exits.last())},
        {"gates", byName(site.gates, simulation.gates)},
        {"gate_directions", directions},
        {"gate_flows", flows},
        {"stairs", stairs},
        {"stair_flows", stairFlows},
        {"left_behind", leftBehind},
        {"zones", zones},
        {"clearance_time",
         simulation.status == Status::Finished ? Json(reality.exits.size() - 1) : Json()},
        {"duration", reality.exits.size() - 1},
        {"largest_backlog", std::ranges::max(reality.backlog)},
        {"stall_place", stall ? toJson(stalled.point) : Json()},
        {"stall_storey",
         stall && !site.patches.empty() ? Json(site.storeys[stalled.storey].name) : Json()},
        {"stall_cause", stall ? Json(causes.at(static_cast<std::size_t>(stall->cause))) : Json()}};
}

Json summaryOfAlert(const Snapshot& forecast, std::size_t alert) {
    const Scenario& scenario = forecast.setup->scenario;
    const Alert& own = scenario.control.alerts[alert];
    const ZoneRisk risk = riskOf(own, *forecast.outlook, scenario.site);
    const bool isRaised = forecast.alarms.isRaised(alert);
    return {{"name", own.name},
            {"zone", own.of},
            {"raised", isRaised},
            {"since", isRaised ? Json(forecast.alarms.states[alert].raisedAt) : Json()},
            {"chance", toJson(risk.chance)},
            {"when", toJson(risk.when)},
            {"peak", toJson(risk.peak)}};
}

Json summaryOf(const Snapshot& forecast) {
    const RunSetup& setup = *forecast.setup;
    const auto& exits = setup.scenario.site.exits;
    const Outlook* outlook = forecast.outlook.get();
    const char* ending =
        outlook && outlook->issued == setup.observeUntil ? "finished" : "interrupted";
    Json summary{{"status", setup.isLive ? "live" : ending},
                 {"t90", outlook ? toJson(outlook->t90) : Json()},
                 {"t90_lower_bound", outlook ? toJson(outlook->t90LowerBound) : Json()},
                 {"clearance_time", outlook ? toJson(outlook->clearanceTime) : Json()},
                 {"exits", outlook ? byName(exits, outlook->exits.back()) : Json::object()},
                 {"latents", forecast.nowcasts.empty()
                                 ? Json::object()
                                 : byName(setup.latents, forecast.nowcasts.back()->latents)},
                 {"realtime_factor", rounded(forecast.realtimeFactor)},
                 {"instructions", setup.instructions.empty() ? Json() : Json(setup.instructions)},
                 {"observed_until", forecast.now()},
                 {"particles", setup.options.particles},
                 {"members", outlook ? outlook->members : 0},
                 {"unfinished_members", outlook ? outlook->unfinished : 0}};
    const Nowcast latest = forecast.nowcasts.empty() ? Nowcast() : *forecast.nowcasts.back();
    summary.update(
        {{"incidents", buildIncidentList(latest.incidents, "element", "capacity_fraction")},
         {"sensor_faults", buildIncidentList(latest.sensorFaults, "sensor", "counted_fraction")},
         {"implausible_counts", forecast.implausibleCount},
         {"occupancy", latest.occupancies.empty()
                           ? Json::object()
                           : byName(setup.scenario.site.zones, latest.occupancies)},
         {"priors", byName(setup.latents, setup.priors)},
         {"untold", Json::array()},
         {"surprises", Json::array()}});
    for (std::size_t latent = 0; latent < setup.latents.size(); ++latent) {
        if (forecast.isUntold(latent)) {
            summary["untold"].push_back(setup.latents[latent].name);
        }
    }
    for (const std::size_t latent : forecast.surprises()) {
        summary["surprises"].push_back(setup.latents[latent].name);
    }
    if (setup.baseline.size() > 0) {
        summary["baseline"] = {{"exits", byName(exits, setup.baseline.last())}};
    }
    if (outlook) {
        summary.update(crowdingOf(*outlook, setup.scenario));
    }
    if (forecast.feed) {
        summary["feed"] = summaryOf(*forecast.feed);
    }
    for (std::size_t alert = 0; outlook && alert < setup.scenario.control.alerts.size(); ++alert) {
        summary["alerts"].push_back(summaryOfAlert(forecast, alert));
    }
    if (const auto health = forecast.getDiagnostics()) {
        summary["health"] = {{"effective_sample_size", rounded(health->effectiveSampleSize)},
                             {"misfit", rounded(health->normalizedResidual)},
                             {"unexplained", forecast.isUnexplained()}};
    }
    if (setup.source == Source::Twin) {
        const Reality& truth = setup.recording.reality;
        summary["truth"] = {{"t90", toJson(truth.t90)},
                            {"exits", byName(exits, truth.exits.last())}};
    }
    return summary;
}

Json summaryOf(const Outlook& branch, const Outlook& without, const Scenario& scenario) {
    Json summary{
        {"t90", toJson(branch.t90)},
        {"clearance_time", toJson(branch.clearanceTime)},
        {"exits", byName(scenario.site.exits, branch.exits.back())},
        {"unfinished_members", branch.unfinished},
        {"t90_change",
         branch.t90 && without.t90 ? toJson(branch.t90->mean - without.t90->mean) : Json()},
        {"peak_density_change", toJson(branch.peakDensity.mean - without.peakDensity.mean)}};
    summary.update(crowdingOf(branch, scenario));
    return summary;
}

} // namespace throng
