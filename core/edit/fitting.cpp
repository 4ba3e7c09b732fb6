#include "core/edit/fitting.h"

#include "core/edit/aiming.h"
#include "core/edit/placement.h"
#include "core/edit/storey_editing.h"
#include "core/scenario/fields.h"
#include "core/scenario/storeys.h"

namespace throng {
namespace {

Counter counterAlong(const Site& site, const SensorKind& kind, Segment stroke, std::size_t storey) {
    constexpr double near = 0.3;
    const bool countsHeads = kind.type == SensorType::ZoneCounter;
    const auto element = elementAt(site, stroke.middle(), near, [&](ElementRef ref) {
        return isOn(site, ref, storey) &&
               (countsHeads
                    ? ref.part == Part::Zone
                    : ref.part == Part::Gate || ref.part == Part::Exit || ref.part == Part::Stair);
    });
    Counter counter = kind.counterFor(countsHeads && element ? areaOf(*shapeOf(site, *element))
                                                             : length(stroke.to - stroke.from));
    counter.name += " 1";
    counter.of = element ? nameOf(site, *element) : "";
    counter.from = stroke.from;
    counter.to = stroke.to;
    return counter;
}

} // namespace

ElementRef addStair(Site& site, StairKind kind, Segment centre, double width, std::size_t from,
                    std::size_t to) {
    const Point half = centre.normal() * (width / 2);
    const auto edgeAt = [&](Point middle, std::size_t storey) {
        return StairEdge{site.storeys.empty() ? "" : site.storeys[storey].name,
                         tidied(middle + half), tidied(middle - half)};
    };
    Stair stair{keyword(kind) + std::string(" 1"), kind, StairDirection::Both,
                edgeAt(centre.from, from), edgeAt(centre.to, to)};
    const bool descends = elevationOf(site, to) < elevationOf(site, from);
    if (descends) {
        std::swap(stair.lower, stair.upper);
    }
    if (stair.isBelt()) {
        stair.direction = descends ? StairDirection::Down : StairDirection::Up;
    }
    return addElement(site, Part::Stair, stair);
}

ElementRef addLift(Site& site, Segment centre) {
    const Point half = centre.normal() * 0.8;
    const double depth = std::round(length(centre.to - centre.from) * 10) / 10;
    return addElement(site, Part::Lift,
                      Lift{"lift 1", tidied(centre.from + half), tidied(centre.from - half),
                           std::clamp(depth, 1.4, 10.0)});
}

Selection addBank(Site& site, Segment line, int gates) {
    // In metres, and people a second: the usual ticket gate.
    constexpr double passage = 0.6;
    constexpr double pitch = 0.9;
    constexpr double depth = 1.4;
    constexpr double rate = 0.4167;
    gates = std::clamp(static_cast<int>(length(line.to - line.from) / pitch), 1, gates);
    Selection added{addElement(site, Part::Obstacle,
                               Obstacle{"gate line 1", Line{{line.from, line.to}, depth}, true})};
    const Point along = unit(line.to - line.from);
    for (int number = 0; number < gates; ++number) {
        const Point middle = line.middle() + along * (pitch * (number - (gates - 1) / 2.0));
        added.insert(addElement(site, Part::Gate,
                                Gate{.name = "ticket gate 1",
                                     .from = tidied(middle - along * (passage / 2)),
                                     .to = tidied(middle + along * (passage / 2)),
                                     .depth = depth + 0.1,
                                     .rate = rate,
                                     .serviceSpread = 0.3}));
    }
    return added;
}

Selection addTrain(Site& site, const Shape& shape) {
    constexpr double betweenDoors = 6;
    std::vector<std::string> taken = namesOf(site.exits);
    std::ranges::transform(site.spawns, std::back_inserter(taken), &Spawn::name);
    const std::string name = freeName(taken, "train 1");
    const Point size = boundsOf(shape).size();
    const int doors = std::clamp(static_cast<int>(std::max(size.x, size.y) / betweenDoors), 1, 100);
    const Burst arrivals{.time = 20, .people = usualHeadCount(shape), .times = 3, .every = 120};
    return {
        addElement(site, Part::Spawn, Spawn{name, shape, 0, {arrivals}}),
        addElement(site, Part::Exit, Exit{name, shape, {}, Train{.spawn = name, .doors = doors}})};
}

ElementRef addSensor(Site& site, const SensorKind& kind, Segment stroke, std::size_t storey) {
    const auto layout = indexOf(site.layouts, site.counting.layout);
    ElementRef added;
    if (kind.isCounter()) {
        added = addElement(site, Part::Counter, counterAlong(site, kind, stroke, storey));
    } else {
        Camera camera = kind.cameraAt(stroke.from, 0);
        camera.name += " 1";
        camera.price = kind.type == SensorType::IdealCamera ? std::nullopt : camera.price;
        if (const Box box = boundsOf(std::array{stroke.from, stroke.to}); camera.footprint) {
            camera.footprint = Polygon{rectangle(box.low, box.high)};
        } else {
            aim(camera, 0, stroke.to);
        }
        added = addElement(site, Part::Camera, camera);
    }
    if (layout) {
        CameraLayout& chosen = site.layouts[*layout];
        (kind.isCounter() ? chosen.counters : chosen.cameras).push_back(nameOf(site, added));
    }
    return added;
}

} // namespace throng
