#include "core/learn/layout.h"

#include "core/base/message.h"

#include "core/learn/floor_tracing.h"
#include "core/learn/rounding.h"
#include "core/scenario/checks.h"
#include "core/scenario/fields.h"
#include "core/scenario/links.h"
#include "core/venue/venue.h"

namespace throng {
namespace {

/// An even spread over a rectangle of this many deviations each way has the Gaussian's covariance.
constexpr double outlineDeviations = std::numbers::sqrt3;

/// Without what is learned anew, and whatever refers to it.
Scenario emptied(Scenario scenario) {
    scenario.site.exits.clear();
    scenario.site.spawns.clear();
    scenario.site.waypoints.clear();
    scenario.truth = {};
    scenario.estimator.latents.clear();
    return scenario;
}

void checkOverlap(const Site& site, std::span<const Walk> walks) {
    const Box floor = boundsOf(planOf(site).walkable);
    const Box tracks = usualBounds(walks);
    const auto outside = std::ranges::count_if(walks, [near = floor.grown(1)](const Walk& walk) {
        return !near.contains(walk[walk.size() / 2].from);
    });
    if (site.floors.empty() || 2 * outside > std::ssize(walks)) {
        throw InputError("Most tracks lie off the floor. They span x %1 to %2 and y %3 to %4 m. "
                         "Draw the floor there, or let the tracks show it.",
                         tracks.low.x, tracks.high.x, tracks.low.y, tracks.high.y);
    }
}

/// Evenly along the walks, so that where people stand about counts no more than where they pass.
std::vector<Point> samplesOf(std::span<const Walk> walks) {
    constexpr double wanted = 8000;
    double metres = 0;
    for (const Walk& walk : walks) {
        metres += lengthOf(walk);
    }
    std::vector<Point> points;
    double owed = 0;
    for (const Walk& walk : walks) {
        for (const Segment& step : walk) {
            if (owed += length(step.to - step.from) * wanted / metres; owed >= 1) {
                points.push_back(step.from);
                owed -= std::floor(owed);
            }
        }
    }
    return points;
}

/// The middle of the places round a kiosk is inside it.
Gaussian onFloor(const Gaussian& area, const Venue& venue) {
    const Ground& ground = venue.ground();
    Point nearest{Box::infinity, 0};
    for (int cell = 0; cell < ground.grid.size(); ++cell) {
        if (ground.cells[cell].clearance > 0.35 &&
            length(ground.grid.centre(cell) - area.centre) < length(nearest - area.centre)) {
            nearest = ground.grid.centre(cell);
        }
    }
    return {rounded(nearest), rounded(area.along), rounded(area.across), std::round(area.heading)};
}

Polygon outlineOf(const Gaussian& area) {
    const Point half = direction(area.heading) * (outlineDeviations * area.along);
    Ring ring =
        thickened({area.centre - half, area.centre + half}, 2 * outlineDeviations * area.across);
    std::ranges::for_each(ring, [](Point& p) { p = rounded(p); });
    return {ring};
}

void addEntrances(Site& site, const std::vector<Entrance>& entrances, const Venue& bare) {
    for (const Entrance& entrance : entrances) {
        const std::string name(1, static_cast<char>('A' + site.exits.size()));
        site.spawns.push_back({name, outlineOf(onFloor(entrance.starts, bare))});
        site.waypoints.push_back({name, onFloor(entrance.ends, bare)});
        // People leave on stepping into an exit, so it begins about where the tracks end.
        Gaussian beyond = site.waypoints.back().area;
        beyond.centre = beyond.at(unit(beyond.standardised(beyond.centre + entrance.outwards)) *
                                  outlineDeviations);
        site.exits.push_back({name, outlineOf(beyond)});
    }
}

/// Links waypoints whose Voronoi regions meet. Distances are walked, so none reaches through a
/// wall.
void linkNeighbours(Site& site) {
    const Venue venue(site);
    const Ground& ground = venue.ground();
    std::vector<std::optional<std::size_t>> regions(ground.cells.size());
    for (int cell = 0; cell < ground.grid.size(); ++cell) {
        regions[cell] =
            ground.isRoomy(cell) ? venue.waypointNear(venue.centreOf(cell)) : std::nullopt;
    }
    for (int cell = 0; cell < ground.grid.size(); ++cell) {
        for (const int next : {cell + 1, cell + ground.grid.columns}) {
            if (regions[cell] && regions[next] && regions[cell] != regions[next] &&
                !venue.mesh().walls.block(venue.centreOf(cell), venue.centreOf(next))) {
                const auto [one, other] = std::minmax(*regions[cell], *regions[next]);
                setLinked(site.waypoints[one], site.waypoints[other], true);
            }
        }
    }
}

/// So that a capacity study has somewhere to look.
void addBusiestZones(Site& site, const TrackMap& map) {
    constexpr double radius = 2;
    Raster use = map.smoothed(map.crossings());
    for (int number = 1; number <= 3 && std::ranges::max(use) > 0; ++number) {
        const Point centre = rounded(
            map.grid().centre(static_cast<int>(std::ranges::max_element(use) - use.begin())));
        site.zones.push_back({"busy spot " + std::to_string(number), Circle{centre, radius}});
        for (const int cell : cellsInside(map.grid(), Circle{centre, 5 * radius})) {
            use[cell] = 0;
        }
    }
}

} // namespace

LearnedLayout learnLayout(const Walks& recorded, const TrackMap& map, const LayoutOptions& options,
                          const std::stop_token& stop) {
    LearnedLayout layout{options.drawn ? emptied(*options.drawn)
                                       : Scenario{.site = floorUnder(recorded.walks)},
                         findEntrances(recorded.walks, options.entrances, stop)};
    Site& site = layout.scenario.site;
    refuseErrors(checkValues(layout.scenario));
    checkOverlap(site, recorded.walks);
    layout.scenario.walking.speed = std::clamp(rounded(recorded.speed), 0.2, 3.0);
    layout.scenario.walking.speedSpread = std::min(rounded(recorded.speedSpread), 1.0);

    const Mixture places = fitMixture(
        samplesOf(recorded.walks),
        {0.5, 4.3 * map.grid().cell, 0.003, mostWaypoints - mostEntrances, options.waypoints},
        stop);
    layout.waypointLikelihoods = places.likelihoods;
    const Venue bare(site);
    addEntrances(site, layout.entrances.all, bare);
    for (const Gaussian& area : places.components) {
        const auto isNear = [&area](const Waypoint& other) {
            return length(other.area.centre - area.centre) < 1.5;
        };
        if (std::ranges::none_of(site.waypoints, isNear)) {
            site.waypoints.push_back({std::to_string(site.waypoints.size() - site.exits.size() + 1),
                                      onFloor(area, bare)});
        }
    }
    linkNeighbours(site);
    if (site.zones.empty()) {
        addBusiestZones(site, map);
    }
    return layout;
}

} // namespace throng
