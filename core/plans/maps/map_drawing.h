#pragma once

#include "core/plans/maps/features.h"

namespace throng {

/// In metres, with the features sorted into layers by what they are. A coordinate system that is
/// given stands in place of the map's own.
Drawing drawingOf(FeatureMap map, const std::string& crs = "");

} // namespace throng
