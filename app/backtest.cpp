#include "core/study/backtest/backtest.h"
#include "app/console.h"
#include "app/request.h"
#include "app/study_command.h"
#include "core/study/backtest/rolling_forecast.h"

#include <iostream>

namespace throng {
namespace {

void printBacktest(const Study& study) {
    const Backtest result = backtestOf(study);
    std::cout << result.verdict().text() << ".\n";
    if (!result.scored.empty()) {
        std::cout
            << Message("%1 forecasts, at %2 times real time. Errors in zones of %3 m, in "
                       "people:\n  forecast %4\n  last minute's mean %5\n  last frame %6\n",
                       result.scored.size(), formatNumber(study.setting("realtime_factor"), 1),
                       Backtest::zoneSide, result.forecast, result.lastMinute, result.lastFrame)
                   .text()
            << Message("The 90% bands held %1% of the zones' counts, and %2% of the head counts.\n",
                       std::round(100 * result.zoneCoverage),
                       std::round(100 * result.totalCoverage))
                   .text();
    }
    if (const auto& errors = result.passageErrors; !result.passages.empty()) {
        std::cout << Message("%1 forecasts of counters' counts. The worst was off by %2, and the "
                             "line's by %3. The 90% bands held %4%.\n",
                             result.passages.size(), std::round(errors.worst),
                             std::round(errors.worstOfTheLine), std::round(100 * errors.coverage))
                         .text();
    }
    for (const auto& [name, hits, misses, falseAlarms, warning] : result.alerts) {
        std::cout << Message("%1: hits %2, misses %3, false alarms %4", printable(name), hits,
                             misses, falseAlarms)
                         .text()
                  << (warning ? ", with " + formatNumber(*warning, 0) + " s of warning\n" : "\n");
    }
}

} // namespace

int backtestCommand(const Arguments& arguments) {
    const ForecastRequest request = requestFrom(arguments);
    const int horizon = arguments.horizon.value_or(Backtest::usualHorizon);
    const auto work = [&](const StudyControl& control) {
        return rollForecasts(request, horizon, arguments.every.value_or(horizon), control);
    };
    return runStudy(arguments, Backtest::command, work, printBacktest);
}

} // namespace throng
