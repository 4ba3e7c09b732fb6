#include "core/venue/connections.h"

#include "core/scenario/kinds.h"
#include "core/scenario/lifts.h"
#include "core/scenario/storeys.h"

namespace throng {
namespace {

std::string nameOfStorey(const Site& site, std::size_t storey) {
    return site.storeys.empty() ? "1" : site.storeys[storey].name;
}

/// Whether one can take a step from somewhere on a line, to its right.
bool opensOntoFloor(const Mesh& mesh, Edge line) {
    constexpr int tries = 9;
    const Vec out = line.normal() * -0.3F;
    for (int number = 1; number <= tries; ++number) {
        const Vec place = line.at(static_cast<float>(number) / (tries + 1));
        if (mesh.isOpen(mesh.tiling.cellAt(place + out)) && !mesh.walls.block(place, place + out)) {
            return true;
        }
    }
    return false;
}

void checkFlight(const Venue& venue, std::size_t number, Problems& problems) {
    const Site& site = venue.site();
    const Stair& stair = site.stairs[number];
    const auto& [lower, upper] = venue.mesh().fixtures.flights[number].ends;
    for (const auto& [line, edge] :
         {std::pair(lower, stair.lower), std::pair(upper.reversed(), stair.upper)}) {
        if (!opensOntoFloor(venue.mesh(), line)) {
            problems.push_back(
                {Severity::Error, "stair-to-nowhere", stair.name,
                 Message("\"%1\" leads nowhere on storey \"%2\". Draw floor before its end there, "
                         "or clear what stands in the way.",
                         stair.name, nameOfStorey(site, storeyOf(site, edge.storey))),
                 venue.toWorld(line.middle())});
        }
    }
}

void checkLift(const Venue& venue, std::size_t number, Problems& problems) {
    const Site& site = venue.site();
    const Lift& lift = site.lifts[number];
    const std::vector<Landing>& landings = venue.mesh().fixtures.landings;
    const std::size_t first =
        std::ranges::find(landings, number, &Landing::lift) - landings.begin();
    const std::vector<std::size_t> stops = stopsOf(site, lift);
    for (std::size_t stop = 0; stop < stops.size(); ++stop) {
        if (venue.mesh().lobbies[first + stop].empty()) {
            problems.push_back({Severity::Warning, "lift-to-nowhere", lift.name,
                                Message("Lift \"%1\" has no floor before its door on storey "
                                        "\"%2\". Draw some, or let it pass that storey by.",
                                        lift.name, nameOfStorey(site, stops[stop])),
                                venue.toWorld(landings[first + stop].front())});
        }
    }
}

void checkWays(const Venue& venue, std::size_t number, Problems& problems) {
    const Site& site = venue.site();
    const Spawn& spawn = site.spawns[number];
    const Terrain& terrain = venue.terrainAt(0);
    const std::vector<Vec>& spots = venue.standingRoom(number).spots;
    const auto lacksStepFreeWay = [&](Vec spot) {
        for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
            if (venue.destinations(number)[exit] > 0 &&
                std::isfinite(terrain.distance(venue.stepFreeRoute(exit), spot))) {
                return false;
            }
        }
        return venue.hasWayOut(number, spot);
    };
    if (const auto spot = needsStepFreeWay(site, spawn)
                              ? std::ranges::find_if(spots, lacksStepFreeWay)
                              : spots.end();
        spot != spots.end()) {
        problems.push_back({Severity::Error, "no-step-free-way", spawn.name,
                            Message("Some people of \"%1\" cannot take steps, and have no other "
                                    "way out. Add a lift or a ramp.",
                                    spawn.name),
                            venue.toWorld(*spot)});
    }
    for (const auto& [name, share] : spawn.stops) {
        const auto stop = indexOf(site.stops, name);
        if (stop && share > 0 && std::ranges::none_of(spots, [&](Vec spot) {
                return std::isfinite(terrain.distance(venue.routeToStop(*stop, false), spot));
            })) {
            problems.push_back({Severity::Warning, "unreachable-stop", name,
                                Message("The people of \"%1\" cannot reach \"%2\", so they pass "
                                        "it by. Open a way to it.",
                                        spawn.name, name),
                                boundsOf(site.stops[*stop].shape).centre()});
        }
    }
}

} // namespace

Problems checkConnections(const Venue& venue) {
    Problems problems;
    for (std::size_t stair = 0; stair < venue.site().stairs.size(); ++stair) {
        checkFlight(venue, stair, problems);
    }
    for (std::size_t lift = 0; lift < venue.site().lifts.size(); ++lift) {
        checkLift(venue, lift, problems);
    }
    for (std::size_t spawn = 0; spawn < venue.site().spawns.size(); ++spawn) {
        checkWays(venue, spawn, problems);
    }
    return problems;
}

} // namespace throng
