#include "core/estimate/ensemble.h"

#include "core/base/parallel.h"
#include "core/base/profile.h"
#include "core/estimate/resampling.h"

namespace throng {

Ensemble::Ensemble(std::shared_ptr<const Assumptions> assumptions, const FilterOptions& options,
                   const std::stop_token& stop)
    : assumptions_(std::move(assumptions)), options_(options), members_(options.particles) {
    for (int thread = 0; thread < threadCount(options.threads); ++thread) {
        steppers_.emplace_back(*known().venue, known().walking, options.kernel);
        if (const auto& counters = known().counters) {
            steppers_.back().countAcross(counters->lines());
        }
    }
    forEach(stop, [this](Member& member, std::size_t i) {
        member = drawMember(known(), options_.seed, i);
    });
}

void Ensemble::forEach(const std::stop_token& stop,
                       const std::function<void(Member&, std::size_t)>& work) {
    parallelFor(members_.size(), options_.threads, [&](std::size_t i, int) {
        throwIfStopped(stop);
        work(members_[i], i);
    });
}

void Ensemble::advanceOneSecond(Goals goals, const std::stop_token& stop,
                                const PassingWatch& watch) {
    parallelFor(members_.size(), static_cast<int>(steppers_.size()),
                [&](std::size_t i, int thread) {
                    throwIfStopped(stop);
                    advance(members_[i], known().space, steppers_[thread], goals);
                    if (watch) {
                        watch(members_[i], i, steppers_[thread].passings());
                    }
                });
    ++time_;
}

void Ensemble::resampleBy(std::span<const double> weights, const std::stop_token& stop) {
    const std::vector<std::size_t> parents =
        resample(weights, Random(options_.seed, Draw::Resampling, 0, time_).uniform());
    forEach(stop, [&](Member& member, std::size_t i) {
        if (parents[i] != i) {
            const PhaseTimer timer(Phase::Resampling);
            member = members_[parents[i]];
            // A duplicate gets luck of its own, or it would stay a duplicate.
            member.crowd.seed =
                Random(options_.seed, Draw::Member, static_cast<int>(i), time_ + 1).seed();
        }
    });
}

} // namespace throng
