#pragma once

#include "core/scenario/sensors.h"

namespace throng {

/// The settings that make a difference to it, by their keys in the file.
std::vector<std::string> keysFor(const Camera& camera);
std::vector<std::string> keysFor(const SensorKind& kind);

} // namespace throng
