#include "core/base/geometry.h"

#include "core/base/boost_geometry.h"
#include "core/base/spatial_index.h"

#include <boost/geometry/algorithms/area.hpp>
#include <boost/geometry/algorithms/within.hpp>

#include <ranges>

namespace throng {

Box boundsOf(std::span<const Point> points) {
    Box box;
    for (const Point p : points) {
        box.include(p);
    }
    return box;
}

Box boundsOf(std::span<const Ring> rings) {
    Box box;
    for (const Ring& ring : rings) {
        for (const Point p : ring) {
            box.include(p);
        }
    }
    return box;
}

Box boundSegment(Segment segment) {
    return boundsOf(std::array{segment.from, segment.to});
}

std::vector<Segment> edgesOf(const Ring& ring) {
    std::vector<Segment> edges;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point next = ring[(i + 1) % ring.size()];
        if (next != ring[i]) {
            edges.push_back({ring[i], next});
        }
    }
    return edges;
}

double signedArea(const Ring& ring) {
    return boost::geometry::area(ring);
}

bool contains(const Ring& ring, Point p) {
    // This strategy is half-open: a point on an edge that two rings share lies in exactly one.
    return boost::geometry::within(p, ring, boost::geometry::strategy::within::franklin<Point>());
}

bool isWithin(std::span<const Ring> rings, Point p) {
    const auto holds = [p](const Ring& ring) { return contains(ring, p); };
    return std::ranges::count_if(rings, holds) % 2 == 1;
}

Ring clipped(const Ring& ring, const std::function<double(Point)>& inside) {
    Ring kept;
    for (const Segment& edge : edgesOf(ring)) {
        const double before = inside(edge.from);
        const double after = inside(edge.to);
        if (before >= 0) {
            kept.push_back(edge.from);
        }
        if ((before >= 0) != (after >= 0)) {
            kept.push_back(edge.at(before / (before - after)));
        }
    }
    return kept;
}

std::optional<SelfIntersection> findSelfIntersection(const Ring& ring) {
    const std::vector<Segment> edges = edgesOf(ring);
    const auto boxes = edges | std::views::transform(boundSegment) | std::ranges::to<std::vector>();
    const SpatialIndex index(boxes);
    for (std::size_t i = 0; i < edges.size(); ++i) {
        for (const std::size_t j : index.queryIndices(boxes[i])) {
            const auto along = edges[i].crossing(edges[j]);
            if (j > i + 1 && j - i < edges.size() - 1 &&
                (along || edges[i].from == edges[j].from)) {
                return SelfIntersection{edges[i].at(along.value_or(0)), i, j};
            }
        }
    }
    return std::nullopt;
}

Ring rectangle(Point low, Point high) {
    return {low, {high.x, low.y}, high, {low.x, high.y}};
}

Ring thickened(Segment segment, double thickness) {
    const Point side = leftOf(unit(segment.to - segment.from)) * (thickness / 2);
    return {segment.from - side, segment.to - side, segment.to + side, segment.from + side};
}

} // namespace throng
