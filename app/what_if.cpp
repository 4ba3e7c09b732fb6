#include "core/study/what_if/what_if.h"
#include "app/console.h"
#include "app/study_command.h"
#include "core/base/message.h"
#include "core/scenario/scenario_file.h"

#include <iostream>

namespace throng {
namespace {

void printWhatIf(const Study& study) {
    const WhatIf result = whatIfOf(study);
    const std::vector<Exit>& exits = study.scenario.site.exits;
    std::cout << result.trials.size() << " runs, of which " << result.unfinished
              << " stalled or met the time limit.\n";
    if (result.t90) {
        std::cout << "90% out at " << clockWithBand(*result.t90) << '\n';
    }
    for (std::size_t exit = 0; exit < result.exits.size(); ++exit) {
        std::cout << "  " << printable(exits[exit].name) << ": " << withBand(result.exits[exit], 0)
                  << '\n';
    }
    for (const auto& [kind, exit, trial] : result.cases) {
        const std::array<std::string, 3> names{"Fastest", "Slowest",
                                               "Most through " + printable(exits[exit].name)};
        std::cout << names.at(static_cast<std::size_t>(kind)) << ": --seed " << trial.seed
                  << ", 90% out " << (trial.t90 ? "at " + formatClock(*trial.t90) : "never")
                  << '\n';
    }
}

} // namespace

int whatIfCommand(const Arguments& arguments) {
    const Scenario scenario = loadScenario(arguments.file);
    return runStudy(
        arguments, WhatIf::command,
        [&](const StudyControl& control) {
            return runWhatIf(scenario, arguments.runs.value_or(100), arguments.seed, control);
        },
        printWhatIf);
}

} // namespace throng
