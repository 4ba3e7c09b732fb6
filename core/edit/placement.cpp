#include "core/edit/placement.h"

#include "core/edit/aiming.h"
#include "core/scenario/fields.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/lifts.h"
#include "core/scenario/links.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"

#include <ranges>

namespace throng {
namespace {

constexpr double leastGateDepth = 0.2;
constexpr double cameraSpot = 0.1;

/// Null unless the element is a polygon or a line.
auto* cornersOf(auto& site, ElementRef ref) {
    using Corners = std::conditional_t<std::is_const_v<std::remove_reference_t<decltype(site)>>,
                                       const Ring, Ring>;
    auto* shape = const_cast<Shape*>(shapeOf(site, ref));
    if (auto* polygon = std::get_if<Polygon>(shape)) {
        return static_cast<Corners*>(&polygon->points);
    }
    auto* line = std::get_if<Line>(shape);
    return static_cast<Corners*>(line ? &line->points : nullptr);
}

/// The points that make a gate, stairs, a lift or the line of a counter; none for the rest.
auto postsOf(auto& site, ElementRef ref) {
    using Posts = std::vector<decltype(&site.gates[0].from)>;
    return withElement(site, ref, [](auto& element) -> Posts {
        if constexpr (requires { element.lower; }) {
            return {&element.lower.from, &element.lower.to, &element.upper.to, &element.upper.from};
        } else if constexpr (requires { element.of; }) {
            return element.of.empty() ? Posts{&element.from, &element.to} : Posts();
        } else if constexpr (requires { element.from; }) {
            return {&element.from, &element.to};
        } else {
            return {};
        }
    });
}

/// Of an element that is a circle.
Circle& circleOf(Site& site, ElementRef ref) {
    return const_cast<Circle&>(std::get<Circle>(*shapeOf(site, ref)));
}

bool isClosed(const Site& site, ElementRef ref) {
    return std::holds_alternative<Polygon>(*shapeOf(site, ref));
}

bool touches(const Ring& ring, Point p, double tolerance) {
    return boundsOf(ring).grown(tolerance).contains(p) &&
           (contains(ring, p) || std::ranges::any_of(edgesOf(ring), [&](const Segment& edge) {
                return length(edge.nearestTo(p) - p) <= tolerance;
            }));
}

void stretch(Gaussian& area, std::size_t handle, Point to) {
    const Point offset = to - area.centre;
    (handle == 0 ? area.along : area.across) =
        std::clamp(std::round(length(offset) * 100) / 100, spreadRange.low, spreadRange.high);
    area.heading = tidiedAngle(degreesOf(offset) - (handle == 0 ? 0 : 90));
}

} // namespace

Point tidied(Point p) {
    const auto tidy = [](double value) {
        return std::round(std::clamp(value, coordinateRange.low, coordinateRange.high) * 1e4) /
                   1e4 +
               0.0;
    };
    return {tidy(p.x), tidy(p.y)};
}

bool isAimed(const Site& site, ElementRef ref) {
    return ref.part == Part::Camera && !site.cameras[ref.index].footprint;
}

std::vector<Ring> piecesOf(const Site& site, ElementRef ref) {
    if (ref.part == Part::Gate) {
        const Gate& gate = site.gates[ref.index];
        return {thickened({gate.from, gate.to}, std::max(gate.depth, leastGateDepth))};
    }
    if (ref.part == Part::Counter) {
        const Counter& counter = site.counters[ref.index];
        return counter.of.empty() && counter.from != counter.to
                   ? std::vector<Ring>{thickened({counter.from, counter.to}, cameraSpot)}
                   : piecesOf(Circle{placeOf(site, counter).point, cameraSpot});
    }
    if (ref.part == Part::Stair) {
        return {footprintOf(site.stairs[ref.index])};
    }
    if (ref.part == Part::Lift) {
        return {shaftOf(site.lifts[ref.index])};
    }
    if (ref.part == Part::Waypoint) {
        return {site.waypoints[ref.index].area.ellipse(1)};
    }
    return piecesOf(isAimed(site, ref) ? Circle{site.cameras[ref.index].position, cameraSpot}
                                       : *shapeOf(site, ref));
}

Box boundsOf(const Site& site, const Selection& selection) {
    Box bounds;
    for (const ElementRef ref : selection) {
        bounds.include(boundsOf(piecesOf(site, ref)));
    }
    return bounds;
}

Box boundsOf(const Site& site) {
    const std::vector<ElementRef> all = allElements(site);
    return boundsOf(site, {all.begin(), all.end()});
}

std::optional<ElementRef> elementAt(const Site& site, Point p, double tolerance,
                                    const ElementFilter& wanted) {
    std::optional<ElementRef> found;
    double least = 0;
    for (const ElementRef ref : allElements(site)) {
        const std::vector<Ring> pieces = piecesOf(site, ref);
        const double reach = ref.part >= Part::Camera ? 2 * tolerance : tolerance;
        if (std::ranges::any_of(pieces,
                                [&](const Ring& ring) { return touches(ring, p, reach); }) &&
            wanted(ref)) {
            const double size = length(boundsOf(pieces).size());
            if (!found || found->part != ref.part || size <= least) {
                found = ref;
                least = size;
            }
        }
    }
    return found;
}

Selection elementsWithin(const Site& site, const Box& box, const ElementFilter& wanted) {
    Selection found;
    for (const ElementRef ref : allElements(site)) {
        const Box bounds = boundsOf(piecesOf(site, ref));
        if (box.contains(bounds.low) && box.contains(bounds.high) && wanted(ref)) {
            found.insert(ref);
        }
    }
    return found;
}

std::optional<std::size_t> timetableOf(const Site& site, ElementRef ref) {
    if (ref.part != Part::Exit) {
        return std::nullopt;
    }
    const std::optional<Train>& train = site.exits[ref.index].train;
    return train ? indexOf(site.spawns, train->spawn) : std::nullopt;
}

void moveElements(Site& site, const Selection& selection, const Motion& motion) {
    // Those who get off a train go with it.
    Selection moving = selection;
    for (const ElementRef ref : selection) {
        if (const auto spawn = timetableOf(site, ref);
            spawn && site.spawns[*spawn].shape == site.exits[ref.index].shape) {
            moving.insert({Part::Spawn, *spawn});
        }
    }
    const Point across = direction(motion.degrees);
    const auto move = [&](Point& p) {
        const Point offset = p - motion.pivot;
        p = tidied(motion.pivot + across * offset.x + leftOf(across) * offset.y + motion.shift);
    };
    for (const ElementRef ref : moving) {
        if (const auto posts = postsOf(site, ref); !posts.empty()) {
            std::ranges::for_each(posts, [&move](Point* post) { move(*post); });
        } else if (isAimed(site, ref)) {
            Camera& camera = site.cameras[ref.index];
            move(camera.position);
            std::ranges::for_each(camera.controlPoints, move, &ControlPoint::floor);
            camera.heading = tidiedAngle(camera.heading + motion.degrees);
        } else if (ref.part == Part::Waypoint) {
            Gaussian& area = site.waypoints[ref.index].area;
            move(area.centre);
            area.heading = tidiedAngle(area.heading + motion.degrees);
        } else if (Ring* corners = cornersOf(site, ref)) {
            std::ranges::for_each(*corners, move);
        } else if (ref.part != Part::Counter) {
            move(circleOf(site, ref).centre);
        }
    }
}

void fitInto(Polygon& polygon, const Box& bounds) {
    const Box before = boundsOf(polygon.points);
    const auto along = [&](Point p, double Point::* axis) {
        const double span = before.size().*axis;
        return std::lerp(bounds.low.*axis, bounds.high.*axis,
                         span > 0 ? (p - before.low).*axis / span : 0);
    };
    for (Point& p : polygon.points) {
        p = tidied({along(p, &Point::x), along(p, &Point::y)});
    }
}

void rescale(Background& background, Segment span, double metres) {
    const double factor = metres / length(span.to - span.from);
    background.metresPerPixel *= factor;
    background.corner = tidied(span.from + (background.corner - span.from) * factor);
}

std::vector<Point> handlesOf(const Site& site, ElementRef ref) {
    if (const auto posts = postsOf(site, ref); !posts.empty()) {
        return posts | std::views::transform([](const Point* post) { return *post; }) |
               std::ranges::to<std::vector>();
    }
    if (ref.part == Part::Counter) {
        return {};
    }
    if (isAimed(site, ref)) {
        return handlesOf(site.cameras[ref.index]);
    }
    if (ref.part == Part::Waypoint) {
        const Gaussian& area = site.waypoints[ref.index].area;
        return {area.at(direction(area.heading)), area.at(direction(area.heading + 90))};
    }
    if (const Ring* corners = cornersOf(site, ref)) {
        return *corners;
    }
    const auto& circle = std::get<Circle>(*shapeOf(site, ref));
    return {circle.centre + Point{circle.radius, 0}};
}

Point anchorOf(const Site& site, ElementRef ref, Point grabbed) {
    if (isAimed(site, ref)) {
        return site.cameras[ref.index].position;
    }
    if (ref.part == Part::Waypoint) {
        return site.waypoints[ref.index].area.centre;
    }
    if (const auto* circle = std::get_if<Circle>(shapeOf(site, ref))) {
        return circle->centre;
    }
    const std::vector<Point> corners = handlesOf(site, ref);
    return corners.empty()
               ? grabbed
               : std::ranges::min(corners, {}, [grabbed](Point p) { return length(p - grabbed); });
}

void moveHandle(Site& site, ElementRef ref, std::size_t handle, Point to) {
    if (const auto posts = postsOf(site, ref); !posts.empty()) {
        *posts.at(handle) = tidied(to);
    } else if (isAimed(site, ref)) {
        aim(site.cameras[ref.index], handle, to);
    } else if (ref.part == Part::Waypoint) {
        stretch(site.waypoints[ref.index].area, handle, to);
    } else if (Ring* corners = cornersOf(site, ref)) {
        corners->at(handle) = tidied(to);
    } else {
        Circle& circle = circleOf(site, ref);
        circle.radius = std::max(std::round(length(to - circle.centre) * 1e3) / 1e3, 0.01);
    }
}

std::vector<Point> edgeMiddlesOf(const Site& site, ElementRef ref) {
    std::vector<Point> middles;
    if (const Ring* corners = cornersOf(site, ref)) {
        for (std::size_t i = 0; i + (isClosed(site, ref) ? 0 : 1) < corners->size(); ++i) {
            middles.push_back(((*corners)[i] + (*corners)[(i + 1) % corners->size()]) * 0.5);
        }
    }
    return middles;
}

void addCorner(Site& site, ElementRef ref, std::size_t edge, Point at) {
    if (Ring* corners = cornersOf(site, ref)) {
        corners->insert(corners->begin() + static_cast<std::ptrdiff_t>(edge) + 1, tidied(at));
    }
}

bool removeCorner(Site& site, ElementRef ref, std::size_t handle) {
    Ring* corners = cornersOf(site, ref);
    if (!corners || corners->size() <= (isClosed(site, ref) ? 3U : 2U)) {
        return false;
    }
    corners->erase(corners->begin() + static_cast<std::ptrdiff_t>(handle));
    return true;
}

void toggleLink(Site& site, Point from, Point to, std::size_t storey) {
    const auto nearest = [&](Point p) -> Waypoint& {
        return *std::ranges::min_element(site.waypoints, {}, [&](const Waypoint& each) {
            return std::pair(storeyOf(site, each.storey) != storey, length(each.area.centre - p));
        });
    };
    if (!site.waypoints.empty()) {
        setLinked(nearest(from), nearest(to), !areLinked(nearest(from), nearest(to)));
    }
}

} // namespace throng
