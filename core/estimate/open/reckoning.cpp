#include "core/estimate/open/reckoning.h"

#include "core/crowd/dawdling.h"
#include "core/scenario/demand.h"

#include <numeric>
#include <unordered_map>
#include <utility>

namespace throng {
namespace {

/// In seconds. A counter that is silent for longer has to begin afresh.
constexpr int longestSilence = 1000;
/// In minus out drifts, since no two counters miss alike. So a surplus over what the scenario's
/// ways would hold is forgotten in about so many seconds.
constexpr double forgetting = 900;
/// Beside what a counter is said to miss: the variance of its error, for each person.
constexpr double miscount = 0.02;

template <class T>
const T& anyOf(const std::vector<T>& all, Random& random) {
    return all[random.below(all.size())];
}

bool isOnFilm(const Person& person, const Coverage& coverage) {
    return coverage.sees(coverage.grid().cellAt(person.position));
}

} // namespace

/// Changes one member by one reading.
class Reckoning::Correction {
public:
    Correction(Reckoning& reckoning, Member& member, std::size_t index, std::size_t channel)
        : all_(reckoning), known_(all_.ensemble_.known()), crowd_(member.crowd),
          passers_(reckoning.passers_[index]), number_(channel), channel_(all_.channels_[channel]),
          zone_(all_.counters_.zoneOf(channel_.counter)),
          random_(crowd_.seed, Draw::Correction, 2 + static_cast<int>(channel), crowd_.strides) {}

    /// `gain` is the share of a difference that newcomers account for.
    void make(double people, double gain) {
        std::array<std::vector<Passer>, 2> own;
        for (const Passer& passer : passers_) {
            if (passer.channel == number_) {
                own.at(passer.isNew ? 1 : 0).push_back(passer);
            }
        }
        const double missed = all_.counters_.all()[channel_.counter].missed;
        const int wanted = std::max(
            random_.rounded(people + random_.normal() * std::sqrt(people * (missed + miscount))),
            0);
        const auto passed = static_cast<int>(own[0].size() + own[1].size());
        for (int count = passed; count < wanted; ++count) {
            add(random_.uniform() < gain, wanted - passed);
        }
        for (int count = passed; count > wanted; --count) {
            std::vector<Passer>& some =
                own.at(own[0].empty() || (!own[1].empty() && random_.uniform() < gain) ? 1 : 0);
            std::swap(some[random_.below(some.size())], some.back());
            remove(some.back());
            some.pop_back();
        }
        if (const auto exit = exitOf(number_)) {
            crowd_.left[*exit] += wanted - passed;
        }
    }

private:
    std::optional<std::size_t> exitOf(std::size_t channel) const {
        const Channel& own = all_.channels_[channel];
        return own.direction == Direction::Back ? std::nullopt : all_.counters_.exitOf(own.counter);
    }

    bool isFilmed(const Person& person) const {
        return all_.isFilmed_ && isOnFilm(person, known_.coverage);
    }

    std::uint32_t admit(std::optional<Person> person) {
        if (person && !isFilmed(*person)) {
            person->id = crowd_.nextId;
            person->counted = true;
            person->sighted = false;
            person->rank = 0;
            crowd_.people.push_back(*person);
        }
        return crowd_.nextId++;
    }

    void book(const Passer& passer, int people) {
        if (const auto exit = exitOf(passer.channel); exit && passer.channel != number_) {
            crowd_.left[*exit] += people;
        }
    }

    void add(bool isNew, int lacking) {
        isNew = channel_.loans.at(isNew ? 1 : 0).empty() != isNew;
        const std::vector<Loan>& loans = channel_.loans.at(isNew ? 1 : 0);
        // A zone may hold people who linger where the scenario has few or none.
        if (zone_ && random_.uniform() * 4 * lacking >= static_cast<double>(loans.size())) {
            admit(lingerer());
            return;
        }
        if (loans.empty()) {
            return;
        }
        const Loan& loan = anyOf(loans, random_);
        const std::uint32_t id = admit(loan.person);
        for (Passer passer : loan.passings) {
            passer.id = id;
            passer.isTakenOut = false;
            passers_.push_back(passer);
            book(passer, 1);
        }
        if (!isNew && !zone_) {
            hasten();
        }
    }

