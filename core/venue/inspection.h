#pragma once

#include "core/scenario/problem.h"
#include "core/scenario/scenario.h"
#include "core/venue/venue.h"

namespace throng {

struct Inspection {
    Problems problems;
    /// Absent when the geometry is too broken to build. It has no competing gates.
    std::shared_ptr<const Venue> venue;
};

/// Every check of a scenario, from the ranges of its numbers to whether its people can get out.
Inspection inspect(const Scenario& scenario);

/// The venue of a scenario that has no errors; otherwise an InputError that lists them.
std::shared_ptr<const Venue> checkedVenue(const Scenario& scenario);

/// The same venue, or its like with routes for other competing gates.
std::shared_ptr<const Venue> withCompetingGates(std::shared_ptr<const Venue> venue,
                                                const std::vector<std::string>& gates);

} // namespace throng
