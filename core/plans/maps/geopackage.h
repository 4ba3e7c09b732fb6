#pragma once

#include "core/plans/maps/features.h"

namespace throng {

/// One set for each table of features. Throws InputError.
FeatureMap parseGeoPackage(std::string bytes);

/// Well-known binary.
Geometry parseWkb(std::string_view bytes);

} // namespace throng
