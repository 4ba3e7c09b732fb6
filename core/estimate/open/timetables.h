#pragma once

#include "core/estimate/ensemble.h"
#include "core/estimate/open/demand_estimate.h"

namespace throng {

/// Each member's own guess of how late and how full the bursts are. For each spawn area apart,
/// the members whose people come when the real ones do hand their guesses on to the others.
class Timetables {
public:
    /// Gives the members their first guesses.
    Timetables(Ensemble& ensemble, const std::stop_token& stop);

    void add(const Newcomers& newcomers, const std::stop_token& stop);

private:
    void handOn(std::size_t spawn, std::span<const double> weights, const std::stop_token& stop);
    /// Draws anew those that have not begun.
    void guess(Crowd& crowd, std::size_t spawn, std::vector<Burst> bursts) const;

    Ensemble& ensemble_;
    std::vector<std::vector<Burst>> stated_;   ///< For each spawn area, one by one.
    std::vector<std::vector<double>> misfits_; ///< For each spawn area and member.
};

} // namespace throng
