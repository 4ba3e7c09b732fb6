#include "core/crowd/crowd.h"

#include "core/base/profile.h"
#include "core/crowd/admission.h"
#include "core/crowd/arrivals.h"
#include "core/crowd/belts.h"
#include "core/crowd/bends.h"
#include "core/crowd/cars.h"
#include "core/crowd/decisions.h"
#include "core/crowd/dozing.h"
#include "core/crowd/facilities.h"
#include "core/crowd/fanning.h"
#include "core/crowd/lanes.h"
#include "core/crowd/turns.h"
#include "core/crowd/wayfinding.h"

namespace throng {
namespace {

/// Whether a step from a place along a unit vector clearly takes a person back on their way.
bool leadsBack(const Person& person, const Terrain& terrain, Vec place, Vec towards) {
    constexpr float clearly = 0.1F; // As a cosine.
    if (person.trail != Person::noTrail && person.bearing != 0) {
        return dot(Way().turnedTo(person.bearing).direction(), towards) < -clearly;
    }
    const Vec step = towards * Tiling::finest;
    return terrain.distance(person.route, place + step) >
           terrain.distance(person.route, place - step) + clearly * Tiling::finest;
}

} // namespace

Crowd startCrowd(const Venue& venue, const Walking& walking, const Behaviour& behaviour, Seed seed,
                 std::shared_ptr<const std::vector<Spawn>> ownSpawns) {
    Crowd crowd{.seed = seed, .ownSpawns = std::move(ownSpawns)};
    crowd.backlog.resize(venue.site().spawns.size());
    crowd.came.resize(venue.site().spawns.size());
    crowd.left.resize(venue.site().exits.size());
    if (!venue.isPlain()) {
        crowd.services.resize(venue.site().gates.size() + venue.site().exits.size() +
                              venue.mesh().fixtures.doors.size());
        crowd.cars.resize(venue.site().lifts.size());
        crowd.leftBehind.resize(venue.site().exits.size());
    }
    placeThosePresent(crowd, venue, walking, behaviour);
    admitArrivals(crowd, venue, walking, behaviour);
    return crowd;
}

void Stepper::countAcross(std::vector<Edge> lines) {
    constexpr float longestMove = Checkpoints::reach + 0.5F;
    lines_ = std::move(lines);
    lineIndex_.emplace(lines_, venue_.mesh().bounds, longestMove);
    notesPassings_ = true;
}

void Stepper::stride(Crowd& crowd, const Behaviour& behaviour) {
    const PhaseTimer timer(Phase::Decisions);
    const bool areAllAwake = crowd.strides % stridesOfADoze == 0;
    if (areAllAwake) {
        wakeUp(crowd);
    }
    if (crowd.strides % stridesPerSecond == 0) {
        passings_.clear();
        decide(crowd, venue_, behaviour);
        if (venue_.site().waypoints.empty()) {
            takeBearings(crowd, behaviour);
        }
    }
    followTrails(crowd, venue_);
    if (!venue_.isPlain()) {
        marshal(crowd, venue_, behaviour);
    }
    const Terrain& terrain = crowd.terrainIn(venue_);
    move(crowd, behaviour);
    crowd.crossings.resize(lines_.size());
    for (std::size_t i = 0; i < before_.size(); ++i) {
        Person& person = crowd.people[i];
        if (person.position == before_[i]) {
            continue;
        }
        countCrossings(crowd, terrain, person, before_[i]);
        // A stride over a seam may cross a line that lies on its other side.
        if (const auto shift = crossSeam(person, venue_)) {
            countCrossings(crowd, terrain, person, before_[i] + *shift);
        }
    }
    if (!venue_.isPlain()) {
        runLifts(crowd, venue_);
    }
    leave(crowd, terrain, behaviour);
    if (areAllAwake && walking_.model == Model::PowerLaw) {
        dozeOff(crowd, venue_, huddles_);
    }
    ++crowd.strides;
    const std::size_t before = crowd.people.size();
    admitArrivals(crowd, venue_, walking_, behaviour);
    for (const Person& person : std::span(crowd.people).subspan(before)) {
        note(Passing::Kind::Spawn, person.spawn, person);
    }
}

void Stepper::note(Passing::Kind kind, std::size_t index, const Person& person) {
    if (notesPassings_) {
        passings_.push_back({kind, index, person});
    }
}

void Stepper::leave(Crowd& crowd, const Terrain& terrain, const Behaviour& behaviour) {
    std::vector<double> quotas;
    quotas.reserve(behaviour.exitRates.size());
    for (const float rate : behaviour.exitRates) {
        quotas.push_back(std::floor(rate * (crowd.time() + strideSeconds)) -
                         std::floor(rate * crowd.time()));
    }
    auto kept = crowd.people.begin();
    for (const Person& person : crowd.people) {
        if (person.isAstir() && terrain.hasArrived(person.route, person.position) &&
            !venue_.stopOf(person.route) &&
            (quotas.empty() || quotas[venue_.exitOf(person.route)]-- > 0)) {
            ++crowd.left[venue_.exitOf(person.route)];
            note(Passing::Kind::Exit, venue_.exitOf(person.route), person);
        } else if (&*kept++ != &person) {
            kept[-1] = person;
        }
    }
    crowd.people.erase(kept, crowd.people.end());
}

void Stepper::move(Crowd& crowd, const Behaviour& behaviour) {
    const Terrain& terrain = crowd.terrainIn(venue_);
    const Random luck(crowd.seed, Draw::Walking, 0, crowd.strides);
    before_.resize(lines_.empty() && venue_.isPlain() ? 0 : crowd.people.size());
    std::ranges::transform(std::span(crowd.people).first(before_.size()), before_.begin(),
                           &Person::position);
    if (venue_.isPlain()) {
        walker_->stride(crowd.people, terrain, behaviour.gait, luck);
        return;
    }
    walkThoseOnFoot(crowd, venue_, onFoot_, [&](std::span<Person> people) {
        walker_->stride(people, terrain, behaviour.gait, luck);
    });
    runBelts(crowd, venue_);
    turnBack(crowd, venue_, behaviour, before_);
}

void Stepper::takeBearings(Crowd& crowd, const Behaviour& behaviour) {
    // A look far ahead serves for two seconds.
    const bool looksAhead = crowd.strides % (2 * stridesPerSecond) == 0;
    for (Person& person : crowd.people) {
        person.veering = person.veering && !looksAhead;
        person.bearing = person.veering || person.dozing ? person.bearing : 0;
        person.waiting = false;
    }
    spreadOverBends(crowd, venue_);
    if (behaviour.fanning > 0) {
        fanOut(crowd, venue_, behaviour.fanning, densities_);
    }
    if (looksAhead) {
        formLanes(crowd, venue_, flows_);
    }
    takeTurns(crowd, venue_);
}

void Stepper::countCrossings(Crowd& crowd, const Terrain& terrain, const Person& person, Vec from) {
    const std::span near = lineIndex_ ? lineIndex_->numbersNear(from) : std::span<const int>();
    if (near.empty()) {
        return;
    }
    Edge move{from, person.position};
    // People stop in the first cell of their exit, which may be just short of a line on its
    // edge.
    if (person.walking && terrain.hasArrived(person.route, move.to)) {
        move.to += terrain.anchor(person.route, move.from).onward * (2 * Tiling::finest);
    }
    for (const int line : near) {
        if (const auto along = move.crossing(lines_[line])) {
            const Vec left = leftOf(unit(lines_[line].to - lines_[line].from));
            const bool wentLeft = dot(left, move.to - move.from) > 0;
            // Whoever is jostled back over the line is taken off the count of their own way.
            const bool isBack =
                leadsBack(person, terrain, move.at(*along), wentLeft ? left : left * -1);
            crowd.crossings[line][wentLeft != isBack ? 0 : 1] += isBack ? -1 : 1;
            if (!isBack) {
                note(wentLeft ? Passing::Kind::LineForward : Passing::Kind::LineBack, line, person);
            }
        }
    }
}

void Stepper::second(Crowd& crowd, const Behaviour& behaviour) {
    for (int count = 0; count < stridesPerSecond; ++count) {
        stride(crowd, behaviour);
    }
}

void Stepper::keepSorted(Crowd& crowd) {
    constexpr int stridesBetweenSorts = 10;
    if (crowd.strides % stridesBetweenSorts != 0) {
        return;
    }
    const PhaseTimer timer(Phase::Neighbours);
    const Box bounds = venue_.countingGrid().bounds();
    const double areaEach =
        bounds.size().x * bounds.size().y / static_cast<double>(crowd.people.size() + 1);
    const Grid grid = Grid::covering(bounds, std::max(2.0, std::sqrt(areaEach)));
    const auto keyOf = [grid](const Person& person) {
        return grid.cellAt(person.position) + (person.walking ? 0 : grid.size());
    };
    unsorted_ = crowd.people;
    std::vector<int> starts(2 * grid.size() + 1);
    for (const Person& person : unsorted_) {
        ++starts[keyOf(person) + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Person& person : unsorted_) {
        crowd.people[starts[keyOf(person)]++] = person;
    }
}

} // namespace throng
