#include "core/forecast/intervention.h"

#include "core/crowd/decisions.h"
#include "core/scenario/fields.h"

namespace throng {
namespace {

bool isAmong(const std::string& name, const std::vector<std::string>& names) {
    return std::ranges::count(names, name) > 0;
}

void checkBelts(const Intervention& intervention, const Site& site) {
    std::vector<std::string> belts;
    for (const Stair& stair : site.stairs) {
        belts.insert(belts.end(), stair.isBelt() ? 1 : 0, stair.name);
    }
    for (const auto* names : {&intervention.stop, &intervention.reverse}) {
        for (const std::string& name : *names) {
            if (!isAmong(name, belts)) {
                throw InputError(
                    "There is no escalator or travelator \"%1\". The site has %2.", name,
                    belts.empty() ? Message("none") : Message::verbatim(joined(belts)));
            }
        }
    }
}

} // namespace

Diversion diversionOf(const Intervention& intervention, const Site& site, double now) {
    Diversion diversion{.from = indexOf(site.exits, intervention.from).value_or(0),
                        .to = indexOf(site.exits, intervention.to).value_or(0),
                        .share = intervention.share,
                        .held = indexOf(site.spawns, intervention.hold),
                        .heldUntil = now + intervention.holdFor};
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        if (isAmong(site.exits[exit].name, intervention.close)) {
            diversion.closed.push_back(exit);
        } else if (isAmong(site.exits[exit].name, intervention.open)) {
            diversion.opened.push_back(exit);
        }
    }
    return diversion;
}

Site changedBy(Site site, const Intervention& intervention, double now) {
    for (Stair& stair : site.stairs) {
        if (isAmong(stair.name, intervention.stop)) {
            stair = {stair.name, stair.hasSteps() ? StairKind::Stairs : StairKind::Ramp,
                     StairDirection::Both, stair.lower, stair.upper};
        } else if (isAmong(stair.name, intervention.reverse)) {
            stair.direction =
                stair.direction == StairDirection::Up ? StairDirection::Down : StairDirection::Up;
        }
    }
    const std::vector<std::string> banks = banksIn(site);
    for (Gate& gate : site.gates) {
        const auto isMeant = [&, stem = stemOf(gate.name)](const std::vector<std::string>& names) {
            return isAmong(gate.name, names) || (isAmong(stem, banks) && isAmong(stem, names));
        };
        if (isMeant(intervention.open)) {
            // With some rate it stays one of its bank.
            gate = {gate.name,   gate.from,
                    gate.to,     gate.depth,
                    {},          gate.whenShut,
                    gate.storey, gate.rate ? std::optional(serviceRange.high) : std::nullopt};
        }
        if (isMeant(intervention.close)) {
            gate.shut = {{now, Box::infinity}};
            gate.whenShut = WhenShut::GoRound;
        }
    }
    return site;
}

void carryOver(Crowd& crowd, const Venue& was, const Venue& after, const Behaviour& behaviour) {
    crowd.shutGates.clear();
    const RouteChooser chooser(after, behaviour, crowd);
    for (Person& person : crowd.people) {
        person.held = false; // Their gate may be gone.
        const std::size_t exit = was.exitOf(person.route);
        const std::uint16_t route = chooser.routeTo(exit, person);
        // With other gates shut, a venue may have other alternatives.
        const bool stillHolds =
            &was == &after || (!was.isAlternative(person.route) && !was.stopOf(person.route));
        person.route = after.exitOf(route) == exit && stillHolds ? person.route : route;
    }
}

Message wordsFor(const Intervention& intervention) {
    std::vector<Message> orders;
    const auto add = [&orders](const char* pattern, const std::vector<std::string>& names) {
        if (!names.empty()) {
            orders.emplace_back(pattern, joined(names));
        }
    };
    add(translatable("Close “%1”"), intervention.close);
    add(translatable("Open “%1” to all"), intervention.open);
    add(translatable("Stop “%1”"), intervention.stop);
    add(translatable("Reverse “%1”"), intervention.reverse);
    if (!intervention.from.empty()) {
        orders.push_back(Message("Send %1% of those bound for “%2” to “%3”",
                                 std::round(100 * intervention.share), intervention.from,
                                 intervention.to));
    }
    if (!intervention.hold.empty()) {
        orders.push_back(
            Message("Hold people back at “%1” for %2 s", intervention.hold, intervention.holdFor));
    }
    return orders.empty() ? Message("Do nothing") : Message::lines(std::move(orders));
}

void checkIntervention(const Intervention& intervention, const Site& site) {
    checkBelts(intervention, site);
    for (const auto* names : {&intervention.close, &intervention.open}) {
        for (const std::string& name : *names) {
            if (!indexOf(site.gates, name) && !indexOf(site.exits, name) &&
                !isAmong(name, banksIn(site))) {
                throw InputError(
                    "There is no gate or exit \"%1\". The exits are %2, and the gates %3.", name,
                    joined(namesOf(site.exits)),
                    site.gates.empty() ? Message("none")
                                       : Message::verbatim(joined(namesOf(site.gates))));
            }
        }
    }
    for (const std::string& name : {intervention.from, intervention.to}) {
        if (!intervention.from.empty() && !indexOf(site.exits, name)) {
            throw InputError("There is no exit \"%1\". Use one of %2.", name,
                             joined(namesOf(site.exits)));
        }
    }
    if (!intervention.hold.empty() && (!indexOf(site.spawns, intervention.hold) ||
                                       !horizonRange.contains(intervention.holdFor))) {
        throw InputError("People can be held back for %1 to %2 s, at one of %3.", horizonRange.low,
                         horizonRange.high, joined(namesOf(site.spawns)));
    }
    if (!shareRange.contains(intervention.share)) {
        throw InputError("A share of %1 cannot be sent. Give one from 0 to 1.", intervention.share);
    }
    if (std::ranges::all_of(
            site.exits, [&](const Exit& exit) { return isAmong(exit.name, intervention.close); })) {
        throw InputError("That would close every exit. Leave one open.");
    }
}

std::string stemOf(const std::string& name) {
    return name.substr(0, name.find_last_not_of("0123456789 ") + 1);
}

std::vector<std::string> banksIn(const Site& site) {
    std::vector<std::string> banks;
    for (const Gate& gate : site.gates) {
        const std::string stem = stemOf(gate.name);
        const auto isOfIt = [&stem](const Gate& other) { return stemOf(other.name) == stem; };
        if (std::ranges::count_if(site.gates, isOfIt) > 1 && !isAmong(stem, banks) &&
            !stem.empty() && !indexOf(site.gates, stem) && !indexOf(site.exits, stem)) {
            banks.push_back(stem);
        }
    }
    return banks;
}

} // namespace throng
