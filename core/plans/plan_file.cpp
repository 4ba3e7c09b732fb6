#include "core/plans/plan_file.h"

#include "core/base/encoding.h"
#include "core/plans/cad/dxf.h"
#include "core/plans/cad/dxf_groups.h"
#include "core/plans/drawing/importer.h"
#include "core/plans/maps/geojson.h"
#include "core/plans/maps/geojson_writer.h"
#include "core/plans/maps/geopackage.h"
#include "core/plans/maps/map_drawing.h"
#include "core/plans/maps/shapefile.h"
#include "core/plans/maps/wkt.h"
#include "core/plans/vadere/vadere.h"
#include "core/scenario/checks.h"
#include "core/tables/formats/database.h"
#include "core/tables/formats/zip_file.h"
#include "core/tables/table.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

/// Any map but bare WKT should say what its numbers are.
Drawing drawingOfMap(FeatureMap map, const std::string& crs) {
    const bool isStated =
        !crs.empty() || std::ranges::none_of(map.sets, &std::string::empty, &FeatureSet::crs);
    Drawing drawing = drawingOf(std::move(map), crs);
    if (!drawing.georeference) {
        drawing.doubtAboutUnit = Message(
            "The map states no coordinate system, so its numbers were taken for metres (--crs).");
    } else if (!isStated) {
        const Message note("Its coordinates were taken for longitude and latitude.");
        drawing.notes.insert(drawing.notes.begin(), note);
    }
    return drawing;
}

Message withNoFloor(const PlanFile& plan) {
    const auto* drawing = std::get_if<Drawing>(&plan);
    const Box box = drawing ? boundsOf(*drawing) : Box();
    const double across = box.empty() ? 0 : std::max(box.size().x, box.size().y);
    if (across >= 1 && across * drawing->metresPerUnit < 1) {
        return Message("In its unit the plan is only %1 m across, and has no room for anyone. If "
                       "it was drawn in metres, say so (--unit m).",
                       across * drawing->metresPerUnit);
    }
    return Message(
        "The plan has no shape that could be a floor or a wall. Check its layers and its unit.");
}

} // namespace

PlanFile parsePlan(std::string bytes, const std::string& crs) {
    if (isBinaryDxf(bytes)) {
        return parseDxf(std::move(bytes));
    }
    if (isSqlite(bytes)) {
        return drawingOfMap(parseGeoPackage(std::move(bytes)), crs);
    }
    if (bytes.starts_with("AC10")) {
        throw InputError("This is a DWG drawing. Save it as DXF.");
    }
    if (isZip(bytes)) {
        throw InputError(
            "This is a zip file. Unpack it, and open the plan or the .shp file in it.");
    }
    const std::string text = decodeText(bytes);
    const std::string_view words =
        std::string_view(text).substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
    if (words.empty()) {
        throw InputError("The file is empty.");
    }
    if (text.contains('\0') || words.starts_with('<')) {
        throw InputError("This is no plan that can be read. Export it as DXF, GeoJSON, GeoPackage, "
                         "a shapefile or WKT.");
    }
    if (words.starts_with('{')) {
        const Json file = parseJson(text);
        return isGeoJson(file) ? PlanFile(drawingOfMap(mapOfGeoJson(file), crs))
                               : importOfVadere(file);
    }
    if (parseNumber(trimmed(words.substr(0, words.find('\n'))))) {
        return parseDxf(std::move(bytes));
    }
    return isWktTable(text) ? drawingOfMap(parseWktTable(text), crs)
                            : drawingOf(parseWkt(text), crs);
}

PlanFile readPlan(const Path& path, const std::string& crs) {
    std::string bytes = readBytes(path);
    return about(path.string(), [&] {
        return isShapefile(bytes) ? drawingOfMap(readShapefile(path), crs)
                                  : parsePlan(std::move(bytes), crs);
    });
}

Import importOf(const PlanFile& plan, const std::string& name) {
    const auto* drawing = std::get_if<Drawing>(&plan);
    Import result = drawing ? importOf(*drawing) : std::get<Import>(plan);
    if (result.scenario.site.floors.empty()) {
        throw InputError(withNoFloor(plan));
    }
    result.scenario.name = result.scenario.name.empty() ? name : result.scenario.name;
    if (!hasErrors(checkValues(result.scenario))) {
        result.floorArea = planOf(result.scenario.site).floorArea;
    }
    return result;
}

void exportPlan(const Scenario& scenario, const Path& path) {
    refuseErrors(checkValues(scenario));
    if (lowerCase(path.extension().string()).ends_with("json")) {
        writeAtomically(path, geoJsonOf(scenario));
        return;
    }
    Site site = scenario.site;
    site.exits.clear();
    writeAtomically(path, wktOf(planOf(site).walkable));
}

} // namespace throng
