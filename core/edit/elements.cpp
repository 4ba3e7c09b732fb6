#include "core/edit/elements.h"

#include "core/scenario/kinds.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/links.h"

#include <charconv>

namespace throng {
namespace {

using Name = std::optional<std::string>;

/// Points every reference to one element at a new name or, with none, removes it.
class Redirect {
public:
    Redirect(std::string from, Name to) : from_(std::move(from)), to_(std::move(to)) {}

    void in(Scenario& scenario, Part part) const {
        std::vector<Latent>& latents = scenario.estimator.latents;
        in(scenario.control, part, scenario.site);
        if (part == Part::Exit) {
            in(scenario.truth.exitShares);
            in(latents, LatentKind::ExitPreference);
            in(latents, LatentKind::DoorCapacity);
            in(scenario.site.counters);
            std::ranges::for_each(scenario.site.spawns,
                                  [this](Spawn& spawn) { in(spawn.destinations); });
        } else if (part == Part::Gate) {
            in(scenario.truth.gateShares);
            in(scenario.site.counters);
            in(latents, LatentKind::GatePreference);
            in(latents, LatentKind::GateRate);
            in(latents, LatentKind::DoorCapacity);
            std::ranges::for_each(latents, [this](Latent& latent) { in(latent.against); });
        } else if (part == Part::Spawn) {
            for (const LatentKind kind :
                 {LatentKind::ArrivalRate, LatentKind::HeadCount, LatentKind::BurstSize,
                  LatentKind::BurstTime, LatentKind::SetOffFactor}) {
                in(latents, kind);
            }
            in(scenario.truth.areaDepartures);
            in(scenario.site.counters, [&](const Counter& counter) {
                return counter.of == from_ && !indexOf(scenario.site.exits, from_);
            });
            for (Exit& exit : scenario.site.exits) {
                in(exit.train, &Train::spawn);
            }
        } else if (part == Part::Zone) {
            in(scenario.site.counters);
            for (Gate& gate : scenario.site.gates) {
                in(gate.shutWhenFull, &ZoneLimit::zone);
            }
        } else if (part == Part::Stair) {
            in(scenario.site.counters);
        } else if (part == Part::Stop) {
            std::ranges::for_each(scenario.site.spawns, [this](Spawn& spawn) { in(spawn.stops); });
        } else if (part == Part::Waypoint) {
            std::ranges::for_each(scenario.site.waypoints,
                                  [this](Waypoint& waypoint) { in(waypoint.links); });
        } else if (part == Part::Camera) {
            std::ranges::for_each(scenario.site.layouts,
                                  [this](CameraLayout& layout) { in(layout.cameras); });
        } else if (part == Part::Counter) {
            std::ranges::for_each(scenario.site.layouts,
                                  [this](CameraLayout& layout) { in(layout.counters); });
        }
    }

private:
    void in(ControlRoom& control, Part part, const Site& site) const {
        const bool isWay = part == Part::Exit || part == Part::Gate;
        if (isWay || part == Part::Zone || part == Part::Stair || part == Part::Counter ||
            (part == Part::Spawn && !indexOf(site.exits, from_))) {
            in(control.devices);
        }
        if (part == Part::Zone) {
            in(control.alerts);
        }
        in(control.allowed, [&](const Allowance& allowance) {
            const Part own = allowance.action == Action::Hold ? Part::Spawn : Part::Stair;
            return allowance.of == from_ &&
                   (allowance.action <= Action::Divert ? isWay : part == own);
        });
    }

    void in(Shares& shares) const {
        if (const auto entry = shares.extract(from_); entry && to_) {
            shares[*to_] = entry.mapped();
        }
        if (std::ranges::all_of(shares, [](const auto& share) { return share.second == 0; })) {
            shares.clear();
        }
    }

    void in(std::vector<std::string>& names) const {
        if (to_) {
            std::ranges::replace(names, from_, *to_);
        } else {
            std::erase(names, from_);
        }
    }

    void in(std::vector<Latent>& latents, LatentKind kind) const {
        in(latents,
           [&](const Latent& latent) { return latent.kind == kind && latent.of == from_; });
    }

    template <class Item>
    void in(std::vector<Item>& list) const {
        in(list, [this](const Item& item) { return item.of == from_; });
    }

    template <class Setting>
    void in(std::optional<Setting>& setting, std::string Setting::* name) const {
        if (setting && *setting.*name == from_ && to_) {
            *setting.*name = *to_;
        } else if (setting && *setting.*name == from_) {
            setting.reset();
        }
    }

    template <class Item>
    void in(std::vector<Item>& list, const std::predicate<Item> auto& refers) const {
        for (auto& item : list) {
            item.of = to_ && refers(item) ? *to_ : item.of;
        }
        std::erase_if(list, refers);
    }

