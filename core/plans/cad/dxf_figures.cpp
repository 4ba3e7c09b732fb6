#include "core/plans/cad/dxf_figures.h"

#include "core/plans/drawing/arcs.h"

namespace throng::dxf {
namespace {

constexpr int chordsInASpan = 8;

Point flatPointOf(const DxfRecord& record, int code) {
    return {record.number(code), record.number(code + 10)};
}

Curve lifted(const Stroke& stroke, const Frame& plane, double elevation = 0) {
    Curve curve;
    for (const Point p : stroke) {
        curve.push_back(plane * Point3(p.x, p.y, elevation));
    }
    return curve;
}

Curve pointsOf(const std::vector<DxfRecord>& vertices, int code) {
    Curve points;
    for (const DxfRecord& vertex : vertices) {
        points.push_back(pointOf(vertex, code));
    }
    return points;
}

Stroke bulging(const std::vector<DxfRecord>& vertices, bool isClosed) {
    Stroke stroke;
    double bulge = 0;
    for (const DxfRecord& vertex : vertices) {
        extend(stroke, flatPointOf(vertex, 10), bulge);
        bulge = vertex.number(42);
    }
    if (isClosed && !stroke.empty()) {
        extend(stroke, stroke.front(), bulge);
    }
    return stroke;
}

/// The widest part stands for all of a line that tapers.
double widthOf(const DxfRecord& polyline, const std::vector<DxfRecord>& vertices) {
    double width = std::max({0.0, polyline.number(43), polyline.number(40), polyline.number(41)});
    for (const DxfRecord& vertex : vertices) {
        width = std::max({width, vertex.number(40), vertex.number(41)});
    }
    return width;
}

std::optional<Figure> oldPolyline(const DxfRecord& entity, std::vector<DxfRecord> vertices) {
    constexpr unsigned inSpace = 8;
    constexpr unsigned mesh = 16U | 64U;
    constexpr unsigned controlPoint = 16;
    if (entity.hasFlag(70, mesh)) {
        return std::nullopt;
    }
    std::erase_if(vertices,
                  [](const DxfRecord& vertex) { return vertex.hasFlag(70, controlPoint); });
    if (!entity.hasFlag(70, inSpace)) {
        return Drawn{
            lifted(bulging(vertices, entity.hasFlag(70, 1)), planeOf(entity), entity.number(30)),
            widthOf(entity, vertices)};
    }
    if (entity.hasFlag(70, 1) && !vertices.empty()) {
        vertices.push_back(vertices.front());
    }
    return Drawn{pointsOf(vertices, 10)};
}

/// A cubic between each two points, with slopes from their neighbours.
Curve smoothThrough(const Curve& points, bool isClosed) {
    const auto count = std::ssize(points);
    const auto at = [&](std::ptrdiff_t i) -> const Point3& {
        return points[isClosed ? (i + count) % count : std::clamp<std::ptrdiff_t>(i, 0, count - 1)];
    };
    Curve curve(points.begin(), points.begin() + std::min<std::ptrdiff_t>(count, 1));
    for (std::ptrdiff_t i = 0; i < count - (isClosed ? 0 : 1); ++i) {
        const double reach = (at(i + 1) - at(i)).norm() / 3;
        const Point3 out = at(i) + (at(i + 1) - at(i - 1)).normalized() * reach;
        const Point3 in = at(i + 1) - (at(i + 2) - at(i)).normalized() * reach;
        for (int chord = 1; chord <= chordsInASpan; ++chord) {
            const double t = 1.0 * chord / chordsInASpan;
            const double s = 1 - t;
            curve.emplace_back(s * s * (s * at(i) + 3 * t * out) +
                               t * t * (3 * s * in + t * at(i + 1)));
        }
    }
    return curve;
}

/// By de Boor's algorithm, or through its fit points if it has no control points.
Curve splineOf(const DxfRecord& spline, int degreeCode, int weightCode) {
    const auto degree = static_cast<std::size_t>(std::clamp(spline.number(degreeCode), 1.0, 25.0));
    const Curve controls = pointsOf(spline.splitAt(10), 10);
    const std::vector<double> knots = spline.numbers(40);
    if (knots.size() != controls.size() + degree + 1 || !std::ranges::is_sorted(knots)) {
        return smoothThrough(pointsOf(spline.splitAt(11), 11), spline.hasFlag(70, 1));
    }
    std::vector<double> weights = spline.numbers(weightCode);
    weights.resize(controls.size(), 1);
    Curve curve;
    for (std::size_t span = degree; span < controls.size(); ++span) {
        for (int chord = curve.empty() ? 0 : 1;
             chord <= chordsInASpan && knots[span + 1] > knots[span]; ++chord) {
            const double t = std::lerp(knots[span], knots[span + 1], 1.0 * chord / chordsInASpan);
            std::vector<Eigen::Vector4d> d;
            for (std::size_t i = span - degree; i <= span; ++i) {
                d.emplace_back(Eigen::Vector4d(controls[i].homogeneous()) *
                               std::max(weights[i], 1e-9));
            }
            for (std::size_t r = 1; r <= degree; ++r) {
                for (std::size_t j = degree; j >= r; --j) {
                    const double from = knots[span - degree + j];
                    d[j] = d[j - 1] +
                           (d[j] - d[j - 1]) * ((t - from) / (knots[span + 1 + j - r] - from));
                }
            }
            curve.emplace_back(d[degree].hnormalized());
        }
    }
    return curve;
}

Stroke hatchEdge(const DxfRecord& edge) {
    const double kind = edge.number(72);
    if (kind == 1) {
        return {flatPointOf(edge, 10), flatPointOf(edge, 11)};
    }
    if (kind == 4) {
        Stroke stroke;
        for (const Point3& p : splineOf(edge, 94, 42)) {
            stroke.push_back({p.x(), p.y()});
        }
        return stroke;
    }
    const Point major = kind == 2 ? Point{edge.number(40), 0} : flatPointOf(edge, 11);
    const double ratio = kind == 2 ? 1 : edge.number(40);
    const auto parameter = [&](int code) {
        const Point towards = direction(edge.number(code));
        return degreesOf({towards.x * ratio, towards.y});
    };
    // The angles of a clockwise edge are measured clockwise.
    return arcOf(flatPointOf(edge, 10), major,
                 leftOf(major) * (edge.number(73, 1) == 0 ? -ratio : ratio), parameter(50),
                 sweepOf(parameter(50), parameter(51)));
}

Filled hatchOf(DxfRecord hatch) {
    const Frame plane = planeOf(hatch);
    const double elevation = hatch.number(30);
    // The pattern and its seeds follow the boundaries.
    hatch.groups.erase(std::ranges::find(hatch.groups, 75, &DxfGroup::code), hatch.groups.end());
    Filled filled;
    for (const DxfRecord& path : hatch.splitAt(92)) {
        std::vector<Stroke> edges;
        if (path.hasFlag(92, 2)) {
            edges = {bulging(path.splitAt(10), true)};
        } else {
            std::ranges::transform(path.splitAt(72), std::back_inserter(edges), hatchEdge);
        }
        for (const Stroke& loop : chained(edges, 1e-4 * length(boundsOf(edges).size()))) {
            filled.loops.push_back(lifted(loop, plane, elevation));
        }
    }
    return filled;
}

Curve cornersOf(const DxfRecord& entity, const Frame& frame, std::initializer_list<int> codes) {
    Curve corners;
    for (const int code : codes) {
        if (!entity.numbers(code).empty()) {
            corners.push_back(frame * pointOf(entity, code));
        }
    }
    return corners;
}

Curve ellipseOf(const DxfRecord& entity) {
    const Point3 major = pointOf(entity, 11);
    Frame frame(Eigen::Translation3d(pointOf(entity, 10)));
    frame.linear().col(0) = major;
    frame.linear().col(1) = planeOf(entity).linear().col(2).cross(major) * entity.number(40, 1);
    const double from = entity.number(41) / radians(1);
    return lifted(
        arcOf({}, {1, 0}, {0, 1}, from, sweepOf(from, entity.number(42) / radians(1) - 1e-4)),
        frame);
}

} // namespace

Point3 pointOf(const DxfRecord& record, int code) {
    return {record.number(code), record.number(code + 10), record.number(code + 20)};
}

Frame planeOf(const DxfRecord& record) {
    const Point3 z =
        Point3(record.number(210), record.number(220), record.number(230, 1)).normalized();
    const bool isLevel = z.head<2>().cwiseAbs().maxCoeff() < 1.0 / 64;
    const Point3 x = Point3::Unit(isLevel ? 1 : 2).cross(z).normalized();
    Frame plane = Frame::Identity();
    plane.linear() << x, z.cross(x), z;
    return plane;
}

std::optional<Figure> figureOf(const DxfRecord& entity, const std::vector<DxfRecord>& vertices) {
    const std::string& kind = entity.kind;
    if (kind == "LINE") {
        return Drawn{{pointOf(entity, 10), pointOf(entity, 11)}};
    }
    if (kind == "LWPOLYLINE") {
        const std::vector<DxfRecord> own = entity.splitAt(10);
        return Drawn{
            lifted(bulging(own, entity.hasFlag(70, 1)), planeOf(entity), entity.number(38)),
            widthOf(entity, own)};
    }
    if (kind == "POLYLINE") {
        return oldPolyline(entity, vertices);
    }
    if (kind == "CIRCLE" || kind == "ARC") {
        Frame frame = planeOf(entity);
        frame.translate(pointOf(entity, 10)).scale(entity.number(40));
        const double from = entity.number(50);
        return kind == "CIRCLE"
                   ? Figure(Round{frame})
                   : Drawn{lifted(arcOf({}, {1, 0}, {0, 1}, from, sweepOf(from, entity.number(51))),
                                  frame)};
    }
    if (kind == "ELLIPSE") {
        return Drawn{ellipseOf(entity)};
    }
    if (kind == "SPLINE") {
        return Drawn{splineOf(entity, 71, 41)};
    }
    if (kind == "HATCH") {
        return hatchOf(entity);
    }
    if (kind == "SOLID" || kind == "TRACE") {
        return Filled{{cornersOf(entity, planeOf(entity), {10, 11, 13, 12})}};
    }
    if (kind == "3DFACE") {
        return Filled{{cornersOf(entity, Frame::Identity(), {10, 11, 12, 13})}};
    }
    return std::nullopt;
}

} // namespace throng::dxf
