#include "core/study/cameras/mounts.h"

#include "core/base/message.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"

namespace throng {
namespace {

constexpr double mounts = 160;

std::vector<Point> alongWalls(const Outlines& floor) {
    constexpr double standOff = 0.25;
    std::vector<Segment> edges;
    double total = 0;
    for (const Ring& ring : floor) {
        for (const Segment& edge : edgesOf(ring)) {
            edges.push_back(edge);
            total += length(edge.to - edge.from);
        }
    }
    const double spacing = std::max(total / mounts, 1.0);
    std::vector<Point> places;
    double along = spacing / 2;
    for (const Segment& edge : edges) {
        const Point ahead = unit(edge.to - edge.from);
        while (along < length(edge.to - edge.from)) {
            for (const double side : {-standOff, standOff}) {
                places.push_back(edge.from + ahead * along + leftOf(ahead) * side);
            }
            along += spacing;
        }
        along -= length(edge.to - edge.from);
    }
    return places;
}

std::vector<Point> across(const Box& box, double area) {
    const Grid grid = Grid::covering(box, std::max(std::sqrt(area / mounts), 0.5));
    std::vector<Point> places(grid.size());
    for (int cell = 0; cell < grid.size(); ++cell) {
        places[cell] = grid.centre(cell);
    }
    return places;
}

const Shape& zoneOf(const Site& site, const SensorKind& kind) {
    const auto zone = indexOf(site.zones, kind.zone);
    if (!zone) {
        throw InputError("There is no zone \"%1\" to mount cameras in. Draw it, or use walls, "
                         "gates or anywhere.",
                         kind.zone);
    }
    return site.zones[*zone].shape;
}

} // namespace

std::vector<Point> mountsFor(const Venue& venue, const SensorKind& kind) {
    const Site& site = venue.site();
    const Outlines& floor = venue.plan().walkable;
    std::vector<Point> places;
    if (kind.mounting == Mounting::Gates) {
        for (const Gate& gate : site.gates) {
            places.push_back((gate.from + gate.to) * 0.5);
        }
        for (const Exit& exit : site.exits) {
            places.push_back(boundsOf(exit.shape).centre());
        }
    } else if (kind.mounting == Mounting::InZone) {
        const Shape& shape = zoneOf(site, kind);
        places = across(boundsOf(shape), areaOf(shape));
        std::erase_if(places, [&shape](Point p) { return !contains(shape, p); });
    } else {
        places = kind.mounting == Mounting::Walls ? alongWalls(floor)
                                                  : across(boundsOf(floor), venue.plan().floorArea);
    }
    // To the decimetre, as a user would type it.
    for (Point& place : places) {
        place = {std::round(place.x * 10) / 10, std::round(place.y * 10) / 10};
    }
    std::erase_if(places, [&](Point p) { return !isWithin(floor, p) || patchAt(site, p).stair; });
    return places;
}

std::optional<double> sizeToCount(const Venue& venue, const std::string& element,
                                  const SensorKind& kind) {
    const Site& site = venue.site();
    if (kind.mounting == Mounting::InZone) {
        const Place place = placeOf(site, Counter{.of = element});
        if (!contains(zoneOf(site, kind), place.point + shiftOf(site, place.storey))) {
            return std::nullopt;
        }
    }
    const auto exit = indexOf(site.exits, element);
    const auto gate = indexOf(site.gates, element);
    const auto zone = exit || gate ? std::nullopt : indexOf(site.zones, element);
    if (zone.has_value() != (kind.type == SensorType::ZoneCounter) ||
        (exit && site.exits[*exit].train)) {
        return std::nullopt;
    }
    if (exit || gate) {
        return venue.mesh().doors[exit ? site.gates.size() + *exit : *gate].width;
    }
    return zone ? areaOf(site.zones[*zone].shape)
                : widthOf(site.stairs[indexOf(site.stairs, element).value()]);
}

} // namespace throng
