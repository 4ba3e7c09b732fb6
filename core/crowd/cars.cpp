#include "core/crowd/cars.h"

#include "core/scenario/lifts.h"

#include <functional>

namespace throng {
namespace {

/// In metres: whoever is this near to a lift's door has called it.
constexpr float calling = 1.5F;

/// Someone who rides a lift or waits for it, with landings by their numbers.
struct Passenger {
    Person* person;
    int at;
    int target;
};

class Controller {
public:
    Controller(Crowd& crowd, const Venue& venue, std::size_t lift)
        : crowd_(crowd), venue_(venue), terrain_(crowd.terrainIn(venue)),
          landings_(venue.mesh().fixtures.landings), lift_(venue.site().lifts[lift]),
          car_(crowd.cars[lift]) {
        for (int number = 0; number < std::ssize(landings_); ++number) {
            if (landings_[number].lift == lift) {
                own_.push_back(number);
            }
        }
        car_.landing = std::clamp(car_.landing, own_.front(), own_.back());
        std::ranges::for_each(crowd.people, [this](Person& person) { notice(person); });
    }

    void act() {
        const auto isHere = [this](const Passenger& caller) {
            return caller.at == car_.landing && mayJoin(caller);
        };
        if (const auto rider = std::ranges::find(riders_, car_.landing, &Passenger::target);
            rider != riders_.end()) {
            stepOut(*rider->person);
        } else if (std::ranges::any_of(callers_, isHere)) {
            std::erase_if(callers_, std::not_fn(isHere));
            stepIn(*std::ranges::min(callers_, {}, [this](const Passenger& caller) {
                        return length(caller.person->position - here().front());
                    }).person);
        } else if (!riders_.empty() || !callers_.empty()) {
            leaveFor(nextStop());
        }
    }

private:
    const Landing& here() const { return landings_[car_.landing]; }

    bool wouldRideFrom(int landing, const Person& person, Vec place) const {
        return terrain_.nextDoor(person.route, place).first == landings_[landing].doorNumber;
    }

    void notice(Person& person) {
        for (const int landing : own_) {
            const Vec offset = person.position - landings_[landing].front();
            if (std::abs(offset.x) + std::abs(offset.y) > 2 * (lift_.depth + calling)) {
                continue;
            }
            const float distance = length(offset);
            if (person.carried && distance < lift_.depth + calling &&
                venue_.mesh().cellAt(person.position).landing == landing) {
                riders_.push_back({&person, landing, targetOf(person, landing)});
            } else if (distance < calling && person.walking && !person.carried &&
                       wouldRideFrom(landing, person, person.position)) {
                if (const int target = targetOf(person, landing); target != landing) {
                    callers_.push_back({&person, landing, target});
                }
            }
        }
    }

    /// The landing from which their way goes on best.
    int targetOf(const Person& person, int at) const {
        return std::ranges::min(own_, {}, [&](int landing) {
            const Vec front = landings_[landing].front();
            const double rest = wouldRideFrom(landing, person, front)
                                    ? Box::infinity
                                    : terrain_.distance(person.route, front);
            return std::pair(rest +
                                 std::abs(landings_[landing].elevation - landings_[at].elevation),
                             landing != at);
        });
    }

    bool goesUp() const { return riders_.front().target > car_.landing; }

    bool mayJoin(const Passenger& caller) const {
        return riders_.empty() ||
               (std::ssize(riders_) < lift_.capacity && (caller.target > caller.at) == goesUp());
    }

    /// An empty car fetches the farthest caller. One with riders stops for all who go their way.
    int nextStop() const {
        const auto remoteness = [this](int landing) { return std::abs(landing - car_.landing); };
        std::vector<int> stops;
        std::ranges::transform(riders_, std::back_inserter(stops), &Passenger::target);
        for (const Passenger& caller : callers_) {
            if (caller.at != car_.landing && mayJoin(caller) &&
                (riders_.empty() || (caller.at > car_.landing) == goesUp())) {
                stops.push_back(caller.at);
            }
        }
        return riders_.empty() ? std::ranges::max(stops, {}, remoteness)
                               : std::ranges::min(stops, {}, remoteness);
    }

    void takes(double seconds) {
        car_.readyAt = std::max(car_.readyAt, crowd_.time() - strideSeconds) + seconds;
    }

    /// Of some places, the first that is well clear of everyone, or else the clearest.
    Vec clearestOf(int tries, const std::function<std::optional<Vec>(Random&)>& draw) const {
        constexpr float clear = 0.45F;
        Random random(crowd_.seed, Draw::Service, -1, crowd_.strides);
        Vec best = here().front();
        float most = -1;
        for (int count = 0; count < tries && most < clear; ++count) {
            const std::optional<Vec> place = draw(random);
            float room = place ? clear : -1;
            for (const Person& person : place ? std::span(crowd_.people) : std::span<Person>()) {
                room = std::min(room, length(person.position - *place));
            }
            best = room > most ? *place : best;
            most = std::max(most, room);
        }
        return best;
    }

    void put(Person& person, Vec place) {
        person.position = place;
        person.velocity = {};
        person.rounding = false;
        takes(transferSeconds);
    }

    void stepIn(Person& person) {
        constexpr double inset = 0.26;
        const Edge door = here().door;
        const double margin = inset / length(door.to - door.from);
        put(person, clearestOf(12, [&](Random& random) {
                return door.at(static_cast<float>(random.uniform(margin, 1 - margin))) +
                       door.normal() *
                           static_cast<float>(random.uniform(inset, lift_.depth - inset));
            }));
    }

    /// Those who wait would stand aside, so a rider is put down beyond them.
    void stepOut(Person& person) {
        const Vec front = here().front();
        float reach = 0;
        put(person, clearestOf(40, [&](Random& random) {
                reach += 0.1F;
                const Vec place = front + toVec(direction(random.uniform(0, 360))) * reach;
                const bool isFloor = terrain_.walls().clearance(place) > Walls::margin &&
                                     !terrain_.walls().block(front, place) &&
                                     venue_.mesh().cellAt(place).flight < 0;
                return isFloor ? std::optional(place) : std::nullopt;
            }));
    }

    void leaveFor(int landing) {
        for (const Passenger& rider : riders_) {
            rider.person->position += landings_[landing].door.from - landings_[rider.at].door.from;
        }
        takes(tripSeconds(lift_, landings_[landing].elevation - here().elevation));
        car_.landing = landing;
    }

    Crowd& crowd_;
    const Venue& venue_;
    const Terrain& terrain_;
    const std::vector<Landing>& landings_;
    const Lift& lift_;
    Car& car_;
    std::vector<int> own_;
    std::vector<Passenger> riders_;
    std::vector<Passenger> callers_;
};

} // namespace

void runLifts(Crowd& crowd, const Venue& venue) {
    for (std::size_t lift = 0; lift < crowd.cars.size(); ++lift) {
        if (crowd.time() >= crowd.cars[lift].readyAt) {
            Controller(crowd, venue, lift).act();
        }
    }
}

} // namespace throng
