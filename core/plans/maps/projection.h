#pragma once

#include "core/scenario/scenario.h"

#include <memory>

namespace throng {

/// WGS 84, with the longitude first.
inline constexpr const char* longitudeAndLatitude = "OGC:CRS84";

/// Whether coordinates that state no system can only be degrees: as metres, nobody would fit.
bool areDegrees(const Box& bounds);
/// A drawing office's own grid is not. Throws InputError for a system that is unknown.
bool isOnEarth(const std::string& crs);

/// A projection in which lengths near the bounds are true to 0.1%: the given one if it is, and
/// otherwise a transverse Mercator with its origin at their corner.
Georeference groundFor(const std::string& crs, const Box& bounds);

/// Between a coordinate system, with its easting or longitude first, and a scenario's metres.
/// It opens no file but PROJ's own database, and no connection. Throws InputError.
class Projection {
public:
    Projection(const std::string& crs, const Georeference& ground);

    Point toPlan(Point coordinates) const;
    Point fromPlan(Point metres) const;

private:
    struct Operation;

    std::shared_ptr<const Operation> operation_;
    Point origin_;
};

} // namespace throng
