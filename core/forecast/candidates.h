#pragma once

#include "core/forecast/advice.h"

namespace throng {

/// Where one member's people go if nothing is done.
struct Loads {
    std::vector<double> exits; ///< The seconds that each one's people yet spend inside.
    std::vector<std::array<int, 2>> passing; ///< Each gate and then each stairs, forward and back.
};

Loads loadsOf(const Posterior& posterior, const std::stop_token& stop);

/// The allowed interventions that are worth a try, given what will happen without any.
std::vector<Intervention> candidatesFor(const Venue& venue, std::span<const Allowance> allowed,
                                        Objective objective, const Loads& loads);

/// The same, done more and less strongly.
std::vector<Intervention> variantsOf(const Intervention& intervention);

} // namespace throng
