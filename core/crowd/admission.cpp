#include "core/crowd/admission.h"

#include "core/crowd/turns.h"

namespace throng {
namespace {

using Rule = Checkpoint::Rule;

/// In metres before a checkpoint. From here one can stop short of it, or walk on without slowing.
constexpr float callingReach = 1;
/// A full zone counts as full until it is down to this share, or its gates would flutter.
constexpr double reopening = 0.9;

int peopleIn(const Shape& shape, const Crowd& crowd, const Venue& venue) {
    const std::vector<Ring> pieces = piecesOf(shape);
    const Box box = boundsOf(pieces);
    return static_cast<int>(std::ranges::count_if(crowd.people, [&](const Person& person) {
        const Point place = venue.toWorld(person.position);
        return box.contains(place) && std::ranges::any_of(pieces, [place](const Ring& piece) {
                   return contains(piece, place);
               });
    }));
}

/// How many may pass in all, before a gate shuts for good or a train is full.
std::optional<int> quotaOf(const Checkpoint& checkpoint, const Venue& venue) {
    switch (checkpoint.kind) {
    case Checkpoint::Kind::Gate:
        return venue.site().gates[checkpoint.owner].shutAfter;
    case Checkpoint::Kind::TrainDoor:
        return venue.trainAt(checkpoint.owner).room;
    case Checkpoint::Kind::Flight:
        break;
    }
    return std::nullopt;
}

Rule ruleFor(const Person& person, Vec from, const Checkpoint& checkpoint, const Venue& venue) {
    const bool isNotTheirTrain =
        checkpoint.kind == Checkpoint::Kind::TrainDoor && checkpoint.isForwardFrom(from) &&
        venue.mesh().fixtures.platforms[checkpoint.owner].exit != venue.exitOf(person.route);
    const Rule rule = checkpoint.ruleFrom(from);
    const bool isBeyondThem = checkpoint.kind == Checkpoint::Kind::Flight && rule == Rule::Served &&
                              person.stepFree && venue.site().stairs[checkpoint.owner].hasSteps();
    return isNotTheirTrain || isBeyondThem ? Rule::Barred : rule;
}

/// Where those who pass are counted: a train's doors have one count. Those who get off have none,
/// and are never refused.
Service* stateFor(const Checkpoint& checkpoint, Vec from, Crowd& crowd, const Venue& venue) {
    if (checkpoint.kind != Checkpoint::Kind::TrainDoor) {
        return &crowd.services[checkpoint.door];
    }
    return checkpoint.isForwardFrom(from)
               ? &crowd.services[venue.mesh().doors[checkpoint.door].bank]
               : nullptr;
}

/// The one that someone is about to cross: straight ahead of them, or else the nearest
/// that would bring them on.
int checkpointBefore(const Person& person, const Venue& venue, const Terrain& terrain) {
    const Checkpoints& checkpoints = venue.checkpoints();
    const Vec place = person.position;
    const Vec heading = terrain.way(person.route, place).turnedTo(person.bearing).direction();
    const Edge ahead{place, place + heading * callingReach};
    for (const int number : checkpoints.near(place)) {
        const auto along = ahead.crossing(checkpoints.all()[number].line);
        if (along && !terrain.walls().block(place, ahead.at(*along))) {
            return number;
        }
    }
    int nearest = -1;
    float least = person.led || isBackingOut(person, terrain) ? 0 : callingReach;
    for (const int number : checkpoints.near(place)) {
        const Checkpoint& checkpoint = checkpoints.all()[number];
        const Edge& door = checkpoint.opening;
        const Vec inset = unit(door.to - door.from) * Walls::margin;
        const Vec spot = Edge{door.from + inset, door.to - inset}.nearestTo(place);
        const Vec across = door.normal() * (checkpoint.isForwardFrom(place) ? 0.2F : -0.2F);
        if (length(spot - place) < least &&
            terrain.distance(person.route, spot + across) <
                std::min(terrain.distance(person.route, spot - across),
                         terrain.distance(person.route, place)) -
                    0.1F &&
            !terrain.walls().block(place, spot - across) &&
            !terrain.walls().block(spot - across, spot + across)) {
            least = length(spot - place);
            nearest = number;
        }
    }
    return nearest;
}

double secondsToServe(const Checkpoint& checkpoint, const Venue& venue, const Behaviour& behaviour,
                      Random random) {
    double seconds = checkpoint.seconds;
    if (checkpoint.kind == Checkpoint::Kind::Gate && !behaviour.gateRates.empty()) {
        seconds /= behaviour.gateRates[checkpoint.owner];
    } else if (checkpoint.kind == Checkpoint::Kind::Flight &&
               !venue.site().stairs[checkpoint.owner].isBelt()) {
        seconds /= behaviour.stairFlow;
    }
    return checkpoint.spread > 0 ? random.logNormal(seconds, checkpoint.spread) : seconds;
}

/// Admits someone who comes from a place, if the checkpoint is open and free.
void serve(Person& person, Vec from, const Checkpoint& checkpoint, Crowd& crowd, const Venue& venue,
           const Behaviour& behaviour) {
    const Service* state = stateFor(checkpoint, from, crowd, venue);
    double& freeAt = crowd.services[checkpoint.door].freeAt;
    if (state && crowd.services[checkpoint.door].isShut) {
        person.admitted = false;
    } else if (!person.admitted && freeAt < crowd.time() + strideSeconds) {
        // Only a gate serves strictly one by one. Elsewhere a few may come abreast.
        const double slack = checkpoint.kind == Checkpoint::Kind::Gate ? 0 : 1;
        freeAt = std::max(freeAt, crowd.time() - slack) +
                 secondsToServe(checkpoint, venue, behaviour,
                                {crowd.seed, Draw::Service, person.id, crowd.strides});
        person.admitted = true;
    }
}

/// As if the line were a wall.
void slideAlong(Edge line, Person& person, Vec from, const Walls& walls) {
    const Vec along = unit(line.to - line.from);
    const Vec move = limited(along * dot(person.position - from, along), Walls::reach / 2);
    const Vec end = walls.confine(from, from + move);
    person.position = Edge{from, end}.crossing(line) ? from : end;
    person.velocity = along * dot(person.velocity, along);
}

} // namespace

void watchLimits(Crowd& crowd, const Venue& venue) {
    const Site& site = venue.site();
    std::map<std::string_view, int> counts;
    crowd.shutGates.clear();
    for (std::size_t number = 0; number < site.gates.size(); ++number) {
        const Gate& gate = site.gates[number];
        Service& service = crowd.services[number];
        bool isFull = false;
        if (const auto& limit = gate.shutWhenFull) {
            const auto [count, isNew] = counts.try_emplace(limit->zone);
            if (isNew) {
                const Zone& zone = site.zones[indexOf(site.zones, limit->zone).value()];
                count->second = peopleIn(zone.shape, crowd, venue);
            }
            isFull = count->second >= limit->people * (service.isShut ? reopening : 1);
        }
        service.isShut = isFull || (gate.shutAfter && service.passed >= *gate.shutAfter);
        if (service.isShut && gate.whenShut == WhenShut::GoRound) {
            crowd.shutGates.push_back(number);
        }
    }
}

void admit(Crowd& crowd, const Venue& venue, const Behaviour& behaviour) {
    const Checkpoints& checkpoints = venue.checkpoints();
    const Terrain& terrain = crowd.terrainIn(venue);
    std::vector<std::tuple<int, float, Person*>> comers;
    for (Person& person : crowd.people) {
        const Vec place = person.position;
        if (!person.isOnFoot() || person.dozing ||
            std::ranges::none_of(checkpoints.near(place), [&](int number) {
                return checkpoints.all()[number].line.distanceTo(place) < 1.5F * callingReach;
            })) {
            person.admitted = false;
        } else if (const int number = checkpointBefore(person, venue, terrain);
                   number >= 0 &&
                   ruleFor(person, place, checkpoints.all()[number], venue) == Rule::Served) {
            comers.emplace_back(number, checkpoints.all()[number].line.distanceTo(place), &person);
        }
    }
    std::ranges::sort(comers);
    for (const auto& [number, distance, person] : comers) {
        serve(*person, person->position, checkpoints.all()[number], crowd, venue, behaviour);
        person->held = !person->admitted;
    }
}

void turnBack(Crowd& crowd, const Venue& venue, const Behaviour& behaviour,
              std::span<const Vec> before) {
    const Terrain& terrain = crowd.terrainIn(venue);
    const Checkpoints& checkpoints = venue.checkpoints();
    for (std::size_t i = 0; i < before.size(); ++i) {
        Person& person = crowd.people[i];
        if (person.position == before[i]) {
            continue;
        }
        for (const int number : checkpoints.near(before[i])) {
            const Checkpoint& checkpoint = checkpoints.all()[number];
            const Rule rule = ruleFor(person, before[i], checkpoint, venue);
            if (rule == Rule::Free || !Edge{before[i], person.position}.crossing(checkpoint.line)) {
                continue;
            }
            // Whoever came at a slant was not seen coming.
            if (rule == Rule::Served && !person.held &&
                terrain.distance(person.route, person.position) <
                    terrain.distance(person.route, before[i])) {
                serve(person, before[i], checkpoint, crowd, venue, behaviour);
            }
            Service* state = stateFor(checkpoint, before[i], crowd, venue);
            const auto quota = quotaOf(checkpoint, venue);
            if (rule == Rule::Barred || !person.admitted ||
                (state && quota && state->passed >= *quota)) {
                slideAlong(checkpoint.line, person, before[i], terrain.walls());
                continue;
            }
            person.admitted = false;
            if (state) {
                ++state->passed;
            }
        }
    }
}

} // namespace throng
