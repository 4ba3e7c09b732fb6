#include "core/measure/exit_counts.h"

#include <algorithm>
#include <numeric>

namespace throng {

void ExitCounts::append(std::span<const int> counts) {
    counts_.insert(counts_.end(), counts.begin(), counts.end());
}

void ExitCounts::restart(int second, std::span<const int> counts) {
    first_ = second;
    counts_.assign(counts.begin(), counts.end());
}

std::span<const int> ExitCounts::at(int second) const {
    return std::span(counts_).subspan((std::clamp(second, first_, size() - 1) - first_) * exits_,
                                      exits_);
}

int ExitCounts::countAt(int second, std::optional<std::size_t> exit) const {
    return exit ? at(second)[*exit] : std::reduce(at(second).begin(), at(second).end());
}

std::optional<double> ExitCounts::timeOf(int people, std::optional<std::size_t> exit) const {
    for (int second = 0; second < size(); ++second) {
        if (const int now = countAt(second, exit); now >= people) {
            // Those who leave within a second are taken as evenly spread over it.
            return second == 0 ? 0
                               : second - (now - people + 0.5) / (now - countAt(second - 1, exit));
        }
    }
    return std::nullopt;
}

std::optional<double> ExitCounts::t90(int people) const {
    // The count is whole, so it is the first whole number of at least 90% that must be reached.
    return timeOf((9 * people + 9) / 10, std::nullopt);
}

std::optional<double> ExitCounts::steadyFlow(std::optional<std::size_t> exit) const {
    const int people = size() > 0 ? countAt(size() - 1, exit) : 0;
    const int first = (people + 4) / 5;
    const int last = (4 * people + 4) / 5;
    const double seconds = people > 0 ? *timeOf(last, exit) - *timeOf(first, exit) : 0;
    return seconds > 0 ? std::optional((last - first) / seconds) : std::nullopt;
}

double ExitCounts::flowAt(int second, std::size_t exit) const {
    constexpr int half = 5;
    return (countAt(second + half, exit) - countAt(std::max(second - half, 0), exit)) /
           (2.0 * half);
}

} // namespace throng
