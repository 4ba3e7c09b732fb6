#include "core/scenario/landmarks.h"

namespace throng {

std::string nameNear(const Site& drawn, Point place) {
    const Site site = laidOut(drawn);
    std::vector<std::pair<double, std::string>> found;
    found.reserve(site.gates.size());
    for (const Gate& gate : site.gates) {
        found.emplace_back(length(Segment{gate.from, gate.to}.nearestTo(place) - place), gate.name);
    }
    for (const Stair& stair : site.stairs) {
        for (const StairEdge& edge : {stair.lower, stair.upper}) {
            const Point shift = shiftOf(site, storeyOf(site, edge.storey));
            found.emplace_back(Segment{edge.from, edge.to}.distanceTo(place - shift), stair.name);
        }
    }
    const auto add = [&](const auto& elements) {
        for (const auto& element : elements) {
            found.emplace_back(length(boundsOf(element.shape).centre() - place), element.name);
        }
    };
    add(site.zones);
    add(site.exits);
    add(site.spawns);
    return std::ranges::min(found).second;
}

std::vector<std::string> countableIn(const Site& site) {
    std::vector<std::string> names = namesOf(site.exits);
    std::ranges::transform(site.gates, std::back_inserter(names), &Gate::name);
    std::ranges::transform(site.zones, std::back_inserter(names), &Zone::name);
    std::ranges::transform(site.stairs, std::back_inserter(names), &Stair::name);
    for (const Spawn& spawn : site.spawns) {
        if ((!spawn.bursts.empty() || !spawn.streams.empty()) &&
            std::ranges::count(names, spawn.name) == 0) {
            names.push_back(spawn.name);
        }
    }
    return names;
}

std::vector<std::string> counterNamesIn(const Site& site) {
    std::vector<std::string> names = namesOf(site.counters);
    std::ranges::copy(countableIn(site), std::back_inserter(names));
    return names;
}

std::vector<std::string> subjectsOf(Action action, const Site& site) {
    std::vector<std::string> names;
    for (const Exit& exit : site.exits) {
        names.insert(names.end(), action <= Action::Divert && !exit.train ? 1 : 0, exit.name);
    }
    for (const Gate& gate : site.gates) {
        names.insert(names.end(), action <= Action::Open ? 1 : 0, gate.name);
    }
    for (const Spawn& spawn : site.spawns) {
        names.insert(names.end(), action == Action::Hold ? 1 : 0, spawn.name);
    }
    for (const Stair& stair : site.stairs) {
        names.insert(names.end(), action == Action::Reverse && stair.isBelt() ? 1 : 0, stair.name);
    }
    return names;
}

Place placeOf(const Site& site, const Counter& counter) {
    const auto middleOf = [&site](const auto& element) -> Place {
        if constexpr (requires { element.shape; }) {
            return {boundsOf(element.shape).centre(), storeyOf(site, element.storey)};
        } else {
            return {(element.from + element.to) * 0.5, storeyOf(site, element.storey)};
        }
    };
    if (const auto exit = indexOf(site.exits, counter.of)) {
        return middleOf(site.exits[*exit]);
    }
    if (const auto gate = indexOf(site.gates, counter.of)) {
        return middleOf(site.gates[*gate]);
    }
    if (const auto zone = indexOf(site.zones, counter.of)) {
        return middleOf(site.zones[*zone]);
    }
    if (const auto stair = indexOf(site.stairs, counter.of)) {
        return middleOf(site.stairs[*stair].lower);
    }
    const auto spawn = indexOf(site.spawns, counter.of);
    return spawn ? middleOf(site.spawns[*spawn]) : middleOf(counter);
}

} // namespace throng
