#include "core/plans/vadere/vadere.h"

#include "core/edit/placement.h"
#include "core/plans/vadere/settings.h"
#include "core/scenario/fields.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

using vadere::numberAt;
using vadere::wholeNumber;

Point pointOf(const Json& json) {
    return tidied({json.at("x").get<double>(), json.at("y").get<double>()});
}

Box boxOf(const Json& json) {
    return {pointOf(json), tidied(pointOf(json) + Point{json.at("width").get<double>(),
                                                        json.at("height").get<double>()})};
}

std::vector<Shape> shapesOf(const Json& shape) {
    if (shape.at("type") == "CIRCLE") {
        return {Circle{pointOf(shape.at("center")), shape.at("radius").get<double>()}};
    }
    Ring ring;
    if (shape.at("type") == "RECTANGLE") {
        ring = rectangle(boxOf(shape).low, boxOf(shape).high);
    } else if (shape.at("type") == "POLYGON") {
        std::ranges::transform(shape.at("points"), std::back_inserter(ring), pointOf);
    }
    std::vector<Shape> shapes;
    for (Ring& simple : untangled(ring)) {
        shapes.emplace_back(Polygon{std::move(simple)});
    }
    return shapes;
}

/// A flight, if the shape has two edges that lie across its way up, and two along it.
std::optional<Stair> flightOf(const Json& stairs, const Shape& shape) {
    const Point up = unit(Point{numberAt(stairs, {"/upwardDirection/x"}, 0),
                                numberAt(stairs, {"/upwardDirection/y"}, 0)});
    const auto* polygon = std::get_if<Polygon>(&shape);
    if (!polygon || polygon->points.size() != 4) {
        return std::nullopt;
    }
    std::vector<Segment> ends = edgesOf(polygon->points);
    std::erase_if(ends,
                  [up](const Segment& edge) { return std::abs(dot(edge.normal(), up)) < 0.99; });
    if (ends.size() != 2) {
        return std::nullopt;
    }
    std::ranges::sort(ends, {}, [up](const Segment& edge) { return dot(edge.middle(), up); });
    return Stair{.lower = {"", ends[0].from, ends[0].to}, .upper = {"", ends[1].to, ends[1].from}};
}

/// One of the shapes that share a target's id.
struct Target {
    Exit place;
    bool absorbs = true;
    std::optional<Stop> service;
};

class Reader {
public:
    explicit Reader(const Json& file)
        : scenario_(file.at("scenario")), topography_(scenario_.at("topography")) {
        result_.scenario.name = file.value("name", "");
        result_.scenario.description = file.value("description", "");
    }

    Import run() {
        readFloor();
        readWalking();
        read("obstacles", "obstacle", [this](const Json&, const auto& name, const auto& shape) {
            site().obstacles.push_back({name, shape});
        });
        read("measurementAreas", "area", [this](const Json&, const auto& name, const auto& shape) {
            site().zones.push_back({name, shape});
        });
        read("stairs", "stairs", std::bind_front(&Reader::addStairs, this));
        read("targets", "target", std::bind_front(&Reader::addTarget, this));
        read("sources", "source", std::bind_front(&Reader::addSource, this));
        settleTargets();
        for (const Json* part : {&scenario_, &topography_}) {
            for (const auto& item : part->items()) {
                if (item.value().is_structured() && !item.key().starts_with("attributes") &&
                    !read_.contains(item.key())) {
                    noteSkipped(notes(), Message::verbatim(item.key()),
                                item.value().is_array() ? item.value().size() : 1);
                }
            }
        }
        return std::move(result_);
    }

private:
    static constexpr int everyone = 10'000;

    Site& site() { return result_.scenario.site; }
    std::vector<Message>& notes() { return result_.notes; }

