#include "tests/support/sightlines.h"

#include "core/venue/venue.h"
#include "tests/support/scenes.h"

namespace throng {

CrowdSample::CrowdSample(double wantedDensity, Seed seed) {
    constexpr double margin = 5;
    const double side = 2 * margin + std::sqrt(400 / wantedDensity);
    Scenario scenario = room();
    scenario.timeLimit = 4;
    scenario.site.floors[0].shape = box(0, 0, side + 20, side);
    scenario.site.exits[0].shape = box(side + 19, 0, side + 20, side);
    scenario.site.spawns[0].shape = box(0, 0, side, side);
    scenario.site.spawns[0].present = static_cast<int>(wantedDensity * side * side);
    const Venue venue(scenario.site);
    const Simulation run = simulate(scenario, venue, {seed});
    middle = Box{{margin + 2, margin}, {side - margin + 2, side - margin}};
    for (const Dot& dot : run.reality.people.back()) {
        people.push_back(venue.toWorld(dot.position));
        density += middle.contains(people.back()) ? 1 / (middle.size().x * middle.size().y) : 0;
    }
}

double CrowdSample::seenFrom(double degrees, const Detector& detector, Seed seed) const {
    constexpr int raysEach = 8;
    constexpr double step = 0.01;
    Random random(seed, Draw::Traits);
    std::vector<double> heights(people.size());
    double rays = 0;
    double clear = 0;
    for (int round = 0; round < raysEach; ++round) {
        std::ranges::generate(
            heights, [&] { return detector.bodyHeight + detector.heightSpread * random.normal(); });
        const auto isBlocked = [&](std::size_t own, Point way, std::size_t other) {
            const Point offset = people[other] - people[own];
            if (other == own || std::abs(cross(way, offset)) > detector.bodyWidth / 2) {
                return false;
            }
            const auto [level, up] = direction(degrees);
            for (int steps = 0; heights[own] - detector.needs + up * step * steps < heights[other];
                 ++steps) {
                if (length(offset - way * (level * step * steps)) < detector.bodyWidth / 2) {
                    return true;
                }
            }
            return false;
        };
        for (std::size_t own = 0; own < people.size(); ++own) {
            const Point way = direction(random.uniform(0, 360));
            bool isClear = middle.contains(people[own]);
            rays += isClear ? 1 : 0;
            for (std::size_t other = 0; other < people.size() && isClear; ++other) {
                isClear = !isBlocked(own, way, other);
            }
            clear += isClear ? 1 : 0;
        }
    }
    return clear / rays;
}

} // namespace throng
