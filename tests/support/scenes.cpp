#include "tests/support/scenes.h"

#include "core/scenario/scenario_file.h"
#include "core/venue/inspection.h"

namespace throng {

Shape box(double left, double bottom, double right, double top) {
    return Polygon{rectangle({left, bottom}, {right, top})};
}

Scenario room(int people) {
    return {.site = {.floors = {{"room", box(0, 0, 10, 10)}},
                     .exits = {{"door", box(10, 4, 11, 6)}},
                     .spawns = {{"start", box(0, 0, 5, 10), people}}}};
}

Scenario doorway(double width, int people) {
    const double side = std::sqrt(people / 1.5);
    const double half = width / 2;
    return {.site = {.floors = {{"hall", box(-side / 2 - 2, -side, side / 2 + 2, 0)},
                                {"door", box(-half, 0, half, 1)},
                                {"outside", box(-half - 3, 1, half + 3, 5)}},
                     .exits = {{"away", box(-half - 3, 4, half + 3, 5)}},
                     .spawns = {{"start", box(-side / 2, -side, side / 2, -0.5), people}}}};
}

Scenario field(int people) {
    return {.site = {.floors = {{"field", box(0, 0, 100, 100)}},
                     .exits = {{"north", box(0, 100, 100, 102)}},
                     .spawns = {{"all", box(0, 0, 100, 90), people}}}};
}

Scenario counterflow(double width, int peopleEachWay) {
    return {
        .site = {.floors = {{"corridor", box(0, 0, 50, width)}},
                 .exits = {{"west", box(0, 0, 1, width)}, {"east", box(49, 0, 50, width)}},
                 .spawns = {
                     {"eastbound", box(2, 0, 20, width), peopleEachWay, {}, {}, {{"east", 1}}},
                     {"westbound", box(30, 0, 48, width), peopleEachWay, {}, {}, {{"west", 1}}}}}};
}

Scenario twoWays() {
    Scenario scenario = counterflow(6, 0);
    scenario.site.spawns = {{"all", box(18, 0, 32, 6), 60}};
    scenario.truth = {.exitShares = {{"west", 1}, {"east", 9}},
                      .departure = {Distribution::Normal, 5, 2}};
    return scenario;
}

Scenario twoGates(int people) {
    return {.site = {.floors = {{"room", box(0, 0, 20, 20)}},
                     .obstacles = {{"wall", Line{{{0, 10}, {20, 10}}, 0.3}}},
                     .exits = {{"out", box(2, 19, 6, 20)}},
                     .gates = {{"near", {3, 10}, {5, 10}, 0.5}, {"far", {15, 10}, {17, 10}, 0.5}},
                     .spawns = {{"start", box(0, 0, 8, 8), people}}}};
}

Scenario bundled(const std::string& name) {
    return loadScenario(projectFile("scenarios/" + name + ".throng"));
}

Scenario transformed(Scenario scenario, const std::function<Point(Point)>& change) {
    const auto move = [&](auto& elements) {
        for (auto& element : elements) {
            for (Point& p : std::get<Polygon>(element.shape).points) {
                p = change(p);
            }
        }
    };
    move(scenario.site.floors);
    move(scenario.site.obstacles);
    move(scenario.site.exits);
    move(scenario.site.spawns);
    for (Gate& gate : scenario.site.gates) {
        gate.from = change(gate.from);
        gate.to = change(gate.to);
    }
    return scenario;
}

Scenario moved(Scenario scenario, double degrees, Point shift, double scale) {
    return transformed(std::move(scenario), [shift, across = direction(degrees) * scale](Point p) {
        return across * p.x + leftOf(across) * p.y + shift;
    });
}

Path projectFile(const std::string& relative) {
    return Path(THRONG_ROOT) / relative;
}

Path publicData(const std::string& relative) {
    const char* folder = std::getenv("THRONG_DATA");
    const Path path = (folder ? Path(folder) : projectFile("../shared/data")) / relative;
    return std::filesystem::exists(path) ? path : Path();
}

Simulation simulated(const Scenario& scenario, Seed seed, Kernel kernel) {
    return simulate(scenario, *venueFor(scenario.truth, checkedVenue(scenario)), {seed, kernel});
}

double meanOverSeeds(int seeds, const std::function<double(Seed)>& measure) {
    double sum = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        sum += measure(seed);
    }
    return sum / seeds;
}

double steadyFlow(const Simulation& run) {
    return run.reality.exits.steadyFlow().value();
}

bool isOnFloor(const Site& site, Point p) {
    const auto inAny = [p](const auto& elements) {
        return std::ranges::any_of(elements,
                                   [p](const auto& element) { return contains(element.shape, p); });
    };
    const bool inGate = std::ranges::any_of(site.gates, [p](const Gate& gate) {
        return contains(thickened({gate.from, gate.to}, gate.depth), p);
    });
    return inGate || ((inAny(site.floors) || inAny(site.exits)) && !inAny(site.obstacles));
}

std::string errorOf(const std::function<void()>& call) {
    try {
        call();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

int peopleInWalls(const Scenario& scenario, const Simulation& run) {
    const Venue venue(scenario.site);
    int count = 0;
    for (const std::vector<Dot>& people : run.reality.people) {
        for (const Dot& dot : people) {
            count += isOnFloor(scenario.site, venue.toWorld(dot.position)) ? 0 : 1;
        }
    }
    return count;
}

} // namespace throng
