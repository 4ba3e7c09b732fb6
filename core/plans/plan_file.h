#pragma once

#include "core/base/files.h"
#include "core/plans/drawing/drawing.h"

namespace throng {

/// A drawing, whose layers' roles and unit can still be chosen, or a whole scenario.
using PlanFile = std::variant<Drawing, Import>;

/// Reads a drawing, a map or a Vadere scenario, told apart by their contents. A coordinate system
/// that is given stands in place of a map's own.
PlanFile readPlan(const Path& path, const std::string& crs = "");
/// The same, of any but a shapefile, which is several files.
PlanFile parsePlan(std::string bytes, const std::string& crs = "");
/// Throws InputError if it has nothing to walk on.
Import importOf(const PlanFile& plan, const std::string& name);

/// The elements and sensors as GeoJSON, if the path ends so, and otherwise the floor as WKT. Throws
/// InputError if its shapes are broken.
void exportPlan(const Scenario& scenario, const Path& path);

} // namespace throng
