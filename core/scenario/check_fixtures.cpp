#include "core/scenario/checks.h"

#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"
#include "core/scenario/trains.h"

namespace throng {
namespace {

// In metres.
constexpr double narrowestFlight = 0.55;
constexpr double shortestFlight = 1;
constexpr double shortestStacked = 2;
constexpr double narrowestLift = 0.8;
constexpr double leastBetweenDoors = 1.2;
/// More would be no building, and the plane too large.
constexpr std::size_t mostFixtures = 1000;

struct Fault {
    const char* code;
    Message message;
};

/// Whether the halves of two flights that belong to one storey lie on the same ground.
bool collide(const Site& site, const Stair& one, const Stair& other) {
    for (const double own : {0.0, 0.5}) {
        for (const double its : {0.0, 0.5}) {
            if (storeyOf(site, (own == 0 ? one.lower : one.upper).storey) ==
                    storeyOf(site, (its == 0 ? other.lower : other.upper).storey) &&
                overlap(partOf(one, own, own + 0.5), partOf(other, its, its + 0.5))) {
                return true;
            }
        }
    }
    return false;
}

std::optional<Fault> faultOf(const Site& site, const Stair& stair) {
    if (findSelfIntersection(footprintOf(stair)) && lengthOf(stair) > 0 && widthOf(stair) > 0) {
        return Fault{"twisted-stair", Message("The sides of \"%1\" cross. Swap the two points of "
                                              "one of its edges.",
                                              stair.name)};
    }
    const double shortest = isStacked(site, stair) ? shortestStacked : shortestFlight;
    if (lengthOf(stair) < shortest || widthOf(stair) < narrowestFlight) {
        return Fault{"small-stair",
                     Message("\"%1\" is %2 m long and %3 m wide on the plan. Make it at least %4 "
                             "by %5 m.",
                             stair.name, lengthOf(stair), widthOf(stair), shortest,
                             narrowestFlight)};
    }
    if (riseOf(site, stair) < 0) {
        return Fault{"upside-down-stair",
                     Message("The upper edge of \"%1\" is below its lower one. Swap their "
                             "storeys, or correct the elevations.",
                             stair.name)};
    }
    if (stair.isBelt() && stair.direction == StairDirection::Both) {
        return Fault{"no-direction",
                     Message("\"%1\" cannot run both ways. Give it a direction.", stair.name)};
    }
    for (const Stair& other : site.stairs) {
        if (&other < &stair && collide(site, stair, other)) {
            return Fault{"stairs-overlap",
                         Message("\"%1\" and \"%2\" take up the same ground on one storey. Move "
                                 "one aside.",
                                 stair.name, other.name)};
        }
    }
    return std::nullopt;
}

std::optional<Fault> faultOf(const Site& site, const Lift& lift) {
    if (length(lift.to - lift.from) < narrowestLift) {
        return Fault{"narrow-lift", Message("Lift \"%1\" is %2 m wide. Widen it to at least %3 m.",
                                            lift.name, length(lift.to - lift.from), narrowestLift)};
    }
    if (stopsOf(site, lift).size() < 2) {
        return Fault{"lift-to-nowhere",
                     Message("Lift \"%1\" stops at one storey only. Give it another.", lift.name)};
    }
    return std::nullopt;
}

std::optional<Fault> faultOf(const Site& site, const Exit& exit) {
    if (!exit.train) {
        return std::nullopt;
    }
    const auto edge = platformEdgeOf(site, exit);
    if (!edge) {
        return Fault{"no-platform", Message("Train \"%1\" has no platform. Draw it as a rectangle "
                                            "along the edge of a floor.",
                                            exit.name)};
    }
    if (length(edge->to - edge->from) < leastBetweenDoors * exit.train->doors) {
        return Fault{"too-many-doors",
                     Message("Train \"%1\" is too short for %2 doors. Give it fewer.", exit.name,
                             exit.train->doors)};
    }
    const auto spawn = indexOf(site.spawns, exit.train->spawn);
    if (spawn && site.spawns[*spawn].bursts.empty()) {
        return Fault{"no-timetable",
                     Message("Train \"%1\" never comes. Add a burst to spawn area \"%2\".",
                             exit.name, exit.train->spawn)};
    }
    return std::nullopt;
}

} // namespace

Problems checkFixtures(const Site& site) {
    if (std::max({site.storeys.size(), site.stairs.size(), site.lifts.size(), site.stops.size()}) >
        mostFixtures) {
        return {{Severity::Error, "too-many-elements", "",
                 Message("The limit is %1 each of storeys, stairs, lifts and stops. Remove some.",
                         mostFixtures)}};
    }
    Problems problems;
    const auto check = [&](const auto& elements) {
        for (const auto& element : elements) {
            if (auto fault = faultOf(site, element)) {
                problems.push_back(
                    {Severity::Error, fault->code, element.name, std::move(fault->message)});
            }
        }
    };
    check(site.stairs);
    check(site.lifts);
    check(site.exits);
    return problems;
}

} // namespace throng
