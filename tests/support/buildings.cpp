#include "tests/support/buildings.h"

#include "core/edit/placement.h"
#include "core/edit/storey_editing.h"
#include "core/scenario/storeys.h"

namespace throng {

Stair flight(const std::string& name, const std::string& lower, double foot,
             const std::string& upper, double head, Interval across, StairKind kind,
             StairDirection direction) {
    return {name,
            kind,
            direction,
            {lower, {foot, across.low}, {foot, across.high}},
            {upper, {head, across.low}, {head, across.high}}};
}

Scenario twoHalls(StairKind kind, StairDirection way, double width, int people) {
    const bool up = way == StairDirection::Up;
    const Floor low{"low", box(-12, 0, 0, 10), "low"};
    const Floor high{"high", box(7, 0, 19, 10), "high"};
    const Floor& start = up ? low : high;
    Stair stair = flight("flight", "low", 0, "high", 7, {4, 4 + width}, kind, way);
    stair.direction = stair.isBelt() ? way : StairDirection::Both;
    return {.site = {.floors = {low, high},
                     .exits = {up ? Exit{"out", box(19, 0, 20, 10), "high"}
                                  : Exit{"out", box(-13, 0, -12, 10), "low"}},
                     .spawns = {{.name = "all",
                                 .shape = start.shape,
                                 .present = people,
                                 .storey = start.storey}},
                     .storeys = {{"low", 0}, {"high", 4}},
                     .stairs = {stair}}};
}

Scenario gateLine(int gates, double rate, int people) {
    Scenario scenario{.site = {.floors = {{"hall", box(0, 0, 24, 12)}},
                               .obstacles = {{"barrier", box(14, 0, 15.4, 12)}},
                               .exits = {{"out", box(24, 0, 25, 3)}},
                               .spawns = {{"all", box(0, 0, 12, 12), people}}}};
    for (int gate = 0; gate < gates; ++gate) {
        const double y = 3 + 0.9 * gate;
        scenario.site.gates.push_back({.name = "gate " + std::to_string(gate + 1),
                                       .from = {14.7, y + 0.6},
                                       .to = {14.7, y},
                                       .depth = 1.5,
                                       .rate = rate});
    }
    return scenario;
}

Scenario randomBuilding(Seed seed) {
    Random random(seed, Draw::Noise, 3);
    Site site;
    const std::size_t storeys = 2 + random.below(3);
    const bool stacks = random.uniform() < 0.5;
    const double run = random.uniform(3, 7);
    for (std::size_t storey = 0; storey < storeys; ++storey) {
        const std::string name = "storey " + std::to_string(storey);
        site.storeys.push_back({name, 3.0 * static_cast<double>(storey)});
        site.floors.push_back(
            {name, box(0, 0, random.uniform(14, 18), random.uniform(11, 14)), name});
        site.obstacles.push_back(
            {name, Circle{{random.uniform(2, 12), random.uniform(8, 9)}, random.uniform(0.1, 0.8)},
             false, name});
        site.spawns.push_back(
            {.name = name, .shape = site.floors.back().shape, .present = 15, .storey = name});
        if (storey == 0) {
            continue;
        }
        const auto kind = static_cast<StairKind>(random.below(3));
        const bool turns = !stacks && storey % 2 == 0;
        const double side = turns ? 3.5 : 1.5;
        site.stairs.push_back(
            flight(name, site.storeys[storey - 1].name, turns ? 3 + run : 3, name,
                   turns ? 3 : 3 + run, {side, side + random.uniform(1, 2)}, kind,
                   kind == StairKind::Escalator ? StairDirection::Down : StairDirection::Both));
    }
    site.exits = {{"out", box(-1, 7, 0, 9)}};
    const std::vector<ElementRef> all = allElements(site);
    moveElements(site, {all.begin(), all.end()},
                 {{random.uniform(-500, 500), random.uniform(-500, 500)}, random.uniform(0, 360)});
    return {.timeLimit = 600, .site = site};
}

int peopleOffTheBuilding(const Scenario& scenario, const Venue& venue, const Simulation& run) {
    const Site& site = scenario.site;
    const std::vector<ElementRef> all = allElements(site);
    int off = 0;
    for (const std::vector<Dot>& people : run.reality.people) {
        for (const Dot& dot : people) {
            const Place place = placeOf(venue.site(), venue.toWorld(dot.position));
            const auto isIn = [&](std::initializer_list<Part> parts) {
                return std::ranges::any_of(all, [&](ElementRef ref) {
                    return std::ranges::count(parts, ref.part) > 0 &&
                           isOn(site, ref, place.storey) &&
                           std::ranges::any_of(piecesOf(site, ref), [&](const Ring& ring) {
                               return contains(ring, place.point);
                           });
                });
            };
            off += isIn({Part::Stair, Part::Lift, Part::Gate}) ||
                           (isIn({Part::Floor, Part::Exit}) && !isIn({Part::Obstacle}))
                       ? 0
                       : 1;
        }
    }
    return off;
}

} // namespace throng
