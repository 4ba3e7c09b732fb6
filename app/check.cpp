#include "app/commands.h"
#include "app/console.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"

#include <iostream>

namespace throng {
namespace {

Inspection inspectFile(const std::string& file) {
    try {
        return inspect(loadScenario(file));
    } catch (const InputError& error) {
        return {{{Severity::Error, "unreadable", "", error.message()}}};
    }
}

} // namespace

int checkCommand(const Arguments& arguments) {
    const Inspection inspection = inspectFile(arguments.file);
    for (const Problem& problem : inspection.problems) {
        std::cerr << (problem.severity == Severity::Error ? "Error: " : "Warning: ")
                  << printable(problem.message.text()) << '\n';
    }
    if (arguments.json) {
        std::cout << readableJson(summaryOf(inspection));
    } else {
        const std::size_t count = inspection.problems.size();
        std::cout << (count == 0 ? "No" : std::to_string(count))
                  << (count == 1 ? " problem." : " problems.");
        if (inspection.venue) {
            std::cout << " The floor has " << formatNumber(inspection.venue->plan().floorArea, 1)
                      << " m².";
        }
        std::cout << '\n';
    }
    return hasErrors(inspection.problems) ? statusBadInput : statusDone;
}

} // namespace throng
