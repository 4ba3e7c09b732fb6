#include "core/crowd/arrivals.h"

#include "core/crowd/decisions.h"
#include "core/crowd/groups.h"

namespace throng {
namespace {

/// Finds places in a spawn area that are clear of other people and have a way out.
class PlaceFinder {
public:
    PlaceFinder(const Crowd& crowd, const Venue& venue, std::size_t spawn)
        : venue_(venue), spawn_(spawn),
          random_(crowd.seed, Draw::Placement, static_cast<int>(spawn),
                  crowd.nextId + crowd.strides) {
        Box box = boundsOf(venue.site().spawns[spawn].shape).grown(1);
        const Box whole = venue.countingGrid().bounds();
        box = {{std::max(box.low.x, whole.low.x), std::max(box.low.y, whole.low.y)},
               {std::min(box.high.x, whole.high.x), std::min(box.high.y, whole.high.y)}};
        buckets_ = Grid::covering(box.grown(1), 1);
        corner_ = venue.toOffset(buckets_.origin);
        newest_.assign(buckets_.size(), -1);
        for (const Person& person : crowd.people) {
            if (box.contains(venue.toWorld(person.position))) {
                occupy(person.position);
            }
        }
    }

    /// Takes a place at least `spacing`, under a metre, from everyone, if a few tries find one.
    std::optional<Vec> take(float spacing) {
        const StandingRoom& room = venue_.standingRoom(spawn_);
        for (int attempt = 0; attempt < 30; ++attempt) {
            const Vec place =
                venue_.placeNear(room.spots[random_.below(room.spots.size())], room.pitch, random_);
            if (isClear(place, spacing) && venue_.hasWayOut(spawn_, place)) {
                occupy(place);
                return place;
            }
        }
        return std::nullopt;
    }

    /// The same, beside someone, in sight of them and on the same ground.
    std::optional<Vec> takeBeside(Vec other, float spacing) {
        const Mesh& mesh = venue_.mesh();
        for (int attempt = 0; attempt < 30; ++attempt) {
            const Vec place =
                other + toVec(direction(random_.uniform(0, 360)) * random_.uniform(spacing, 1));
            if (contains(venue_.site().spawns[spawn_].shape, venue_.toWorld(place)) &&
                isClear(place, spacing) && mesh.walls.clearance(place) >= Walls::margin &&
                !mesh.walls.block(other, place) && mesh.cellAt(place).flight < 0) {
                occupy(place);
                return place;
            }
        }
        return take(spacing);
    }

private:
    void occupy(Vec place) {
        int& newest = newest_[buckets_.cellAt(place - corner_)];
        taken_.emplace_back(place, newest);
        newest = static_cast<int>(taken_.size()) - 1;
    }

