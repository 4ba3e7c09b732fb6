#include "core/study/backtest/passages.h"

#include "core/study/backtest/backtest.h"

namespace throng {

PassageScorer::PassageScorer(const Recording& recording, const Assumptions& known, int horizon)
    : known_(known), horizon_(horizon) {
    for (int second = 0; known.counters && second < std::ssize(recording.counts); ++second) {
        for (const auto& [counter, direction, people] : recording.counts[second]) {
            if (!known.counters->countsHeads(counter)) {
                Curve& curve = curves_[{counter, direction}];
                const Mark last = curve.empty() ? Mark() : curve.rbegin()->second;
                curve[second] = {last.people + std::fmax(people, 0),
                                 last.lapses + (std::isnan(people) ? 1 : 0)};
            }
        }
    }
}

std::optional<double> PassageScorer::passed(const Curve& curve, int from, int until) {
    const auto first = curve.upper_bound(from);
    const auto last = curve.lower_bound(until);
    if (first == curve.begin() || last == curve.end() ||
        std::prev(first)->second.lapses != last->second.lapses) {
        return std::nullopt;
    }
    const auto at = [](Curve::const_iterator next, int second) {
        const auto before = std::prev(next);
        return std::lerp(before->second.people, next->second.people,
                         1.0 * (second - before->first) / (next->first - before->first));
    };
    return at(last, until) - at(first, from);
}

Findings PassageScorer::score(int issued, std::span<const std::pair<Crowd, Crowd>> crowds) const {
    Findings found;
    for (const auto& [channel, curve] : curves_) {
        const auto [counter, direction] = channel;
        const auto counted = passed(curve, issued, issued + horizon_);
        // The straight line knows no more than the forecast: the readings up to now.
        const int known = counted ? std::prev(curve.upper_bound(issued))->first : 0;
        const auto lately = passed(curve, known - Backtest::minute, known);
        if (!counted || !lately) {
            continue;
        }
        const Counters& counters = known_.counters.value();
        std::vector<double> people;
        for (const auto& [now, then] : crowds) {
            people.push_back(
                (counters.read(then, counter, direction) - counters.read(now, counter, direction)) *
                (1 - counters.all()[counter].missed));
        }
        const Estimate estimate = estimateOf(std::move(people));
        std::vector<double>& numbers = found["passages"];
        numbers.insert(numbers.end(),
                       {static_cast<double>(counter), estimate.mean, estimate.p05, estimate.p95,
                        *counted, *lately * horizon_ / Backtest::minute});
    }
    return found;
}

} // namespace throng
