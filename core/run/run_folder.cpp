#include "core/run/run_folder.h"

#include "core/base/message.h"

#include "core/base/gzip.h"
#include "core/base/parallel.h"
#include "core/run/forecast_job.h"
#include "core/run/replay.h"
#include "core/run/result_tables.h"
#include "core/scenario/scenario_file.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

constexpr const char* replayName = "replay.cbor.gz";
constexpr const char* tracksName = "tracks.csv";
constexpr const char* densityName = "density.csv";
// The replay's two long lists, until it is whole.
constexpr const char* framesSpool = "frames";
constexpr const char* peopleSpool = "people";

const char* commandOf(Source source) {
    return source == Source::Simulation ? "simulate" : "forecast";
}

std::string manifestOf(const Snapshot& run) {
    const RunSetup& setup = *run.setup;
    Json manifest = manifestFor(commandOf(setup.source), setup.options.seed);
    manifest["kernel"] = setup.options.kernel == Kernel::Scalar ? "scalar" : "vector";
    manifest["instructions"] = setup.instructions;
    if (setup.source != Source::Simulation) {
        manifest.update(
            {{"method", setup.options.method == Method::Paper ? "paper" : "default"},
             {"particles", setup.options.particles},
             {"observe_until", run.feed ? run.now() : setup.observeUntil},
             {"observations", setup.source == Source::Twin ? Json() : Json(setup.observations)}});
    }
    return readableJson(manifest);
}

using Writers = std::map<std::string, std::string (*)(const Snapshot&)>;

Writers writersFor(Source source) {
    Writers writers{
        {manifestName, manifestOf},
        {scenarioName, [](const Snapshot& run) { return scenarioText(run.setup->scenario); }},
    };
    if (source == Source::Simulation) {
        writers["counters.csv"] = countersTable;
        writers["exits.csv"] = [](const Snapshot& run) {
            return exitCountsTable(run.setup->recording.reality.exits, run.setup->scenario.site);
        };
    } else {
        writers[replayName] = [](const Snapshot& run) { return gzipped(encodeReplay(run)); };
        writers["observed.csv"] = densityTable;
        writers["people.csv"] = headCountTable;
        writers["exits.csv"] = exitEstimatesTable;
        writers["zones.csv"] = formatZonesTable;
        writers["sensors.csv"] = formatSensorsTable;
        writers["latents.csv"] = latentsTable;
        writers["forecast.csv"] = forecastDensityTable;
    }
    return writers;
}

std::vector<std::string> fileNames(Source source) {
    std::vector<std::string> names{summaryName};
    if (source == Source::Simulation) {
        names.insert(names.end(), {replayName, tracksName, densityName});
    }
    for (const auto& writer : writersFor(source)) {
        names.push_back(writer.first);
    }
    return names;
}

void publish(Draft& draft, const Snapshot& run, const Json& summary) {
    draft.append(summaryName, readableJson(summary));
    for (const auto& [name, writer] : writersFor(run.setup->source)) {
        draft.append(name, writer(run));
    }
    draft.publish();
}

} // namespace

RunFolder::RunFolder(const Path& folder)
    : output_(folder, commandOf(Source::Twin), fileNames(Source::Twin)) {}

void RunFolder::write(const Snapshot& run, const Json& summary) const {
    Draft draft = output_.draft();
    publish(draft, run, summary);
}

void RunFolder::writeSummary(const Json& summary) const {
    output_.write({{summaryName, readableJson(summary)}});
}

Recorder::Recorder(const Path& folder, const Scenario& scenario, const Venue& venue,
                   SimulationOptions options)
    : scenario_(scenario), venue_(venue), options_(std::move(options)),
      draft_(OutputFolder(folder, commandOf(Source::Simulation), fileNames(Source::Simulation))
                 .draft()),
      coverage_(venue, camerasOf(scenario.site)), tracks_(tracksHeader, venue.site()),
      frames_(framesHeader, venue.site()) {}

void Recorder::add(const std::vector<Dot>& people) {
    std::array<std::string, 2> packed;
    parallelFor(packed.size(), 0, [&](std::size_t part, int) {
        if (part == 0) {
            addTrackRows(tracks_, seconds_, people, coverage_.grid());
            packed[part] = gzipped(encodeSecond(people));
            return;
        }
        const auto frame = film(people, seconds_, scenario_.site, coverage_, options_.seed);
        if (frame) {
            addFrameRows(frames_, seconds_, *frame, coverage_.grid());
        }
        packed[part] = gzipped(encodeSecond(frame));
    });
    draft_.append(tracksName, tracks_.take());
    draft_.append(densityName, frames_.take());
    draft_.append(peopleSpool, packed[0]);
    draft_.append(framesSpool, packed[1]);
    ++seconds_;
}

void Recorder::finish(Simulation run, const Json& summary) {
    run.reality.people = {};
    const Snapshot rest = snapshotOf(run, scenario_, venue_, options_);
    // Gzipped parts that follow each other read as one.
    const auto [before, between] = encodeReplayAround(rest, seconds_);
    draft_.append(replayName, gzipped(before));
    draft_.pour(framesSpool, replayName);
    draft_.append(replayName, gzipped(between));
    draft_.pour(peopleSpool, replayName);
    publish(draft_, rest, summary);
}

bool isRun(const Path& path) {
    std::error_code ignored;
    return path.filename() == manifestName || std::filesystem::is_directory(path, ignored);
}

Snapshot loadRun(const Path& path) {
    const Path folder = folderNamedBy(path);
    try {
        checkManifest(folder);
        return decodeReplay(readSaved(folder / replayName), loadScenario(folder / scenarioName));
    } catch (const InputError& error) {
        throw InputError("Cannot open the run in %1. %2", folder.string(), error.message());
    }
}

} // namespace throng
