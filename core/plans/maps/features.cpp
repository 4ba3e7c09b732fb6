#include "core/plans/maps/features.h"

#include "core/base/encoding.h"
#include "core/plans/drawing/arcs.h"
#include "core/tables/table.h"

namespace throng {
namespace {

using Kind = Geometry::Kind;

void addLine(const Geometry& curve, Stroke& stroke) {
    const std::vector<Point>& points = curve.points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (curve.kind == Kind::Arcs && i > 0 && i + 1 < points.size()) {
            extendThrough(stroke, points[i], points[i + 1]);
            ++i;
        } else {
            stroke.push_back(points[i]);
        }
    }
    for (const Geometry& part : curve.parts) {
        addLine(part, stroke);
    }
}

Stroke lineOf(const Geometry& curve) {
    Stroke stroke;
    addLine(curve, stroke);
    return stroke;
}

std::optional<double> heightOf(const Geometry& geometry) {
    return geometry.parts.empty() ? geometry.height : heightOf(geometry.parts.front());
}

} // namespace

void Geometry::add(Point point, std::optional<double> z) {
    constexpr double largest = 1e15;
    if (const bool isNear = std::abs(point.x) < largest && std::abs(point.y) < largest; !isNear) {
        throw InputError("A coordinate is no number, or is far too large. Export the map again.");
    }
    points.push_back(point);
    if (z && std::abs(*z) < largest) {
        height = std::min(*z, height.value_or(*z));
    }
}

void Feature::setTag(std::string_view key, std::string_view value) {
    const std::string name = lowerCase(trimmed(key));
    const std::string text = decodeText(std::string(trimmed(value)));
    if (!text.empty()) {
        tags[name] = name == "name" ? text : lowerCase(text);
    }
}

std::string Feature::operator[](const std::string& key) const {
    const auto found = tags.find(key);
    return found == tags.end() ? "" : found->second;
}

std::vector<Mark> marksOf(const Geometry& geometry) {
    std::vector<Mark> marks;
    const double height = heightOf(geometry).value_or(0);
    if (geometry.kind == Kind::Collection) {
        for (const Geometry& part : geometry.parts) {
            std::ranges::move(marksOf(part), std::back_inserter(marks));
        }
    } else if (geometry.kind == Kind::Surface) {
        Outlines rings;
        std::ranges::transform(geometry.parts, std::back_inserter(rings), lineOf);
        std::erase(rings, Ring());
        marks.assign(rings.empty() ? 0 : 1, {rings, 0, height});
    } else if (const Stroke line = lineOf(geometry);
               geometry.kind != Kind::Points && !line.empty()) {
        marks.push_back({line, 0, height});
    }
    return marks;
}

std::vector<Point> pointsOf(const Geometry& geometry) {
    std::vector<Point> points = geometry.kind == Kind::Points ? geometry.points : Stroke();
    for (const Geometry& part : geometry.parts) {
        std::ranges::copy(pointsOf(part), std::back_inserter(points));
    }
    return points;
}

} // namespace throng
