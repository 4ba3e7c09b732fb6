#pragma once

#include "core/scenario/site.h"

namespace throng {

/// Whether a sensor is in the site's chosen layout or, if there is no such layout, in none.
bool isInUse(const Camera& camera, const Site& site);
bool isInUse(const Counter& counter, const Site& site);

/// The sensors in use. None at all means that the whole floor is seen.
Sensors sensorsOf(const Site& site);
inline std::vector<Camera> camerasOf(const Site& site) {
    return sensorsOf(site).cameras;
}

/// Throws InputError, which lists the site's layouts, unless it has this one.
void requireLayout(const Site& site, const std::string& name);

/// The site's own, or else the usual ones.
std::vector<SensorKind> sensorKindsOf(const Site& site);

} // namespace throng
