#include "core/edit/storey_editing.h"

#include "core/scenario/landmarks.h"
#include "core/scenario/lifts.h"
#include "core/scenario/storeys.h"

#include <utility>

namespace throng {
namespace {

constexpr double usualHeight = 4;

Selection elementsOn(const Site& site, std::size_t storey) {
    Selection found;
    for (const ElementRef ref : allElements(site)) {
        if (isOn(site, ref, storey)) {
            found.insert(ref);
        }
    }
    return found;
}

std::optional<std::size_t> neighbourOf(const Site& site, std::size_t storey, int down) {
    const std::vector<std::size_t> order = storeysDownwards(site);
    const auto rank = std::ranges::find(order, storey) - order.begin() + down;
    return rank >= 0 && rank < std::ssize(order) ? std::optional(order[rank]) : std::nullopt;
}

} // namespace

bool isOn(const Site& site, ElementRef ref, std::size_t storey) {
    return site.storeys.size() < 2 ||
           withElement(
               site, ref,
               [&]<class Element>(const Element& element) {
                   if constexpr (std::same_as<Element, Stair>) {
                       return storeyOf(site, element.lower.storey) == storey ||
                              storeyOf(site, element.upper.storey) == storey;
                   } else if constexpr (std::same_as<Element, Lift>) {
                       return std::ranges::count(stopsOf(site, element), storey) > 0;
                   } else if constexpr (std::same_as<Element, Counter>) {
                       return placeOf(site, element).storey == storey;
                   } else {
                       return storeyOf(site, element.storey) == storey;
                   }
               });
}

std::size_t storeyOf(const Site& site, ElementRef ref) {
    std::size_t lowest = 0;
    for (const std::size_t storey : storeysDownwards(site)) {
        lowest = isOn(site, ref, storey) ? storey : lowest;
    }
    return lowest;
}

void putOn(Site& site, ElementRef ref, std::size_t storey) {
    withElement(site, ref, [&](auto& element) {
        if constexpr (requires { element.storey; }) {
            element.storey = site.storeys.empty() ? "" : site.storeys[storey].name;
        }
    });
}

Site storeyAlone(const Site& site, std::size_t storey) {
    Site alone = site;
    for (const Part part : allParts) {
        withList(alone, part, [&](auto& list) {
            std::size_t index = 0;
            std::erase_if(list, [&](const auto&) { return !isOn(site, {part, index++}, storey); });
        });
    }
    return alone;
}

std::optional<std::size_t> storeyAbove(const Site& site, std::size_t storey) {
    return neighbourOf(site, storey, -1);
}

std::optional<std::size_t> storeyBelow(const Site& site, std::size_t storey) {
    return neighbourOf(site, storey, 1);
}

std::size_t addStorey(Site& site, std::size_t nextTo, Side side) {
    if (site.storeys.empty()) {
        site.storeys.push_back({"ground"});
    }
    const double own = site.storeys[nextTo].elevation;
    const auto other = side == Side::Above ? storeyBelow(site, nextTo) : storeyAbove(site, nextTo);
    const double rise = other ? std::abs(own - site.storeys[*other].elevation) : 0;
    const double step = (rise > 0 ? rise : usualHeight) * (side == Side::Above ? 1 : -1);
    for (Storey& storey : site.storeys) {
        storey.elevation += (storey.elevation - own) * step > 0 ? step : 0;
    }
    site.storeys.push_back(
        {freeName(namesOf(site.storeys), own + step < 0 ? "below 1" : "level 1"), own + step});
    return site.storeys.size() - 1;
}

std::size_t copyStorey(Scenario& scenario, std::size_t storey) {
    Site& site = scenario.site;
    Selection originals = elementsOn(site, storey);
    std::erase_if(originals, [&](ElementRef ref) {
        return ref.part == Part::Exit || ref.part == Part::Lift ||
               (ref.part == Part::Counter && !site.counters[ref.index].of.empty()) ||
               (ref.part == Part::Stair &&
                storeyOf(site, site.stairs[ref.index].upper.storey) != storey);
    });
    const std::size_t added = addStorey(site, storey, Side::Above);
    backgroundOf(scenario, added) = backgroundOf(scenario, storey);
    const std::string name = site.storeys[added].name;
    for (const ElementRef ref : paste(site, copyOf(site, originals))) {
        putOn(site, ref, added);
        if (ref.part == Part::Stair) {
            Stair& stair = site.stairs[ref.index];
            const bool isLevel = storeyOf(site, stair.lower.storey) == storey;
            stair.lower.storey = isLevel ? name : site.storeys[storey].name;
            stair.upper.storey = name;
        }
    }
    for (Lift& lift : site.lifts) {
        if (std::ranges::count(lift.storeys, site.storeys[storey].name) > 0) {
            lift.storeys.push_back(name);
        }
    }
    return added;
}

void removeStorey(Scenario& scenario, std::size_t storey) {
    Site& site = scenario.site;
    if (site.storeys.size() < 2) {
        return;
    }
    Selection doomed = elementsOn(site, storey);
    std::erase_if(doomed, [&site](ElementRef ref) {
        return ref.part == Part::Lift && stopsOf(site, site.lifts[ref.index]).size() > 2;
    });
    removeElements(scenario, doomed);
    const std::string name = site.storeys[storey].name;
    for (Counter& counter : site.counters) {
        counter.storey = counter.storey == name ? "" : counter.storey;
    }
    for (Lift& lift : site.lifts) {
        std::erase(lift.storeys, name);
    }
    site.storeys.erase(site.storeys.begin() + static_cast<std::ptrdiff_t>(storey));
    if (storey == 0) {
        scenario.background.reset();
    }
}

void renameStorey(Site& site, std::size_t storey, const std::string& name) {
    const std::string before = site.storeys[storey].name;
    if (name == before || name.empty()) {
        return;
    }
    const std::string after = site.storeys[storey].name = freeName(namesOf(site.storeys), name);
    const auto follow = [&](std::string& reference) {
        reference = reference == before ? after : reference;
    };
    forEachOnAStorey(site, [&](auto& element) { follow(element.storey); });
    for (Stair& stair : site.stairs) {
        follow(stair.lower.storey);
        follow(stair.upper.storey);
    }
    for (Lift& lift : site.lifts) {
        std::ranges::for_each(lift.storeys, follow);
    }
}

const std::optional<Background>& backgroundOf(const Scenario& scenario, std::size_t storey) {
    const std::vector<Storey>& storeys = scenario.site.storeys;
    return storey < storeys.size() && (storey > 0 || storeys[0].background)
               ? storeys[storey].background
               : scenario.background;
}

std::optional<Background>& backgroundOf(Scenario& scenario, std::size_t storey) {
    return const_cast<std::optional<Background>&>(backgroundOf(std::as_const(scenario), storey));
}

} // namespace throng
