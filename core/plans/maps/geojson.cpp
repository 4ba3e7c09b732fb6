#include "core/plans/maps/geojson.h"

#include "core/base/encoding.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

using Kind = Geometry::Kind;

/// The kinds are those of each depth of its lists.
Geometry geometryOf(const Json& coordinates, std::span<const Kind> kinds) {
    Geometry made{kinds.front()};
    for (const Json& item : coordinates.get_ref<const Json::array_t&>()) {
        if (kinds.size() > 1) {
            made.parts.push_back(geometryOf(item, kinds.subspan(1)));
        } else if (!item.empty()) {
            made.add({item.at(0).get<double>(), item.at(1).get<double>()},
                     item.size() > 2 && item[2].is_number() ? std::optional(item[2].get<double>())
                                                            : std::nullopt);
        }
    }
    return made;
}

Geometry geometryOf(const Json& json) {
    using enum Geometry::Kind;
    static const std::map<std::string, std::vector<Kind>> known{
        {"multipoint", {Points}},
        {"linestring", {Line}},
        {"multilinestring", {Collection, Line}},
        {"polygon", {Surface, Line}},
        {"multipolygon", {Collection, Surface, Line}}};
    const std::string type = json.is_null() ? "" : json.at("type").get<std::string>();
    if (const auto found = known.find(lowerCase(type)); found != known.end()) {
        return geometryOf(json.at("coordinates"), found->second);
    }
    if (lowerCase(type) == "point") {
        return geometryOf(Json::array({json.at("coordinates")}), known.at("multipoint"));
    }
    if (!json.is_null() && !json.contains("geometries")) {
        throw InputError("\"%1\" is no geometry of GeoJSON's. Export the map as GeoJSON.",
                         type.substr(0, 40));
    }
    Geometry collection;
    for (const Json& part : json.is_null() ? json : json["geometries"]) {
        collection.parts.push_back(geometryOf(part));
    }
    return collection;
}

/// Some programs keep OpenStreetMap's tags in an object of their own.
void takeTags(Feature& feature, const Json& properties) {
    for (const auto& item : properties.items()) {
        const Json& value = item.value();
        if (value.is_object() && item.key() == "tags") {
            takeTags(feature, value);
        } else if (value.is_primitive() && !value.is_null()) {
            feature.setTag(item.key(), value.is_string() ? value.get<std::string>() : value.dump());
        }
    }
}

Feature featureOf(const Json& json) {
    if (!json.contains("geometry")) {
        return {geometryOf(json)};
    }
    Feature feature{geometryOf(json["geometry"])};
    takeTags(feature, json.value("properties", Json()));
    return feature;
}

} // namespace

bool isGeoJson(const Json& file) {
    return file.contains("type") && !file.contains("scenario");
}

FeatureMap mapOfGeoJson(const Json& file) {
    try {
        // Before RFC 7946, a file could name its coordinate system.
        FeatureSet set{file.value("name", ""), file.value("/crs/properties/name"_json_pointer, "")};
        if (const double code = file.value("/crs/properties/code"_json_pointer, 0.0); code > 0) {
            set.crs = "EPSG:" + formatNumber(code);
        }
        if (!file.contains("features")) {
            set.features = {featureOf(file)};
        } else {
            std::ranges::transform(file["features"], std::back_inserter(set.features), featureOf);
        }
        return {{std::move(set)}};
    } catch (const Json::exception& error) {
        const std::string_view what = error.what();
        throw InputError("This is not GeoJSON that can be read (%1). Export the map again.",
                         what.substr(what.find("] ") + 2));
    }
}

} // namespace throng
