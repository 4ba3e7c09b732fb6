#include "core/venue/inspection.h"

#include "core/scenario/checks.h"
#include "core/scenario/storeys.h"
#include "core/venue/connections.h"

namespace throng {
namespace {

constexpr double densestStart = 6; // people/m²

class Inspector {
public:
    Inspector(const Venue& venue, Problems& problems)
        : venue_(venue), site_(venue.site()), terrain_(venue.terrainAt(0)), problems_(problems) {
        for (const Spawn& spawn : site_.spawns) {
            spawnBounds_.push_back(boundsOf(spawn.shape));
        }
    }

    void run() {
        for (std::size_t exit = 0; exit < site_.exits.size(); ++exit) {
            checkExit(exit);
        }
        for (std::size_t spawn = 0; spawn < site_.spawns.size(); ++spawn) {
            checkRoom(spawn);
            checkWayOut(spawn);
        }
        for (const Gate& gate : site_.gates) {
            checkOnFloor(gate.name, Polygon{thickened({gate.from, gate.to}, 0.5)});
            checkBeforeExits(gate);
        }
        for (const Zone& zone : site_.zones) {
            checkOnFloor(zone.name, zone.shape);
        }
        for (const Stop& stop : site_.stops) {
            checkOnFloor(stop.name, stop.shape);
        }
        for (const Waypoint& waypoint : site_.waypoints) {
            checkOnFloor(waypoint.name, goalOf(waypoint));
        }
    }

private:
    bool leadsTo(std::span<const Vec> spots, std::size_t exit) const {
        return std::ranges::any_of(
            spots, [&](Vec spot) { return std::isfinite(terrain_.distance(exit, spot)); });
    }

    void error(const char* code, const auto& element, Message message) {
        problems_.push_back({Severity::Error, code, element.name, std::move(message),
                             boundsOf(element.shape).centre()});
    }

    void checkExit(std::size_t index) {
        const Exit& exit = site_.exits[index];
        bool reached = site_.spawns.empty();
        for (std::size_t spawn = 0; spawn < site_.spawns.size(); ++spawn) {
            const std::vector<Vec>& spots = venue_.standingRoom(spawn).spots;
            reached = reached || spots.empty() || leadsTo(spots, index);
        }
        if (venue_.mesh().openCellsIn(exit.shape).empty()) {
            error("no-room-in-exit", exit,
                  Message("Nobody fits into exit \"%1\". Make it at least 0.5 m each way, clear of "
                          "obstacles.",
                          exit.name));
        } else if (!reached) {
            error("unreachable-exit", exit,
                  Message("Nobody can reach exit \"%1\". Join it to the floor, or open a way at "
                          "least 0.5 m wide.",
                          exit.name));
        }
    }

    void checkRoom(std::size_t index) {
        const Spawn& spawn = site_.spawns[index];
        const StandingRoom& floor = venue_.standingRoom(index);
        const int room = std::max(1, static_cast<int>(floor.area * densestStart + 0.01));
        if (floor.spots.empty()) {
            error("spawn-off-floor", spawn,
                  Message("Spawn area \"%1\" has no floor to stand on. Move it onto the floor.",
                          spawn.name));
        } else if (spawn.present > room) {
            error("spawn-too-small", spawn,
                  Message("Spawn area \"%1\" has room for %2 people, not %3. Enlarge it, or let "
                          "them come in as a burst.",
                          spawn.name, room, spawn.present));
        } else if (spawn.present > 0) {
            checkOverlaps(index, room);
        }
    }

    /// Those of other areas who would stand in this one take up its room too.
    void checkOverlaps(std::size_t index, int room) {
        constexpr std::size_t mostSamples = 400;
        const Spawn& spawn = site_.spawns[index];
        const StandingRoom& floor = venue_.standingRoom(index);
        double people = spawn.present;
        std::vector<std::string> others;
        for (std::size_t other = 0; other < site_.spawns.size(); ++other) {
            const Spawn& rival = site_.spawns[other];
            if (other == index || rival.present == 0 ||
                !spawnBounds_[index].overlaps(spawnBounds_[other]) ||
                venue_.standingRoom(other).spots.empty()) {
                continue;
            }
            const std::size_t samples = std::min(floor.spots.size(), mostSamples);
            double shared = 0;
            for (std::size_t sample = 0; sample < samples; ++sample) {
                const Vec spot = floor.spots[sample * 7919 % floor.spots.size()];
                shared += contains(rival.shape, venue_.toWorld(spot)) ? 1 : 0;
            }
            if (shared > 0) {
                people += rival.present * shared / static_cast<double>(samples) * floor.area /
                          venue_.standingRoom(other).area;
                others.push_back(rival.name);
            }
        }
        if (std::floor(people) > room) {
            error("spawns-overlap", spawn,
                  Message("Spawn area \"%1\" has room for %2 people, and %3 would stand in it with "
                          "those of %4. "
                          "Move the areas apart, or enlarge them.",
                          spawn.name, room, std::floor(people), joined(others)));
        }
    }

