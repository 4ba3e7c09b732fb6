#include "core/estimate/open/open_filter.h"

#include "core/base/profile.h"
#include "core/estimate/open/association.h"
#include "core/estimate/open/open_fortune.h"

#include <utility>

namespace throng {
namespace {

/// In seconds. After a longer wait for a frame, nobody can tell who is new in the next.
constexpr int longestBlink = 5;

} // namespace

OpenFilter::OpenFilter(std::shared_ptr<const Assumptions> known, const FilterOptions& options,
                       int firstSecond, const std::stop_token& stop)
    : known_(std::move(known)), ensemble_(known_, options, stop),
      climatology_(std::make_shared<const Climatology>(
          *known_, firstSecond, Random(options.seed, Draw::Baseline).seed(), stop)),
      demand_(*known_->venue), lapses_(known_->coverage.grid()),
      left_(known_->venue->site().exits.size()) {
    fill(firstSecond, stop);
    drawDemand(stop);
    timetables_.emplace(ensemble_, stop);
    if (known_->counters) {
        reckoning_.emplace(ensemble_, *climatology_);
        changeOfDemand();
    }
}

/// Steady arrivals began before the first reading, and those whom no sensor sees are as usual.
void OpenFilter::fill(int firstSecond, const std::stop_token& stop) {
    ensemble_.skipTo(firstSecond);
    ensemble_.forEach(stop, [&](Member& member, std::size_t) {
        Crowd& crowd = member.crowd;
        Random random(crowd.seed, Draw::Prior);
        crowd.people.resize(firstSecond == 0 ? crowd.people.size() : 0);
        for (const Person& person : climatology_->anyCrowd(random)) {
            if (const Spawn& spawn = known_->venue->site().spawns[person.spawn];
                spawn.bursts.empty() && !spawn.streams.empty()) {
                crowd.people.emplace_back(person).id = crowd.nextId++;
            }
        }
        crowd.strides = firstSecond * stridesPerSecond;
        member.history.restart(firstSecond, crowd.left);
    });
}

std::optional<AnalysisDiagnostics> OpenFilter::next(const Readings& readings,
                                                    const std::stop_token& stop) {
    if (std::exchange(hasBegun_, true)) {
        ensemble_.advanceOneSecond(
            Goals::AreKept, stop,
            [this](Member& member, std::size_t i, std::span<const Passing> passings) {
                if (reckoning_) {
                    reckoning_->note(member, i, passings);
                }
            });
        demand_.elapse(1);
    }
    const PhaseTimer timer(Phase::Correction);
    std::optional<AnalysisDiagnostics> health;
    const bool isCounted = reckoning_ && !readings.counts.empty();
    if (isCounted) {
        health = count(readings.counts, stop);
    }
    if (readings.frame) {
        health = look(readings, stop);
    }
    learnDepartures();
    drawDemand(stop);
    if (isCounted) {
        // Those who are still on their way to the counters came at the rates that these have shown.
        reckoning_->rescale(changeOfDemand(), stop);
    }
    return health;
}

std::optional<AnalysisDiagnostics> OpenFilter::look(const Readings& readings,
                                                    const std::stop_token& stop) {
    const Association association(*known_, *climatology_, lapses_, members(), readings);
    ensemble_.forEach(stop, [&](Member& member, std::size_t i) { association.redraw(member, i); });
    const std::optional<int> before = std::exchange(filmedAt_, ensemble_.time());
    if (!before) {
        return std::nullopt;
    }
    learn(association.newcomers(), stop);
    if (ensemble_.time() == *before + 1) {
        association.teach(lapses_);
    }
    // A tenth of strangers is usual, and counts as one standard deviation.
    return AnalysisDiagnostics{
        std::min(association.support(), static_cast<double>(members().size())),
        10 * association.unexplained()};
}

AnalysisDiagnostics OpenFilter::count(std::span<const Count> counts, const std::stop_token& stop) {
    const bool isFilmed = filmedAt_ && ensemble_.time() - *filmedAt_ <= longestBlink;
    learn(reckoning_.value().settle(counts, isFilmed, stop), stop);
    return {static_cast<double>(members().size()), reckoning_.value().misfit()};
}

void OpenFilter::learn(const Newcomers& newcomers, const std::stop_token& stop) {
    demand_.add(newcomers);
    timetables_.value().add(newcomers, stop);
}

void OpenFilter::learnDepartures() {
    const double each = 1 / static_cast<double>(members().size());
    std::vector<double> left(left_.size());
    for (const Member& member : members()) {
        std::ranges::transform(left, member.crowd.left, left.begin(),
                               [each](double sum, int people) { return sum + each * people; });
    }
    std::ranges::transform(left, left_, left_.begin(), std::minus());
    demand_.addDepartures(std::exchange(left_, left));
}

void OpenFilter::drawDemand(const std::stop_token& stop) {
    ensemble_.forEach(stop, [&](Member& member, std::size_t) {
        Crowd& crowd = member.crowd;
        demand_.draw(known_->space, member.latents, crowd.seed);
        member.history.restart(ensemble_.time(), crowd.left);
        // Steady arrivals who found no room are a sign of too high a rate, and no queue.
        for (std::size_t spawn = 0; spawn < crowd.backlog.size(); ++spawn) {
            crowd.backlog[spawn] =
                known_->venue->site().spawns[spawn].bursts.empty() ? 0 : crowd.backlog[spawn];
        }
    });
}

std::vector<std::vector<double>> OpenFilter::changeOfDemand() {
    std::vector<std::vector<double>> ratios;
    factors_.resize(members().size());
    for (std::size_t i = 0; const Member& member : members()) {
        const std::vector<float> now =
            known_->space.behaviour(member.latents, member.crowd).arrivalFactors;
        std::ranges::transform(
            now, std::exchange(factors_[i++], now), std::back_inserter(ratios.emplace_back()),
            [](float after, float before) { return after / std::max(before, 1e-6F); });
    }
    return ratios;
}

MemberSample OpenFilter::sample(std::size_t count) const {
    MemberSample some = sampleMembers(members(), count);
    const auto tracker = filmedAt_ ? std::make_shared<const TrackerOutlook>(known_, climatology_,
                                                                            lapses_, some.second)
                                   : nullptr;
    some.makeMember = [plain = std::move(some.makeMember), known = known_, tracker,
                       demand =
                           std::make_shared<const DemandEstimate>(demand_)](std::size_t index) {
        Member member = plain(index);
        member.fortune = std::make_shared<const OpenFortune>(
            demand->draw(known->space, member.latents, member.crowd.seed), tracker);
        return member;
    };
    return some;
}

} // namespace throng
