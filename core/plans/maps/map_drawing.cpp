#include "core/plans/maps/map_drawing.h"

#include "core/plans/drawing/layer_names.h"
#include "core/plans/maps/map_keys.h"
#include "core/plans/maps/projection.h"
#include "core/tables/table.h"

#include <set>

namespace throng {
namespace {

/// A door's point lies on its wall, but for the rounding of degrees.
constexpr double doorOffWall = 0.15;

void forEachPoint(Geometry& geometry, const std::function<void(Point&)>& visit) {
    std::ranges::for_each(geometry.points, visit);
    for (Geometry& part : geometry.parts) {
        forEachPoint(part, visit);
    }
}

/// Returns where on Earth the metres lie, if that is known.
std::optional<Georeference> turnIntoMetres(FeatureMap& map) {
    std::optional<Georeference> ground;
    for (FeatureSet& set : map.sets) {
        Box bounds;
        for (Feature& feature : set.features) {
            forEachPoint(feature.geometry, [&bounds](Point& p) { bounds.include(p); });
        }
        if (set.crs.empty() && !bounds.empty() && areDegrees(bounds)) {
            set.crs = longitudeAndLatitude;
        }
        if (bounds.empty() || !isOnEarth(set.crs)) {
            continue;
        }
        ground = ground ? ground : groundFor(set.crs, bounds);
        const Projection projection(set.crs, *ground);
        for (Feature& feature : set.features) {
            forEachPoint(feature.geometry, [&projection](Point& p) { p = projection.toPlan(p); });
        }
    }
    return ground;
}

std::vector<Segment> edgesOf(const Mark& mark) {
    std::vector<Segment> edges;
    if (const auto* area = std::get_if<Outlines>(&mark.figure)) {
        for (const Ring& ring : *area) {
            std::ranges::copy(throng::edgesOf(ring), std::back_inserter(edges));
        }
    } else if (const auto* line = std::get_if<Stroke>(&mark.figure)) {
        for (std::size_t i = 1; i < line->size(); ++i) {
            edges.push_back({(*line)[i - 1], (*line)[i]});
        }
    }
    return edges;
}

bool covers(const Mark& mark, Point p) {
    const auto* area = std::get_if<Outlines>(&mark.figure);
    return area && isWithin(*area, p);
}

bool covers(const Layer& layer, const Mark& mark) {
    return std::ranges::any_of(layer.marks, [middle = boundsOf(mark).centre()](const Mark& own) {
        return covers(own, middle);
    });
}

class Sorter {
public:
    Drawing run(FeatureMap map) {
        drawing_.georeference = turnIntoMetres(map);
        drawing_.notes = map.notes;
        for (FeatureSet& set : map.sets) {
            for (Feature& feature : set.features) {
                unpackOtherTags(feature);
                add(feature, set.name);
            }
        }
        settleLevels();
        leaveOutBuildingsMappedInside();
        settleOpenRoles();
        hangDoors();
        noteSkipped(drawing_.notes, Message("points"), points_);
        noteSkipped(drawing_.notes, Message("features with no shape that is read"), shapeless_);
        for (auto& [name, layer] : layers_) {
            drawing_.layers.insert(drawing_.layers.end(), layer.marks.empty() ? 0 : 1, layer);
        }
        // On land, heights are those of the ground.
        drawing_.storeys =
            drawing_.georeference && !hasLevels_ ? StoreyClue::None : StoreyClue::Guess;
        return std::move(drawing_);
    }

private:
    void add(const Feature& feature, const std::string& setName) {
        const std::vector<Mark> marks = marksOf(feature.geometry);
        const std::vector<Point> points = pointsOf(feature.geometry);
        shapeless_ += marks.empty() && points.empty() ? 1 : 0;
        const auto pointKey = points.empty() ? std::nullopt : keyOf(feature, Form::Node);
        for (const Point p : points) {
            pointKey ? addKnown(*pointKey, feature, {Circle{p, 0}}) : void(++points_);
        }
        for (Mark mark : marks) {
            const auto* line = std::get_if<Stroke>(&mark.figure);
            auto key = keyOf(feature, line ? Form::Way : Form::Area);
            // OpenStreetMap has no areas: a closed line is one, if its tags say so.
            if (line && line->front() == line->back() && feature["area"] != "no" &&
                (feature["highway"].empty() || feature["area"] == "yes")) {
                if (const auto asArea = keyOf(feature, Form::Area)) {
                    key = asArea;
                    mark.figure = Outlines{*line};
                }
            }
            key ? addKnown(*key, feature, mark) : addOther(feature, setName, mark);
        }
    }

