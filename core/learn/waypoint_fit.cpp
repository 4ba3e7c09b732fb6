#include "core/learn/waypoint_fit.h"

#include "core/learn/rounding.h"

namespace throng {
namespace {

Gaussian adjusted(const Gaussian& area, const Grid& grid, const Raster& recorded,
                  const Raster& simulated) {
    constexpr double gain = 2.5;
    const auto widened = [](double spread) { return 0.8 * std::hypot(spread, 1); };
    const Gaussian window{area.centre, widened(area.along), widened(area.across), area.heading};
    const Point axis = direction(area.heading);
    double mass = 1e-9;
    Point shift;
    Point growth;
    double shear = 0;
    for (const int cell : grid.cellsTouching(boundsOf(window.ellipse(3.5)))) {
        const Point standard = window.standardised(grid.centre(cell));
        const double weight = std::exp(-dot(standard, standard) / 2);
        const double lack = weight * (recorded[cell] - simulated[cell]);
        mass += weight * (recorded[cell] + simulated[cell]) / 2;
        shift += standard * lack;
        shear += dot(axis, standard) * cross(axis, standard) * lack;
        growth +=
            Point{std::pow(dot(axis, standard), 2) - 1, std::pow(cross(axis, standard), 2) - 1} *
            lack;
    }
    const auto grown = [&](double spread, double by) {
        return rounded(std::clamp(spread * std::exp(std::clamp(gain * by / mass, -0.2, 0.2)), 0.3,
                                  1 + 6 * grid.cell));
    };
    // A round waypoint gains nothing by turning.
    const double oblong = (area.along - area.across) / (area.along + area.across);
    const double turn = std::clamp(80 * gain * oblong * shear / mass, -10.0, 10.0);
    const Point centre = window.at(limited(shift * (gain / mass), 0.3));
    return {rounded(centre), grown(area.along, growth.x), grown(area.across, growth.y),
            std::round(area.heading + turn)};
}

} // namespace

std::vector<Gaussian> adjustedWaypoints(const Venue& venue, const TrackMap& map,
                                        const Raster& simulated) {
    const Raster recorded = map.distribution(map.crossings());
    const Walls& walls = venue.terrainAt(0).walls();
    std::vector<Gaussian> areas;
    for (const Waypoint& waypoint : venue.site().waypoints) {
        Gaussian& area =
            areas.emplace_back(adjusted(waypoint.area, map.grid(), recorded, simulated));
        const Vec place = venue.toOffset(area.centre);
        if (walls.clearance(place) < 0.35 ||
            walls.block(venue.toOffset(waypoint.area.centre), place)) {
            area.centre = waypoint.area.centre;
        }
    }
    return areas;
}

} // namespace throng
