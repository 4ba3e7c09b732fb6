#pragma once

// The geometry of DXF's entities.

#include "core/plans/cad/dxf_groups.h"

#include <Eigen/Geometry>

#include <variant>

namespace throng::dxf {

using Point3 = Eigen::Vector3d;
using Frame = Eigen::Affine3d;
using Curve = std::vector<Point3>;

struct Drawn {
    Curve curve;
    double width = 0;
};

/// A hatch or a solid, by its boundaries.
struct Filled {
    std::vector<Curve> loops;
};

/// The unit circle in a frame.
struct Round {
    Frame frame;
};

using Figure = std::variant<Drawn, Filled, Round>;

Point3 pointOf(const DxfRecord& record, int code);
/// The plane in which an entity is drawn, by the format's "arbitrary axis algorithm".
Frame planeOf(const DxfRecord& record);

/// Nothing for a kind that is not read. An old polyline's vertices are records of their own.
std::optional<Figure> figureOf(const DxfRecord& entity, const std::vector<DxfRecord>& vertices);

} // namespace throng::dxf
