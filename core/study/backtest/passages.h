#pragma once

#include "core/forecast/posterior.h"
#include "core/study/study.h"
#include "core/tables/recording.h"

namespace throng {

/// Scores forecasts of how many will pass the counters of a recording.
class PassageScorer {
public:
    PassageScorer(const Recording& recording, const Assumptions& known, int horizon);

    /// For each counter whose outcome is known. The crowds are each member's, now and then.
    Findings score(int issued, std::span<const std::pair<Crowd, Crowd>> crowds) const;

private:
    struct Mark {
        double people = 0; ///< So far.
        int lapses = 0;    ///< The times for which nobody knows, so far.
    };
    using Curve = std::map<int, Mark>;

    /// People are taken to pass evenly between two readings.
    static std::optional<double> passed(const Curve& curve, int from, int until);

    const Assumptions& known_;
    int horizon_;
    std::map<std::pair<std::size_t, Direction>, Curve> curves_;
};

} // namespace throng
