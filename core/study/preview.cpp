#include "core/study/preview.h"

#include "core/crowd/facilities.h"
#include "core/crowd/wayfinding.h"
#include "core/scenario/storeys.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

constexpr std::size_t mostWays = 200;

std::vector<Point> follow(const Venue& venue, std::size_t exit, Vec place, float choiceDraw) {
    const Terrain& terrain = venue.terrainAt(0);
    constexpr float step = 0.1F;
    const auto mostSteps = static_cast<int>(
        (2 * terrain.distance(exit, place) + (venue.site().waypoints.empty() ? 1.0F : 500.0F)) /
        step);
    Crowd crowd{.people = {{.position = place,
                            .choiceDraw = choiceDraw,
                            .walking = true,
                            .route = static_cast<std::uint16_t>(exit)}}};
    Person& person = crowd.people.front();
    std::vector<Point> points;
    for (int count = 0; count < mostSteps && !terrain.hasArrived(exit, person.position); ++count) {
        if (count % 3 == 0) {
            points.push_back(venue.toWorld(person.position));
            followTrails(crowd, venue);
        }
        person.position +=
            terrain.way(exit, person.position).turnedTo(person.bearing).direction() * step;
        crossSeam(person, venue);
    }
    points.push_back(venue.toWorld(person.position));
    return points;
}

std::vector<WayLine> waysOf(const Venue& venue) {
    const Site& site = venue.site();
    std::vector<WayLine> ways;
    for (std::size_t spawn = 0; spawn < site.spawns.size(); ++spawn) {
        const std::vector<Vec>& spots = venue.standingRoom(spawn).spots;
        const double side = spots.empty() ? 0 : std::sqrt(venue.standingRoom(spawn).area);
        const int starts = std::min(static_cast<int>(std::ceil(side / 5)), 12);
        Random random(0, Draw::Placement);
        for (int start = 0; start < starts; ++start) {
            const Vec place = spots[(start * spots.size() + random.below(spots.size())) / starts];
            for (std::size_t exit = 0; exit < site.exits.size() && ways.size() < mostWays; ++exit) {
                if (venue.destinations(spawn)[exit] > 0 &&
                    std::isfinite(venue.terrainAt(0).distance(exit, place))) {
                    ways.push_back(
                        {exit, follow(venue, exit, place, static_cast<float>(random.uniform()))});
                }
            }
        }
    }
    return ways;
}

DistanceField distancesIn(const Venue& venue, const Walking& walking) {
    constexpr double mostCells = 2e6;
    const Terrain& terrain = venue.terrainAt(0);
    const Box bounds = terrain.bounds();
    const double finest = std::sqrt(bounds.size().x * bounds.size().y / mostCells);
    const bool isAutomaton = walking.model == Model::Cellular && walking.cellular.cell >= finest;
    const bool isBasic =
        walking.model == Model::Cellular && walking.cellular.rule == CellRule::Basic;
    const Grid grid =
        Grid::covering(bounds, isAutomaton ? walking.cellular.cell
                                           : std::max(venue.ground().grid.cell, 2 * finest));
    DistanceField field{grid, Raster(grid.size(), std::nan("")), 0, isAutomaton};
    for (const int cell : grid.cellsInside(venue.plan().walkable)) {
        const Vec place = venue.toOffset(grid.centre(cell));
        for (std::size_t exit = 0; exit < venue.site().exits.size(); ++exit) {
            if (const float metres =
                    isBasic ? terrain.beeline(exit, place) : terrain.distance(exit, place);
                std::isfinite(metres)) {
                field.metres[cell] = std::fmin(field.metres[cell], metres);
            }
        }
        field.farthest = std::fmax(field.farthest, field.metres[cell]);
    }
    return field;
}

} // namespace

Preview previewOf(const Scenario& scenario) {
    Inspection inspection = inspect(scenario);
    if (!inspection.venue) {
        return {std::move(inspection.problems)};
    }
    return {std::move(inspection.problems),
            inspection.venue->plan().floorArea,
            screensOf(scenario.site),
            waysOf(*inspection.venue),
            distancesIn(*inspection.venue, scenario.walking),
            inspection.venue->site().patches};
}

std::optional<CameraView> viewIn(const Preview& preview, const Site& site, Camera camera) {
    const std::size_t storey = storeyOf(site, camera.storey);
    camera.shiftBy(storey < preview.patches.size() ? preview.patches[storey].shift : Point());
    camera.fieldOfView = std::min(camera.fieldOfView, camera.height ? Camera::widestLens : 360);
    try {
        return CameraView(camera, preview.screens, site.counting.detector);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace throng
