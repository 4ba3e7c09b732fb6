#pragma once

#include "core/base/files.h"
#include "core/scenario/scenario.h"

namespace throng {

/// Throws InputError for what cannot be held in a Scenario. Whether it makes sense is for checks.
Scenario parseScenario(std::string_view text);
std::string scenarioText(const Scenario& scenario);

/// A background's path is absolute in memory, and starts from the scenario's folder in the file.
Scenario loadScenario(const Path& path);
void saveScenario(Scenario scenario, const Path& path);

} // namespace throng