    void readFloor() {
        const Json& attributes = topography_.at("attributes");
        const double rim =
            attributes.value("bounded", true) ? attributes.value("boundingBoxWidth", 0.5) : 0;
        const Box floor = boxOf(attributes.at("bounds")).grown(-rim);
        site().floors.push_back({"floor", Polygon{rectangle(floor.low, floor.high)}});
        if (const Json place = attributes.value("referenceCoordinateSystem", Json());
            place.is_object()) {
            if (const std::string code = place.value("epsgCode", ""); code.starts_with("EPSG:")) {
                result_.scenario.georeference = {code, pointOf(place.at("translation"))};
            } else {
                noteSkipped(notes(), Message::verbatim("referenceCoordinateSystem"), 1);
            }
        }
    }

    void readWalking() {
        constexpr double vaderesRadius = 0.2;
        Walking& walking = result_.scenario.walking;
        const Json pedestrian = topography_.value("attributesPedestrian", Json());
        usual_ = vadere::speedsOf(pedestrian, {"", walking.speed, walking.speedSpread});
        walking.speed = usual_.speed;
        walking.speedSpread = usual_.speedSpread;
        // Each program's usual radius goes with its own model.
        if (const double radius = numberAt(pedestrian, {"/radius"}, vaderesRadius);
            std::abs(radius - vaderesRadius) > 0.02) {
            walking.radius = std::clamp(radius, 0.1, 0.35);
            notes().push_back(Message("People have a radius of %1 m, for the file's %2.",
                                      walking.radius, radius));
        }
        if (const Json model = scenario_.value("mainModel", Json()); model.is_string()) {
            const std::string name = model.get<std::string>();
            notes().push_back(
                Message("People walk by the power law, and not by %1 and its settings.",
                        name.substr(name.rfind('.') + 1)));
        }
    }

    void read(const char* key, const std::string& kind,
              const std::function<void(const Json&, const std::string&, const Shape&)>& add) {
        read_.insert(key);
        std::vector<std::string> names;
        for (const Json& json : topography_.value(key, Json::array())) {
            const std::string name =
                kind + " " + std::to_string(std::max(wholeNumber(json.value("id", 1.0)), 1));
            const std::vector<Shape> shapes = shapesOf(json.at("shape"));
            if (shapes.empty()) {
                notes().push_back(Message(
                    "\"%1\" was skipped: it has no area, or a kind of shape that isn't read.",
                    name));
            }
            for (const Shape& shape : shapes) {
                add(json, names.emplace_back(freeName(names, name)), shape);
            }
        }
    }

    void addStairs(const Json& json, const std::string& name, const Shape& shape) {
        if (auto flight = flightOf(json, shape)) {
            flight->name = name;
            site().stairs.push_back(*flight);
        } else {
            site().zones.push_back({name, shape, slowSpeedFactor});
            notes().push_back(
                Message("\"%1\" is no straight flight, so it is a zone of half speed.", name));
        }
    }

    void addTarget(const Json& json, const std::string& name, const Shape& shape) {
        targets_[json.value("id", 0.0)].push_back(
            {{name, shape},
             json.value("/absorber/enabled"_json_pointer, json.value("absorbing", true)),
             vadere::serviceOf(
                 json, {.name = "wait at " + name, .shape = shape, .places = everyone}, notes())});
    }

    void addSource(const Json& json, const std::string& name, const Shape& shape) {
        Spawn spawn{.name = name, .shape = shape, .groups = vadere::groupsOf(json)};
        vadere::setTimetable(
            spawn, json, numberAt(scenario_, {"/attributesSimulation/finishTime"}, Box::infinity),
            notes());
        PersonKind kind = vadere::speedsOf(json.value("/spawner/eventElement"_json_pointer,
                                                      json.value("attributesPedestrian", Json())),
                                           usual_);
        if (kind != usual_) {
            kind.name = "people of " + name;
            spawn.kinds[kind.name] = 1;
            site().kinds.push_back(kind);
        }
        setRoute(spawn, json.value("targetIds", Json()));
        site().spawns.push_back(std::move(spawn));
    }

