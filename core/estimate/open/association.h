#pragma once

#include "core/estimate/open/climatology.h"
#include "core/estimate/open/demand_estimate.h"
#include "core/estimate/open/lapses.h"
#include "core/sense/readings.h"
#include "core/sense/visibility.h"

namespace throng {

/// All the particles' people as one cloud of guesses, weighed against a frame cell by cell. Each
/// person who was counted is then one of the guesses near them, or someone new.
class Association {
public:
    /// The readings have a frame.
    Association(const Assumptions& known, const Climatology& climatology, const Lapses& lapses,
                std::span<const Member> particles, const Readings& readings);

    /// Replaces the people whom the cameras should have counted by as many as they did count.
    void redraw(Member& member, std::size_t index) const;

    const Newcomers& newcomers() const { return newcomers_; }
    /// Whom the frame lost, and who turned up in it.
    void teach(Lapses& lapses) const;
    /// The share of the counted people whom no guess explains.
    double unexplained() const { return strangers_ / std::max(counted_, 10.0); }
    /// How many guesses explain a counted person, in effect.
    double support() const { return support_ / std::max(counted_, 1.0); }

private:
    /// Those who were counted in a cell, or one of them who was tracked there.
    struct Sighting {
        CellCount counted;
        std::optional<Vec> move;   ///< Over the last second.
        bool isNew = false;        ///< To the tracker.
        std::uint32_t firstId = 0; ///< Its people have the same ids in every member.
        std::vector<std::size_t> guesses;
        std::vector<float> weights; ///< In the end, summed up to each guess.
        float stranger = 0;
        float ghost = 0;
        float turnedUp = 0;
    };

    void gather(std::span<const Member> particles);
    void countNewcomers(std::span<const Member> particles);
    void sight(const Readings& readings);
    void weigh(Sighting& sighting) const;
    float chanceOfLosing(const Person& guess, int cell) const {
        return guess.sighted ? lapses_.chanceOfLosing(cell, guess.walking) : 0;
    }
    void shareOut();
    void tally(Sighting& sighting);
    Vec whenSeen(const Person& person) const { return person.position - person.velocity * age_; }
    Person descendantOf(const Person& guess, const Sighting& sighting, Random& random) const;
    void rethink(Person& person, Vec heading, Random& random) const;
    std::optional<Person> strangerAt(const Sighting& sighting, Random& random) const;

    const Assumptions& known_;
    const Climatology& climatology_;
    const Lapses& lapses_;
    const Terrain& terrain_;
    float age_;
    float each_ = 1; ///< What one guess is worth, in people.
    std::vector<float> counts_;
    Visibility visibility_;
    std::vector<Person> guesses_; ///< By cell.
    std::vector<int> starts_;
    std::vector<Sighting> sightings_;
    std::vector<std::size_t> personOf_; ///< Each guess. 0 stands for all newcomers.
    std::vector<float> found_;          ///< How many of the counted each person is.
    Newcomers newcomers_;
    std::uint32_t nextId_ = 0;
    double counted_ = 0;
    double strangers_ = 0;
    double support_ = 0;
};

} // namespace throng
