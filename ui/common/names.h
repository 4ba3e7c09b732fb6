#pragma once

#include "core/scenario/scenario.h"

#include <QString>

namespace throng {

// The names that Throng gives are English in every file. These show them plainly, in the user's
// language, and any other name as it is.

QString shownName(const Latent& latent);
/// With its unit.
QString shownValue(LatentKind kind, double value);
QString shownLayoutName(const std::string& name);
/// Of a kind of sensor, or of a sensor that is named after its layout, its kind and a number.
QString shownSensorName(const std::string& name);

} // namespace throng
