#pragma once

#include "core/crowd/behaviour.h"

#include <numeric>

namespace throng {

/// The state of a checkpoint.
struct Service {
    double freeAt = 0;
    int passed = 0;
    bool isShut = false;

    friend bool operator==(const Service&, const Service&) = default;
};

/// The state of a lift.
struct Car {
    int landing = 0; ///< At which it stands, or for which it is bound.
    double readyAt = 0;

    friend bool operator==(const Car&, const Car&) = default;
};

/// One simulated crowd, whole: a copy goes on exactly as its source does.
struct Crowd {
    Seed seed = 0;
    int strides = 0;
    std::uint32_t nextId = 0;
    std::vector<Person> people; ///< Those inside, by rising id unless a Stepper has sorted them.
    std::vector<int> backlog;   ///< For each spawn area, those who wait for room to come in.
    std::vector<int> came;      ///< For each spawn area, those who have come in.
    std::vector<int> left;      ///< For each exit, those who have gone through it.
    /// For each of a Stepper's lines, those who have crossed from its right to its left, and back.
    std::vector<std::array<int, 2>> crossings;
    /// Its own numbers and timetable, where they are not the site's.
    std::shared_ptr<const std::vector<Spawn>> ownSpawns;
    // At a venue that is not plain.
    std::vector<Service> services;      ///< For each door of a gate, an exit or a fixture.
    std::vector<Car> cars;              ///< For each lift.
    std::vector<std::size_t> shutGates; ///< Those that it has made shut, and that people go round.
    std::vector<int> leftBehind; ///< For each exit: how often its train left someone waiting.

    friend bool operator==(const Crowd&, const Crowd&) = default;
    const std::vector<Spawn>& spawns(const Site& site) const {
        return ownSpawns ? *ownSpawns : site.spawns;
    }
    double time() const { return strides * strideSeconds; }
    const Terrain& terrainIn(const Venue& venue) const {
        return venue.terrainAt(time(), shutGates);
    }
    int totalLeft() const { return std::reduce(left.begin(), left.end()); }
    /// Inside, or waiting to come in.
    int remaining() const {
        return std::reduce(backlog.begin(), backlog.end(), static_cast<int>(people.size()));
    }
};

/// The crowd at time 0: those who are present, and those who arrive at that instant.
Crowd startCrowd(const Venue& venue, const Walking& walking, const Behaviour& behaviour, Seed seed,
                 std::shared_ptr<const std::vector<Spawn>> ownSpawns = {});

/// Someone's way past a place where they could be counted.
struct Passing {
    enum class Kind : std::uint8_t { Spawn, Exit, LineForward, LineBack };

    Kind kind = Kind::Exit;
    std::size_t index = 0; ///< Of the spawn area, the exit or the Stepper's line.
    Person person;
};

/// The people in a square, and the sum of their velocities.
struct Huddle {
    int people = 0;
    Vec velocity;
};

/// Moves crowds on. It holds scratch memory, so each thread needs its own.
class Stepper {
public:
    Stepper(const Venue& venue, const Walking& walking, Kernel kernel = Kernel::Vector)
        : venue_(venue), walking_(walking), walker_(makeWalker(walking, kernel)) {}

    /// From now on, it counts the people across these, and notes who passes.
    void countAcross(std::vector<Edge> lines);
    /// Since the last whole second, in their order.
    const std::vector<Passing>& passings() const { return passings_; }

    void stride(Crowd& crowd, const Behaviour& behaviour);
    void second(Crowd& crowd, const Behaviour& behaviour);
    /// Every few seconds, puts those who walk first, and neighbours side by side. All that follows
    /// then finds its data in the cache.
    void keepSorted(Crowd& crowd);

private:
    /// Where people head in the next second, if not along their route.
    void takeBearings(Crowd& crowd, const Behaviour& behaviour);
    void move(Crowd& crowd, const Behaviour& behaviour);
    void countCrossings(Crowd& crowd, const Terrain& terrain, const Person& person, Vec from);
    void leave(Crowd& crowd, const Terrain& terrain, const Behaviour& behaviour);
    void note(Passing::Kind kind, std::size_t index, const Person& person);

    const Venue& venue_;
    Walking walking_;
    std::unique_ptr<Walker> walker_;
    std::vector<Person> unsorted_;
    std::vector<Person> onFoot_;
    std::vector<std::uint8_t> densities_;
    std::vector<Vec> flows_;
    std::vector<Huddle> huddles_;
    std::vector<Edge> lines_;
    std::optional<EdgeIndex> lineIndex_;
    bool notesPassings_ = false;
    std::vector<Passing> passings_;
    std::vector<Vec> before_; ///< Where each person stood before the stride.
};

} // namespace throng
