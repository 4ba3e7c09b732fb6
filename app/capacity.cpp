#include "core/study/capacity/capacity.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/request.h"
#include "app/study_command.h"
#include "core/measure/service_level.h"
#include "core/study/capacity/demand_sweep.h"

#include <print>

namespace throng {
namespace {

void printCapacity(const Study& study) {
    const Capacity capacity = capacityOf(study);
    std::vector<std::string> zones = namesOf(study.scenario.site.zones);
    zones.emplace_back("whole floor");
    std::println("{}.\n{}\n\ndemand   in/s  out/s  kept out  level of service: {}",
                 capacity.verdict.text(), printable(capacity.cause.text()),
                 printable(joined(zones)));
    for (const Load& load : capacity.loads) {
        std::print("{:6}{:7.1f}{:7.1f}{:10} ", std::lround(load.factor),
                   load.factor * capacity.rate, load.outflow, std::lround(load.waiting));
        for (const ZoneService& zone : load.zones) {
            std::print(" {}", zone.letter());
        }
        std::println();
    }
}

} // namespace

int capacityCommand(const Arguments& arguments) {
    const Scenario scenario = requestFrom(arguments).scenario;
    return runStudy(
        arguments, Capacity::command,
        [&](const StudyControl& control) { return sweepDemand(scenario, arguments.seed, control); },
        printCapacity);
}

} // namespace throng