    std::optional<Person> lingerer() {
        if (cells_.empty()) {
            const Coverage& coverage = known_.coverage;
            cells_ = coverage.grid().cellsTouching(
                boundsOf(known_.venue->site().zones[zone_.value()].shape));
            std::erase_if(cells_, [&](int cell) { return coverage.floorIn(cell) == 0; });
        }
        for (int tries = 0; tries < 20 && !cells_.empty(); ++tries) {
            auto person = all_.climatology_.strangerIn(anyOf(cells_, random_), random_);
            if (person && all_.counters_.zones().holds(zone_.value(), person->position)) {
                standStill(*person);
                return person;
            }
        }
        return std::nullopt;
    }

    /// Someone more has passed, so someone who is known to be in is no longer where they were.
    void hasten() {
        const auto exit = exitOf(number_);
        auto likeliest = crowd_.people.end();
        double most = 0;
        for (auto person = crowd_.people.begin(); person != crowd_.people.end(); ++person) {
            const double claim =
                random_.uniform() + (known_.venue->exitOf(person->route) == exit ? 1 : 0);
            if (claim > most && person->counted && !isFilmed(*person) &&
                std::ranges::none_of(passers_, [&](const Passer& passer) {
                    return passer.id == person->id && passer.channel == number_;
                })) {
                most = claim;
                likeliest = person;
            }
        }
        if (likeliest != crowd_.people.end()) {
            markTakenOut(likeliest->id);
            crowd_.people.erase(likeliest);
        }
    }

    void markTakenOut(std::uint32_t id) {
        for (Passer& passer : passers_) {
            passer.isTakenOut = passer.isTakenOut || passer.id == id;
        }
    }

    void remove(const Passer& gone) {
        std::erase_if(crowd_.people, [&](const Person& person) {
            return person.id == gone.id && !isFilmed(person);
        });
        // With this passing go those that came after it.
        const auto isTheirs = [&](const Passer& passer) { return passer.id == gone.id; };
        const auto from = std::ranges::find_if(passers_, [&](const Passer& passer) {
            return isTheirs(passer) && passer.channel == number_;
        });
        std::for_each(from, passers_.end(),
                      [&](const Passer& passer) { book(passer, isTheirs(passer) ? -1 : 0); });
        passers_.erase(std::remove_if(from, passers_.end(), isTheirs), passers_.end());
        markTakenOut(gone.id);
        if (!gone.isNew && !gone.isTakenOut && !zone_ &&
            random_.uniform() > all_.climatology_.stay() / forgetting) {
            admit(someoneInside());
        }
    }

    std::optional<Person> someoneInside() {
        for (int tries = 0; tries < 5; ++tries) {
            if (const std::vector<Person>& usual = all_.climatology_.anyCrowd(random_);
                !usual.empty()) {
                return anyOf(usual, random_);
            }
        }
        return crowd_.people.empty() ? std::nullopt : std::optional(anyOf(crowd_.people, random_));
    }