    std::string from_;
    Name to_;
};

/// An element that is pasted, with `copied`, gives up what refers to things that the site lacks.
void adopt(auto& element, const Site& site, const Site& copied) {
    using Element = std::remove_reference_t<decltype(element)>;
    const auto keepKnown = [](Shares& shares, const auto& known) {
        std::erase_if(shares, [&](const auto& share) { return !indexOf(known, share.first); });
    };
    if constexpr (std::same_as<Element, Spawn>) {
        keepKnown(element.destinations, site.exits);
        keepKnown(element.stops, site.stops);
        keepKnown(element.kinds, kindsOf(site));
    } else if constexpr (std::same_as<Element, Exit>) {
        if (const auto own =
                element.train ? indexOf(copied.spawns, element.train->spawn) : std::nullopt) {
            element.train->spawn =
                site.spawns[site.spawns.size() - copied.spawns.size() + *own].name;
        }
    } else if constexpr (std::same_as<Element, Stair>) {
        for (StairEdge* edge : {&element.lower, &element.upper}) {
            edge->storey = indexOf(site.storeys, edge->storey) ? edge->storey : "";
        }
    } else if constexpr (std::same_as<Element, Counter>) {
        if (!element.of.empty() && std::ranges::count(countableIn(site), element.of) == 0) {
            element.of.clear();
        }
    } else if constexpr (std::same_as<Element, Lift>) {
        std::erase_if(element.storeys,
                      [&site](const std::string& name) { return !indexOf(site.storeys, name); });
    }
}

/// A sensor's name without the layout and the number that addLayout gave it.
std::string kindOf(const std::string& name) {
    const std::size_t start = name.rfind(", ");
    const std::size_t end = name.find_last_not_of("0123456789");
    if (start != std::string::npos && end > start + 2 && name[end] == ' ') {
        return name.substr(start + 2, end - start - 2);
    }
    return name.empty() ? "camera" : name;
}

} // namespace

std::size_t countOf(const Site& site, Part part) {
    return withList(site, part, [](const auto& list) { return list.size(); });
}

std::vector<ElementRef> allElements(const Site& site) {
    std::vector<ElementRef> all;
    for (const Part part : allParts) {
        for (std::size_t index = 0; index < countOf(site, part); ++index) {
            all.push_back({part, index});
        }
    }
    return all;
}

const std::string& nameOf(const Site& site, ElementRef ref) {
    return withElement(site, ref,
                       [](const auto& element) -> const std::string& { return element.name; });
}

const Shape* shapeOf(const Site& site, ElementRef ref) {
    return withElement(site, ref, [](const auto& element) -> const Shape* {
        if constexpr (requires { element.shape; }) {
            return &element.shape;
        } else if constexpr (requires { element.footprint; }) {
            return element.footprint ? &*element.footprint : nullptr;
        } else {
            return nullptr;
        }
    });
}

std::string freeName(const std::vector<std::string>& taken, const std::string& name) {
    if (std::ranges::find(taken, name) == taken.end()) {
        return name;
    }
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    const std::string stem = digits < name.size() ? name.substr(0, digits) : name + " ";
    std::int64_t highest = 1;
    for (const std::string& other : taken) {
        std::int32_t number = 0;
        if (other.starts_with(stem)) {
            std::from_chars(other.data() + stem.size(), other.data() + other.size(), number);
        }
        highest = std::max<std::int64_t>(highest, number);
    }
    return stem + std::to_string(highest + 1);
}

int usualHeadCount(const Shape& shape) {
    return static_cast<int>(std::clamp(std::round(areaOf(shape)), 1.0, 1e5));
}

void renameElement(Scenario& scenario, ElementRef ref, const std::string& name) {
    const std::string before = nameOf(scenario.site, ref);
    if (name == before || name.empty()) {
        return;
    }
    withList(scenario.site, ref.part,
             [&](auto& list) { list[ref.index].name = freeName(namesOf(list), name); });
    Redirect(before, nameOf(scenario.site, ref)).in(scenario, ref.part);
}

void removeElements(Scenario& scenario, const Selection& selection) {
    std::ranges::for_each(selection.rbegin(), selection.rend(), [&scenario](ElementRef ref) {
        Redirect(nameOf(scenario.site, ref), std::nullopt).in(scenario, ref.part);
        withList(scenario.site, ref.part, [ref](auto& list) {
            list.erase(list.begin() + static_cast<std::ptrdiff_t>(ref.index));
        });
    });
    // A counter goes with the element that it is of.
    for (CameraLayout& layout : scenario.site.layouts) {
        std::erase_if(layout.counters, [&scenario](const std::string& name) {
            return !indexOf(scenario.site.counters, name);
        });
    }
}

Site copyOf(const Site& site, const Selection& selection) {
    Site copied;
    for (const ElementRef ref : selection) {
        withElement(site, ref, [&](const auto& element) { addElement(copied, ref.part, element); });
    }
    return copied;
}

Selection paste(Site& site, const Site& copied) {
    Selection added;
    for (const ElementRef ref : allElements(copied)) {
        added.insert(withElement(
            copied, ref, [&](const auto& element) { return addElement(site, ref.part, element); }));
    }
    // Copies are linked to each other as their originals were.
    const auto pasted = std::span(site.waypoints).last(copied.waypoints.size());
    std::ranges::for_each(pasted, [](Waypoint& waypoint) { waypoint.links.clear(); });
    for (const auto& [one, other] : linksOf(copied.waypoints)) {
        setLinked(pasted[one], pasted[other], true);
    }
    for (const ElementRef ref : added) {
        withElement(site, ref, [&](auto& element) { adopt(element, site, copied); });
    }
    return added;
}

std::string addLayout(Site& site, const std::string& name, Sensors sensors) {
    CameraLayout layout{freeName(namesOf(site.layouts), name)};
    const auto add = [&layout](auto& added, auto& list, std::vector<std::string>& names) {
        for (auto& sensor : added) {
            sensor.name = freeName(namesOf(list), layout.name + ", " + kindOf(sensor.name) + " 1");
            names.push_back(sensor.name);
            list.push_back(std::move(sensor));
        }
    };
    add(sensors.cameras, site.cameras, layout.cameras);
    add(sensors.counters, site.counters, layout.counters);
    return site.layouts.emplace_back(std::move(layout)).name;
}

} // namespace throng
