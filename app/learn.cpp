#include "app/commands.h"
#include "app/request.h"
#include "app/study_command.h"
#include "core/base/message.h"
#include "core/scenario/fields.h"
#include "core/scenario/scenario_file.h"
#include "core/study/learning/calibration.h"
#include "core/study/learning/learning.h"
#include "core/tables/track_file.h"

#include <iostream>

namespace throng {
namespace {

LearningOptions optionsFrom(const Arguments& arguments) {
    LearningOptions options{Path(*arguments.out).stem()};
    options.period = {arguments.from.value_or(options.period.from),
                      arguments.until.value_or(options.period.until)};
    options.layout = {arguments.floor ? std::optional(loadScenario(*arguments.floor))
                                      : std::nullopt,
                      arguments.entrances, arguments.waypoints};
    options.model = fromKeyword<Model>(arguments.model.value_or(""));
    options.symmetric = arguments.symmetric;
    options.headCount = arguments.headCount;
    options.generations = arguments.generations.value_or(options.generations);
    options.seed = arguments.seed;
    return options;
}

void printCalibration(const Study& study) {
    const Calibration learned = calibrationOf(study);
    const Site& site = learned.scenario.site;
    std::cout << Message("%1 entrances and %2 waypoints, from %3 tracks.\n",
                         learned.layout.site.exits.size(), site.waypoints.size(),
                         study.setting("tracks"))
                     .text();
    if (learned.demand) {
        std::cout << Message("%1 people a minute; alpha %2, beta %3.\n",
                             formatNumber(60 * learned.demand->rate(), 1), site.routeChoice.alpha,
                             site.routeChoice.beta)
                         .text();
    }
    for (const auto& [name, likeness] :
         {std::pair{"Learned", &learned.model}, {"Baseline", &learned.baseline}}) {
        if (*likeness) {
            std::cout << Message(
                             "%1: map distance %2, route variation %3, route intersection %4.\n",
                             name, formatNumber((*likeness)->distance, 5),
                             (*likeness)->routes.totalVariation, (*likeness)->routes.intersection)
                             .text();
        }
    }
}

} // namespace

int learnCommand(const Arguments& arguments) {
    for (const auto& input :
         {std::optional(arguments.file), arguments.controlPoints, arguments.floor}) {
        if (input) {
            refuseToReplace(*input, *arguments.out);
        }
    }
    const LearningOptions options = optionsFrom(arguments);
    const std::vector<Track> tracks =
        readTracks({arguments.file, readBytes(arguments.file), formatFrom(arguments),
                    controlPointsFrom(arguments)});
    Arguments asStudy = arguments;
    asStudy.out = arguments.study;
    const auto work = [&](const StudyControl& control) {
        Study study = learnVenue(tracks, options, control);
        if (const Calibration learned = calibrationOf(study);
            learned.demand && control.cluster.rank == 0) {
            saveScenario(learned.scenario, *arguments.out);
        }
        return study;
    };
    return runStudy(asStudy, Calibration::command, work, printCalibration);
}

} // namespace throng
