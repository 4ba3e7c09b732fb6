#pragma once

#include <array>
#include <cstdint>
#include <optional>

namespace throng {

enum class Phase : std::uint8_t {
    Neighbours,
    Forces,
    Decisions,
    Density,
    Weighting,
    Resampling,
    Correction
};

/// Seconds, summed over all threads, by Phase.
using Profile = std::array<double, 7>;

/// Until this is called, timers cost and record nothing.
void startProfile();
Profile finishProfile();

/// Charges its lifetime to a phase, less that of the timers within it on the same thread.
class PhaseTimer {
public:
    explicit PhaseTimer(Phase phase);
    ~PhaseTimer();
    PhaseTimer(const PhaseTimer&) = delete;
    PhaseTimer& operator=(const PhaseTimer&) = delete;

private:
    std::optional<Phase> outer_;
};

} // namespace throng
