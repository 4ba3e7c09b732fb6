#pragma once

#include "core/crowd/crowd.h"

namespace throng {

enum class Status : std::uint8_t { Running, Finished, Stalled, TimedOut, Interrupted };

/// Tells when a run is over, by being shown its crowd once a second.
class ProgressWatch {
public:
    ProgressWatch(const Venue& venue, double timeLimit);

    Status status(const Crowd& crowd);

private:
    const Venue& venue_;
    double timeLimit_;
    double lastProgress_ = 0;
    int walking_ = -1;
    int left_ = 0;
    double leastDistance_ = 0;
};

/// Why a crowd has stopped for good.
struct Stall {
    enum class Cause : std::uint8_t { ShutGate, Counterflow, Blocked, NoTrain };

    Point place; ///< Of the person who is most surrounded by the rest.
    Cause cause = Cause::Blocked;
    std::string gate; ///< The one that is shut, or the train.
};

Stall stallOf(const Crowd& crowd, const Venue& venue);

} // namespace throng