    void addKnown(const MapKey& key, const Feature& feature, Mark mark) {
        isOpenStreetMap_ = true;
        mark.width = key.width;
        // A fence round a field leaves it hollow.
        const auto* area = std::get_if<Outlines>(&mark.figure);
        if (area && key.role == Role::Wall && feature["area"] != "yes" &&
            feature["indoor"].empty()) {
            mark.figure = closed(area->front());
        }
        if (key.isGround) {
            open_.insert(key.layer);
        }
        put(layers_.try_emplace(key.layer, Layer{key.layer, key.role, {}, false, key.isLow})
                .first->second,
            feature, mark);
    }

    void addOther(const Feature& feature, const std::string& setName, const Mark& mark) {
        const bool isLine = std::holds_alternative<Stroke>(mark.figure);
        std::string name = kindOf(feature);
        name = name.empty() && roleByName(setName) ? setName : name;
        const auto role = roleByName(name);
        if (!role) {
            const std::string& stem = name.empty() ? setName : name;
            const std::string ofLines = stem.empty() ? "lines" : stem + " (lines)";
            const std::string ofAreas = stem.empty() ? "polygons" : stem;
            name = isLine ? ofLines : ofAreas;
            open_.insert(name);
        }
        put(layers_
                .try_emplace(name, Layer{name, role.value_or(isLine ? Role::Wall : Role::Obstacle)})
                .first->second,
            feature, mark);
    }

    void put(Layer& layer, const Feature& feature, Mark mark) {
        const std::string width = feature["width"];
        mark.width = parseNumber(trimmed(width.substr(0, width.find('m')))).value_or(mark.width);
        mark.name = feature["name"];
        if (auto* circle = std::get_if<Circle>(&mark.figure)) {
            circle->radius = mark.width / 2;
        }
        std::vector<double> levels = levelsOf(feature);
        hasLevels_ = hasLevels_ || !levels.empty();
        if (layer.role == Role::Stairs && levels.size() > 1) {
            const bool descends =
                feature["incline"] == "down" || feature["incline"].starts_with('-');
            mark.lastLevel = descends ? levels.front() : levels.back();
            levels = {descends ? levels.back() : levels.front()};
        } else if (feature["stairs"] == "yes" || feature["room"] == "stairs") {
            ++stairwells_;
        }
        layer.marks.insert(layer.marks.end(), levels.empty() ? 1 : 0, mark);
        for (const double level : levels) {
            layer.marks.emplace_back(mark).level = level;
        }
    }

    void settleLevels() {
        for (auto& [name, layer] : layers_) {
            for (Mark& mark : layer.marks) {
                mark.level = hasLevels_ ? mark.level.value_or(0) : mark.level;
            }
        }
        if (stairwells_ > 0) {
            drawing_.notes.push_back(Message(
                "Stairwells that give no line of steps (%1) are floors. Draw their flights.",
                stairwells_));
        }
    }

    void leaveOutBuildingsMappedInside() {
        Layer inside;
        for (const char* name : {"rooms", "corridors"}) {
            std::ranges::copy(layers_[name].marks, std::back_inserter(inside.marks));
        }
        std::vector<Mark>& buildings = layers_["buildings"].marks;
        const auto mapped =
            std::ranges::stable_partition(buildings, [&inside](const Mark& building) {
                return std::ranges::none_of(inside.marks, [&building](const Mark& room) {
                    return room.level.value_or(0) >= 0 && covers(building, boundsOf(room).centre());
                });
            });
        const std::string name = "buildings that are mapped inside";
        layers_[name] = {name, Role::Ignore, {mapped.begin(), mapped.end()}};
        buildings.erase(mapped.begin(), mapped.end());
    }

