#include "core/study/results/study_summary.h"

#include "core/run/summary.h"
#include "core/scenario/fields.h"
#include "core/scenario/landmarks.h"
#include "core/study/backtest/backtest.h"
#include "core/study/models/model_comparison.h"
#include "core/study/what_if/what_if.h"
#include "core/tables/csv_writer.h"

namespace throng {
namespace {

Json summaryOf(const WhatIf& result, const Site& site) {
    constexpr std::array kinds{"fastest", "slowest", "most"};
    Json cases = Json::array();
    for (const auto& [kind, exit, trial] : result.cases) {
        cases.push_back(
            {{"kind", kinds.at(static_cast<std::size_t>(kind))},
             {"exit",
              kind == ExtremeCase::Kind::MostThrough ? Json(site.exits[exit].name) : Json()},
             {"seed", trial.seed},
             {"t90", toJson(trial.t90)},
             {"exits", byName(site.exits, trial.exits)}});
    }
    return {{"runs", result.trials.size()},
            {"unfinished_runs", result.unfinished},
            {"t90", toJson(result.t90)},
            {"exits", byName(site.exits, result.exits)},
            {"cases", cases}};
}

std::string tableOf(const WhatIf& result, const Site& site) {
    CsvWriter table("seed,t90,exit,count");
    for (const Trial& trial : result.trials) {
        for (std::size_t exit = 0; exit < trial.exits.size(); ++exit) {
            table.row(trial.seed, trial.t90.value_or(std::nan("")), site.exits[exit].name,
                      trial.exits[exit]);
        }
    }
    return table.take();
}

Json summaryOf(const ModelComparison& comparison) {
    Json models = Json::object();
    for (const ModelResult& result : comparison.models) {
        models[keyword(result.model)] = {{"t90", toJson(result.t90)},
                                         {"flow", toJson(result.flow)},
                                         {"runs", result.runs},
                                         {"unfinished_runs", result.unfinished},
                                         {"validated", isValidated(result.model)}};
    }
    return {{"models", models}};
}

std::string tableOf(const ModelComparison& comparison) {
    CsvWriter table("model,runs,unfinished,measure,mean,p05,p95");
    const Estimate none{std::nan(""), std::nan(""), std::nan("")};
    for (const ModelResult& result : comparison.models) {
        table.row(keyword(result.model), result.runs, result.unfinished, "t90",
                  result.t90.value_or(none));
        table.row(keyword(result.model), result.runs, result.unfinished, "flow",
                  result.flow.value_or(none));
    }
    return table.take();
}

Json summaryOf(const Backtest& result) {
    const Backtest::PassageErrors& errors = result.passageErrors;
    const Json counters{{"scored", result.passages.size()},
                        {"forecast", toJson(errors.forecast)},
                        {"straight_line", toJson(errors.straightLine)},
                        {"worst", toJson(errors.worst)},
                        {"straight_line_worst", toJson(errors.worstOfTheLine)},
                        {"coverage", toJson(errors.coverage)}};
    Json alerts = Json::object();
    for (const auto& [name, hits, misses, falseAlarms, warning] : result.alerts) {
        alerts[name] = {{"hits", hits},
                        {"misses", misses},
                        {"false_alarms", falseAlarms},
                        {"warning_time", toJson(warning)}};
    }
    return {{"scored", result.scored.size()},
            {"forecast", toJson(result.forecast)},
            {"last_frame", toJson(result.lastFrame)},
            {"last_minute", toJson(result.lastMinute)},
            {"ratio", toJson(result.ratio())},
            {"coverage", toJson(result.zoneCoverage)},
            {"head_count_coverage", toJson(result.totalCoverage)},
            {"counters", result.passages.empty() ? Json() : counters},
            {"alerts", alerts}};
}

std::string tableOf(const Backtest& result, const Site& site) {
    if (result.scored.empty() && !result.passages.empty()) {
        const std::vector<std::string> names = counterNamesIn(site);
        CsvWriter table("issued,t,sensor,mean,p05,p95,counted,last_minute");
        for (const auto& [issued, counter, people, counted, line] : result.passages) {
            table.row(issued, issued + result.horizon, names.at(counter), people, counted, line);
        }
        return table.take();
    }
    CsvWriter table("issued,t,mean,p05,p95,counted,last_minute");
    for (const auto& [issued, time, people, counted, lastMinute] : result.scored) {
        table.row(issued, time, people, counted, lastMinute);
    }
    return table.take();
}

} // namespace

Json summaryOf(const Study& study) {
    Json summary{{"status", study.isFinished() ? "finished" : "interrupted"}};
    if (study.command == WhatIf::command) {
        summary.update(summaryOf(whatIfOf(study), study.scenario.site));
    } else if (study.command == ModelComparison::command) {
        summary.update(summaryOf(modelComparisonOf(study)));
    } else if (study.command == Calibration::command) {
        summary.update(summaryOf(calibrationOf(study), study));
    } else if (study.command == Backtest::command) {
        summary.update(summaryOf(backtestOf(study)));
        summary["realtime_factor"] = toJson(study.setting("realtime_factor"));
    } else if (study.command == Capacity::command) {
        summary.update(summaryOf(capacityOf(study), study.scenario.site));
    } else {
        summary.update(summaryOf(comparisonOf(study), study));
    }
    return summary;
}

std::string tableOf(const Study& study) {
    if (study.command == WhatIf::command) {
        return tableOf(whatIfOf(study), study.scenario.site);
    }
    if (study.command == Backtest::command) {
        return tableOf(backtestOf(study), study.scenario.site);
    }
    if (study.command == Calibration::command) {
        return tableOf(calibrationOf(study));
    }
    if (study.command == Capacity::command) {
        return tableOf(capacityOf(study), study.scenario.site);
    }
    return study.command == ModelComparison::command ? tableOf(modelComparisonOf(study))
                                                     : tableOf(comparisonOf(study));
}

} // namespace throng
