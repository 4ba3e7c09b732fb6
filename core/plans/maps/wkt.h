#pragma once

#include "core/plans/maps/features.h"

namespace throng {

/// Whether a text has a table's rows, and not geometries alone.
bool isWktTable(std::string_view text);

/// One geometry after another. JuPedSim's three collections are its floor, exits and spawn areas.
FeatureMap parseWkt(std::string_view text);
/// A table with a column of WKT, whose other columns are tags.
FeatureMap parseWktTable(std::string_view text);

/// A MULTIPOLYGON.
std::string wktOf(const Outlines& floor);

} // namespace throng
