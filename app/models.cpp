#include "app/console.h"
#include "app/study_command.h"
#include "core/scenario/fields.h"
#include "core/scenario/scenario_file.h"
#include "core/study/models/model_comparison.h"

#include <iostream>

namespace throng {
namespace {

void printModels(const Study& study) {
    for (const ModelResult& result : modelComparisonOf(study).models) {
        std::cout << keyword(result.model)
                  << (isValidated(result.model) ? ": " : " (fails validation): ");
        std::cout << (result.t90 ? "90% out at " + clockWithBand(*result.t90) + ", at " +
                                       withBand(*result.flow, 2) + " people/s"
                                 : "90% never got out");
        if (result.unfinished > 0) {
            std::cout << "; " << result.unfinished << " of " << result.runs
                      << " runs stalled or met the time limit";
        }
        std::cout << '\n';
    }
}

} // namespace

int modelsCommand(const Arguments& arguments) {
    const Scenario scenario = loadScenario(arguments.file);
    return runStudy(
        arguments, ModelComparison::command,
        [&](const StudyControl& control) {
            return compareModels(scenario, arguments.runs.value_or(ModelComparison::usualRuns),
                                 arguments.seed, control);
        },
        printModels);
}

} // namespace throng
