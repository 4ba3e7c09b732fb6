#include "core/edit/snapping.h"

namespace throng {
namespace {

double rounded(double value, double step) {
    return step > 0 ? std::round(value / step) * step : value;
}

Point onGrid(Point p, double step) {
    return {rounded(p.x, step), rounded(p.y, step)};
}

} // namespace

Snapper::Snapper(const Site& site, const ElementFilter& wanted) {
    for (const ElementRef ref : allElements(site)) {
        if (ref.part == Part::Camera || ref.part == Part::Counter || ref.part == Part::Waypoint ||
            !wanted(ref)) {
            continue;
        }
        const Shape* shape = shapeOf(site, ref);
        if (const auto* circle = shape ? std::get_if<Circle>(shape) : nullptr) {
            corners_.push_back(circle->centre);
            continue;
        }
        // A wall snaps by its centre line, as it is drawn.
        const std::vector<Point> corners = handlesOf(site, ref);
        corners_.insert(corners_.end(), corners.begin(), corners.end());
        const bool closed =
            ref.part == Part::Stair || (shape && std::holds_alternative<Polygon>(*shape));
        for (std::size_t i = closed ? 0 : 1; i < corners.size(); ++i) {
            edges_.push_back({corners[(i + corners.size() - 1) % corners.size()], corners[i]});
        }
    }
}

Snap Snapper::snap(Point p, const SnapRules& rules) const {
    if (rules.angleFrom) {
        const Point offset = p - *rules.angleFrom;
        const Point ray = direction(rounded(degreesOf(offset), 15));
        return {tidied(*rules.angleFrom + ray * rounded(dot(offset, ray), rules.grid))};
    }
    const auto toCorner = [p](Point corner) { return length(corner - p); };
    const auto corner = std::ranges::min_element(corners_, {}, toCorner);
    if (rules.corners && corner != corners_.end() && toCorner(*corner) <= rules.tolerance) {
        return {*corner, true};
    }
    const auto toEdge = [p](const Segment& edge) { return length(edge.nearestTo(p) - p); };
    const auto edge = std::ranges::min_element(edges_, {}, toEdge);
    if (rules.edges && edge != edges_.end() && toEdge(*edge) <= rules.tolerance) {
        return {tidied(edge->nearestTo(onGrid(p, rules.grid))), true};
    }
    return {tidied(onGrid(p, rules.grid))};
}

} // namespace throng
