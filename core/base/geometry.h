#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numbers>
#include <optional>
#include <span>
#include <vector>

namespace throng {

template <class T>
struct Vector2 {
    T x{};
    T y{};

    friend bool operator==(Vector2, Vector2) = default;
    friend Vector2 operator+(Vector2 a, Vector2 b) { return {a.x + b.x, a.y + b.y}; }
    friend Vector2 operator-(Vector2 a, Vector2 b) { return {a.x - b.x, a.y - b.y}; }
    friend Vector2 operator*(Vector2 a, T factor) { return {a.x * factor, a.y * factor}; }
    friend Vector2& operator+=(Vector2& a, Vector2 b) { return a = a + b; }
    friend Vector2& operator-=(Vector2& a, Vector2 b) { return a = a - b; }
    friend T dot(Vector2 a, Vector2 b) { return a.x * b.x + a.y * b.y; }
    /// Positive when b points to the left of a.
    friend T cross(Vector2 a, Vector2 b) { return a.x * b.y - a.y * b.x; }
    friend T length(Vector2 a) { return std::sqrt(dot(a, a)); }
    friend Vector2 leftOf(Vector2 a) { return {-a.y, a.x}; }
    friend Vector2 limited(Vector2 a, T longest) {
        return a * std::min<T>(1, longest / (length(a) + std::numeric_limits<T>::min()));
    }
    /// The zero vector stays zero.
    [[gnu::always_inline]] friend Vector2 unit(Vector2 a) {
        return a == Vector2{} ? a : a * (1 / length(a));
    }
};

/// A place in the user's coordinates, which may be far from their origin.
using Point = Vector2<double>;
/// A place measured from a venue's own corner, or a velocity: small enough for single precision.
using Vec = Vector2<float>;

inline Vec toVec(Point p) {
    return {static_cast<float>(p.x), static_cast<float>(p.y)};
}

inline Point toPoint(Vec v) {
    return {v.x, v.y};
}

inline double radians(double degrees) {
    return degrees * std::numbers::pi / 180;
}

/// The unit vector at an angle anticlockwise from the x axis.
inline Point direction(double degrees) {
    return {std::cos(radians(degrees)), std::sin(radians(degrees))};
}

inline double degreesOf(Point offset) {
    return std::atan2(offset.y, offset.x) * 180 / std::numbers::pi;
}

template <class T>
struct BasicSegment {
    Vector2<T> from;
    Vector2<T> to;

    Vector2<T> at(T share) const { return from + (to - from) * share; }

    Vector2<T> middle() const { return at(0.5); }
    BasicSegment moved(Vector2<T> shift) const { return {from + shift, to + shift}; }
    BasicSegment reversed() const { return {to, from}; }
    /// The unit vector that points to its left.
    Vector2<T> normal() const { return leftOf(unit(to - from)); }
    bool hasOnItsLeft(Vector2<T> p) const { return cross(to - from, p - from) > 0; }
    T distanceTo(Vector2<T> p) const { return length(nearestTo(p) - p); }

    Vector2<T> nearestTo(Vector2<T> p) const {
        const Vector2<T> span = to - from;
        const T squared = std::max(dot(span, span), std::numeric_limits<T>::min());
        return from + span * std::clamp<T>(dot(p - from, span) / squared, 0, 1);
    }

    /// How far along this segment, from 0 to 1, the other crosses it. A line through the joint of
    /// two segments crosses exactly one of them.
    std::optional<T> crossing(const BasicSegment& other) const {
        const T before = cross(other.to - other.from, from - other.from);
        const T after = cross(other.to - other.from, to - other.from);
        if ((before > 0) == (after > 0) ||
            (cross(to - from, other.from - from) > 0) == (cross(to - from, other.to - from) > 0)) {
            return std::nullopt;
        }
        return before / (before - after);
    }
};

using Segment = BasicSegment<double>;

struct Box {
    static constexpr double infinity = std::numeric_limits<double>::infinity();
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    friend bool operator==(const Box&, const Box&) = default;
    bool empty() const { return low.x > high.x; }
    Point size() const { return high - low; }
    Point centre() const { return (low + high) * 0.5; }
    Box moved(Point shift) const { return {low + shift, high + shift}; }
    Box grown(double margin) const {
        return {low - Point{margin, margin}, high + Point{margin, margin}};
    }
    bool contains(Point p) const {
        return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
    }
    bool overlaps(const Box& other) const {
        return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y &&
               other.low.y < high.y;
    }
    /// The part that lies in the other.
    Box within(const Box& other) const {
        return overlaps(other)
                   ? Box{{std::max(low.x, other.low.x), std::max(low.y, other.low.y)},
                         {std::min(high.x, other.high.x), std::min(high.y, other.high.y)}}
                   : Box();
    }
    void include(Point p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    void include(const Box& other) {
        if (!other.empty()) {
            include(other.low);
            include(other.high);
        }
    }
};

struct Interval {
    double low = 0;
    double high = 1;

    friend bool operator==(const Interval&, const Interval&) = default;
};

/// A closed outline; the last point joins the first.
using Ring = std::vector<Point>;

Box boundsOf(std::span<const Point> points);
Box boundsOf(std::span<const Ring> rings);
Box boundSegment(Segment segment);
std::vector<Segment> edgesOf(const Ring& ring);
/// Positive for an anticlockwise ring.
double signedArea(const Ring& ring);
bool contains(const Ring& ring, Point p);
/// Inside an odd number of them: in an outline, and in none of its holes.
bool isWithin(std::span<const Ring> rings, Point p);
/// The part of a convex ring in which a linear function is at least 0.
Ring clipped(const Ring& ring, const std::function<double(Point)>& inside);

struct SelfIntersection {
    Point position;
    std::size_t firstEdge = 0;
    std::size_t secondEdge = 0;
};

/// A point at which two non-adjacent edges cross or touch.
std::optional<SelfIntersection> findSelfIntersection(const Ring& ring);
Ring rectangle(Point low, Point high);
/// The rectangle of a given thickness that has the segment as its centre line.
Ring thickened(Segment segment, double thickness);

} // namespace throng
