#include "core/estimate/open/timetables.h"

#include "core/estimate/resampling.h"
#include "core/scenario/latents.h"
#include "core/scenario/priors.h"

#include <numeric>

namespace throng {
namespace {

/// Where a spawn area states none, in seconds.
constexpr double usualDelay = 10;

bool isUncounted(const Person& person, std::size_t spawn) {
    return person.spawn == spawn && !person.counted;
}

} // namespace

Timetables::Timetables(Ensemble& ensemble, const std::stop_token& stop) : ensemble_(ensemble) {
    for (const Spawn& spawn : ensemble.known().venue->site().spawns) {
        stated_.push_back(singleBursts(spawn));
        misfits_.emplace_back(stated_.back().empty() ? 0 : ensemble.members().size());
    }
    ensemble.forEach(stop, [this](Member& member, std::size_t) {
        for (std::size_t spawn = 0; spawn < stated_.size(); ++spawn) {
            if (!stated_[spawn].empty()) {
                guess(member.crowd, spawn, stated_[spawn]);
            }
        }
    });
}

void Timetables::guess(Crowd& crowd, std::size_t spawn, std::vector<Burst> bursts) const {
    auto spawns =
        std::make_shared<std::vector<Spawn>>(crowd.spawns(ensemble_.known().venue->site()));
    Spawn& area = (*spawns)[spawn];
    // Lateness is exponential, so a burst that is overdue is as far off as ever.
    const double scale = area.delay.value_or(usualDelay) / 2.5;
    const double spread = std::log1p(area.uncertainty.value_or(2 * usualUncertainty)) / 1.645;
    Random random(crowd.seed, Draw::Prior, 2 + static_cast<int>(spawn), crowd.strides);
    for (std::size_t i = 0; i < bursts.size(); ++i) {
        if (const Burst& stated = stated_[spawn][i]; bursts[i].time > crowd.time()) {
            bursts[i].time = std::max(stated.time - scale / 2, crowd.time()) + 0.01 -
                             scale * std::log(random.uniform());
            bursts[i].people = random.rounded(random.logNormal(stated.people, spread));
        }
    }
    area.bursts = std::move(bursts);
    crowd.ownSpawns = std::move(spawns);
}

void Timetables::add(const Newcomers& newcomers, const std::stop_token& stop) {
    for (std::size_t spawn = 0; spawn < stated_.size(); ++spawn) {
        std::vector<double>& misfits = misfits_[spawn];
        if (misfits.empty()) {
            continue;
        }
        // Chance alone makes roots of counts differ by about 0.7. The model's faults add to that.
        constexpr double error = 1.5;
        for (std::size_t i = 0; i < misfits.size(); ++i) {
            misfits[i] += std::pow((std::sqrt(newcomers.brought[i][spawn]) -
                                    std::sqrt(newcomers.seen[spawn])) /
                                       error,
                                   2) /
                          2;
        }
        std::vector<double> weights;
        std::ranges::transform(misfits, std::back_inserter(weights),
                               [least = std::ranges::min(misfits)](double misfit) {
                                   return std::exp(least - misfit);
                               });
        const double all = std::reduce(weights.begin(), weights.end());
        std::ranges::for_each(weights, [all](double& weight) { weight /= all; });
        if (effectiveSampleSize(weights) < 0.7 * static_cast<double>(weights.size())) {
            handOn(spawn, weights, stop);
            std::ranges::fill(misfits, 0);
        }
    }
}

void Timetables::handOn(std::size_t spawn, std::span<const double> weights,
                        const std::stop_token& stop) {
    const std::vector<std::size_t> parents =
        resample(weights, Random(ensemble_.options().seed, Draw::Resampling,
                                 1 + static_cast<int>(spawn), ensemble_.time())
                              .uniform());
    // Parents keep their places, so none of them changes meanwhile.
    ensemble_.forEach(stop, [&](Member& member, std::size_t i) {
        if (parents[i] == i) {
            return;
        }
        Crowd& crowd = member.crowd;
        const Crowd& parent = ensemble_.members()[parents[i]].crowd;
        guess(crowd, spawn, (*parent.ownSpawns)[spawn].bursts);
        crowd.backlog[spawn] = parent.backlog[spawn];
        std::erase_if(crowd.people,
                      [spawn](const Person& person) { return isUncounted(person, spawn); });
        for (const Person& person : parent.people) {
            if (isUncounted(person, spawn)) {
                crowd.people.emplace_back(person).id = crowd.nextId++;
            }
        }
    });
}

} // namespace throng
