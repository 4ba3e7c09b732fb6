#include "core/estimate/first_frame.h"

#include "core/crowd/arrivals.h"
#include "core/crowd/decisions.h"

namespace throng {
namespace {

/// The nearest spawn area, preferring those that have people present.
std::size_t spawnNear(const Site& site, Point place) {
    const auto remoteness = [place](const Spawn& spawn) {
        const Box box = boundsOf(spawn.shape);
        const Point nearest{std::clamp(place.x, box.low.x, box.high.x),
                            std::clamp(place.y, box.low.y, box.high.y)};
        return std::tuple(length(nearest - place), !contains(spawn.shape, place),
                          spawn.present == 0);
    };
    return std::ranges::min_element(site.spawns, {}, remoteness) - site.spawns.begin();
}

std::vector<int> groundIn(const Venue& venue, int cell, std::size_t spawn) {
    const Grid& grid = venue.countingGrid();
    const Box box = Box{grid.centre(cell), grid.centre(cell)}.grown(grid.cell / 2);
    std::vector<int> cells = venue.ground().roomyCellsIn(Polygon{rectangle(box.low, box.high)});
    std::erase_if(cells, [&](int fine) { return !venue.hasWayOut(spawn, venue.centreOf(fine)); });
    return cells;
}

/// In each counting cell at the start, as the scenario says.
std::vector<float> statedDensities(const Venue& venue) {
    const Grid& grid = venue.countingGrid();
    std::vector<float> densities(grid.size());
    for (const Spawn& spawn : venue.site().spawns) {
        const double area = venue.standingRoom(&spawn - venue.site().spawns.data()).area;
        for (const int cell : cellsInside(grid, spawn.shape)) {
            densities[cell] += static_cast<float>(spawn.present / std::max(area, 1.0));
        }
    }
    return densities;
}

} // namespace

FirstFrame::FirstFrame(const Venue& venue, const Coverage& coverage, const DensityFrame& frame)
    : venue_(venue), seen_(coverage.grid().size()) {
    // Where many are lost to the optics, the counts no longer show where people stand.
    constexpr float mostOfThem = 0.8F;
    const std::vector<float> stated = statedDensities(venue);
    for (int cell = 0; cell < coverage.grid().size(); ++cell) {
        seen_[cell] = coverage.sees(cell) && coverage.foundIn(cell, stated[cell]) >= mostOfThem;
    }
    const auto shareCounted = [&](int cell) {
        return (1 - coverage.noise(cell).missed) * coverage.foundIn(cell, stated[cell]);
    };
    for (const CellCount entry : frame) {
        seen_[entry.cell] = seen_[entry.cell] && !std::isnan(entry.count);
    }
    for (std::size_t spawn = 0; spawn < venue.site().spawns.size(); ++spawn) {
        std::map<int, double>& fractions = floorFractions_.emplace_back();
        const double each = 1 / static_cast<double>(venue.standingRoom(spawn).spots.size());
        for (const Vec place : venue.standingRoom(spawn).spots) {
            if (sees(place)) {
                fractions[coverage.grid().cellAt(place)] += each;
            }
        }
    }
    double counted = 0;
    for (const CellCount entry : frame) {
        if (seen_[entry.cell]) {
            Group group = groupIn(entry.cell, entry.count / shareCounted(entry.cell));
            counted += group.people;
            if (!group.groundCells.empty()) {
                groups_.push_back(std::move(group));
            }
        }
    }
    people_ = counted;
    for (int cell = 0; cell < coverage.grid().size(); ++cell) {
        if (seen_[cell]) {
            people_ -=
                coverage.noise(cell).falseCounts * coverage.floorIn(cell) / shareCounted(cell);
        }
    }
    for (Group& group : groups_) {
        group.people *= std::max(people_, 0.0) / counted;
    }
}

FirstFrame::Group FirstFrame::groupIn(int cell, double people) const {
    Group group{people};
    for (std::size_t spawn = 0; spawn < floorFractions_.size(); ++spawn) {
        const int present = venue_.site().spawns[spawn].present;
        if (const auto share = floorFractions_[spawn].find(cell);
            present > 0 && share != floorFractions_[spawn].end()) {
            group.spawns.push_back(spawn);
            group.chances.push_back(static_cast<float>(present * share->second));
        }
    }
    if (group.spawns.empty()) {
        group = {people, {spawnNear(venue_.site(), venue_.countingGrid().centre(cell))}, {1}};
    }
    group.groundCells = groundIn(venue_, cell, group.spawns.front());
    return group;
}

void FirstFrame::adopt(Crowd& crowd, const Walking& walking, const Behaviour& behaviour) const {
    const auto isSeen = [this](const Person& person) { return sees(person.position); };
    // Arrivals that the frame doesn't show yet are late, not absent.
    const auto& spawns = venue_.site().spawns;
    if (std::ranges::all_of(spawns, [](const Spawn& spawn) { return spawn.present == 0; }) &&
        static_cast<double>(std::ranges::count_if(crowd.people, isSeen)) > people_) {
        return;
    }
    std::erase_if(crowd.people, isSeen);
    Random random(crowd.seed, Draw::Correction);
    double owed = random.uniform();
    for (const Group& group : groups_) {
        // Each person of a cell gets a slice of its floor, so that few overlap.
        owed += group.people;
        const auto count = static_cast<std::size_t>(owed);
        owed -= static_cast<double>(count);
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t cells = group.groundCells.size();
            const int cell = group.groundCells[(i * cells + random.below(cells)) / count];
            const float draw = group.spawns.size() > 1 ? static_cast<float>(random.uniform()) : 0;
            const std::size_t spawn = group.spawns[pick(group.chances, draw).value_or(0)];
            Person person = newPerson(
                crowd, venue_, walking, behaviour, spawn,
                venue_.placeNear(venue_.centreOf(cell), venue_.ground().grid.cell, random));
            person.patience = spawns[spawn].present > 0 ? person.patience : 0;
            crowd.people.push_back(person);
        }
    }
}

} // namespace throng
