#include "core/study/results/study_folder.h"

#include "core/base/gzip.h"
#include "core/base/message.h"
#include "core/scenario/scenario_file.h"
#include "core/study/backtest/backtest.h"
#include "core/study/cameras/schedule.h"
#include "core/study/results/study_summary.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

constexpr const char* dataName = "study.cbor.gz";
constexpr const char* tableName = "results.csv";
constexpr const char* baselineName = "baseline.throng";
constexpr const char* forecastsName = "backtest.csv";
constexpr const char* scheduleName = "schedule.csv";

} // namespace

StudyFolder::StudyFolder(const Path& folder, const std::string& command)
    : output_(folder, command,
              {manifestName, scenarioName, summaryName, dataName, tableName, baselineName,
               forecastsName, scheduleName}) {}

void StudyFolder::write(const Study& study) const {
    std::map<std::string, std::string> files{
        {manifestName, readableJson(manifestFor(study.command, study.seed))},
        {scenarioName, scenarioText(resultingScenario(study))},
        {summaryName, readableJson(summaryOf(study))},
        {dataName, gzipped(encodeStudy(study))},
        {tableName, tableOf(study)}};
    if (study.command == Calibration::command) {
        files[baselineName] = scenarioText(baselineOf(calibrationOf(study)));
    }
    if (study.command == Backtest::command) {
        files[forecastsName] = forecastsTable(study);
    }
    if (study.command == CameraComparison::command) {
        const CameraComparison comparison = comparisonOf(study);
        if (const LayoutScore* best = bestLayout(comparison)) {
            files[scheduleName] = scheduleTable(scheduleOf(study, *best));
        }
    }
    output_.write(files);
}

bool isStudy(const Path& path) {
    std::error_code ignored;
    return std::filesystem::exists(folderNamedBy(path) / dataName, ignored);
}

Study loadStudy(const Path& path) {
    const Path folder = folderNamedBy(path);
    try {
        checkManifest(folder);
        return decodeStudy(readSaved(folder / dataName));
    } catch (const InputError& error) {
        throw InputError("Cannot open the study in %1. %2", folder.string(), error.message());
    }
}

Scenario resultingScenario(const Study& study) {
    return study.command == Calibration::command ? calibrationOf(study).scenario : study.scenario;
}

} // namespace throng
