#include "core/sense/scene.h"

namespace throng {
namespace {

using Kind = Scene::Kind;

/// In metres: what is nearer to the lens is not drawn.
constexpr double nearest = 0.3;
constexpr double farthest = 150;

/// Of a level outline.
Ring pictureOf(const Ring& ring, double z, const Optics& optics) {
    Ring outline = clipped(ring, [&](Point p) { return optics.depthOf(p, z) - nearest; });
    std::ranges::for_each(outline, [&](Point& p) { p = optics.pixelOf(p, z); });
    return outline;
}

/// In pieces, so that each can be sorted among the people.
void addWall(Scene& scene, const Optics& optics, const Segment& edge, double height) {
    const int pieces = std::clamp(static_cast<int>(length(edge.to - edge.from)), 1, 200);
    for (int piece = 0; piece < pieces; ++piece) {
        // Its corners are a share of the edge and a height.
        Ring face = clipped(rectangle({1.0 * piece / pieces, 0}, {(piece + 1.0) / pieces, height}),
                            [&](Point p) { return optics.depthOf(edge.at(p.x), p.y) - nearest; });
        std::ranges::for_each(face, [&](Point& p) { p = optics.pixelOf(edge.at(p.x), p.y); });
        if (boundsOf(face).overlaps({{}, optics.pixels()})) {
            scene.parts.push_back({Kind::Wall, std::move(face), 0,
                                   length(edge.at((piece + 0.5) / pieces) - optics.foot())});
        }
    }
}

void addWalls(Scene& scene, const Optics& optics, const Screens& screens) {
    constexpr double storey = 3;
    const auto add = [&](const Ring& ring, double height, bool facesLeft) {
        for (const Segment& edge : edgesOf(ring)) {
            if (edge.distanceTo(optics.foot()) < farthest &&
                edge.hasOnItsLeft(optics.foot()) == facesLeft) {
                addWall(scene, optics, edge, height);
            }
        }
    };
    for (const Ring& ring : screens.open) {
        add(ring, std::max(storey, optics.height()), true);
    }
    for (const auto& [outlines, height, low] : screens.partial) {
        for (const Ring& ring : outlines) {
            add(ring, height, false);
            if (height < optics.height() && signedArea(ring) > 0) {
                scene.parts.push_back({Kind::Top, pictureOf(ring, height, optics), 0,
                                       length(boundsOf(ring).centre() - optics.foot())});
            }
        }
    }
}

/// Each stands somewhere in a square of their own, which stays put while the camera moves.
std::vector<Body> crowdIn(const Box& box, const Screens& screens, const Detector& detector) {
    const double side = 1 / std::sqrt(usualCrowd);
    Grid grid = Grid::covering(box.grown(side), side);
    grid.origin = Point{std::round(grid.origin.x / side), std::round(grid.origin.y / side)} * side;
    std::vector<Body> bodies;
    for (const int cell : grid.cellsInside(screens.open)) {
        const Point middle = grid.centre(cell);
        Random random(0, Draw::Placement, std::lround(2 * middle.x / side),
                      std::lround(2 * middle.y / side));
        const Point place =
            middle + Point{random.uniform(-1, 1), random.uniform(-1, 1)} * (side / 3);
        if (std::ranges::none_of(screens.partial, [place](const Screens::Partial& screen) {
                return isWithin(screen.outlines, place);
            })) {
            bodies.push_back({place, heightOf(random.bits(), detector, 0)});
        }
    }
    return bodies;
}

void addPeople(Scene& scene, const CameraView& view, const Optics& optics, const Screens& screens,
               const Detector& detector) {
    constexpr double shoulders = 0.45;
    const Box box = boundsOf(optics.outline(detector.halfAt / 2, farthest / 2));
    const Bodies bodies(box.empty() ? std::vector<Body>() : crowdIn(box, screens, detector),
                        detector);
    for (std::size_t i = 0; i < bodies.all().size(); ++i) {
        const auto [place, height] = bodies.all()[i];
        if (optics.depthOf(place, height) < nearest) {
            continue;
        }
        const Ring axis{optics.pixelOf(place), optics.pixelOf(place, height)};
        const double width = shoulders * optics.pixelsPerMetre(place);
        if (boundsOf(axis).grown(width).overlaps({{}, optics.pixels()})) {
            const bool isCounted = Random(0, Draw::Noise, std::lround(height * 1e6)).uniform() <
                                       view.countedAt(place, 0) &&
                                   !bodies.isHidden(i, {optics.foot(), optics.height()});
            scene.parts.push_back({isCounted ? Kind::Counted : Kind::Missed, axis, width,
                                   length(place - optics.foot())});
        }
    }
}

} // namespace

Shading shadingOf(const CameraView& view, const Box& within, double finest) {
    constexpr double mostSamples = 30'000;
    const Box box = boundsOf(view.outline()).within(within);
    if (box.empty()) {
        return {};
    }
    Shading shading{Grid::covering(
        box, std::max(std::sqrt(box.size().x * box.size().y / mostSamples), finest))};
    for (int cell = 0; cell < shading.grid.size(); ++cell) {
        shading.counted.push_back(view.countedAt(shading.grid.centre(cell), usualCrowd));
    }
    return shading;
}

Shading shadingOf(const Site& site, const std::vector<Camera>& cameras, const Box& bounds) {
    constexpr double samples = 100'000;
    const Grid grid =
        Grid::covering(bounds, std::sqrt(bounds.size().x * bounds.size().y / samples));
    const Screens screens = screensOf(site);
    Raster counted(grid.size());
    for (const Camera& camera : cameras) {
        const CameraView view(inThePlane(camera, site), screens, site.counting.detector);
        for (const int cell : grid.cellsInside(view.outline())) {
            counted[cell] = std::max(counted[cell], view.countedAt(grid.centre(cell), usualCrowd));
        }
    }
    return {grid, counted};
}

Scene sceneOf(const CameraView& view, const Screens& screens, const Detector& detector) {
    const Optics& optics = view.optics().value();
    Scene scene{optics.pixels()};
    for (const Ring& ring : screens.open) {
        scene.parts.push_back({Kind::Floor, pictureOf(ring, 0, optics), 0, Box::infinity});
    }
    addWalls(scene, optics, screens);
    addPeople(scene, view, optics, screens, detector);
    std::ranges::stable_sort(scene.parts, std::greater(), &Scene::Part::distance);
    return scene;
}

Section sectionOf(const CameraView& view) {
    constexpr int samples = 400;
    const Optics& optics = view.optics().value();
    const double half = degreesOf(
        {optics.pixels().x / std::tan(radians(optics.fieldOfView() / 2)), optics.pixels().y});
    Section section{optics.height(), {optics.tilt() - half, optics.tilt() + half}};
    const Point ahead = direction(optics.heading());
    Interval span{0, 0};
    const std::vector<Ring> outline = view.outline();
    for (const Point corner : outline.front()) {
        span = {std::min(span.low, dot(corner - optics.foot(), ahead)),
                std::max(span.high, dot(corner - optics.foot(), ahead))};
    }
    for (int sample = 0; sample <= samples; ++sample) {
        const double distance = std::lerp(span.low, span.high, 1.0 * sample / samples);
        const Point place = optics.foot() + ahead * distance;
        section.samples.push_back({distance, view.countedAt(place, 0),
                                   view.countedAt(place, usualCrowd),
                                   view.countedAt(place, Section::queueDensity)});
        if (section.samples.back().sparse > 0) {
            section.seen = {section.seen ? section.seen->low : distance, distance};
        }
    }
    return section;
}

} // namespace throng
