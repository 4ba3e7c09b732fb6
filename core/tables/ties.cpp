#include "core/tables/ties.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/sense/counters.h"

namespace throng {
namespace {

/// The whole, and then its parts from the last.
std::vector<std::string> spellingsOf(const std::string& name) {
    // Throng writes an apostrophe before a name that looks like a formula.
    std::vector<std::string> all{name, name.substr(name.starts_with('\'') ? 1 : 0)};
    for (std::string rest = name; !rest.empty();) {
        const std::size_t from = rest.find_last_of("/:") + 1;
        all.push_back(rest.substr(from));
        rest.resize(std::max<std::size_t>(from, 1) - 1);
    }
    return all;
}

std::optional<std::size_t> placeAmong(const std::vector<std::string>& names,
                                      const std::string& name) {
    for (const std::string& spelling : spellingsOf(name)) {
        auto found = std::ranges::find(names, spelling);
        found =
            found != names.end() ? found : std::ranges::find(names, lowerCase(spelling), lowerCase);
        if (found != names.end()) {
            return found - names.begin();
        }
    }
    return std::nullopt;
}

Direction directionOf(Direction own, Facing facing) {
    if (own == Direction::Both || facing == Facing::Summed) {
        return Direction::Both;
    }
    return (own == Direction::Forward) == (facing == Facing::Same) ? Direction::Forward
                                                                   : Direction::Back;
}

} // namespace

Ties::Ties(const Site& site, ControlRoom control) : control_(std::move(control)) {
    for (const Counter& counter : countersOf(site)) {
        names_.push_back(counter.name);
        countsHeads_.push_back(indexOf(site.zones, counter.of).has_value());
    }
}

/// One that the scenario doesn't list has no name.
Device Ties::deviceNamed(const std::string& name) const {
    constexpr std::size_t mostKnown = 10'000;
    if (const auto known = known_.find(name); known != known_.end()) {
        return known->second;
    }
    Device device;
    if (const auto listed = placeAmong(namesOf(control_.devices), name)) {
        device = control_.devices[*listed];
    } else if (const auto counter = placeAmong(names_, name)) {
        device.of = names_[*counter];
    }
    if (known_.size() < mostKnown) {
        known_[name] = device;
    }
    return device;
}

std::string Ties::subjectOf(const std::string& device) const {
    return deviceNamed(device).of;
}

std::optional<Tie> Ties::of(const Observation& row) const {
    const Device device = deviceNamed(row.sensor);
    const std::size_t counter = std::ranges::find(names_, device.of) - names_.begin();
    if (counter == names_.size() && control_.devices.empty()) {
        const std::string name = row.sensor.substr(0, 80);
        throw row.line > 0
            ? InputError("Line %1: there is no exit, gate, zone or counter \"%2\". Use one of %3.",
                         row.line, name, joined(names_))
            : InputError(
                  "There is no exit, gate, zone or counter \"%1\". Tie that device to one of %2.",
                  name, joined(names_));
    }
    // Some makers send a line's counts and an area's level under one name.
    const bool isOfALine = row.facing == Facing::Summed && row.direction != Direction::Both;
    if (counter == names_.size() ||
        (countsHeads_[counter] ? isOfALine : row.quantity == Quantity::Level)) {
        return std::nullopt;
    }
    const Facing facing = device.name.empty() ? row.facing : device.facing;
    return Tie{
        counter, directionOf(row.direction, countsHeads_[counter] ? Facing::Summed : facing),
        device.silence.value_or(row.silence.value_or(control_.silence.value_or(Silence::Outage)))};
}

} // namespace throng
