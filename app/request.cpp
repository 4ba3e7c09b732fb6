#include "app/request.h"

#include "core/edit/elements.h"
#include "core/feeds/broker_address.h"
#include "core/plans/drawing/drawing.h"
#include "core/scenario/fields.h"
#include "core/scenario/scenario_file.h"
#include "core/tables/observation_table.h"
#include "core/tables/timetable.h"
#include "core/tables/track_file.h"
#include "core/walk/instructions.h"

#include <iostream>

namespace throng {
namespace {

/// In place of the cameras in use, on the storey of the first.
void useVideoCamera(Site& site, const Arguments& arguments, const TableFormat& format) {
    std::vector<Detection> boxes;
    for (const std::string& file : arguments.observations) {
        if (boxes.empty() && arguments.pixels.empty() && std::filesystem::is_regular_file(file)) {
            boxes = about(file, [&] { return parseObservations(readBytes(file), format).boxes; });
        }
    }
    if (boxes.empty() && arguments.pixels.empty()) {
        throw InputError("--control-points takes a file of a detector's boxes, or --pixels. Turn "
                         "tracks into metres first, with: throng read FILE --control-points FILE "
                         "--out FILE");
    }
    Sensors sensors = sensorsOf(site);
    Camera camera = videoCameraFrom(arguments, boxes);
    camera.storey = sensors.cameras.empty() ? "" : sensors.cameras.front().storey;
    const std::vector<std::string> counters = namesOf(sensors.counters);
    site.counting.layout = addLayout(site, "video", {{camera}});
    site.layouts.back().counters = counters;
}

} // namespace

ForecastRequest requestFrom(const Arguments& arguments) {
    ForecastRequest request{loadScenario(arguments.file),
                            {arguments.observations.begin(), arguments.observations.end()},
                            arguments.observeUntil};
    if (arguments.cameras) {
        requireLayout(request.scenario.site, *arguments.cameras);
        request.scenario.site.counting.layout = *arguments.cameras;
    }
    Scenario& scenario = request.scenario;
    request.format = formatFrom(arguments);
    if (arguments.controlPoints) {
        useVideoCamera(scenario.site, arguments, request.format);
    }
    request.intake = arguments.follow ? Intake::Follow : Intake::AsItComes;
    for (const std::string& source : arguments.observations) {
        if (isBrokerAddress(source)) {
            std::cerr << "Waiting for readings from " << parseBrokerAddress(source).text() << '\n';
        }
    }
    request.authority = arguments.authority;
    request.publish = arguments.publish;
    request.folder = arguments.out;
    if (arguments.silence) {
        scenario.control.silence = fromKeyword<Silence>(*arguments.silence);
    }
    if (arguments.timetable) {
        scenario.site = withTimetableFile(scenario.site, *arguments.timetable, arguments.startTime);
    }
    scenario.estimator.horizon = arguments.horizon.value_or(scenario.estimator.horizon);
    scenario.estimator.threshold = arguments.threshold.value_or(scenario.estimator.threshold);
    if (arguments.model) {
        scenario.walking.model = fromKeyword<Model>(*arguments.model).value();
    }
    if (arguments.model && scenario.truth.walking) {
        scenario.truth.walking->model = scenario.walking.model;
    }
    if (arguments.truthModel) {
        scenario.truth.walking = scenario.truth.walking.value_or(scenario.walking);
        scenario.truth.walking->model = fromKeyword<Model>(*arguments.truthModel).value();
    }
    if (arguments.kernel != "vector" && arguments.kernel != "scalar") {
        holdInstructionsTo(arguments.kernel);
    }
    request.options = {arguments.particles.value_or(request.scenario.estimator.particles),
                       arguments.seed, arguments.threads,
                       arguments.method == "paper" ? Method::Paper : Method::Default,
                       arguments.kernel == "scalar" ? Kernel::Scalar : Kernel::Vector};
    return request;
}

TableFormat formatFrom(const Arguments& arguments) {
    TableFormat format{.frameRate = arguments.frameRate,
                       .start = arguments.startTime,
                       .sensor = arguments.sensor,
                       .zone = arguments.timeZone};
    if (!arguments.dates.empty()) {
        format.dates = arguments.dates == "day-first" ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    for (const std::string& choice : arguments.columns) {
        const std::size_t split = choice.find('=');
        const auto* const column = std::ranges::find(columnKeywords, choice.substr(0, split));
        if (split == std::string::npos || column == columnKeywords.end()) {
            throw InputError("--columns %1: give KIND=COLUMN. The kinds are %2.", choice,
                             joined(columnKeywords));
        }
        format.columns[column - columnKeywords.begin()] = choice.substr(split + 1);
    }
    for (const LengthUnit unit : lengthUnits) {
        format.metresPerUnit = arguments.unit == unit.name ? unit.metres : format.metresPerUnit;
    }
    for (const auto& [name, seconds] : timeUnits) {
        format.secondsPerUnit = arguments.timeUnit == name ? seconds : format.secondsPerUnit;
    }
    if (!arguments.origin.empty()) {
        format.origin = {arguments.origin.at(0), arguments.origin.at(1)};
    }
    return format;
}

std::vector<ControlPoint> controlPointsFrom(const Arguments& arguments) {
    if (!arguments.controlPoints) {
        return {};
    }
    std::vector<ControlPoint> points = readControlPoints(*arguments.controlPoints);
    const Homography perspective(points);
    const auto residual = [&perspective](const ControlPoint& point) {
        return perspective.residual(point);
    };
    const ControlPoint worst = std::ranges::max(points, {}, residual);
    std::cerr << Message("The control points fit to %1 m; the worst is at pixel (%2, %3).\n",
                         residual(worst), worst.pixel.x, worst.pixel.y)
                     .text();
    return points;
}

Camera videoCameraFrom(const Arguments& arguments, std::span<const Detection> boxes) {
    Camera camera{.controlPoints = controlPointsFrom(arguments)};
    camera.pixels = arguments.pixels.empty() ? pictureHolding(boxes, camera.controlPoints)
                                             : Point{arguments.pixels[0], arguments.pixels[1]};
    return calibrated(camera);
}

} // namespace throng
