#include "core/scenario/shape.h"

namespace throng {
namespace {

std::vector<Ring> pieces(const Polygon& polygon) {
    return {polygon.points};
}

std::vector<Ring> pieces(const Circle& circle) {
    const int sides = std::clamp(static_cast<int>(std::sqrt(circle.radius) * 6), 4, 24) * 4;
    // The corners stand a little outside the circle, so that the areas are equal.
    const double wedge = 2 * std::numbers::pi / sides;
    const double radius = circle.radius * std::sqrt(wedge / std::sin(wedge));
    Ring ring;
    for (int side = 0; side < sides; ++side) {
        ring.push_back(circle.centre + direction(360.0 * side / sides) * radius);
    }
    return {ring};
}

std::vector<Ring> pieces(const Line& line) {
    const bool closed = line.points.size() > 2 && line.points.front() == line.points.back();
    std::vector<Ring> rings;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        Segment part{line.points[i - 1], line.points[i]};
        if (part.from == part.to) {
            continue;
        }
        // Parts run on past a joint, which fills its outer corner.
        const Point overrun = unit(part.to - part.from) * (line.thickness / 2);
        part.from -= closed || i > 1 ? overrun : Point{};
        part.to += closed || i + 1 < line.points.size() ? overrun : Point{};
        rings.push_back(thickened(part, line.thickness));
    }
    return rings;
}

} // namespace

std::vector<Ring> piecesOf(const Shape& shape) {
    return std::visit([](const auto& kind) { return pieces(kind); }, shape);
}

Box boundsOf(const Shape& shape) {
    return boundsOf(piecesOf(shape));
}

double areaOf(const Shape& shape) {
    double area = 0;
    for (const Ring& piece : piecesOf(shape)) {
        area += std::abs(signedArea(piece));
    }
    return area;
}

bool contains(const Shape& shape, Point p) {
    return std::ranges::any_of(piecesOf(shape),
                               [p](const Ring& ring) { return contains(ring, p); });
}

void shiftBy(Shape& shape, Point shift) {
    std::visit(
        [shift]<class Kind>(Kind& kind) {
            if constexpr (std::same_as<Kind, Circle>) {
                kind.centre += shift;
            } else {
                std::ranges::for_each(kind.points, [shift](Point& p) { p += shift; });
            }
        },
        shape);
}

void scaleBy(Shape& shape, double factor) {
    std::visit(
        [factor]<class Kind>(Kind& kind) {
            if constexpr (std::same_as<Kind, Circle>) {
                kind = {kind.centre * factor, kind.radius * factor};
            } else {
                std::ranges::for_each(kind.points, [factor](Point& p) { p = p * factor; });
            }
        },
        shape);
    if (Line* line = std::get_if<Line>(&shape)) {
        line->thickness *= factor;
    }
}

std::vector<int> cellsInside(const Grid& grid, const Shape& shape) {
    std::vector<int> cells;
    for (const Ring& piece : piecesOf(shape)) {
        std::ranges::copy(grid.cellsInside({&piece, 1}), std::back_inserter(cells));
    }
    if (!std::ranges::is_sorted(cells, std::less_equal())) {
        std::ranges::sort(cells);
        cells.erase(std::ranges::unique(cells).begin(), cells.end());
    }
    return cells;
}

} // namespace throng