    /// People pass their targets in turn, up to one that takes them out.
    void setRoute(Spawn& spawn, const Json& ids) {
        std::vector<const std::vector<Target>*> route;
        for (const Json& id : ids) {
            const auto found = targets_.find(id.get<double>());
            if (found != targets_.end() && (route.empty() || !route.back()->front().absorbs)) {
                route.push_back(&found->second);
            }
        }
        if (route.empty()) {
            mayTakeAny_ = true;
            return;
        }
        std::vector<Stop> stops;
        for (const std::vector<Target>* shared : route) {
            const Target& target = nearestOf(*shared, spawn);
            used_.insert(target.place.name);
            if (target.service || shared != route.back()) {
                stops.push_back(target.service.value_or(
                    Stop{"wait at " + target.place.name, target.place.shape, "", 1, everyone}));
            }
        }
        setStop(spawn, stops);
        ends_[spawn.name] = route.back();
    }

    void setStop(Spawn& spawn, const std::vector<Stop>& stops) {
        if (stops.empty()) {
            return;
        }
        const Stop longest = std::ranges::max(stops, {}, &Stop::dwell);
        spawn.stops[longest.name] = 1;
        site().stops.insert(site().stops.end(), indexOf(site().stops, longest.name) ? 0 : 1,
                            longest);
        if (stops.size() > 1) {
            notes().push_back(
                Message("The people of \"%1\" have %2 stops on their way, and call only at \"%3\".",
                        spawn.name, stops.size(), longest.name));
        }
    }

    static const Target& nearestOf(const std::vector<Target>& shared, const Spawn& spawn) {
        return *std::ranges::min_element(shared, {}, [&spawn](const Target& target) {
            return length(boundsOf(target.place.shape).centre() - boundsOf(spawn.shape).centre());
        });
    }

    void settleTargets() {
        for (const auto& [id, shared] : targets_) {
            const bool isAnEnd = std::ranges::any_of(
                ends_, [own = &shared](const auto& end) { return end.second == own; });
            for (const Target& target : shared) {
                if (isAnEnd || (target.absorbs && (mayTakeAny_ || ends_.empty()))) {
                    addExit(target);
                } else if (!used_.contains(target.place.name)) {
                    notes().push_back(Message("\"%1\" was skipped: no source sends people to it.",
                                              target.place.name));
                }
            }
        }
        for (Spawn& spawn : site().spawns) {
            const auto end = ends_.find(spawn.name);
            // With no destination, each takes the nearest exit, as among targets that share an id.
            if (end == ends_.end() ||
                (end->second->size() > 1 && end->second->size() == site().exits.size())) {
                continue;
            }
            const std::string& nearest = nearestOf(*end->second, spawn).place.name;
            spawn.destinations[nearest] = 1;
            if (end->second->size() > 1) {
                notes().push_back(
                    Message("Of the targets that share an id, all of \"%1\" go to \"%2\", "
                            "the nearest in a straight line.",
                            spawn.name, nearest));
            }
        }
    }

    void addExit(const Target& target) {
        site().exits.push_back(target.place);
        if (!target.absorbs) {
            notes().push_back(Message("People leave at \"%1\", where in Vadere they would stay.",
                                      target.place.name));
        }
    }

    const Json& scenario_;
    const Json& topography_;
    Import result_;
    PersonKind usual_;
    std::set<std::string> read_{"topography"};
    std::map<double, std::vector<Target>> targets_;
    std::map<std::string, const std::vector<Target>*> ends_; ///< Of each spawn area's route.
    std::set<std::string> used_;
    bool mayTakeAny_ = false; ///< Some source names no target.
};

} // namespace

Import importOfVadere(const Json& file) {
    try {
        return Reader(file).run();
    } catch (const Json::exception& error) {
        const std::string_view what = error.what();
        throw InputError(
            "This is not a Vadere scenario that can be read (%1). Save it again in Vadere.",
            what.substr(what.find("] ") + 2));
    }
}

} // namespace throng
