#include "core/crowd/banks.h"

#include "core/crowd/turns.h"

namespace throng {
namespace {

/// In m/s: how fast one gets sideways through a queue.
constexpr float sidling = 0.7F;
/// In seconds: what another gate must save, before one gives up one's own.
constexpr float leastGainInABank = 1.5F;
/// In metres: how far before a gate's passage people line up with it.
constexpr float lineUp = 0.35F;
/// In metres: what each person takes of a line.
constexpr float headway = 0.5F;
constexpr float abreast = 0.6F;
/// In seconds. The next two go up to a gate, and whoever it will serve so soon.
constexpr float soon = 4;
/// In metres. Beyond it people stand as they come.
constexpr float longestLine = 3;

/// Where one enters a gate's passage from some side.
Vec mouthOf(const Checkpoint& gate, const Venue& venue, Vec from) {
    const double depth =
        gate.kind == Checkpoint::Kind::Gate ? venue.site().gates[gate.owner].depth : 0;
    const float before = static_cast<float>(depth / 2) + lineUp;
    return gate.opening.middle() +
           gate.line.normal() * (gate.isForwardFrom(from) ? -before : before);
}

class GateChooser {
public:
    GateChooser(const Crowd& crowd, const Venue& venue)
        : crowd_(crowd), venue_(venue), terrain_(crowd.terrainIn(venue)),
          waits_(crowd.services.size()), users_(waits_.size()) {
        for (std::size_t gate = 0; gate < waits_.size(); ++gate) {
            waits_[gate] =
                static_cast<float>(std::max(crowd.services[gate].freeAt - crowd.time(), 0.0));
        }
    }

    /// The nearest must choose first, since they will be served first.
    void choose(Person& person, std::size_t next) {
        const Vec place = person.position;
        const Checkpoint* best = nullptr;
        float least = std::numeric_limits<float>::infinity();
        for (const std::size_t door : venue_.checkpoints().bank(venue_.mesh().doors[next].bank)) {
            const Checkpoint& gate = checkpointIn(door);
            const Vec mouth = mouthOf(gate, venue_, place);
            const bool isIn = isInPassage(gate, mouth, place);
            const float walk = isIn ? 0 : length(mouth - place) / sidling;
            const float cost = isIn || (person.admitted && door == next)
                                   ? -leastGainInABank * (isIn ? 3.0F : 2.0F)
                                   : std::max(walk, waits_[door] + oncoming(gate, place)) + walk -
                                         (mouth == person.aim ? leastGainInABank : 0);
            if (cost < least && isOpen(gate, place) &&
                (isIn || !terrain_.walls().block(place, mouth))) {
                least = cost;
                best = &gate;
            }
        }
        const Checkpoint& chosen = best ? *best : checkpointIn(next);
        waits_[chosen.door] += person.admitted ? 0 : secondsFor(chosen);
        const int ahead = users_[chosen.door][chosen.isForwardFrom(place) ? 0 : 1]++;
        if (best) {
            lead(person, chosen, ahead);
        }
    }

private:
    const Checkpoint& checkpointIn(std::size_t door) const {
        return venue_.checkpoints().all()[venue_.checkpoints().in(door)];
    }

    float secondsFor(const Checkpoint& gate) const {
        return 1 / venue_.mesh().doors[gate.door].flow();
    }

    bool isOpen(const Checkpoint& gate, Vec from) const {
        return gate.ruleFrom(from) != Checkpoint::Rule::Barred &&
               (gate.kind == Checkpoint::Kind::Flight || !crowd_.services[gate.door].isShut) &&
               !std::ranges::binary_search(terrain_.shutGates(), gate.door);
    }

    /// Those who use it the other way cost more than their own services: one must stand aside.
    float oncoming(const Checkpoint& gate, Vec from) const {
        return users_[gate.door][gate.isForwardFrom(from) ? 1 : 0] > 0 ? 10 * secondsFor(gate) : 0;
    }

    bool isInPassage(const Checkpoint& gate, Vec mouth, Vec place) const {
        const Vec middle = gate.opening.middle();
        return dot(place - mouth, middle - mouth) > 0 &&
               std::abs(cross(gate.line.normal(), place - middle)) <
                   venue_.mesh().doors[gate.door].width / 2;
    }

    /// People queue in line with their gate, or they would crowd round those that let others out.
    void lead(Person& person, const Checkpoint& gate, int ahead) const {
        const Vec mouth = mouthOf(gate, venue_, person.position);
        const Vec through = unit(gate.opening.middle() - mouth);
        const Vec offset = mouth - person.position;
        const float depth = dot(offset, through);
        const float aside = std::abs(cross(through, offset));
        const Door& door = venue_.mesh().doors[gate.door];
        const float inLine = door.width / 2 - aside;
        const float turn =
            headway / std::max(door.width / abreast, 1.0F) *
            std::max(static_cast<float>(ahead) - std::max(2.0F, soon * door.flow()), 0.0F);
        const bool isBeyondTheLine = turn > longestLine && depth > longestLine - headway;
        // Beyond the line, nobody steps back, and nobody goes on before their turn.
        const float wanted = isBeyondTheLine ? std::min(depth, std::midpoint(turn, longestLine))
                                             : std::min(turn, longestLine);
        const float room =
            wanted > 0 ? terrain_.walls().range(mouth, through * -1, wanted + headway) : 0;
        const float slot = std::max(room - headway, 0.0F);
        // Whoever is next aims the farther in, the better they are in line.
        const float beyond = turn == 0 && inLine > 0 ? std::max(-depth, 0.0F) + 3 * inLine : -slot;
        person.aim = mouth;
        person.bearing = Way::bearingOf(offset + through * beyond);
        person.held = person.held || (turn > 0 && depth < slot + headway &&
                                      (inLine > 0 || (isBeyondTheLine && aside < longestLine)));
        person.led = true;
        person.rounding = false;
    }

    const Crowd& crowd_;
    const Venue& venue_;
    const Terrain& terrain_;
    std::vector<float> waits_; ///< For each gate, until it has served all who have chosen it.
    std::vector<std::array<int, 2>> users_; ///< How many have, forward and back.
};

} // namespace

void chooseGates(Crowd& crowd, const Venue& venue) {
    if (!venue.checkpoints().hasBanks()) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    const std::vector<Door>& doors = venue.mesh().doors;
    std::vector<std::tuple<float, Person*, std::size_t>> comers;
    for (Person& person : crowd.people) {
        if (!person.isOnFoot() || person.waiting ||
            !venue.checkpoints().isNearABank(person.position) || isBackingOut(person, terrain)) {
            continue;
        }
        terrain.anyDoorAhead(person.route, person.position, [&](std::size_t door, float walk) {
            if (walk > Checkpoints::bankReach ||
                venue.checkpoints().bank(doors[door].bank).empty()) {
                return walk > Checkpoints::bankReach;
            }
            // The cell of someone who has just come through may still lie before the gate.
            const Edge line = doors[door].line.value_or(Edge());
            const Vec offset = line.nearestTo(person.position) - person.position;
            if (length(offset) > 0.2F ||
                dot(offset, terrain.way(person.route, person.position).direction()) > 0) {
                comers.emplace_back(length(offset), &person, door);
            }
            return true;
        });
    }
    std::ranges::sort(comers);
    GateChooser chooser(crowd, venue);
    for (const auto& [distance, person, door] : comers) {
        chooser.choose(*person, door);
    }
}

} // namespace throng
