#include "core/venue/polygons.h"

#include "core/base/message.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

namespace throng {
namespace {

GEOSContextHandle_t geos() {
    thread_local const std::unique_ptr<GEOSContextHandle_HS, void (*)(GEOSContextHandle_t)> own(
        GEOS_init_r(), GEOS_finish_r);
    return own.get();
}

template <class T>
T* succeeded(T* result) {
    if (!result) {
        throw InputError("The shapes of the plan cannot be merged. Redraw any that are very thin.");
    }
    return result;
}

std::shared_ptr<GEOSGeometry> held(GEOSGeometry* geometry) {
    return {succeeded(geometry), [](GEOSGeometry* own) { GEOSGeom_destroy_r(geos(), own); }};
}

GEOSGeometry* loopOf(const Ring& ring) {
    GEOSCoordSequence* points = GEOSCoordSeq_create_r(geos(), ring.size() + 1, 2);
    for (unsigned i = 0; i <= ring.size(); ++i) {
        GEOSCoordSeq_setXY_r(geos(), points, i, ring[i % ring.size()].x, ring[i % ring.size()].y);
    }
    return succeeded(GEOSGeom_createLinearRing_r(geos(), points));
}

Ring cornersOf(const GEOSGeometry* loop) {
    const GEOSCoordSequence* points = succeeded(GEOSGeom_getCoordSeq_r(geos(), loop));
    Ring ring(std::max(GEOSGetNumCoordinates_r(geos(), loop) - 1, 0));
    for (unsigned i = 0; i < ring.size(); ++i) {
        GEOSCoordSeq_getXY_r(geos(), points, i, &ring[i].x, &ring[i].y);
    }
    return ring;
}

/// Without its spikes.
GEOSGeometry* surfaceOf(const Ring& ring) {
    GEOSGeometry* polygon = GEOSGeom_createPolygon_r(geos(), loopOf(ring), nullptr, 0);
    if (GEOSisValid_r(geos(), polygon) == 1) {
        return polygon;
    }
    GEOSMakeValidParams* how = GEOSMakeValidParams_create_r(geos());
    GEOSMakeValidParams_setMethod_r(geos(), how, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos(), how, 0);
    GEOSGeometry* mended = GEOSMakeValidWithParams_r(geos(), held(polygon).get(), how);
    GEOSMakeValidParams_destroy_r(geos(), how);
    return succeeded(mended);
}

GEOSGeometry* unionOf(std::span<const Ring> rings) {
    std::vector<GEOSGeometry*> surfaces;
    for (const Ring& ring : rings) {
        if (ring.size() >= 3) {
            surfaces.push_back(surfaceOf(ring));
        }
    }
    const auto all = held(GEOSGeom_createCollection_r(geos(), GEOS_GEOMETRYCOLLECTION,
                                                      surfaces.data(), surfaces.size()));
    return GEOSisEmpty_r(geos(), all.get()) == 1 ? GEOSGeom_createEmptyPolygon_r(geos())
                                                 : GEOSUnaryUnion_r(geos(), all.get());
}

Ring turning(Ring ring, bool anticlockwise) {
    if ((signedArea(ring) > 0) != anticlockwise) {
        std::ranges::reverse(ring);
    }
    return ring;
}

} // namespace

Polygons::Polygons(std::span<const Ring> rings) : Polygons(unionOf(rings)) {}

Polygons::Polygons(GEOSGeometry* geometry) : geometry_(held(geometry)) {}

Polygons Polygons::operator|(const Polygons& other) const {
    return Polygons(GEOSUnion_r(geos(), geometry_.get(), other.geometry_.get()));
}

Polygons Polygons::operator-(const Polygons& other) const {
    return Polygons(GEOSDifference_r(geos(), geometry_.get(), other.geometry_.get()));
}

Polygons Polygons::grown(double by) const {
    constexpr double longestMitre = 5;
    return Polygons(GEOSBufferWithStyle_r(geos(), geometry_.get(), by, 1, GEOSBUF_CAP_FLAT,
                                          GEOSBUF_JOIN_MITRE, longestMitre));
}

double Polygons::area() const {
    double area = 0;
    GEOSArea_r(geos(), geometry_.get(), &area);
    return area;
}

std::vector<Outlines> Polygons::pieces() const {
    std::vector<Outlines> pieces;
    for (int i = 0; i < GEOSGetNumGeometries_r(geos(), geometry_.get()); ++i) {
        const GEOSGeometry* polygon = GEOSGetGeometryN_r(geos(), geometry_.get(), i);
        if (GEOSGeomTypeId_r(geos(), polygon) != GEOS_POLYGON ||
            GEOSisEmpty_r(geos(), polygon) == 1) {
            continue;
        }
        Outlines& rings = pieces.emplace_back();
        rings.push_back(turning(cornersOf(GEOSGetExteriorRing_r(geos(), polygon)), true));
        for (int hole = 0; hole < GEOSGetNumInteriorRings_r(geos(), polygon); ++hole) {
            rings.push_back(
                turning(cornersOf(GEOSGetInteriorRingN_r(geos(), polygon, hole)), false));
        }
    }
    return pieces;
}

Ring simplified(const Ring& ring, double tolerance) {
    if (ring.size() <= 3) {
        return ring;
    }
    const Ring corners =
        cornersOf(held(GEOSSimplify_r(geos(), held(loopOf(ring)).get(), tolerance)).get());
    return corners.size() < 3 || findSelfIntersection(corners) ? ring : corners;
}

} // namespace throng
