#pragma once

#include "core/base/geometry.h"
#include "core/base/grid.h"

#include <variant>

namespace throng {

struct Polygon {
    Ring points;

    friend bool operator==(const Polygon&, const Polygon&) = default;
};

struct Circle {
    Point centre;
    double radius = 1;

    friend bool operator==(const Circle&, const Circle&) = default;
};

/// A wall or a fence: an open line with a thickness.
struct Line {
    std::vector<Point> points;
    double thickness = 0.2;

    friend bool operator==(const Line&, const Line&) = default;
};

using Shape = std::variant<Polygon, Circle, Line>;

/// Rings, possibly overlapping, that together cover the shape.
std::vector<Ring> piecesOf(const Shape& shape);
Box boundsOf(const Shape& shape);
double areaOf(const Shape& shape);
bool contains(const Shape& shape, Point p);
void shiftBy(Shape& shape, Point shift);
/// About the origin.
void scaleBy(Shape& shape, double factor);
/// The cells whose centres lie in the shape, in order.
std::vector<int> cellsInside(const Grid& grid, const Shape& shape);

} // namespace throng