    void checkWayOut(std::size_t index) {
        const Spawn& spawn = site_.spawns[index];
        const std::vector<Vec>& spots = venue_.standingRoom(index).spots;
        const auto trapped = [&](Vec spot) { return !venue_.hasWayOut(index, spot); };
        if (site_.exits.empty() || std::ranges::none_of(spots, trapped)) {
            return;
        }
        const Point place = venue_.toWorld(*std::ranges::find_if(spots, trapped));
        if (std::ranges::all_of(spots, trapped)) {
            error("no-way-out", spawn,
                  Message("No way leads from spawn area \"%1\" to its exits. Open one at least "
                          "0.5 m wide.",
                          spawn.name));
        } else {
            problems_.push_back(
                {Severity::Warning, "partly-walled-in", spawn.name,
                 Message("Spawn area \"%1\" is walled in near (%2, %3), so nobody "
                         "starts there. Open a way if they should.",
                         spawn.name, placeOf(site_, place).point.x, placeOf(site_, place).point.y),
                 place});
        }
    }

    void checkBeforeExits(const Gate& gate) {
        const Point middle = (gate.from + gate.to) * 0.5;
        const Point aside = leftOf(unit(gate.to - gate.from)) * 0.05;
        for (const Exit& exit : site_.exits) {
            if (contains(exit.shape, middle + aside) && contains(exit.shape, middle - aside)) {
                problems_.push_back({Severity::Warning, "gate-in-exit", gate.name,
                                     Message("Gate \"%1\" lies inside exit \"%2\", whose people "
                                             "have left before they reach it. "
                                             "Move it to the exit's edge.",
                                             gate.name, exit.name),
                                     middle});
            }
        }
    }

    void checkOnFloor(const std::string& name, const Shape& shape) {
        if (venue_.ground().roomyCellsIn(shape).empty() &&
            venue_.mesh().openCellsIn(shape).empty()) {
            problems_.push_back(
                {Severity::Warning, "off-floor", name,
                 Message("\"%1\" is not on the floor, so nobody passes it. Move it.", name),
                 boundsOf(shape).centre()});
        }
    }

    const Venue& venue_;
    const Site& site_;
    const Terrain& terrain_;
    Problems& problems_;
    std::vector<Box> spawnBounds_;
};

/// With their places on the plan.
Problems problemsOf(const Venue& venue) {
    Problems problems = checkConnections(venue);
    Inspector(venue, problems).run();
    for (Problem& problem : problems) {
        if (problem.place) {
            const Place place = placeOf(venue.site(), *problem.place);
            problem.place = place.point;
            problem.storey = place.storey;
        }
    }
    return problems;
}

} // namespace

Inspection inspect(const Scenario& scenario) {
    Inspection inspection{checkValues(scenario)};
    Problems parts = checkParts(scenario);
    const auto misplaces = [](const Problem& problem) { return problem.code == "unknown-storey"; };
    if (inspection.problems.empty() && std::ranges::none_of(parts, misplaces)) {
        inspection.problems = checkFixtures(scenario.site);
    }
    const bool buildable = inspection.problems.empty() && !scenario.site.floors.empty() &&
                           std::ranges::none_of(parts, misplaces);
    std::ranges::move(parts, std::back_inserter(inspection.problems));
    if (buildable) {
        try {
            inspection.venue = std::make_shared<const Venue>(scenario.site);
            std::ranges::move(problemsOf(*inspection.venue),
                              std::back_inserter(inspection.problems));
        } catch (const InputError& error) {
            inspection.problems.push_back({Severity::Error, "unbuildable", "", error.message()});
        }
    }
    return inspection;
}

std::shared_ptr<const Venue> checkedVenue(const Scenario& scenario) {
    const Inspection inspection = inspect(scenario);
    refuseErrors(inspection.problems);
    return inspection.venue;
}

std::shared_ptr<const Venue> withCompetingGates(std::shared_ptr<const Venue> venue,
                                                const std::vector<std::string>& gates) {
    return venue->competingGates() == gates ? std::move(venue)
                                            : std::make_shared<const Venue>(venue->site(), gates);
}

} // namespace throng
