#pragma once

#include "core/plans/maps/features.h"
#include "core/scenario/json_text.h"

namespace throng {

bool isGeoJson(const Json& file);
/// Throws InputError.
FeatureMap mapOfGeoJson(const Json& file);

} // namespace throng
