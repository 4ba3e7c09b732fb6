#pragma once

#include "core/scenario/scenario.h"

#include <array>
#include <set>
#include <stdexcept>

namespace throng {

/// The kinds of element that have a place, in the order in which they are drawn.
enum class Part : std::uint8_t {
    Floor,
    Zone,
    Spawn,
    Stop,
    Obstacle,
    Exit,
    Stair,
    Lift,
    Gate,
    Waypoint,
    Camera,
    Counter
};

inline constexpr std::array allParts{Part::Floor,    Part::Zone,     Part::Spawn,  Part::Stop,
                                     Part::Obstacle, Part::Exit,     Part::Stair,  Part::Lift,
                                     Part::Gate,     Part::Waypoint, Part::Camera, Part::Counter};

struct ElementRef {
    Part part = Part::Floor;
    std::size_t index = 0;

    friend auto operator<=>(const ElementRef&, const ElementRef&) = default;
};

using Selection = std::set<ElementRef>;

/// Calls visit with the site's list of one kind of element.
decltype(auto) withList(auto& site, Part part, auto&& visit) {
    switch (part) {
    case Part::Floor:
        return visit(site.floors);
    case Part::Zone:
        return visit(site.zones);
    case Part::Spawn:
        return visit(site.spawns);
    case Part::Obstacle:
        return visit(site.obstacles);
    case Part::Exit:
        return visit(site.exits);
    case Part::Stop:
        return visit(site.stops);
    case Part::Stair:
        return visit(site.stairs);
    case Part::Lift:
        return visit(site.lifts);
    case Part::Gate:
        return visit(site.gates);
    case Part::Waypoint:
        return visit(site.waypoints);
    case Part::Counter:
        return visit(site.counters);
    default:
        return visit(site.cameras);
    }
}

decltype(auto) withElement(auto& site, ElementRef ref, auto&& visit) {
    return withList(site, ref.part,
                    [&](auto& list) -> decltype(auto) { return visit(list.at(ref.index)); });
}

std::size_t countOf(const Site& site, Part part);
std::vector<ElementRef> allElements(const Site& site);
const std::string& nameOf(const Site& site, ElementRef ref);
/// Null for whatever is not drawn as an area.
const Shape* shapeOf(const Site& site, ElementRef ref);

/// The name itself if it is free, or else with the next number that makes it so.
std::string freeName(const std::vector<std::string>& taken, const std::string& name);

/// Appends an element under a name that is free.
template <class Element>
ElementRef addElement(Site& site, Part part, Element element) {
    return withList(site, part, [&]<class T>(std::vector<T>& list) -> ElementRef {
        if constexpr (std::same_as<T, Element>) {
            element.name = freeName(namesOf(list), element.name);
            list.push_back(std::move(element));
            return {part, list.size() - 1};
        } else {
            throw std::logic_error("The element is not of that part.");
        }
    });
}

/// One person for each square metre: what a new spawn area starts with.
int usualHeadCount(const Shape& shape);

/// Whatever refers to the element follows it. A name that is taken gets a number.
void renameElement(Scenario& scenario, ElementRef ref, const std::string& name);
/// Whatever refers to the elements goes with them.
void removeElements(Scenario& scenario, const Selection& selection);

Site copyOf(const Site& site, const Selection& selection);
/// Returns the new elements.
Selection paste(Site& site, const Site& copied);

/// Adds sensors as a layout, under names that are free. Returns the layout's.
std::string addLayout(Site& site, const std::string& name, Sensors sensors);

} // namespace throng
