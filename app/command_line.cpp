#include "app/command_line.h"

#include "app/options.h"
#include "core/base/parallel.h"
#include "core/base/version.h"
#include "core/learn/entrances.h"
#include "core/study/cameras/sensor_sites.h"
#include "ui/common/language.h"

namespace throng {
namespace {

using Command = int (*)(const Arguments&);

class CommandLine {
public:
    CommandLine() {
        app_.set_version_flag("--version", std::string("Throng ") + version());
        app_.add_option("file", arguments_.file, "A scenario or a saved run to open in the window");
        app_.add_flag("--start", arguments_.start, "Begin the forecast at once");
        app_.add_flag("--wall", arguments_.wall, "Likewise, in the full-screen wall view");
        addLanguage(app_, "Of the window, in place of its setting");
        addRunOptions(app_, arguments_);
        addFilterOptions(app_, arguments_);
        addPublish(app_, arguments_);
        app_.add_option("--out", arguments_.out, "The folder to keep a live run in");

        add("check", "List a scenario's problems", checkCommand);

        CLI::App& simulate = add("simulate", "Run a scenario's truth alone", simulateCommand);
        simulate.add_option("--duration", arguments_.duration, "Stop after this many seconds")
            ->check(within({1, timeRange.high}));
        simulate.add_option("--juelich", arguments_.juelich,
                            "A file for the tracks, as PedPy reads them");
        addRunOptions(simulate, arguments_);
        addOut(simulate, arguments_);

        addForecast();
        addAdvise();
        addStudies();
        addBacktest();
        addLearn();
        addFigure();

        CLI::App& plan =
            add("import", "Make a scenario of a drawing, a map or a Vadere file", importCommand);
        plan.get_option("file")->description("The plan");
        plan.add_option("--out", arguments_.out, "The scenario to write")->required();
        plan.add_option("--unit", arguments_.unit,
                        "The plan's unit, where it states none or the wrong one")
            ->check(CLI::IsMember({"m", "cm", "mm", "ft", "in"}));
        plan.add_option("--layer", arguments_.layers, "LAYER=ROLE, where the guess is wrong")
            ->allow_extra_args(false);
        plan.add_option("--storeys", arguments_.storeys,
                        "What tells them apart, where the guess is wrong")
            ->check(CLI::IsMember({"layers", "heights", "one"}));
        plan.add_option("--crs", arguments_.crs, "A map's coordinate system, such as EPSG:25832");
        plan.add_option("--background", arguments_.background,
                        "A georeferenced image to put under it");

        CLI::App& floor = add("export", "Write a scenario's floor as WKT, or all of it as GeoJSON",
                              exportCommand);
        floor.remove_option(floor.get_option("--json"));
        floor.add_option("--out", arguments_.out, "A .wkt or .geojson file")->required();
    }

    int run(int argc, char** argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return app_.exit(error) == 0 ? statusDone : statusBadInput;
        }
        limitThreads(arguments_.threads);
        return command_(arguments_);
    }

private:
    CLI::App& add(const char* name, const char* purpose, Command command) {
        CLI::App& sub = *app_.add_subcommand(name, purpose);
        sub.callback([this, command] { command_ = command; });
        sub.add_option("file", arguments_.file, "The scenario")->required();
        sub.add_flag("--json", arguments_.json, "Print the summary as JSON, and nothing else");
        return sub;
    }

    void addForecast() {
        CLI::App& forecast =
            add("forecast", "Forecast a crowd from density counts", forecastCommand);
        addRunOptions(forecast, arguments_);
        addFilterOptions(forecast, arguments_);
        addPublish(forecast, arguments_);
        addOut(forecast, arguments_);
        forecast
            .add_option("--close", arguments_.close,
                        "Also forecast with this gate or exit closed from the last observation on")
            ->allow_extra_args(false);
        forecast.add_option("--open", arguments_.open, "Likewise, opened")->allow_extra_args(false);
        forecast.add_option("--stop", arguments_.stop, "Likewise, with this escalator stopped")
            ->allow_extra_args(false);
        forecast.add_option("--reverse", arguments_.reverse, "Likewise, with it reversed")
            ->allow_extra_args(false);
        forecast.add_option(
            "--divert", arguments_.divert,
            "Likewise, with a share of those bound for one exit sent to another: FROM TO SHARE");
        forecast
            .add_option("--hold", arguments_.hold,
                        "Likewise, with people held back at a spawn area: AREA SECONDS")
            ->expected(2)
            ->allow_extra_args(false);
    }

