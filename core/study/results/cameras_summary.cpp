#include "core/run/summary.h"
#include "core/study/cameras/camera_suggestion.h"
#include "core/study/results/study_summary.h"
#include "core/tables/csv_writer.h"

namespace throng {
namespace {

Json summaryOf(const Camera& camera) {
    Json summary{{"name", camera.name},
                 {"position", toJson(camera.place())},
                 {"heading", camera.heading},
                 {"field_of_view", camera.fieldOfView},
                 {"range", camera.height ? toJson(camera.range)
                                         : Json(camera.range.value_or(Camera::usualRange))}};
    if (camera.height) {
        summary.update(
            {{"height", *camera.height}, {"tilt", camera.tilt}, {"pixels", toJson(camera.pixels)}});
    }
    if (!camera.storey.empty()) {
        summary["storey"] = camera.storey;
    }
    return summary;
}

Json summaryOf(const LayoutScore& layout) {
    Json cameras = Json::array();
    for (const Camera& camera : layout.sensors.cameras) {
        cameras.push_back(summaryOf(camera));
    }
    Json counters = Json::array();
    for (const Counter& counter : layout.sensors.counters) {
        counters.push_back({{"name", counter.name}, {"of", counter.of}});
    }
    return {{"name", layout.name},
            {"cover", toJson(layout.cover)},
            {"price", toJson(layout.sensors.price())},
            {"score", toJson(layout.score)},
            {"held", layout.score ? toJson(layout.held) : Json()},
            {"error", toJson(layout.error)},
            {"rank", layout.rank},
            {"t90_error", toJson(layout.t90Error)},
            {"exit_error", toJson(layout.exitError)},
            {"density_error", toJson(layout.densityError)},
            {"truths", layout.truths},
            {"cameras", cameras},
            {"counters", counters}};
}

Json summaryOf(const Expectation& expectation, const Sensors& sensors) {
    Json curve = Json::array();
    for (const auto [price, error] : expectation.curve) {
        curve.push_back({{"price", toJson(price)}, {"error", toJson(error)}});
    }
    Json without = Json::object();
    const auto add = [&](const auto& sensor) {
        const double error = expectation.without.at(without.size());
        without[sensor.name] = toJson(error);
    };
    std::ranges::for_each(sensors.cameras, add);
    std::ranges::for_each(sensors.counters, add);
    return {{"error", toJson(expectation.curve.at(expectation.bought).error)},
            {"curve", curve},
            {"enough", toJson(expectation.curve.at(expectation.enough).price)},
            {"without", without}};
}

} // namespace

Json summaryOf(const CameraComparison& comparison, const Study& study) {
    constexpr std::array aims{"t90", "crowding", "head-count"};
    Json summary{{"layouts", Json::array()},
                 {"observed_until", comparison.observeUntil},
                 {"particles", comparison.particles},
                 {"aim", aims.at(static_cast<std::size_t>(comparison.aim.kind))}};
    for (const LayoutScore& layout : comparison.layouts) {
        if (layout.truths > 0) {
            summary["layouts"].push_back(summaryOf(layout));
        }
    }
    if (const LayoutScore* best = bestLayout(comparison); best && worthOf(study)) {
        summary["suggestion"] = summaryOf(*best);
        if (const auto expectation = expectationOf(study, *best)) {
            summary["suggestion"]["expected"] = summaryOf(*expectation, best->sensors);
        }
    }
    return summary;
}

std::string tableOf(const CameraComparison& comparison) {
    CsvWriter table("layout,rank,cover,truths,error,mean,p05,p95,held");
    for (const LayoutScore& layout : comparison.layouts) {
        const auto add = [&](const char* name, const Estimate& error, double held = std::nan("")) {
            if (layout.truths > 0) {
                table.row(layout.name, layout.rank, layout.cover, layout.truths, name, error, held);
            }
        };
        add("all", layout.error);
        add("t90", layout.t90Error);
        add("exits", layout.exitError);
        add("density", layout.densityError);
        if (layout.score) {
            add("score", *layout.score, layout.held);
        }
    }
    return table.take();
}

} // namespace throng