    /// Areas that could be anything are the floor if most other shapes stand on them.
    bool holdsTheRest(const Layer& ground) const {
        std::ptrdiff_t balance = 0;
        for (const auto& [name, layer] : layers_) {
            const bool counts =
                &layer != &ground && (layer.role == Role::Obstacle || layer.role == Role::Floor);
            for (const Mark& mark : counts ? std::span(layer.marks) : std::span<const Mark>()) {
                balance +=
                    covers(ground, mark) && boundsOf(mark).size().x < widthOf(ground) ? 1 : -1;
            }
        }
        return balance >= 0;
    }

    static double widthOf(const Layer& layer) {
        double widest = 0;
        for (const Mark& mark : layer.marks) {
            widest = std::max(widest, boundsOf(mark).size().x);
        }
        return widest;
    }

    void settleOpenRoles() {
        const bool hasFloor = std::ranges::any_of(layers_, [this](const auto& named) {
            const Role role = named.second.role;
            return !open_.contains(named.first) && !named.second.marks.empty() &&
                   (role == Role::Floor || role == Role::Room);
        });
        std::map<std::string, Role> roles;
        for (const std::string& name : open_) {
            const Layer& layer = layers_[name];
            const bool isFloor = hasFloor ? layer.role == Role::Floor
                                          : layer.role != Role::Wall && holdsTheRest(layer);
            const Role otherwise = isOpenStreetMap_ ? Role::Ignore : layer.role;
            roles[name] = isFloor ? Role::Floor : otherwise;
        }
        for (const auto& [name, role] : roles) {
            layers_[name].role = role;
        }
    }

    std::optional<Segment> wallAt(Point place, std::optional<double> level) const {
        std::optional<Segment> longest;
        for (const auto& [name, layer] : layers_) {
            const bool hasWalls = layer.role == Role::Room || layer.role == Role::Wall;
            for (const Mark& mark : hasWalls ? std::span(layer.marks) : std::span<const Mark>()) {
                if (mark.level != level || !boundsOf(mark).grown(doorOffWall).contains(place)) {
                    continue;
                }
                for (const Segment& edge : edgesOf(mark)) {
                    if (edge.distanceTo(place) < doorOffWall &&
                        length(edge.to - edge.from) >
                            (longest ? length(longest->to - longest->from) : 0)) {
                        longest = edge;
                    }
                }
            }
        }
        return longest;
    }

    /// A door is a point on a wall, and a gate a line along it.
    void hangDoors() {
        std::vector<Mark>& doors = layers_["doors"].marks;
        for (Mark& door : doors) {
            const auto* point = std::get_if<Circle>(&door.figure);
            if (const auto wall = point ? wallAt(point->centre, door.level) : std::nullopt) {
                const Point half = unit(wall->to - wall->from) * point->radius;
                door.figure = Stroke{point->centre - half, point->centre + half};
            }
        }
        noteSkipped(drawing_.notes, Message("doors and entrances that lie in no wall"),
                    std::erase_if(doors, [](const Mark& door) {
                        return std::holds_alternative<Circle>(door.figure);
                    }));
    }

    Drawing drawing_;
    std::map<std::string, Layer> layers_;
    std::set<std::string> open_; ///< Layers whose roles their names do not tell.
    bool isOpenStreetMap_ = false;
    bool hasLevels_ = false;
    std::size_t points_ = 0;
    std::size_t shapeless_ = 0;
    std::size_t stairwells_ = 0;
};

} // namespace

Drawing drawingOf(FeatureMap map, const std::string& crs) {
    for (FeatureSet& set : map.sets) {
        set.crs = crs.empty() ? set.crs : crs;
    }
    return Sorter().run(std::move(map));
}

} // namespace throng
