#include "core/crowd/turns.h"

namespace throng {
namespace {

/// In metres from a passage's mouth: people look in from the first, keep clear of it within the
/// second, and are as good as in it within the third.
constexpr float looking = 2.5F;
constexpr float clear = 1.3F;
constexpr float entered = 0.3F;
/// While both sides wait, each may go in for so long.
constexpr double turnSeconds = 20;

/// Someone who is in a passage, or about to go in.
struct User {
    Person* person;
    std::size_t side; ///< Which of the two ways they go.
    float toMouth;
    float toEnd;
};

std::optional<std::pair<int, User>> userOf(Person& person, const Venue& venue,
                                           const Terrain& terrain) {
    const Passages& passages = venue.passages();
    const int cell = terrain.tiling().cellAt(person.position);
    int passage = passages.holding(cell);
    User user{&person};
    std::size_t last = 0;
    bool isOnTheWay = false;
    terrain.anyDoorAhead(person.route, person.position, [&](std::size_t door, float walk) {
        if (passage < 0 && walk < looking) {
            passage = passages.through(door);
            user.toMouth = walk;
        }
        if (passage < 0 || passages.through(door) != passage) {
            return passage >= 0 || walk >= looking;
        }
        isOnTheWay = true;
        last = door;
        user.toEnd = walk;
        return false;
    });
    if (!isOnTheWay) {
        return std::nullopt;
    }
    user.side = passages.sideOf(venue.mesh(), cell, last);
    return std::pair(passage, user);
}

void shareOut(std::span<const User> users, const Terrain& terrain, double time) {
    std::array<int, 2> all{};
    std::array<int, 2> inside{};
    for (const User& user : users) {
        ++all[user.side];
        inside[user.side] += user.toMouth < entered ? 1 : 0;
    }
    if (all[0] == 0 || all[1] == 0) {
        return;
    }
    const auto due = static_cast<std::size_t>(time / turnSeconds) % 2;
    const std::size_t holder = inside[1 - due] > inside[due] ? 1 - due : due;
    const auto mayGo = [&](const User& user) {
        return user.side == holder && (holder == due || user.toMouth < entered);
    };
    const User& hindmost = *std::ranges::max_element(
        users, {}, [&](const User& user) { return mayGo(user) ? user.toEnd : -1; });
    for (const User& user : users) {
        Person& person = *user.person;
        const Vec way = terrain.way(person.route, person.position).direction();
        // Those who leave a row of seats by either end never meet.
        const bool wouldMeet = terrain.distance(person.route, hindmost.person->position) <
                               terrain.distance(person.route, person.position);
        if (mayGo(user) || (user.side != holder && user.toMouth == 0 && !wouldMeet)) {
            continue;
        }
        person.waiting = user.side == holder || user.toMouth >= clear;
        if (!person.waiting) {
            // Back, and outside it to their right.
            person.bearing =
                Way::bearingOf(way * -1 - leftOf(way) * (user.toMouth > 0 ? 1.0F : 0.0F));
        }
    }
}

} // namespace

bool isBackingOut(const Person& person, const Terrain& terrain) {
    const Way way = terrain.way(person.route, person.position);
    return dot(way.turnedTo(person.bearing).direction(), way.direction()) < -0.5F;
}

void takeTurns(Crowd& crowd, const Venue& venue) {
    if (venue.passages().count() == 0) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    std::vector<std::vector<User>> users(venue.passages().count());
    for (Person& person : crowd.people) {
        if (const auto found = person.isAstir() ? userOf(person, venue, terrain) : std::nullopt) {
            users[found->first].push_back(found->second);
        }
    }
    for (const std::vector<User>& passage : users) {
        shareOut(passage, terrain, crowd.time());
    }
}

} // namespace throng
