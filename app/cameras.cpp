#include "app/console.h"
#include "app/study_command.h"
#include "core/base/message.h"
#include "core/scenario/scenario_file.h"
#include "core/study/cameras/schedule.h"
#include "core/tables/table.h"

#include <iostream>

namespace throng {
namespace {

SensorKind kindFrom(const std::string& choice, const std::vector<SensorKind>& known) {
    const std::size_t split = indexOf(known, choice) ? choice.size() : choice.rfind('=');
    const auto kind = indexOf(known, choice.substr(0, split));
    const auto price = split < choice.size() ? parseNumber(choice.substr(split + 1))
                                             : known[kind.value_or(0)].price;
    if (!kind || !(price > 0)) {
        throw InputError("--sensor %1: give KIND, or KIND=PRICE with a price above 0. The kinds "
                         "are %2.",
                         choice, joined(namesOf(known)));
    }
    SensorKind priced = known[*kind];
    priced.price = *price;
    return priced;
}

SensorKit kitFrom(const Arguments& arguments, const Site& site) {
    SensorKit kit{sensorKindsOf(site), arguments.budget.value_or(0)};
    if (arguments.suggest) {
        kit = SensorKit::ofIdealCameras(*arguments.suggest,
                                        arguments.fieldOfView.value_or(Camera().fieldOfView),
                                        arguments.range.value_or(Camera::usualRange));
    } else if (!arguments.sensors.empty()) {
        kit.kinds.clear();
        for (const std::string& choice : arguments.sensors) {
            kit.kinds.push_back(kindFrom(choice, sensorKindsOf(site)));
        }
    }
    return arguments.mount ? kit.mounted(*arguments.mount) : kit;
}

std::string inPercent(const Estimate& share) {
    return withBand({100 * share.mean, 100 * share.p05, 100 * share.p95}, 1);
}

void print(const LayoutScore& layout, bool isOpen) {
    std::cout << Message("%1%2 %3, seeing %4%: score %5, bands held %6%\n     ", layout.rank,
                         layout.tied ? "=" : ".", printable(layout.name),
                         formatNumber(100 * layout.cover, 1),
                         inPercent(layout.score.value_or(layout.error)),
                         formatNumber(100 * layout.held, 0))
                     .text();
    if (!isOpen) {
        std::cout << "T90 " << inPercent(layout.t90Error) << ", exits "
                  << inPercent(layout.exitError) << ", ";
    }
    std::cout << "density " << inPercent(layout.densityError) << '\n';
}

void print(const Fitting& fitting) {
    std::cout << "  " << printable(fitting.name) << ": "
              << (fitting.of.empty()
                      ? Message("at (%1, %2)", fitting.place.x, fitting.place.y).text()
                      : "on " + printable(fitting.of))
              << (fitting.storey.empty() ? "" : ", " + printable(fitting.storey));
    const auto add = [](const char* words, std::optional<double> value) {
        std::cout << (value ? Message(words, Message::number(*value, 1)).text() : "");
    };
    add(", heading %1°", fitting.heading);
    add(", %1 m high", fitting.height);
    add(", tilted %1°", fitting.tilt);
    add("; without it %1%",
        fitting.errorWithout ? std::optional(100 * *fitting.errorWithout) : std::nullopt);
    std::cout << '\n';
}

void printStudy(const Study& study) {
    const CameraComparison comparison = comparisonOf(study);
    std::cout << "Interval scores and errors in %, with 90% intervals, after observing "
              << formatClock(comparison.observeUntil) << "; = marks a tie.\n";
    for (const LayoutScore& layout : comparison.layouts) {
        if (layout.truths > 0) {
            print(layout, comparison.isOpen);
        }
    }
    const LayoutScore* best = bestLayout(comparison);
    if (const auto expected = best ? expectationOf(study, *best) : std::nullopt) {
        const auto percentAt = [&](std::size_t step) {
            return formatNumber(100 * expected->curve[step].error, 1);
        };
        std::cout << Message("The sensors of %1 cost %2. The search expects an error of %3%, and "
                             "%4% with none. More stop paying at a cost of %5.\n",
                             printable(best->name), best->sensors.price(),
                             percentAt(expected->bought), percentAt(0),
                             expected->curve[expected->enough].price)
                         .text();
        for (const Fitting& fitting : scheduleOf(study, *best)) {
            print(fitting);
        }
    }
}

} // namespace

int camerasCommand(const Arguments& arguments) {
    Scenario scenario = loadScenario(arguments.file);
    scenario.estimator.horizon = arguments.horizon.value_or(scenario.estimator.horizon);
    const bool suggests = arguments.suggest || arguments.budget;
    if (arguments.mount && !suggests) {
        throw InputError("--mount requires --suggest or --budget.");
    }
    ComparisonOptions options{
        .observeUntil = arguments.observeUntil, .seed = arguments.seed, .zones = arguments.zones};
    options.truths = arguments.truths.value_or(options.truths);
    // Layouts are compared fairly only at one number of particles.
    options.particles = arguments.particles > 0 ? *arguments.particles : options.particles;
    if (!arguments.layouts.empty()) {
        options.layouts = arguments.layouts;
    }
    return runStudy(
        arguments, CameraComparison::command,
        [&](const StudyControl& control) {
            return suggests ? suggestSensors(scenario, kitFrom(arguments, scenario.site), options,
                                             control)
                            : compareCameras(scenario, options, control);
        },
        printStudy);
}

} // namespace throng
