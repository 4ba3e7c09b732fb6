#include "core/plans/maps/geojson_writer.h"

#include "core/base/message.h"
#include "core/edit/placement.h"
#include "core/edit/storey_editing.h"
#include "core/plans/drawing/strokes.h"
#include "core/scenario/storeys.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

const Georeference& groundOf(const Scenario& scenario) {
    if (!scenario.georeference) {
        throw InputError("The scenario does not say where on Earth it is. Give it a place among "
                         "its settings, or import it from a map.");
    }
    return *scenario.georeference;
}

/// Counted from the first storey, as maps count from the ground.
std::ptrdiff_t levelOf(const Site& site, std::size_t storey) {
    const std::vector<std::size_t> order = storeysDownwards(site);
    return std::ranges::find(order, 0U) - std::ranges::find(order, storey);
}

Json propertiesOf(const Site& site, ElementRef ref) {
    constexpr std::array roles{"floor",  "zone", "spawn", "stop",     "obstacle", "exit",
                               "stairs", "lift", "gate",  "waypoint", "camera",   "counter"};
    static_assert(roles.size() == allParts.size());
    Json properties{{"role", roles.at(static_cast<std::size_t>(ref.part))},
                    {"name", nameOf(site, ref)}};
    if (!site.storeys.empty()) {
        const std::size_t storey = storeyOf(site, ref);
        properties.update(
            {{"storey", site.storeys[storey].name}, {"level", levelOf(site, storey)}});
    }
    if (ref.part == Part::Camera || ref.part == Part::Counter) {
        std::vector<std::string> layouts;
        for (const CameraLayout& layout : site.layouts) {
            const auto& names = ref.part == Part::Camera ? layout.cameras : layout.counters;
            layouts.insert(layouts.end(), std::ranges::count(names, nameOf(site, ref)),
                           layout.name);
        }
        properties["layouts"] = joined(layouts);
    }
    return properties;
}

void addCamera(GeoJsonWriter& writer, const Camera& camera, Json properties) {
    properties["height"] = camera.height ? Json(*camera.height) : Json();
    if (camera.footprint) {
        writer.add(*camera.footprint, properties);
        return;
    }
    // Clockwise from the plan's north, as maps turn their symbols.
    properties.update({{"bearing", std::fmod(810 - camera.heading, 360)},
                       {"field_of_view", camera.fieldOfView},
                       {"range", camera.range ? Json(*camera.range) : Json()}});
    writer.add(camera.position, properties);
}

/// The element whose place it has.
ElementRef placeOf(const Site& site, ElementRef ref) {
    for (const Part part : {Part::Exit, Part::Gate, Part::Zone}) {
        const auto index = withList(site, part, [&](const auto& list) {
            return ref.part == Part::Counter ? indexOf(list, site.counters[ref.index].of)
                                             : std::nullopt;
        });
        if (index) {
            return {part, *index};
        }
    }
    return ref;
}

} // namespace

GeoJsonWriter::GeoJsonWriter(const Scenario& scenario)
    : projection_(longitudeAndLatitude, groundOf(scenario)) {}

void GeoJsonWriter::add(Point point, const Json& properties) {
    add("Point", positionsOf({&point, 1}).front(), properties);
}

void GeoJsonWriter::add(const Shape& shape, Json properties) {
    if (const auto* line = std::get_if<Line>(&shape)) {
        if (line->thickness > 0) {
            properties["width"] = line->thickness;
        }
        add("LineString", positionsOf(line->points), properties);
        return;
    }
    Stroke ring = closed(piecesOf(shape).front());
    if (signedArea(ring) < 0) {
        std::ranges::reverse(ring);
    }
    add("Polygon", Json::array({positionsOf(ring)}), properties);
}

std::string GeoJsonWriter::text() const {
    return R"({"type":"FeatureCollection","features":[)" + features_ + "\n]}\n";
}

Json GeoJsonWriter::positionsOf(std::span<const Point> points) const {
    constexpr double perDegree = 1e9; // A tenth of a millimetre.
    Json positions = Json::array();
    for (const Point p : points) {
        const Point degrees = projection_.fromPlan(p) * perDegree;
        positions.push_back({std::round(degrees.x) / perDegree, std::round(degrees.y) / perDegree});
    }
    return positions;
}

void GeoJsonWriter::add(const char* type, const Json& coordinates, const Json& properties) {
    const Json feature{{"type", "Feature"},
                       {"properties", properties},
                       {"geometry", {{"type", type}, {"coordinates", coordinates}}}};
    features_.append(features_.empty() ? "\n" : ",\n").append(feature.dump());
}

std::string geoJsonOf(const Scenario& scenario) {
    const Site& site = scenario.site;
    GeoJsonWriter writer(scenario);
    for (const ElementRef own : allElements(site)) {
        const Json properties = propertiesOf(site, own);
        const ElementRef ref = placeOf(site, own);
        if (const Shape* shape = ref.part == Part::Camera ? nullptr : shapeOf(site, ref)) {
            writer.add(*shape, properties);
        } else if (ref.part == Part::Camera) {
            addCamera(writer, site.cameras[ref.index], properties);
        } else if (ref.part == Part::Gate || ref.part == Part::Counter) {
            writer.add(Line{handlesOf(site, ref), 0}, properties);
        } else {
            for (const Ring& piece : piecesOf(site, ref)) {
                writer.add(Polygon{piece}, properties);
            }
        }
    }
    return writer.text();
}

} // namespace throng
