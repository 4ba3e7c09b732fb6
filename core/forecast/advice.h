#pragma once

#include "core/forecast/posterior.h"

namespace throng {

enum class Objective : std::uint8_t { T90, PeakDensity };

/// An intervention, and what it changes. The bands are over the members, each against itself.
struct Advice {
    Intervention intervention;
    std::optional<Estimate> t90Change; ///< None at an open venue.
    Estimate peakDensityChange;

    Message gain() const;
};

/// The few allowed interventions that clearly help, the best first. Where none does, the only
/// advice is to do nothing. By default the aim is T90, and at an open venue the peak density.
std::vector<Advice> advise(const Posterior& posterior, std::span<const Allowance> allowed,
                           std::optional<Objective> objective, const std::stop_token& stop = {});

} // namespace throng
