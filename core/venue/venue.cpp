#include "core/venue/venue.h"

#include "core/base/memory.h"
#include "core/base/message.h"
#include "core/scenario/fields.h"
#include "core/scenario/kinds.h"
#include "core/scenario/storeys.h"

#include <mutex>
#include <set>

namespace throng {
namespace {

constexpr double bytesForAWay = 11;

/// Cells lie on multiples of their side, as other programs' do, with a rim beyond the floor.
Grid countingGridFor(const Outlines& outlines, double cell) {
    if (outlines.empty()) {
        throw InputError("Obstacles cover the whole floor. Remove some, or draw a larger floor.");
    }
    Box box = boundsOf(outlines);
    box = box.grown(0.5 + std::max(box.size().x, box.size().y) / 2000);
    box.low = Point{std::floor(box.low.x / cell), std::floor(box.low.y / cell)} * cell;
    // Counts, coverage, intents and maps all hold something for each cell.
    requireMemory(250 * box.size().x * box.size().y / (cell * cell),
                  Message("Counting cells of %1 m on a floor of this size", cell),
                  Message("Make the cells larger."));
    return Grid::covering(box, cell);
}

std::vector<std::size_t> gatesShutAt(const Site& site, double time) {
    std::vector<std::size_t> shut;
    for (std::size_t gate = 0; gate < site.gates.size(); ++gate) {
        if (site.gates[gate].isShutAt(time)) {
            shut.push_back(gate);
        }
    }
    return shut;
}

/// Each set of gates that is ever shut together, by the time from which it is.
std::map<double, std::vector<std::size_t>> timetableOf(const Site& site) {
    std::map<double, std::vector<std::size_t>> timetable{{0, gatesShutAt(site, 0)}};
    for (const Gate& gate : site.gates) {
        for (const Period& period : gate.shut) {
            for (const double time : {period.from, period.until}) {
                timetable[time] = gatesShutAt(site, time);
            }
        }
    }
    return timetable;
}

std::size_t statesOfGates(const Site& site) {
    std::set<std::vector<std::size_t>> states;
    for (const auto& [time, shut] : timetableOf(site)) {
        states.insert(shut);
    }
    return states.size();
}

std::vector<Shape> goalsOf(const Site& site) {
    std::vector<Shape> goals;
    std::ranges::transform(site.exits, std::back_inserter(goals), &Exit::shape);
    std::ranges::transform(site.stops, std::back_inserter(goals), &Stop::shape);
    std::ranges::transform(site.waypoints, std::back_inserter(goals), goalOf);
    return goals;
}

bool needsStepFreeRoutes(const Site& site) {
    return (!site.lifts.empty() || std::ranges::any_of(site.stairs, &Stair::hasSteps)) &&
           std::ranges::any_of(site.spawns,
                               [&](const Spawn& spawn) { return needsStepFreeWay(site, spawn); });
}

} // namespace

struct Venue::Terrains {
    std::vector<Route> routes;
    std::mutex mutex;
    std::map<std::vector<std::size_t>, Terrain> made;
};

Venue::Venue(Site site, const std::vector<std::string>& competingGates)
    : site_(laidOut(std::move(site))), competingGates_(competingGates), plan_(planOf(site_)),
      countingGrid_(countingGridFor(plan_.walkable, site_.counting.cell)),
      mesh_(std::make_shared<const Mesh>(site_, plan_, countingGrid_.bounds(), goalsOf(site_))),
      rooms_(std::make_shared<const Rooms>(*mesh_)),
      passages_(std::make_shared<const Passages>(*mesh_, *rooms_)),
      checkpoints_(std::make_shared<const Checkpoints>(site_, *mesh_)),
      ground_(site_, plan_.walkable, mesh_->walls, countingGrid_.bounds()), kinds_(kindsOf(site_)),
      isPlain_(checkpoints_->all().empty() && site_.lifts.empty() && site_.stops.empty() &&
               std::ranges::none_of(site_.spawns,
                                    [](const Spawn& spawn) { return spawn.groups.has_value(); })) {
    if (site_.waypoints.size() > mostWaypoints) {
        throw InputError("There are %1 waypoints, and the limit is %2. Remove some.",
                         site_.waypoints.size(), mostWaypoints);
    }
    makeTerrains(makeRoutes());
    makeNetwork();
    std::vector<StandingRoom> standingRooms;
    standingRooms.reserve(site_.spawns.size());
    for (const Spawn& spawn : site_.spawns) {
        standingRooms.emplace_back(spawn.shape, plan_.walkable, *mesh_);
    }
    standingRooms_ = std::make_shared<const std::vector<StandingRoom>>(std::move(standingRooms));
    weighDestinations();
}

Venue Venue::withDemand(std::vector<Spawn> spawns, RouteChoice choice) const {
    Venue venue = *this;
    for (std::size_t spawn = 0; spawn < spawns.size(); ++spawn) {
        spawns[spawn].shape = site_.spawns[spawn].shape;
        spawns[spawn].storey = site_.spawns[spawn].storey;
    }
    venue.site_.spawns = std::move(spawns);
    venue.site_.routeChoice = choice;
    venue.weighDestinations();
    return venue;
}

void Venue::weighDestinations() {
    destinations_.clear();
    const bool hasDoorsOut =
        std::ranges::any_of(site_.exits, [](const Exit& exit) { return !exit.train; });
    for (const Spawn& spawn : site_.spawns) {
        std::vector<float>& weights =
            destinations_.emplace_back(weightsOf(spawn.destinations, namesOf(site_.exits)));
        for (std::size_t exit = 0; exit < weights.size() && spawn.destinations.empty(); ++exit) {
            const std::optional<Train>& train = site_.exits[exit].train;
            weights[exit] = train && (hasDoorsOut || train->spawn == spawn.name) ? 0 : 1;
        }
    }
}

std::vector<Route> Venue::makeRoutes() {
    // In metres: how far people go out of their way to a gate that they favour, and to a door that
    // they have chosen.
    constexpr float favouredDetour = 60;
    constexpr float chosenDetour = 500;
    std::vector<Route> routes;
    const auto add = [&](std::size_t exit, std::span<const std::size_t> shunned, float detour) {
        routes.push_back(
            {site_.exits[exit].shape, static_cast<std::uint16_t>(site_.gates.size() + exit)});
        for (const std::size_t door : shunned) {
            routes.back().tolls.push_back({door, detour});
        }
        exits_.push_back(exit);
    };
    for (std::size_t exit = 0; exit < site_.exits.size(); ++exit) {
        add(exit, {}, 0);
    }
    for (const std::string& favourite : competingGates_) {
        std::vector<std::size_t> rivals;
        for (const std::string& gate : competingGates_) {
            if (gate != favourite) {
                rivals.push_back(indexOf(site_.gates, gate).value());
            }
        }
        for (std::size_t exit = 0; exit < site_.exits.size(); ++exit) {
            add(exit, rivals, favouredDetour);
        }
    }
    firstStepFree_ = needsStepFreeRoutes(site_) ? routes.size() : 0;
    for (std::size_t exit = 0; exit < site_.exits.size() && firstStepFree_ > 0; ++exit) {
        add(exit, {}, 0);
        routes.back().isStepFree = true;
    }
    // Each alternative costs a search of the whole floor. Waypoints already say which way to go.
    const std::size_t mostAlternatives = 64 + 8 * std::min<std::size_t>(site_.stairs.size(), 16);
    constexpr std::size_t mostCells = 40'000'000;
    const std::size_t most =
        std::min(mostAlternatives, mostCells / statesOfGates(site_) / mesh_->cells.size());
    firstAlternative_ = routes.size();
    alternatives_.resize(rooms_->count());
    for (const Alternative& alternative :
         rooms_->alternatives(*mesh_, site_, site_.waypoints.empty() ? most : 0)) {
        alternatives_[alternative.room].push_back(routes.size());
        add(alternative.exit, alternative.shunned, chosenDetour);
    }
    firstToAStop_ = routes.size();
    for (int stepFree = 0; stepFree < (firstStepFree_ > 0 ? 2 : 1); ++stepFree) {
        for (const Stop& stop : site_.stops) {
            routes.push_back(
                {stop.shape, static_cast<std::uint16_t>(site_.gates.size()), {}, stepFree == 1});
            exits_.push_back(0);
        }
    }
    for (const Waypoint& waypoint : site_.waypoints) {
        routes.push_back({goalOf(waypoint)});
    }
    return routes;
}

std::span<const std::size_t> Venue::alternativesAt(Vec position) const {
    const int room = rooms_->of(mesh_->tiling.cellAt(position));
    return room < 0 ? std::span<const std::size_t>() : alternatives_[room];
}

void Venue::makeNetwork() {
    std::vector<std::size_t> ends;
    for (const Exit& exit : site_.exits) {
        const std::vector<int> cells = mesh_->openCellsIn(exit.shape);
        const auto offCentre = [&, middle = toOffset(boundsOf(exit.shape).centre())](int cell) {
            return length(mesh_->tiling.centre(cell) - middle);
        };
        lastWaypoints_.push_back(cells.empty() ? std::nullopt
                                               : waypointNear(mesh_->tiling.centre(
                                                     std::ranges::min(cells, {}, offCentre))));
        if (const auto last = lastWaypoints_.back()) {
            ends.push_back(*last);
        }
    }
    network_ = std::make_shared<const Network>(site_.waypoints, ends);
}

std::optional<std::size_t> Venue::waypointNear(Vec position) const {
    const Terrain& terrain = terrainAt(0);
    std::optional<std::size_t> nearest;
    float least = std::numeric_limits<float>::infinity();
    for (std::size_t waypoint = 0; waypoint < site_.waypoints.size(); ++waypoint) {
        if (const float distance = terrain.distance(routeToWaypoint(waypoint), position);
            distance < least) {
            least = distance;
            nearest = waypoint;
        }
    }
    return nearest;
}

void Venue::makeTerrains(std::vector<Route> routes) {
    constexpr std::size_t mostWays = 500'000'000;
    const std::size_t states = statesOfGates(site_);
    const std::size_t ways = states * routes.size() * mesh_->cells.size();
    if (ways > mostWays || routes.size() > std::numeric_limits<std::uint16_t>::max()) {
        throw InputError("%1 routes and %2 states of the gates are too many for a floor this "
                         "large. Merge exits, or simplify the gates' schedules.",
                         routes.size(), states);
    }
    requireMemory(bytesForAWay * static_cast<double>(ways),
                  Message("%1 routes in %2 states of the gates", routes.size(), states),
                  Message("Merge exits, or simplify the gates' schedules."));
    terrains_ = std::make_shared<Terrains>();
    terrains_->routes = std::move(routes);
    for (const auto& [time, shut] : timetableOf(site_)) {
        schedule_[time] = &terrainWith(shut);
    }
}

const Terrain& Venue::terrainWith(const std::vector<std::size_t>& shut) const {
    const std::scoped_lock lock(terrains_->mutex);
    if (!schedule_.empty() && !terrains_->made.contains(shut)) {
        requireMemory(bytesForAWay * static_cast<double>(terrainAt(0).ways().size()),
                      Message("%1 routes in %2 states of the gates", terrains_->routes.size(),
                              terrains_->made.size() + 1),
                      Message("Merge exits, or simplify the gates' schedules."));
    }
    return terrains_->made.try_emplace(shut, site_, mesh_, terrains_->routes, shut).first->second;
}

const Terrain& Venue::terrainAt(double time, std::span<const std::size_t> alsoShut) const {
    const Terrain& scheduled = *std::prev(schedule_.upper_bound(time))->second;
    if (alsoShut.empty()) {
        return scheduled;
    }
    std::vector<std::size_t> shut;
    std::ranges::set_union(scheduled.shutGates(), alsoShut, std::back_inserter(shut));
    return terrainWith(shut);
}

std::size_t Venue::doorAhead(std::size_t route, Vec position) const {
    std::size_t next = 0;
    terrainAt(0).anyDoorAhead(route, position, [&](std::size_t door, float) {
        next = door;
        return door < site_.gates.size();
    });
    return next;
}

bool Venue::hasWayOut(std::size_t spawn, Vec position) const {
    for (std::size_t exit = 0; exit < site_.exits.size(); ++exit) {
        if (destinations_[spawn][exit] > 0 &&
            std::isfinite(terrainAt(0).distance(exit, position))) {
            return true;
        }
    }
    return false;
}

Vec Venue::placeNear(Vec spot, double side, Random& random) const {
    const double play = std::min(0.499 * side, 0.35);
    const Vec offset = toVec({random.uniform(-play, play), random.uniform(-play, play)});
    return terrainAt(0).walls().confine(spot, spot + offset);
}

std::vector<float> weightsOf(const Shares& shares, const std::vector<std::string>& names) {
    std::vector<float> weights(names.size(), shares.empty() ? 1 : 0);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (shares.contains(names[i])) {
            weights[i] = static_cast<float>(shares.at(names[i]));
        }
    }
    return weights;
}

} // namespace throng
