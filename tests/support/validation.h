#pragma once

#include "core/scenario/walking.h"

#include <functional>
#include <string>
#include <vector>

namespace throng {

struct Verdict {
    bool passed = false;
    std::string measured;
};

/// Whether the power law's constants were chosen with a check in view.
enum class Fit : std::uint8_t { HeldOut, Fitted };

struct Validation {
    std::string name;
    std::string criterion;
    std::function<Verdict(Model)> run;
    Fit fit = Fit::HeldOut;
};

/// The checks of scenarios/validation.
std::vector<Validation> validations();

} // namespace throng
