#include "core/run/snapshot.h"

#include "core/scenario/storeys.h"

#include <cmath>

namespace throng {

void Snapshot::adopt(std::shared_ptr<const Outlook> newest) {
    outlook = std::move(newest);
    // After a restart, what is long past must not raise its alerts again.
    if (!feed || !feed->isRetracing || !setup->isLive) {
        alarms.update(*outlook, setup->scenario);
    }
}

void Snapshot::catchUpWith(Snapshot later) {
    later.outlook = std::move(outlook);
    later.alarms = std::move(alarms);
    *this = std::move(later);
}

Snapshot Snapshot::withOutlook(std::shared_ptr<const Outlook> other) const {
    Snapshot then = *this;
    then.nowcasts.resize(
        std::clamp<std::ptrdiff_t>(other->issued - first + 1, 1, std::ssize(nowcasts)));
    then.outlook = std::move(other);
    return then;
}

int Snapshot::end() const {
    int forecast = outlook ? outlook->end() : 0;
    if (outlook && setup->isOpen && now() >= setup->observeUntil) {
        return std::max(now(), forecast);
    }
    if (outlook && outlook->t90 && !outlook->people.empty()) {
        const double few = std::max(0.01 * outlook->people.front().mean, 0.5);
        while (forecast > std::max<double>(outlook->t90->p95, outlook->issued) + 1 &&
               outlook->people[forecast - 1 - outlook->issued].mean < few) {
            --forecast;
        }
    }
    return std::max({now(), forecast, static_cast<int>(setup->recording.frames.size()) - 1});
}

std::vector<CountEstimates> Snapshot::getCountHistory() const {
    const auto sumMeans = [](std::span<const Estimate> counts) {
        return std::ranges::fold_left(counts | std::views::transform(&Estimate::mean), 0.0,
                                      std::plus());
    };
    std::vector<CountEstimates> history(nowcasts.size());
    // Each second is bounded by the one after it.
    std::vector<Estimate> later =
        outlook && outlook->issued == now() ? outlook->exits.front() : std::vector<Estimate>();
    double entered = Box::infinity;
    for (auto [counts, nowcast] : std::views::zip(history, nowcasts) | std::views::reverse) {
        counts = {nowcast->people, nowcast->exits};
        for (auto [count, bound] : std::views::zip(counts.exits, later)) {
            count = {std::min(count.mean, bound.mean), std::min(count.p05, bound.p05),
                     std::min(count.p95, bound.p95)};
        }
        later = counts.exits;
        if (nowcast->headCount > 0) {
            entered = std::min(entered, (nowcast->people.mean + sumMeans(nowcast->exits)) *
                                            nowcasts.back()->headCount / nowcast->headCount);
            const double shift = entered - sumMeans(counts.exits) - counts.people.mean;
            for (double* value : {&counts.people.mean, &counts.people.p05, &counts.people.p95}) {
                *value = std::max(*value + shift, 0.0);
            }
        }
    }
    return history;
}

std::optional<AnalysisDiagnostics> Snapshot::getDiagnostics() const {
    const auto weighed =
        std::ranges::find_if(nowcasts.rbegin(), nowcasts.rend(),
                             [](const auto& nowcast) { return nowcast->diagnostics.has_value(); });
    return weighed == nowcasts.rend() ? std::nullopt : (*weighed)->diagnostics;
}

bool Snapshot::isUnexplained() const {
    int running = 0;
    for (const auto& nowcast : nowcasts) {
        if (nowcast->diagnostics) {
            running =
                nowcast->diagnostics->normalizedResidual > AnalysisDiagnostics::residualThreshold
                    ? running + 1
                    : 0;
        }
    }
    return running >= AnalysisDiagnostics::unexplainedCount;
}

bool Snapshot::isUntold(std::size_t latent) const {
    // The share under way is no cause of its own, and changes with time.
    if (nowcasts.empty() || setup->isOpen || setup->latents[latent].kind == LatentKind::UnderWay) {
        return false;
    }
    const Estimate prior = setup->priors[latent];
    const Estimate estimate = nowcasts.back()->latents[latent];
    const double width = prior.p95 - prior.p05;
    return estimate.p95 - estimate.p05 >= 0.75 * width &&
           std::abs(estimate.mean - prior.mean) <= 0.1 * width;
}

std::vector<std::size_t> Snapshot::surprises() const {
    std::vector<std::size_t> found;
    for (std::size_t latent = 0; !nowcasts.empty() && latent < setup->latents.size(); ++latent) {
        const Latent& cause = setup->latents[latent];
        const Estimate prior = setup->priors[latent];
        const Estimate estimate = nowcasts.back()->latents[latent];
        // If the prior is right, the readings move the mean by as much variance as they remove.
        const double before = std::log(prior.p95 / prior.p05) / (2 * 1.645);
        const double after = std::log(estimate.p95 / estimate.p05) / (2 * 1.645);
        const double usual =
            std::sqrt(std::max(before * before - after * after, before * before / 3));
        // Of many areas and bursts, one is likelier to stand out by chance.
        const double deviations = cause.of.empty() ? 1.645 : 2.33;
        if ((cause.kind == LatentKind::HeadCount || cause.kind == LatentKind::BurstSize) &&
            std::abs(std::log(estimate.mean / prior.mean)) > deviations * usual + 1e-9) {
            found.push_back(latent);
        }
    }
    return found;
}

const DensityMap* Snapshot::densityAt(double time) const {
    if (auto second = static_cast<int>(time); second <= now()) {
        while (second > first && at(second).density.empty() && at(second).people.mean >= 1) {
            --second;
        }
        return second < first ? nullptr : &at(second).density;
    }
    return outlook ? outlook->mapAt(time) : nullptr;
}

const DensityFrame* Snapshot::frameAt(int second) const {
    if (feed) {
        const bool held = second >= first && second <= now();
        return held && at(second).frame ? &*at(second).frame : nullptr;
    }
    const Frames& frames = setup->recording.frames;
    const bool seen = setup->source == Source::Simulation || second <= now();
    return seen && second < std::ssize(frames) && frames[second] ? &*frames[second] : nullptr;
}

std::vector<Dot> Snapshot::peopleAt(double time) const {
    const auto& people = setup->recording.reality.people;
    const auto second = static_cast<std::size_t>(time);
    if (second >= people.size()) {
        return {};
    }
    std::vector<Dot> dots = people[second];
    const auto& next = people[std::min(second + 1, people.size() - 1)];
    const auto share = static_cast<float>(time - std::floor(time));
    auto later = next.begin();
    for (Dot& dot : dots) {
        later = std::find_if(later, next.end(), [&dot](const Dot& d) { return d.id >= dot.id; });
        if (later != next.end() && later->id == dot.id &&
            length(later->position - dot.position) < betweenStoreys) {
            dot.position += (later->position - dot.position) * share;
        }
    }
    return dots;
}

} // namespace throng