    const Reckoning& all_;
    const Assumptions& known_;
    Crowd& crowd_;
    std::vector<Passer>& passers_;
    std::size_t number_;
    const Channel& channel_;
    std::optional<std::size_t> zone_;
    std::vector<int> cells_; ///< Round the zone.
    Random random_;
};

Reckoning::Reckoning(Ensemble& ensemble, const Climatology& climatology)
    : ensemble_(ensemble), climatology_(climatology), counters_(ensemble.known().counters.value()),
      passers_(ensemble.members().size()),
      came_(passers_.size(), std::vector<double>(ensemble.known().venue->site().spawns.size())),
      uncounted_(came_.front().size()) {}

bool Reckoning::isLive(const Channel& channel) const {
    return ensemble_.time() - channel.readAt < longestSilence;
}

void Reckoning::note(Member& member, std::size_t index, std::span<const Passing> passings) {
    std::vector<Passer>& passers = passers_[index];
    std::vector<std::uint32_t> counted;
    for (const Passing& passing : passings) {
        const Person& person = passing.person;
        came_[index][person.spawn] += passing.kind == Passing::Kind::Spawn ? 1 : 0;
        for (std::size_t number = 0; number < channels_.size(); ++number) {
            const Channel& channel = channels_[number];
            const auto isRepeat = [&](const Passer& passer) {
                return passer.id == person.id && passer.channel == number;
            };
            if (isLive(channel) && counters_.counts(passing, channel.counter, channel.direction) &&
                std::ranges::none_of(passers, isRepeat)) {
                passers.push_back({person.id, number, person.spawn,
                                   !person.counted && std::ranges::count(counted, person.id) == 0});
                counted.push_back(person.id);
            }
        }
    }
    for (Person& person : member.crowd.people) {
        person.counted = person.counted || std::ranges::count(counted, person.id) > 0;
    }
}

/// None for the first count across a line, since nobody knows when it began.
std::optional<std::size_t> Reckoning::channelOf(const Count& count) {
    auto found = std::ranges::find_if(channels_, [&count](const Channel& channel) {
        return channel.counter == count.counter && channel.direction == count.direction;
    });
    const bool wasLive = found != channels_.end() && isLive(*found);
    if (found == channels_.end()) {
        const std::vector<double> none(came_.front().size());
        found =
            channels_.insert(found, {count.counter, count.direction, ensemble_.time(), none, none});
    }
    return wasLive || counters_.countsHeads(count.counter)
               ? std::optional<std::size_t>(found - channels_.begin())
               : std::nullopt;
}

/// Whoever is still on their way may yet be counted, and says nothing of a counter's share.
void Reckoning::tallyArrivals() {
    std::vector<double> settled = std::exchange(uncounted_, std::vector<double>(uncounted_.size()));
    for (std::size_t i = 0; const Member& member : ensemble_.members()) {
        for (const Person& person : member.crowd.people) {
            uncounted_[person.spawn] += person.counted ? 0 : 1;
        }
        std::ranges::transform(settled, came_[i], settled.begin(), std::plus());
        std::ranges::fill(came_[i++], 0);
    }
    std::ranges::transform(settled, uncounted_, settled.begin(), std::minus());
    for (Channel& channel : channels_) {
        std::ranges::transform(channel.came, settled, channel.came.begin(), std::plus());
    }
}

Newcomers Reckoning::settle(std::span<const Count> counts, bool isFilmed,
                            const std::stop_token& stop) {
    isFilmed_ = isFilmed;
    misfit_ = 0;
    tallyArrivals();
    // Entrances come first, since whoever they add may have passed the others too.
    std::multimap<double, std::pair<std::size_t, double>> readings;
    for (const Count& count : counts) {
        if (const auto number = channelOf(count); number && !std::isnan(count.people)) {
            const auto& [known, fresh] = channels_[*number].loans;
            const double order = counters_.countsHeads(count.counter)
                                     ? 1
                                     : static_cast<double>(known.size()) /
                                           static_cast<double>(known.size() + fresh.size() + 1);
            readings.insert(
                {order, {*number, count.people / (1 - counters_.all()[count.counter].missed)}});
        }
    }
    Newcomers newcomers(came_.front().size(), passers_.size());
    for (const auto& [order, reading] : readings) {
        listZone(reading.first, stop);
        gatherLoans(reading.first);
        const double gain = weigh(reading.first, reading.second, newcomers);
        ensemble_.forEach(stop, [&, own = reading](Member& member, std::size_t i) {
            Correction(*this, member, i, own.first).make(own.second, gain);
        });
        newcomers.age += (ensemble_.time() - channels_[reading.first].readAt) /
                         (2.0 * static_cast<double>(readings.size()));
    }
    // A rush is not made older by each of many counters that speak in turn.
    newcomers.age *= static_cast<double>(readings.size()) / static_cast<double>(channels_.size());
    for (Channel& channel : channels_) {
        const bool wasRead = std::ranges::any_of(counts, [&](const Count& count) {
            return channel.counter == count.counter && channel.direction == count.direction;
        });
        channel.readAt = wasRead ? ensemble_.time() : channel.readAt;
    }
    ensemble_.forEach(stop, [this](Member&, std::size_t i) {
        std::erase_if(passers_[i], [this](const Passer& passer) {
            return channels_[passer.channel].readAt == ensemble_.time() ||
                   !isLive(channels_[passer.channel]);
        });
    });
    return newcomers;
}

void Reckoning::listZone(std::size_t channel, const std::stop_token& stop) {
    if (const auto zone = counters_.zoneOf(channels_[channel].counter)) {
        ensemble_.forEach(stop, [&](Member& member, std::size_t i) {
            for (Person& person : member.crowd.people) {
                if (counters_.zones().holds(*zone, person.position)) {
                    passers_[i].push_back({person.id, channel, person.spawn, !person.counted});
                    person.counted = true;
                }
            }
        });
    }
}

/// Where no member has any to lend, those of an earlier reading stand in.
void Reckoning::gatherLoans(std::size_t channel) {
    constexpr std::size_t enough = 1000;
    std::array<std::vector<Loan>, 2> loans;
    for (std::size_t i = 0; i < passers_.size() && loans[0].size() + loans[1].size() < enough;
         ++i) {
        std::unordered_map<std::uint32_t, Loan> own;
        for (const Passer& passer : passers_[i]) {
            if (passer.channel == channel || own.contains(passer.id)) {
                own[passer.id].passings.push_back(passer);
            }
        }
        for (const Person& person : ensemble_.members()[i].crowd.people) {
            if (const auto loan = own.find(person.id); loan != own.end()) {
                loan->second.person = person;
            }
        }
        for (const Passer& passer : passers_[i]) {
            if (passer.channel == channel) {
                loans.at(passer.isNew ? 1 : 0).push_back(own[passer.id]);
            }
        }
    }
    if (!loans[0].empty() || !loans[1].empty()) {
        channels_[channel].loans = std::move(loans);
    }
}

/// Adds what a reading tells of the arrivals, and returns the regression of the members' newcomers
/// on all their passers.
double Reckoning::weigh(std::size_t number, double people, Newcomers& newcomers) {
    Channel& channel = channels_[number];
    const auto members = static_cast<double>(passers_.size());
    std::vector<double> bySpawn(channel.came.size());
    double all = 0;
    double fresh = 0;
    double squares = 0;
    double products = 0;
    for (std::size_t i = 0; i < passers_.size(); ++i) {
        double own = 0;
        double ownFresh = 0;
        for (const Passer& passer : passers_[i]) {
            const double isNew = passer.channel == number && passer.isNew ? 1 : 0;
            own += passer.channel == number ? 1 : 0;
            ownFresh += isNew;
            bySpawn[passer.spawn] += isNew;
            newcomers.brought[i][passer.spawn] += isNew;
        }
        all += own / members;
        fresh += ownFresh / members;
        squares += own * own / members;
        products += own * ownFresh / members;
    }
    const double variance = squares - all * all;
    const double gain = variance > 1e-9 ? std::clamp((products - all * fresh) / variance, 0.0, 1.0)
                                        : (fresh + 1e-9) / (all + 1e-9);
    misfit_ = std::max(misfit_, std::abs(people - all) / std::sqrt(variance + people + 4));

    const double seen = fresh + gain * (people - all) - channel.owed;
    channel.owed = std::clamp(-seen, 0.0, 5.0);
    const std::vector<Spawn>& spawns = ensemble_.known().venue->site().spawns;
    std::vector<double> weights;
    for (std::size_t spawn = 0; spawn < spawns.size(); ++spawn) {
        channel.newcomers[spawn] += bySpawn[spawn];
        // The share of an area's people whom this counter is the first to count.
        const double share =
            std::min(channel.newcomers[spawn] / std::max(channel.came[spawn], 1.0), 1.0);
        newcomers.expected[spawn] +=
            share *
            steadyArrivalsWithin(spawns[spawn], {1.0 * channel.readAt, 1.0 * ensemble_.time()});
        weights.push_back(bySpawn[spawn] + share);
    }
    const double allWeights = std::reduce(weights.begin(), weights.end(), 1e-9);
    for (std::size_t spawn = 0; spawn < spawns.size(); ++spawn) {
        newcomers.seen[spawn] += std::max(seen, 0.0) * weights[spawn] / allWeights;
    }
    return gain;
}

void Reckoning::rescale(const std::vector<std::vector<double>>& ratios,
                        const std::stop_token& stop) {
    const Assumptions& known = ensemble_.known();
    const auto isFree = [&](const Person& person) {
        return !person.counted && known.venue->site().spawns[person.spawn].bursts.empty() &&
               !known.venue->site().spawns[person.spawn].streams.empty();
    };
    std::vector<std::vector<Person>> pools(came_.front().size());
    for (const Member& member : ensemble_.members()) {
        for (const Person& person : member.crowd.people) {
            if (isFree(person) && pools[person.spawn].size() < 2000) {
                pools[person.spawn].push_back(person);
            }
        }
    }
    ensemble_.forEach(stop, [&](Member& member, std::size_t i) {
        Crowd& crowd = member.crowd;
        Random random(crowd.seed, Draw::Correction, 0, crowd.strides);
        std::vector<Person> people;
        for (const Person& person : crowd.people) {
            // A fall is followed at once. A rise is too, as far as there would be room.
            const int copies =
                isFree(person) ? random.rounded(std::min(ratios[i][person.spawn], 3.0)) : 1;
            came_[i][person.spawn] += copies - 1;
            people.insert(people.end(), std::min(copies, 1), person);
            for (int copy = 1; copy < copies; ++copy) {
                Person& added = people.emplace_back(anyOf(pools[person.spawn], random));
                added.id = crowd.nextId++;
                added.rank = 0;
            }
        }
        crowd.people = std::move(people);
    });
}

} // namespace throng
