#pragma once

#include "core/estimate/assimilator.h"
#include "core/forecast/outlook.h"

namespace throng {

struct LookAheadOptions {
    double timeLimit = 3600;
    int threads = 0;
    Kernel kernel = Kernel::Vector;
    int people = 0;             ///< The more there are, the fewer maps are kept.
    std::optional<int> horizon; ///< In seconds, in place of running to the end.
    int zoneHorizon = 0;        ///< For how long zones are watched where there is no horizon.
    bool keepsMaps = true;
};

/// Throws Cancelled when asked to stop.
Outlook lookAhead(const MemberSample& members, const Assumptions& assumptions,
                  const LookAheadOptions& options, const std::stop_token& stop = {});

/// Each member's crowd as it is now, and so many seconds on. Both have counted the people across
/// any counters' lines.
std::vector<std::pair<Crowd, Crowd>> crowdsAfter(const MemberSample& members,
                                                 const Assumptions& assumptions,
                                                 const LookAheadOptions& options, int seconds,
                                                 const std::stop_token& stop);

} // namespace throng