    bool isClear(Vec place, float spacing) const {
        const int middle = buckets_.cellAt(place - corner_);
        for (const int row : {middle - buckets_.columns, middle, middle + buckets_.columns}) {
            for (int bucket = row - 1; bucket <= row + 1; ++bucket) {
                for (int i = newest_[bucket]; i >= 0; i = taken_[i].second) {
                    const Vec offset = taken_[i].first - place;
                    if (dot(offset, offset) < spacing * spacing &&
                        !venue_.mesh().walls.block(place, taken_[i].first)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    const Venue& venue_;
    std::size_t spawn_;
    Random random_;
    Grid buckets_;
    Vec corner_;
    std::vector<int> newest_;                ///< For each bucket, the last place taken in it.
    std::vector<std::pair<Vec, int>> taken_; ///< Each with the one before it in its bucket.
};

int dueBy(const Burst& burst, double time) {
    int due = 0;
    for (int repeat = 0; repeat < burst.times; ++repeat) {
        const double elapsed = time - burst.time - repeat * burst.every;
        if (elapsed < 0) {
            break;
        }
        due += elapsed >= burst.duration
                   ? burst.people
                   : static_cast<int>(burst.people * elapsed / burst.duration);
    }
    return due;
}

double stillToCome(const Spawn& spawn, double time) {
    return computeExpectedArrivals(spawn, Box::infinity, 1) -
           computeExpectedArrivals(spawn, time, 1);
}

bool areMoreComing(const Spawn& spawn, double time) {
    constexpr double soon = 10;
    return stillToCome(spawn, time) - stillToCome(spawn, time + soon) >= 1;
}

int dueInStride(const Spawn& spawn, double end, double factor, Random random) {
    const double start = end - strideSeconds;
    int due = 0;
    for (const Burst& burst : spawn.bursts) {
        due += dueBy(burst, end) - dueBy(burst, start);
    }
    for (const Stream& stream : spawn.streams) {
        const double overlap = std::min(end, stream.until) - std::max(start, stream.from);
        due += overlap > 0 ? random.poisson(stream.rate * factor * overlap) : 0;
    }
    return due;
}

PersonKind kindOfNext(const Crowd& crowd, const Venue& venue, const Walking& walking,
                      std::size_t spawn) {
    const Shares& shares = venue.site().spawns[spawn].kinds;
    if (shares.empty()) {
        return {{}, walking.speed, walking.speedSpread};
    }
    const auto draw =
        static_cast<float>(Random(crowd.seed, Draw::Traits, crowd.nextId, 1).uniform());
    return venue.kinds()[pick(weightsOf(shares, namesOf(venue.kinds())), draw).value_or(0)];
}

/// Gives the newest person their companions, if they have any, up to a party of `most`. Returns how
/// many they then are.
int completeParty(Crowd& crowd, const Venue& venue, PlaceFinder& finder, float spacing, int most) {
    const std::size_t first = crowd.people.size() - 1;
    const std::optional<Groups>& groups = venue.site().spawns[crowd.people[first].spawn].groups;
    if (!groups) {
        return 1;
    }
    const int wanted =
        std::min(partySize(*groups, {crowd.seed, Draw::Traits, crowd.people[first].id, 2}), most);
    crowd.people[first].speed *= paceOfParty(wanted);
    int size = 1;
    for (; size < wanted; ++size) {
        Person companion = crowd.people.back();
        const auto place = finder.takeBeside(companion.position, spacing);
        if (!place) {
            break;
        }
        companion.position = *place;
        companion.id = crowd.nextId++;
        ++companion.rank;
        crowd.people.push_back(companion);
    }
    return size;
}

} // namespace

double computeExpectedArrivals(const Spawn& spawn, double time, double streamFactor) {
    double expected = 0;
    for (const Burst& burst : spawn.bursts) {
        expected += dueBy(burst, time);
    }
    for (const Stream& stream : spawn.streams) {
        expected +=
            streamFactor * stream.rate * std::max(std::min(time, stream.until) - stream.from, 0.0);
    }
    return expected;
}

Person newPerson(Crowd& crowd, const Venue& venue, const Walking& walking,
                 const Behaviour& behaviour, std::size_t spawn, Vec position) {
    Random random(crowd.seed, Draw::Traits, crowd.nextId);
    const PersonKind kind = kindOfNext(crowd, venue, walking, spawn);
    const double speed = kind.speed + kind.speedSpread * std::clamp(random.normal(), -2.5, 2.5);
    return {.position = position,
            .speed = static_cast<float>(std::max(speed, kind.speed / 4)),
            .choiceDraw = static_cast<float>(random.uniform()),
            .patience = static_cast<float>(random.uniform()),
            .id = crowd.nextId++,
            .spawn = static_cast<std::uint16_t>(spawn),
            .follower = random.uniform() < behaviour.followers.share,
            .stepFree = !kind.takesSteps};
}

void placeThosePresent(Crowd& crowd, const Venue& venue, const Walking& walking,
                       const Behaviour& behaviour) {
    for (std::size_t spawn = 0; spawn < crowd.backlog.size(); ++spawn) {
        const int present = crowd.spawns(venue.site())[spawn].present;
        if (present == 0) {
            continue;
        }
        PlaceFinder finder(crowd, venue, spawn);
        // As the area fills, people stand closer. Whoever still finds no place comes in later.
        auto spacing = static_cast<float>(2.5 * walking.radius);
        int placed = 0;
        while (placed < present && spacing > walking.radius / 2) {
            if (const auto place = finder.take(spacing)) {
                crowd.people.push_back(newPerson(crowd, venue, walking, behaviour, spawn, *place));
                placed += completeParty(crowd, venue, finder, spacing, present - placed);
            } else {
                spacing *= 0.98F;
            }
        }
        crowd.backlog[spawn] += present - placed;
    }
}

void admitArrivals(Crowd& crowd, const Venue& venue, const Walking& walking,
                   const Behaviour& behaviour) {
    for (std::size_t spawn = 0; spawn < crowd.backlog.size(); ++spawn) {
        int& backlog = crowd.backlog[spawn];
        backlog += dueInStride(
            crowd.spawns(venue.site())[spawn], crowd.time(), behaviour.arrivalFactors[spawn],
            {crowd.seed, Draw::Arrivals, static_cast<int>(spawn), crowd.strides});
        if (backlog == 0 || behaviour.holdsBack(spawn, crowd.time())) {
            continue;
        }
        RouteChooser chooser(venue, behaviour, crowd);
        PlaceFinder finder(crowd, venue, spawn);
        const auto spacing = static_cast<float>(2.25 * walking.radius);
        const Spawn& own = crowd.spawns(venue.site())[spawn];
        while (backlog > 0) {
            // The first of a group waits for the rest, if they are about to come.
            if (own.groups && areMoreComing(own, crowd.time()) &&
                backlog < partySize(*own.groups, {crowd.seed, Draw::Traits, crowd.nextId, 2})) {
                break;
            }
            const auto place = finder.take(spacing);
            if (!place) {
                break;
            }
            Person person = newPerson(crowd, venue, walking, behaviour, spawn, *place);
            person.patience = 0;
            person.route = chooser.choose(person);
            person.walking = !person.follower; // A follower first looks round.
            crowd.people.push_back(person);
            const int party = completeParty(crowd, venue, finder, spacing, backlog);
            backlog -= party;
            crowd.came[spawn] += party;
        }
    }
}

int totalPeople(const Crowd& crowd, const Site& site) {
    double expected = 0;
    for (const Spawn& spawn : crowd.spawns(site)) {
        expected += stillToCome(spawn, crowd.time());
    }
    return crowd.totalLeft() + crowd.remaining() + static_cast<int>(std::lround(expected));
}

double lastArrival(const Crowd& crowd, const Site& site) {
    double last = 0;
    for (const Spawn& spawn : crowd.spawns(site)) {
        for (const Burst& burst : spawn.bursts) {
            last = std::max(last, burst.time + (burst.times - 1) * burst.every + burst.duration);
        }
        for (const Stream& stream : spawn.streams) {
            last = std::max(last, stream.until);
        }
    }
    return last;
}

} // namespace throng
