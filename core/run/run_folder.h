#pragma once

#include "core/run/output_folder.h"
#include "core/run/snapshot.h"
#include "core/scenario/json_text.h"
#include "core/tables/csv_writer.h"
#include "core/twin/simulation.h"

namespace throng {

/// A folder that is about to receive a forecast.
class RunFolder {
public:
    explicit RunFolder(const Path& folder);

    void write(const Snapshot& run, const Json& summary) const;
    /// Renews only that, which is quick.
    void writeSummary(const Json& summary) const;

private:
    OutputFolder output_;
};

/// Saves a simulation as it goes, so that its people and frames never fill the memory.
class Recorder {
public:
    /// Throws InputError at once if the folder won't do.
    Recorder(const Path& folder, const Scenario& scenario, const Venue& venue,
             SimulationOptions options);

    /// Each second's, in turn.
    void add(const std::vector<Dot>& people);
    /// Until then, the folder is as it was. Throws Failure.
    void finish(Simulation run, const Json& summary);

private:
    const Scenario& scenario_;
    const Venue& venue_;
    SimulationOptions options_;
    Draft draft_;
    Coverage coverage_;
    CsvWriter tracks_;
    CsvWriter frames_;
    std::uint32_t seconds_ = 0;
};

/// Whether a path is a run's folder, or the run.json in it.
bool isRun(const Path& path);
Snapshot loadRun(const Path& path);

} // namespace throng
