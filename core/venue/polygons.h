#pragma once

#include "core/base/geometry.h"

#include <memory>

struct GEOSGeom_t;

namespace throng {

/// A region as outlines that don't cross: anticlockwise round the floor, clockwise round its holes.
/// Each outer ring is followed by its holes.
using Outlines = std::vector<Ring>;

/// A part of the plane, of any number of pieces with holes. All use of GEOS is here.
class Polygons {
public:
    /// All that any of them covers.
    explicit Polygons(std::span<const Ring> rings = {});

    Polygons operator|(const Polygons& other) const;
    Polygons operator-(const Polygons& other) const;
    /// With sharp corners. Below 0, it shrinks.
    Polygons grown(double by) const;

    double area() const;
    std::vector<Outlines> pieces() const;

private:
    explicit Polygons(GEOSGeom_t* geometry);

    std::shared_ptr<GEOSGeom_t> geometry_;
};

/// With as few corners as keep it within `tolerance` of the ring.
Ring simplified(const Ring& ring, double tolerance);

} // namespace throng