    void addAdvise() {
        CLI::App& advise = add("advise", "Forecast, and search for what to do", adviseCommand);
        addRunOptions(advise, arguments_);
        addFilterOptions(advise, arguments_);
        addPublish(advise, arguments_);
        addOut(advise, arguments_);
        advise
            .add_option("--allow", arguments_.allow,
                        "ACTION or ACTION=NAME, of close, open, divert, hold and reverse, in place "
                        "of the scenario's")
            ->allow_extra_args(false);
        advise
            .add_option("--aim", arguments_.aim,
                        "What to lower; by default, T90 where there is one")
            ->check(CLI::IsMember({"t90", "peak-density"}));
    }

    void addStudies() {
        CLI::App& whatIf = add("what-if", "Run a scenario's truth many times", whatIfCommand);
        whatIf.add_option("--runs", arguments_.runs, "100 by default")->check(within({1, 100'000}));

        CLI::App& cameras = addCameras();
        CLI::App& models =
            add("models", "Run a scenario's truth under every walking model", modelsCommand);
        models.add_option("--runs", arguments_.runs, "For each; 3 by default")
            ->check(within({1, 1000}));
        CLI::App& capacity =
            add("capacity", "Find how much more demand a venue can take", capacityCommand);
        capacity.add_option("--model", arguments_.model, "The walking model")->check(isModel());
        for (CLI::App* study : {&whatIf, &cameras, &models, &capacity}) {
            addSeedAndThreads(*study, arguments_);
            addOut(*study, arguments_);
        }
    }

    CLI::App& addCameras() {
        CLI::App& cameras =
            add("cameras", "Compare layouts of sensors, or suggest one", camerasCommand);
        CLI::Option* suggest =
            cameras.add_option("--suggest", arguments_.suggest, "Place so many ideal cameras")
                ->check(within({1, SensorKit::mostCameras}));
        CLI::Option* budget =
            cameras.add_option("--budget", arguments_.budget, "Find the best mix that this buys")
                ->check(within({0.01, priceRange.high}))
                ->excludes(suggest);
        cameras
            .add_option("--sensor", arguments_.sensors,
                        "KIND or KIND=PRICE: one that may be bought; by default, all")
            ->allow_extra_args(false)
            ->needs(budget);
        cameras.add_option("--layout", arguments_.layouts, "Compare this one; by default, all")
            ->allow_extra_args(false)
            ->excludes(suggest, budget);
        cameras.add_option("--fov", arguments_.fieldOfView, "Their field of view in degrees")
            ->check(within({1, 360}))
            ->needs(suggest);
        cameras.add_option("--range", arguments_.range, "Their range in metres")
            ->check(within(cameraRange))
            ->needs(suggest);
        cameras.add_option("--mount", arguments_.mount,
                           "For all cameras: walls, gates, anywhere, or the name of a zone");
        cameras
            .add_option("--zone", arguments_.zones,
                        "Aim at early warning of crowding in this zone, in place of T90")
            ->allow_extra_args(false);
        cameras.add_option("--horizon", arguments_.horizon, "How far ahead that warning looks")
            ->check(within(horizonRange));
        cameras.add_option("--truths", arguments_.truths, "The simulated crowds to forecast")
            ->check(within({1, 1000}));
        addEnsembleOptions(cameras, arguments_);
        return cameras;
    }

    void addBacktest() {
        CLI::App& backtest =
            add("backtest", "Score rolling forecasts of a recording", backtestCommand);
        addRunOptions(backtest, arguments_);
        addFilterOptions(backtest, arguments_);
        addOut(backtest, arguments_);
        backtest.get_option("--observations")
            ->description("Counts, tracks or counters")
            ->required();
        for (const char* other : {"--follow", "--ca-file", "--threshold", "--truth-model"}) {
            backtest.remove_option(backtest.get_option(other));
        }
        backtest.get_option("--horizon")->description("How far ahead; 8 s by default");
        backtest
            .add_option("--every", arguments_.every,
                        "The seconds between forecasts; by default, the horizon")
            ->check(within(horizonRange));

        CLI::App& read =
            add("read", "Say what a table of counts, tracks or boxes holds", readCommand);
        read.get_option("file")->description("The table");
        addTableOptions(read, arguments_);
        addVideoOptions(read, arguments_);
        read.add_option("--out", arguments_.out, "Write it as plain CSV, in seconds and metres");
    }

    void addLearn() {
        CLI::App& learn = add("learn", "Make a calibrated scenario of tracks", learnCommand);
        learn.get_option("file")->description("The tracks");
        learn.add_option("--out", arguments_.out, "The scenario to write")->required();
        learn.add_option("--control-points", arguments_.controlPoints,
                         "A u,v,x,y table, for tracks in pixels");
        addTableOptions(learn, arguments_);
        learn.add_option("--from", arguments_.from, "Learn from this second on")
            ->check(within({0, 1e10}));
        learn.add_option("--until", arguments_.until, "Learn up to this second")
            ->check(within({0, 1e10}));
        learn.add_option("--floor", arguments_.floor, "A scenario whose floor to keep");
        learn.add_option("--entrances", arguments_.entrances, "By default, by the elbow rule")
            ->check(within({2, mostEntrances}));
        learn.add_option("--waypoints", arguments_.waypoints, "Besides those; likewise")
            ->check(within({1, mostWaypoints - mostEntrances}));
        learn.add_flag("--symmetric", arguments_.symmetric, "As many walk each way");
        learn
            .add_option("--head-count", arguments_.headCount,
                        "The true mean, if the tracker misses or doubles people")
            ->check(within({0.1, 20'000}));
        learn.add_option("--generations", arguments_.generations, "Of differential evolution")
            ->check(within({0, 1000}));
        learn.add_option("--model", arguments_.model, "The walking model")->check(isModel());
        learn.add_option("--study", arguments_.study,
                         "A folder to save the study in, for its figures");
        addSeedAndThreads(learn, arguments_);
    }

    void addFigure() {
        CLI::App& figure = add("figure", "Draw a figure of a saved run or study", figureCommand);
        figure.get_option("file")->description("Its folder");
        figure.remove_option(figure.get_option("--json"));
        figure
            .add_option("--kind", arguments_.kind, "maps, strip, latents, exits, report and more")
            ->required();
        figure
            .add_option("--out", arguments_.out, "A .png, .svg, .pdf, .csv, .geojson or .mp4 file")
            ->required();
        figure.add_option("--time", arguments_.times, "In seconds; several make a strip")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->check(within(timeRange));
        figure.add_option("--width", arguments_.width, "In mm; 180 by default")
            ->check(within({50, 1000}));
        figure.add_option("--height", arguments_.height, "In mm; by default, to fit")
            ->check(within({20, 1000}));
        figure.add_option("--dpi", arguments_.dpi, "300 by default")->check(within({50, 1200}));
        addLanguage(figure, "Of its words; en by default");
    }

    void addLanguage(CLI::App& app, const char* help) {
        std::vector<std::string> codes;
        std::ranges::transform(languages, std::back_inserter(codes), &LanguageName::code);
        app.add_option("--language", arguments_.language, help)->check(CLI::IsMember(codes));
    }

    CLI::App app_{"Throng forecasts crowds from camera counts.", "throng"};
    Arguments arguments_;
    Command command_ = windowCommand;
};

} // namespace

int runCommandLine(int argc, char** argv) {
    return CommandLine().run(argc, argv);
}

} // namespace throng
