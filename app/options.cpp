#include "app/options.h"

#include "core/estimate/ensemble.h"

namespace throng {
namespace {

CLI::Validator particlesOrAuto() {
    return {[](std::string& text) {
                if (text != "auto") {
                    return within(particleRange)(text);
                }
                text = std::to_string(FilterOptions::automatic);
                return std::string();
            },
            ""};
}

} // namespace

CLI::Validator within(Range range) {
    return {[range](const std::string& text) {
                double value = 0;
                return CLI::detail::lexical_cast(text, value) && range.contains(value)
                           ? std::string()
                           : Message("give a number from %1 to %2, not %3", range.low, range.high,
                                     text)
                                 .text();
            },
            ""};
}

CLI::Validator isModel() {
    return isKeyword<Model>();
}

void addSeedAndThreads(CLI::App& app, Arguments& arguments) {
    app.add_option("--seed", arguments.seed, "One seed always gives one result")
        ->check(within({0, 1.8e19}));
    app.add_option("--threads", arguments.threads, "By default, one for each core")
        ->check(within({1, 1024}));
}

void addRunOptions(CLI::App& app, Arguments& arguments) {
    addSeedAndThreads(app, arguments);
    app.add_option("--model", arguments.model, "The walking model")->check(isModel());
    app.add_option("--kernel", arguments.kernel,
                   "An instruction set to keep to, or the slow scalar reference")
        ->check(CLI::IsMember({"vector", "avx2", "sse4", "scalar"}));
    app.add_option("--cameras", arguments.cameras, "The camera layout to see through");
}

void addFilterOptions(CLI::App& app, Arguments& arguments) {
    app.add_option("--observations", arguments.observations,
                   "Counts, tracks, boxes or counters; - is standard input, and "
                   "mqtt://HOST:PORT/TOPIC a broker. It may be repeated. Without "
                   "them, the scenario's truth is simulated and observed")
        ->allow_extra_args(false);
    app.add_flag("--follow", arguments.follow, "Go on reading as rows are added to the first file")
        ->needs("--observations");
    app.add_option("--ca-file", arguments.authority,
                   "The certificates that an mqtts broker is trusted by");
    app.add_option("--silence", arguments.silence, "What it means when a counter says nothing")
        ->check(isKeyword<Silence>());
    app.add_option("--timetable", arguments.timetable,
                   "Arrivals at the spawn areas, as CSV or GTFS");
    addTableOptions(app, arguments);
    addVideoOptions(app, arguments);
    app.add_option("--horizon", arguments.horizon, "How far ahead to forecast an open venue")
        ->check(within(horizonRange));
    app.add_option("--threshold", arguments.threshold, "The density at which its zones are crowded")
        ->check(within(thresholdRange));
    addEnsembleOptions(app, arguments);

    app.add_option("--truth-model", arguments.truthModel, "The walking model of the truth alone")
        ->check(isModel());
    app.add_option("--method", arguments.method, "The filter")
        ->check(CLI::IsMember({"default", "paper"}));
}

void addEnsembleOptions(CLI::App& app, Arguments& arguments) {
    app.add_option("--observe-until", arguments.observeUntil, "The last second to observe")
        ->check(within(timeRange));
    app.add_option("--particles", arguments.particles, "The number of simulated crowds, or auto")
        ->transform(particlesOrAuto());
}

void addTableOptions(CLI::App& app, Arguments& arguments) {
    app.add_option("--columns", arguments.columns,
                   "Such as t=Zeit,x=3: t, frame, id, x, y or count, by heading or by number")
        ->delimiter(',')
        ->allow_extra_args(false);
    app.add_option("--unit", arguments.unit, "Of the table's lengths")
        ->check(CLI::IsMember({"m", "cm", "mm", "ft", "in"}));
    app.add_option("--time-unit", arguments.timeUnit, "Of its times")
        ->check(CLI::IsMember({"s", "ms", "us", "ns", "min", "day"}));
    app.add_option("--fps", arguments.frameRate, "For a table that counts frames")
        ->check(within({0.01, 10'000}));
    app.add_option("--origin", arguments.origin, "X,Y: where its (0, 0) lies in the scenario")
        ->delimiter(',')
        ->expected(2)
        ->check(within(coordinateRange));
    app.add_option("--start-time", arguments.startTime, "Its time that is the scenario's 0");
    app.add_option("--dates", arguments.dates, "How it means 03/04/2026")
        ->check(CLI::IsMember({"day-first", "month-first"}));
    app.add_option("--time-zone", arguments.timeZone, "Of its times, such as Europe/Berlin");
    app.add_option("--sensor", arguments.sensor,
                   "What a counter's table that names nothing counts");
}

void addVideoOptions(CLI::App& app, Arguments& arguments) {
    app.add_option("--control-points", arguments.controlPoints,
                   "A u,v,x,y table, for tracks or a detector's boxes in pixels");
    app.add_option("--pixels", arguments.pixels, "WIDTH,HEIGHT of the video that the boxes are in")
        ->delimiter(',')
        ->expected(2)
        ->check(within(pixelRange))
        ->needs("--control-points");
}

void addPublish(CLI::App& app, Arguments& arguments) {
    app.add_option("--publish", arguments.publish,
                   "Send forecasts and alerts out under this topic, or this mqtt:// address");
}

void addOut(CLI::App& app, Arguments& arguments) {
    app.add_option("--out", arguments.out, "The folder to save the results in");
}

} // namespace throng
