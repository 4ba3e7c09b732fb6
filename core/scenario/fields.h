#pragma once

// The one list of a scenario's fields: their keys in the file, ranges and units. Reading, writing
// and checking all walk it. A visitor is called as visit(key, field) or visit(key, field, range).

#include "core/base/message.h"
#include "core/scenario/scenario.h"

#include <array>
#include <concepts>

namespace throng {

struct Range {
    double low = 0;
    double high = 0;
    const char* unit = "";

    bool contains(double value) const { return value >= low && value <= high; }
};

inline constexpr int mostPeople = 500'000;
inline constexpr int mostWaypoints = 100;
inline constexpr Range coordinateRange{-1e8, 1e8, "m"};
inline constexpr Range timeRange{0, 86'400, "s"};
inline constexpr Range shareRange{0, 1, ""};
inline constexpr Range weightRange{0, 1e6, ""};
inline constexpr Range spreadRange{0.05, 1000, "m"};
inline constexpr Range rateRange{0, 1000, translatable("people/s")};
inline constexpr Range serviceRange{0.001, 100, translatable("people/s")};
inline constexpr Range speedRange{0.2, 3, "m/s"};
inline constexpr Range speedSpreadRange{0, 1, "m/s"};
inline constexpr Range horizonRange{1, 3600, "s"};
inline constexpr Range thresholdRange{0.01, 8, translatable("people/m²")};
inline constexpr Range peopleRange{0, mostPeople, translatable("people")};
inline constexpr Range cameraRange{0.5, 5000, "m"};
inline constexpr Range mountingRange{2, 500, "m"};
inline constexpr Range tiltRange{0, 90, "°"};
inline constexpr Range pixelRange{16, 100'000, translatable("px")};
inline constexpr Range priceRange{0, 1e9, ""};
inline constexpr Range particleRange{2, 100'000, ""};

/// The words for an enumeration's values, in their order.
template <class Enumeration>
inline constexpr auto keywords = nullptr;
template <>
inline constexpr std::array keywords<WhenShut>{"wait", "go-round"};
template <>
inline constexpr std::array keywords<Model>{"power-law",    "cellular",      "orca",
                                            "social-force", "optimal-steps", "gradient-navigation"};
template <>
inline constexpr std::array keywords<CellRule>{"utility", "basic"};
template <>
inline constexpr std::array keywords<CellUpdate>{"shuffled", "sequential", "parallel"};
template <>
inline constexpr std::array keywords<Distribution>{"normal", "uniform", "log-normal"};
template <>
inline constexpr std::array keywords<Openness>{"derived", "open", "closed"};
template <>
inline constexpr std::array keywords<Learner>{"either", "default", "paper"};
template <>
inline constexpr std::array keywords<LatentKind>{
    "exit-preference", "gate-preference", "nearness",     "under-way",      "pace",
    "door-capacity",   "arrival-rate",    "head-count",   "burst-size",     "burst-time",
    "set-off-time",    "set-off-spread",  "set-off-skew", "set-off-factor", "late-share",
    "late-by",         "spacing",         "flow-trend",   "fanning",        "queue-avoiders",
    "gate-rate"};
template <>
inline constexpr std::array keywords<StairKind>{"stairs", "ramp", "escalator", "travelator"};
template <>
inline constexpr std::array keywords<StairDirection>{"both", "up", "down"};
template <>
inline constexpr std::array keywords<ServiceTable>{"derived", "walkway", "stairs", "queue"};
template <>
inline constexpr std::array keywords<SensorType>{"camera", "overhead", "line-counter",
                                                 "zone-counter", "ideal-camera"};
template <>
inline constexpr std::array keywords<Mounting>{"walls", "gates", "anywhere", "in-zone"};
template <>
inline constexpr std::array keywords<PriorShape>{"uniform", "normal", "log-normal"};
template <>
inline constexpr std::array keywords<Direction>{"both", "forward", "back"};
template <>
inline constexpr std::array keywords<Silence>{"outage", "nobody", "unchanged"};
template <>
inline constexpr std::array keywords<Measure>{"density", "head-count"};
template <>
inline constexpr std::array keywords<Facing>{"summed", "same", "reversed"};
template <>
inline constexpr std::array keywords<Quantity>{"count", "total", "level"};
template <>
inline constexpr std::array keywords<Action>{"close", "open", "divert", "hold", "reverse"};

template <class Enumeration>
const char* keyword(Enumeration value) {
    return keywords<Enumeration>.at(static_cast<std::size_t>(value));
}

template <class Enumeration>
std::optional<Enumeration> fromKeyword(std::string_view word) {
    const auto& words = keywords<Enumeration>;
    const auto found = std::ranges::find(words, word);
    return found == words.end() ? std::nullopt
                                : std::optional(static_cast<Enumeration>(found - words.begin()));
}

/// T, const or not.
template <class Given, class T>
concept Is = std::same_as<std::remove_const_t<Given>, T>;

void fields(Is<Circle> auto& circle, auto&& visit) {
    visit("centre", circle.centre);
    visit("radius", circle.radius, Range{0.01, 10'000, "m"});
}

void fields(Is<Line> auto& line, auto&& visit) {
    visit("points", line.points);
    visit("thickness", line.thickness, Range{0.01, 100, "m"});
}

void fields(Is<Background> auto& background, auto&& visit) {
    visit("image", background.image);
    visit("corner", background.corner);
    visit("metres_per_pixel", background.metresPerPixel, Range{1e-5, 100, "m"});
    visit("opacity", background.opacity, shareRange);
    visit("turn", background.turn, Range{-360, 360, "°"});
    visit("stretch", background.stretch, Range{0.01, 100, ""});
}

void fields(Is<Georeference> auto& place, auto&& visit) {
    visit("crs", place.crs);
    visit("origin", place.origin);
}

void fields(Is<Storey> auto& storey, auto&& visit) {
    visit("name", storey.name);
    visit("elevation", storey.elevation, Range{-1000, 9000, "m"});
    visit("background", storey.background);
}

void fields(Is<Floor> auto& floor, auto&& visit) {
    visit("name", floor.name);
    visit("storey", floor.storey);
    visit("shape", floor.shape);
}

void fields(Is<Train> auto& train, auto&& visit) {
    visit("spawn", train.spawn);
    visit("dwell", train.dwell, Range{1, timeRange.high, "s"});
    visit("room", train.room, peopleRange);
    visit("doors", train.doors, Range{1, 100, ""});
    visit("door_rate", train.doorRate, serviceRange);
}

void fields(Is<Exit> auto& exit, auto&& visit) {
    visit("name", exit.name);
    visit("storey", exit.storey);
    visit("shape", exit.shape);
    visit("train", exit.train);
}

void fields(Is<Obstacle> auto& obstacle, auto&& visit) {
    visit("name", obstacle.name);
    visit("storey", obstacle.storey);
    visit("shape", obstacle.shape);
    visit("low", obstacle.low);
    visit("height", obstacle.height, Range{0, 1000, "m"});
}

void fields(Is<Period> auto& period, auto&& visit) {
    visit("from", period.from, timeRange);
    visit("until", period.until, timeRange);
}

void fields(Is<ZoneLimit> auto& limit, auto&& visit) {
    visit("zone", limit.zone);
    visit("holds", limit.people, Range{1, mostPeople, translatable("people")});
}

void fields(Is<Gate> auto& gate, auto&& visit) {
    visit("name", gate.name);
    visit("storey", gate.storey);
    visit("from", gate.from);
    visit("to", gate.to);
    visit("depth", gate.depth, Range{0, 100, "m"});
    visit("one_way", gate.oneWay);
    visit("rate", gate.rate, serviceRange);
    visit("service_spread", gate.serviceSpread, Range{0, 2, ""});
    visit("shut", gate.shut);
    visit("shut_after", gate.shutAfter, peopleRange);
    visit("shut_when_full", gate.shutWhenFull);
    visit("when_shut", gate.whenShut);
}

void fields(Is<StairEdge> auto& edge, auto&& visit) {
    visit("storey", edge.storey);
    visit("from", edge.from);
    visit("to", edge.to);
}

void fields(Is<Stair> auto& stair, auto&& visit) {
    visit("name", stair.name);
    visit("kind", stair.kind);
    visit("direction", stair.direction);
    visit("belt_speed", stair.speed, Range{0.1, 3, "m/s"});
    visit("rate", stair.rate, serviceRange);
    visit("lower", stair.lower);
    visit("upper", stair.upper);
}

void fields(Is<Lift> auto& lift, auto&& visit) {
    visit("name", lift.name);
    visit("from", lift.from);
    visit("to", lift.to);
    visit("car_depth", lift.depth, Range{1, 10, "m"});
    visit("capacity", lift.capacity, Range{1, 200, translatable("people")});
    visit("car_speed", lift.speed, Range{0.1, 20, "m/s"});
    visit("stop_time", lift.stopTime, Range{1, 120, "s"});
    visit("storeys", lift.storeys);
}

void fields(Is<Stop> auto& stop, auto&& visit) {
    visit("name", stop.name);
    visit("storey", stop.storey);
    visit("shape", stop.shape);
    visit("dwell", stop.dwell, Range{1, 3600, "s"});
    visit("places", stop.places, Range{1, 10'000, ""});
    visit("service_spread", stop.serviceSpread, Range{0, 2, ""});
}

void fields(Is<PersonKind> auto& kind, auto&& visit) {
    visit("name", kind.name);
    visit("speed", kind.speed, speedRange);
    visit("speed_spread", kind.speedSpread, speedSpreadRange);
    visit("takes_steps", kind.takesSteps);
}

void fields(Is<Groups> auto& groups, auto&& visit) {
    visit("share", groups.share, shareRange);
    visit("size", groups.size, Range{2, 6, translatable("people")});
}

void fields(Is<Burst> auto& burst, auto&& visit) {
    visit("time", burst.time, timeRange);
    visit("people", burst.people, peopleRange);
    visit("duration", burst.duration, timeRange);
    visit("times", burst.times, Range{1, 10'000, ""});
    visit("every", burst.every, Range{1, timeRange.high, "s"});
}

void fields(Is<Stream> auto& stream, auto&& visit) {
    visit("rate", stream.rate, rateRange);
    visit("from", stream.from, timeRange);
    visit("until", stream.until, timeRange);
}

void fields(Is<Spawn> auto& spawn, auto&& visit) {
    visit("name", spawn.name);
    visit("storey", spawn.storey);
    visit("shape", spawn.shape);
    visit("present", spawn.present, peopleRange);
    visit("uncertainty", spawn.uncertainty, Range{0, 2, ""});
    visit("bursts", spawn.bursts);
    visit("delay", spawn.delay, Range{0, 3600, "s"});
    visit("streams", spawn.streams);
    visit("destinations", spawn.destinations, weightRange);
    visit("stops", spawn.stops, shareRange);
    visit("kinds", spawn.kinds, weightRange);
    visit("groups", spawn.groups);
}

void fields(Is<Zone> auto& zone, auto&& visit) {
    visit("name", zone.name);
    visit("storey", zone.storey);
    visit("shape", zone.shape);
    visit("speed_factor", zone.speedFactor, Range{0.05, 1, ""});
    visit("service", zone.service);
}

void fields(Is<Waypoint> auto& waypoint, auto&& visit) {
    visit("name", waypoint.name);
    visit("storey", waypoint.storey);
    visit("centre", waypoint.area.centre);
    visit("along", waypoint.area.along, spreadRange);
    visit("across", waypoint.area.across, spreadRange);
    visit("heading", waypoint.area.heading, Range{-360, 360, "°"});
    visit("links", waypoint.links);
}

void fields(Is<RouteChoice> auto& choice, auto&& visit) {
    visit("alpha", choice.alpha, Range{-1000, 0, ""});
    visit("beta", choice.beta, Range{-1000, 0, ""});
}

void fields(Is<CountingNoise> auto& noise, auto&& visit) {
    visit("missed", noise.missed, Range{0, 0.9, ""});
    visit("false_counts", noise.falseCounts, Range{0, 1, translatable("people/m²")});
    visit("lost_frames", noise.lostFrames, Range{0, 0.95, ""});
}

void fields(Is<ControlPoint> auto& point, auto&& visit) {
    visit("pixel", point.pixel, Range{-pixelRange.high, pixelRange.high, pixelRange.unit});
    visit("position", point.floor);
}

void fields(Is<Camera> auto& camera, auto&& visit) {
    visit("name", camera.name);
    visit("storey", camera.storey);
    visit("position", camera.position);
    visit("heading", camera.heading, Range{-360, 360, "°"});
    visit("field_of_view", camera.fieldOfView, Range{1, 360, "°"});
    visit("range", camera.range, cameraRange);
    visit("height", camera.height, mountingRange);
    visit("tilt", camera.tilt, tiltRange);
    visit("pixels", camera.pixels, pixelRange);
    visit("footprint", camera.footprint);
    visit("control_points", camera.controlPoints);
    visit("price", camera.price, priceRange);
    visit("noise", camera.noise);
}

void fields(Is<Counter> auto& counter, auto&& visit) {
    visit("name", counter.name);
    visit("storey", counter.storey);
    visit("of", counter.of);
    visit("from", counter.from);
    visit("to", counter.to);
    visit("every", counter.every, Range{1, 3600, "s"});
    visit("missed", counter.missed, Range{0, 0.9, ""});
    visit("price", counter.price, priceRange);
}

void fields(Is<CameraLayout> auto& layout, auto&& visit) {
    visit("name", layout.name);
    visit("cameras", layout.cameras);
    visit("counters", layout.counters);
}

void fields(Is<SensorKind> auto& kind, auto&& visit) {
    visit("name", kind.name);
    visit("type", kind.type);
    visit("price", kind.price, Range{0.01, priceRange.high, ""});
    visit("mount", kind.mounting);
    visit("zone", kind.zone);
    visit("lowest", kind.lowest, mountingRange);
    visit("highest", kind.highest, mountingRange);
    visit("field_of_view", kind.fieldOfView, Range{1, 360, "°"});
    visit("pixels", kind.pixels, pixelRange);
    visit("span", kind.span, cameraRange);
    visit("every", kind.every, Range{1, 3600, "s"});
    visit("missed", kind.missed, Range{0, 0.9, ""});
}

void fields(Is<Detector> auto& detector, auto&& visit) {
    constexpr Range resolutionRange{1, 2000, translatable("px/m")};
    visit("half_at", detector.halfAt, resolutionRange);
    visit("nearly_all_at", detector.nearlyAllAt, resolutionRange);
    visit("needs", detector.needs, Range{0, 1.5, "m"});
    visit("body_width", detector.bodyWidth, Range{0, 0.6, "m"});
    visit("body_height", detector.bodyHeight, Range{1, 2, "m"});
    visit("height_spread", detector.heightSpread, Range{0, 0.3, "m"});
}

void fields(Is<Counting> auto& counting, auto&& visit) {
    visit("cell", counting.cell, Range{0.25, 20, "m"});
    visit("layout", counting.layout);
    visit("noise", counting.noise);
    visit("detector", counting.detector);
}

void fields(Is<PowerLaw> auto& law, auto&& visit) {
    visit("strength", law.strength, Range{0, 10, "m²"});
    visit("horizon", law.horizon, Range{0.5, 10, "s"});
    visit("relaxation", law.relaxation, Range{0.15, 2, "s"});
}

void fields(Is<Cellular> auto& automaton, auto&& visit) {
    visit("cell", automaton.cell, Range{0.25, 1, "m"});
    visit("rule", automaton.rule);
    visit("update", automaton.update);
    visit("reach", automaton.reach, Range{0, 2, "m"});
    visit("weight", automaton.weight, Range{0, 10, "m"});
    visit("absorbing", automaton.absorbing);
}

void fields(Is<Orca> auto& orca, auto&& visit) {
    visit("horizon", orca.horizon, Range{0.1, 10, "s"});
    visit("wall_horizon", orca.wallHorizon, Range{0.1, 10, "s"});
}

void fields(Is<SocialForce> auto& force, auto&& visit) {
    visit("strength", force.strength, Range{0, 20, "m²/s²"});
    visit("range", force.range, Range{0.05, 1, "m"});
    visit("wall_strength", force.wallStrength, Range{0, 50, "m²/s²"});
    visit("wall_range", force.wallRange, Range{0.05, 0.5, "m"});
    visit("foresight", force.foresight, Range{0, 3, "s"});
    visit("relaxation", force.relaxation, Range{0.15, 2, "s"});
}

void fields(Is<OptimalSteps> auto& steps, auto&& visit) {
    visit("repulsion", steps.repulsion, Range{0, 10, "m"});
    visit("wall_repulsion", steps.wallRepulsion, Range{0, 10, "m"});
    visit("directions", steps.directions, Range{4, 64, ""});
    visit("circles", steps.circles, Range{1, 8, ""});
}

void fields(Is<GradientNavigation> auto& gradient, auto&& visit) {
    visit("repulsion", gradient.repulsion, Range{0, 50, ""});
    visit("reach", gradient.reach, Range{0.2, 2, "m"});
    visit("wall_repulsion", gradient.wallRepulsion, Range{0, 50, ""});
    visit("wall_reach", gradient.wallReach, Range{0.05, 0.8, "m"});
    visit("relaxation", gradient.relaxation, Range{0.15, 2, "s"});
}

void fields(Is<Walking> auto& walking, auto&& visit) {
    visit("model", walking.model);
    visit("speed", walking.speed, speedRange);
    visit("speed_spread", walking.speedSpread, speedSpreadRange);
    visit("radius", walking.radius, Range{0.1, 0.35, "m"});
    visit("time_gap", walking.timeGap, Range{0.02, 3, "s"});
    visit("power_law", walking.powerLaw);
    visit("cellular", walking.cellular);
    visit("orca", walking.orca);
    visit("social_force", walking.socialForce);
    visit("optimal_steps", walking.optimalSteps);
    visit("gradient_navigation", walking.gradientNavigation);
}

void fields(Is<Departure> auto& departure, auto&& visit) {
    visit("distribution", departure.distribution);
    visit("mean", departure.mean, timeRange);
    visit("spread", departure.spread, timeRange);
}

void fields(Is<AreaDeparture> auto& area, auto&& visit) {
    visit("of", area.of);
    fields(area.departure, visit);
}

void fields(Is<Followers> auto& followers, auto&& visit) {
    visit("share", followers.share, shareRange);
    visit("radius", followers.radius, Range{0.5, 100, "m"});
    visit("quorum", followers.quorum, Range{1, 1000, translatable("people")});
}

void fields(Is<Truth> auto& truth, auto&& visit) {
    visit("queue_avoiders", truth.queueAvoiders, shareRange);
    visit("exit_shares", truth.exitShares, weightRange);
    visit("gate_shares", truth.gateShares, weightRange);
    visit("departure", truth.departure);
    visit("area_departures", truth.areaDepartures);
    visit("followers", truth.followers);
    visit("walking", truth.walking);
}

void fields(Is<Interval> auto& interval, auto&& visit) {
    visit("low", interval.low, Range{-timeRange.high, timeRange.high, ""});
    visit("high", interval.high, Range{-timeRange.high, timeRange.high, ""});
}

void fields(Is<Latent> auto& latent, auto&& visit) {
    visit("name", latent.name);
    visit("kind", latent.kind);
    visit("of", latent.of);
    visit("against", latent.against);
    visit("burst", latent.burst, Range{0, 10'000, ""});
    visit("prior", latent.prior);
    visit("distribution", latent.shape);
    visit("drift", latent.drift, shareRange);
    visit("method", latent.method);
}

void fields(Is<Estimator> auto& estimator, auto&& visit) {
    visit("particles", estimator.particles, particleRange);
    visit("observe_until", estimator.observeUntil, timeRange);
    visit("venue", estimator.venue);
    visit("look_ahead", estimator.horizon, horizonRange);
    visit("threshold", estimator.threshold, thresholdRange);
    visit("latents", estimator.latents);
}

void fields(Is<Alert> auto& alert, auto&& visit) {
    visit("name", alert.name);
    visit("zone", alert.of);
    visit("measure", alert.measure);
    visit("limit", alert.limit, Range{0.01, mostPeople, ""});
    visit("chance", alert.chance, Range{0.01, 1, ""});
    visit("lead", alert.lead, horizonRange);
}

void fields(Is<Allowance> auto& allowance, auto&& visit) {
    visit("action", allowance.action);
    visit("at", allowance.of);
}

void fields(Is<Device> auto& device, auto&& visit) {
    visit("name", device.name);
    visit("counts", device.of);
    visit("directions", device.facing);
    visit("silence", device.silence);
}

void fields(Is<Mapping> auto& mapping, auto&& visit) {
    visit("name", mapping.name);
    visit("topic", mapping.topic);
    visit("each", mapping.each);
    visit("device_at", mapping.device);
    visit("time_at", mapping.time);
    visit("since_at", mapping.since);
    visit("value_at", mapping.value);
    visit("quantity", mapping.quantity);
    visit("direction", mapping.direction);
    visit("silence", mapping.silence);
}

void fields(Is<Scenario> auto& scenario, auto&& visit) {
    visit("name", scenario.name);
    visit("description", scenario.description);
    visit("time_limit", scenario.timeLimit, Range{1, timeRange.high, "s"});
    visit("georeference", scenario.georeference);
    visit("background", scenario.background);
    visit("storeys", scenario.site.storeys);
    visit("floors", scenario.site.floors);
    visit("obstacles", scenario.site.obstacles);
    visit("exits", scenario.site.exits);
    visit("gates", scenario.site.gates);
    visit("stairs", scenario.site.stairs);
    visit("lifts", scenario.site.lifts);
    visit("stops", scenario.site.stops);
    visit("kinds", scenario.site.kinds);
    visit("spawns", scenario.site.spawns);
    visit("zones", scenario.site.zones);
    visit("waypoints", scenario.site.waypoints);
    visit("route_choice", scenario.site.routeChoice);
    visit("cameras", scenario.site.cameras);
    visit("camera_layouts", scenario.site.layouts);
    visit("counters", scenario.site.counters);
    visit("sensor_kinds", scenario.site.sensorKinds);
    visit("counting", scenario.site.counting);
    visit("walking", scenario.walking);
    visit("truth", scenario.truth);
    visit("estimator", scenario.estimator);
    visit("alerts", scenario.control.alerts);
    visit("allowed", scenario.control.allowed);
    visit("silence", scenario.control.silence);
    visit("devices", scenario.control.devices);
    visit("mappings", scenario.control.mappings);
}

/// A type that has a list of fields.
template <class T>
concept Record = requires(T& value, void (&visit)(...)) { fields(value, visit); };

template <class T>
concept Named = requires(T value) { value.name; };

} // namespace throng
