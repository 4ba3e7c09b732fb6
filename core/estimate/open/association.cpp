#include "core/estimate/open/association.h"

#include "core/crowd/dawdling.h"

#include <numeric>
#include <tuple>
#include <unordered_map>
#include <utility>

namespace throng {
namespace {

/// How far from a guess the person may be found a second later, as a standard deviation.
constexpr float slip = 0.35F;
/// People who turn up from nowhere, for each square metre and frame.
constexpr float strangerRate = 0.0002F;
/// In m/s. Whoever is tracked at less is taken to stand.
constexpr float crawl = 0.35F;

/// The weight that is left to a guess which the tracker speaks against.
constexpr float mistaken = 0.05F;

/// How well a guess suits what the tracker says of someone, beside where they are.
float likenessOf(const Person& guess, std::optional<Vec> move, bool isNew) {
    constexpr float swerve = 0.4F; // In m/s, as a standard deviation.
    if (!move) {
        return isNew && guess.sighted ? mistaken : 1;
    }
    const Vec change = *move - guess.velocity;
    return (guess.sighted ? 1 : mistaken) *
           (mistaken + 4 * std::exp(-dot(change, change) / (2 * swerve * swerve)));
}

void takeUp(Person& person, Vec move) {
    if (length(move) < crawl) {
        standStill(person);
        return;
    }
    changePace(person, (length(move) - person.speed) * 0.3F);
    person.velocity = move;
    person.walking = true;
}

} // namespace

Association::Association(const Assumptions& known, const Climatology& climatology,
                         const Lapses& lapses, std::span<const Member> particles,
                         const Readings& readings)
    : known_(known), climatology_(climatology), lapses_(lapses),
      terrain_(known.venue->terrainAt(particles.front().crowd.time())), age_(readings.age),
      counts_(known.coverage.countsOf(readings.frame.value())),
      visibility_(known.coverage, particles.front().crowd.people),
      newcomers_(known.venue->site().spawns.size(), particles.size()) {
    gather(particles);
    countNewcomers(particles);
    sight(readings);
    for (const Member& member : particles) {
        nextId_ = std::max(nextId_, member.crowd.nextId);
    }
    for (Sighting& sighting : sightings_) {
        weigh(sighting);
        sighting.firstId = std::exchange(
            nextId_, nextId_ + static_cast<std::uint32_t>(std::ceil(sighting.counted.count)));
    }
    shareOut();
    std::ranges::for_each(sightings_, [this](Sighting& sighting) { tally(sighting); });
}

void Association::countNewcomers(std::span<const Member> particles) {
    std::vector<double> factors(newcomers_.seen.size(), 1e-9);
    for (std::size_t i = 0; i < particles.size(); ++i) {
        const Member& member = particles[i];
        for (const Person& person : member.crowd.people) {
            const int cell = known_.coverage.grid().cellAt(whenSeen(person));
            if (!person.counted && !std::isnan(counts_[cell])) {
                newcomers_.brought[i][person.spawn] += visibility_.countedIn(cell);
                newcomers_.expected[person.spawn] += visibility_.countedIn(cell);
            }
        }
        std::ranges::transform(factors,
                               known_.space.behaviour(member.latents, member.crowd).arrivalFactors,
                               factors.begin(), std::plus());
    }
    std::ranges::transform(newcomers_.expected, factors, newcomers_.expected.begin(),
                           std::divides());
}

void Association::sight(const Readings& readings) {
    std::vector<Step> steps = readings.steps.value_or(std::vector<Step>());
    std::ranges::stable_sort(steps, {}, &Step::cell);
    for (CellCount counted : readings.frame.value()) {
        if (!(counts_[counted.cell] > 0)) {
            continue;
        }
        for (const Step& step : std::ranges::equal_range(steps, counted.cell, {}, &Step::cell)) {
            sightings_.push_back({{counted.cell, 1}, step.move});
            --counted.count;
        }
        if (counted.count > 0) {
            sightings_.push_back({.counted = counted, .isNew = readings.steps.has_value()});
        }
    }
}

void Association::gather(std::span<const Member> particles) {
    constexpr std::size_t mostGuesses = 200'000;
    const Grid& grid = known_.coverage.grid();
    const auto pooled = particles.first(std::clamp<std::size_t>(
        mostGuesses / (particles.front().crowd.people.size() + 1), 1, particles.size()));
    each_ = 1 / static_cast<float>(pooled.size());
    starts_.resize(grid.size() + 2);
    for (const Member& member : pooled) {
        for (const Person& person : member.crowd.people) {
            ++starts_[grid.cellAt(whenSeen(person)) + 2];
        }
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    guesses_.resize(starts_.back());
    for (const Member& member : pooled) {
        for (const Person& person : member.crowd.people) {
            guesses_[starts_[grid.cellAt(whenSeen(person)) + 1]++] = person;
        }
    }
}

void Association::weigh(Sighting& sighting) const {
    const CellCount counted = sighting.counted;
    const Grid& grid = known_.coverage.grid();
    const CountingNoise& noise = known_.coverage.noise(counted.cell);
    const auto side = static_cast<float>(grid.cell);
    const auto seen = static_cast<float>(visibility_.countedIn(counted.cell));
    const Vec middle = toVec(grid.centre(counted.cell) - grid.origin);
    const float peak = seen * each_ * std::pow(side / (side + 2.5F * slip), 2.0F);
    sighting.stranger = strangerRate * side * side +
                        (sighting.move ? mistaken : 1) * lapses_.turningUp(counted.cell);
    sighting.ghost = static_cast<float>(noise.falseCounts) * known_.coverage.floorIn(counted.cell);

    for (const int cell :
         grid.cellsTouching(Box{grid.centre(counted.cell), grid.centre(counted.cell)}.grown(
             side / 2 + 2.5 * slip))) {
        for (const Person& guess :
             std::span(guesses_).subspan(starts_[cell], starts_[cell + 1] - starts_[cell])) {
            const Vec offset = whenSeen(guess) - middle;
            const Vec beyond{std::max(std::abs(offset.x) - side / 2, 0.0F),
                             std::max(std::abs(offset.y) - side / 2, 0.0F)};
            if (const float far = dot(beyond, beyond) / (2 * slip * slip); far < 4) {
                sighting.guesses.push_back(&guess - guesses_.data());
                sighting.weights.push_back(peak * std::exp(-far) *
                                           (1 - chanceOfLosing(guess, cell)) *
                                           likenessOf(guess, sighting.move, sighting.isNew));
            }
        }
    }
}

/// Someone who was counted before can be only one of those counted now. So the guesses about each
/// are scaled, and then the counts, in turn, until both add up (Sinkhorn's balancing).
void Association::shareOut() {
    constexpr int rounds = 10;
    constexpr float leastClaim = 0.001F;
    // There may be any number of newcomers.
    std::unordered_map<std::uint32_t, std::size_t> numbers;
    personOf_.resize(guesses_.size());
    std::vector<float> unseen{1};
    for (std::size_t i = 0; i < guesses_.size(); ++i) {
        if (guesses_[i].sighted) {
            personOf_[i] = numbers.try_emplace(guesses_[i].id, numbers.size() + 1).first->second;
            unseen.resize(numbers.size() + 1, 1);
            const int cell = known_.coverage.grid().cellAt(whenSeen(guesses_[i]));
            unseen[personOf_[i]] -= std::isnan(counts_[cell])
                                        ? 0
                                        : each_ * static_cast<float>(visibility_.countedIn(cell)) *
                                              (1 - chanceOfLosing(guesses_[i], cell));
        }
    }
    std::vector<float> scales(unseen.size(), 1);
    for (int round = 0; round < rounds; ++round) {
        std::vector<float> claims = unseen;
        for (const Sighting& sighting : sightings_) {
            float all = sighting.stranger + sighting.ghost;
            for (std::size_t i = 0; i < sighting.guesses.size(); ++i) {
                all += sighting.weights[i] * scales[personOf_[sighting.guesses[i]]];
            }
            for (std::size_t i = 0; i < sighting.guesses.size(); ++i) {
                claims[personOf_[sighting.guesses[i]]] +=
                    sighting.weights[i] * sighting.counted.count / all;
            }
        }
        std::transform(claims.begin() + 1, claims.end(), scales.begin() + 1,
                       [](float claim) { return 1 / std::max(claim, +leastClaim); });
    }
    for (Sighting& sighting : sightings_) {
        for (std::size_t i = 0; i < sighting.guesses.size(); ++i) {
            sighting.weights[i] *= scales[personOf_[sighting.guesses[i]]];
        }
    }
    found_.resize(scales.size());
}

/// Whoever should have been counted and explains no count was lost. So those who are lost and those
/// who turn up account for the whole change of the head count.
void Association::teach(Lapses& lapses) const {
    const Grid& grid = known_.coverage.grid();
    // Read before any of it changes, since `lapses` may be those by which the frame was weighed.
    std::vector<float> watched(guesses_.size());
    std::vector<float> chances(guesses_.size());
    std::vector<float> missing(found_.size());
    std::vector<float> allChances(found_.size());
    for (std::size_t i = 0; i < guesses_.size(); ++i) {
        if (const int cell = grid.cellAt(whenSeen(guesses_[i]));
            guesses_[i].sighted && !std::isnan(counts_[cell])) {
            watched[i] = each_ * static_cast<float>(visibility_.countedIn(cell));
            chances[i] = watched[i] * chanceOfLosing(guesses_[i], cell);
            missing[personOf_[i]] += watched[i];
            allChances[personOf_[i]] += chances[i];
        }
    }
    lapses.fade();
    for (std::size_t i = 0; i < guesses_.size(); ++i) {
        if (const std::size_t person = personOf_[i]; chances[i] > 0) {
            lapses.addWatched(grid.cellAt(whenSeen(guesses_[i])), guesses_[i].walking, watched[i],
                              (missing[person] - found_[person]) * chances[i] / allChances[person]);
        }
    }
    for (const Sighting& sighting : sightings_) {
        lapses.addTurnedUp(sighting.counted.cell, sighting.turnedUp);
    }
}

void Association::tally(Sighting& sighting) {
    std::vector<float>& weights = sighting.weights;
    const float explained = std::reduce(weights.begin(), weights.end());
    const double people = sighting.counted.count / (explained + sighting.stranger + sighting.ghost);
    double squares = 1e-12;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const Person& guess = guesses_[sighting.guesses[i]];
        newcomers_.seen[guess.spawn] += guess.counted ? 0 : people * weights[i];
        found_[personOf_[sighting.guesses[i]]] += static_cast<float>(people) * weights[i];
        squares += weights[i] * weights[i];
    }
    std::partial_sum(weights.begin(), weights.end(), weights.begin());
    counted_ += sighting.counted.count;
    // At an entrance, a stranger is an arrival whom no member happened to bring.
    if (const auto spawn = climatology_.spawnAt(sighting.counted.cell); spawn && !sighting.move) {
        newcomers_.seen[*spawn] += people * sighting.stranger;
    } else {
        sighting.turnedUp = static_cast<float>(people) * sighting.stranger;
        strangers_ += sighting.turnedUp;
    }
    support_ += sighting.counted.count * explained * explained / squares;
}

void Association::redraw(Member& member, std::size_t index) const {
    Crowd& crowd = member.crowd;
    const Grid& grid = known_.coverage.grid();
    Random random(crowd.seed, Draw::Correction, 1, crowd.strides);
    std::erase_if(crowd.people, [&](const Person& person) {
        const int cell = grid.cellAt(whenSeen(person));
        return !std::isnan(counts_[cell]) && random.uniform() >= 1 - visibility_.countedIn(cell);
    });
    for (const Sighting& sighting : sightings_) {
        const auto& [counted, move, isNew, firstId, guesses, weights, stranger, ghost, turnedUp] =
            sighting;
        const float explained = weights.empty() ? 0 : weights.back();
        // Steps of the golden ratio spread the particles evenly over the guesses.
        Random shared(0, Draw::Resampling, &sighting - sightings_.data(), crowd.strides);
        for (int count = random.rounded(counted.count); count > 0; --count) {
            const double share =
                std::fmod(shared.uniform() + std::numbers::phi * static_cast<double>(index), 1);
            const double drawn = share * (explained + stranger + ghost);
            if (drawn >= explained + stranger) {
                continue;
            }
            auto person =
                drawn < explained
                    ? descendantOf(guesses_[guesses[std::ranges::upper_bound(weights, drawn) -
                                                    weights.begin()]],
                                   sighting, random)
                    : strangerAt(sighting, random);
            if (person && std::isfinite(terrain_.distance(person->route, person->position))) {
                person->id = firstId + count - 1;
                person->counted = person->sighted = true;
                crowd.people.push_back(*person);
            }
        }
    }
    crowd.nextId = nextId_;
}

Person Association::descendantOf(const Person& guess, const Sighting& sighting,
                                 Random& random) const {
    const Grid& grid = known_.coverage.grid();
    const Vec middle = toVec(grid.centre(sighting.counted.cell) - grid.origin);
    const auto half = static_cast<float>(grid.cell / 2);
    const auto within = [&](float offset) {
        const float moved = offset + static_cast<float>(random.uniform(-0.2, 0.2));
        return std::abs(moved) <= half
                   ? moved
                   : std::copysign(half - static_cast<float>(random.uniform(0, 0.25)), moved);
    };
    const Vec offset = whenSeen(guess) - middle;
    const Vec shift = Vec{within(offset.x), within(offset.y)} - offset;
    Person person = guess;
    const Walls& walls = terrain_.walls();
    person.position =
        walls.confine(guess.position, guess.position + limited(shift, 0.95F * Walls::reach));
    if (sighting.move) {
        takeUp(person, *sighting.move);
    } else {
        // Whoever is found ahead of the guess walks faster than it.
        changePace(person, 0.35F * dot(shift, unit(guess.velocity)));
    }
    rethink(person, unit(sighting.move.value_or(guess.velocity + shift * 0.5F)), random);
    return person;
}

/// Copies must come to differ, or a goal that was lost could never be found again. Most take after
/// someone who usually passes here in their direction.
void Association::rethink(Person& person, Vec heading, Random& random) const {
    constexpr double newWay = 0.2;
    constexpr double newExit = 0.06;
    constexpr double likeAnother = 0.6;
    constexpr float keenness = 15; // Within about 15°.
    const double change = random.uniform();
    if (change < newWay) {
        person.choiceDraw = static_cast<float>(random.uniform());
        person.trail = Person::noTrail;
        person.route =
            change < newExit ? climatology_.anyNear(person.position, random).route : person.route;
    }
    for (int tries = 0; tries < 8 && person.walking && change > 1 - likeAnother; ++tries) {
        const Person other = climatology_.anyNear(person.position, random);
        if (random.uniform() < std::exp(keenness * (dot(unit(other.velocity), heading) - 1))) {
            std::tie(person.route, person.choiceDraw, person.trail, person.stop, person.aim) =
                std::tie(other.route, other.choiceDraw, other.trail, other.stop, other.aim);
            return;
        }
    }
}

std::optional<Person> Association::strangerAt(const Sighting& sighting, Random& random) const {
    auto person = climatology_.strangerIn(sighting.counted.cell, random);
    if (person && sighting.move) {
        takeUp(*person, *sighting.move);
    } else if (person && random.uniform() < lapses_.shareStanding(sighting.counted.cell)) {
        standStill(*person);
    }
    return person;
}

} // namespace throng
