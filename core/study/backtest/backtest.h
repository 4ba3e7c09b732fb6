#pragma once

#include "core/base/estimate.h"
#include "core/base/grid.h"
#include "core/base/message.h"
#include "core/study/backtest/alert_record.h"
#include "core/study/study.h"

namespace throng {

/// Rolling forecasts of a recording, scored by the head counts of square zones.
struct Backtest {
    static constexpr const char* command = "backtest";
    static constexpr int usualHorizon = 8;
    static constexpr double zoneSide = 8;
    /// Of the mean that a forecast has to beat. Forecasts within the first are not scored.
    static constexpr int minute = 60;

    /// One forecast, summed over all that is seen.
    struct Entry {
        int issued = 0;
        int time = 0;
        Estimate people;
        double counted = 0;
        double lastMinute = 0;
    };

    /// One forecast of how many will pass a counter.
    struct Passage {
        int issued = 0;
        std::size_t counter = 0;
        Estimate people;
        double counted = 0;
        double straightLine = 0; ///< At the last minute's rate.
    };
    /// Of those.
    struct PassageErrors {
        double forecast = 0; ///< Root mean square, as is the next.
        double straightLine = 0;
        double worst = 0;
        double worstOfTheLine = 0;
        double coverage = 0;
    };

    int horizon = 0;
    std::vector<Entry> scored;
    // Root mean square errors, over the zones that are in use.
    double forecast = 0;
    double lastFrame = 0;
    double lastMinute = 0;
    double zoneCoverage = 0; ///< The share of the zones' counts that lay in their 90% bands.
    double totalCoverage = 0;
    Grid zones;
    Raster zoneRatios; ///< The forecast's error over the last minute's; NaN for a zone not in use.

    std::vector<Passage> passages;
    PassageErrors passageErrors;
    std::vector<AlertRecord> alerts; ///< Those whose zones a sensor sees.

    double ratio() const { return lastMinute > 0 ? forecast / lastMinute : std::nan(""); }
    Message verdict() const;
};

Backtest backtestOf(const Study& study);

/// issued,t,x,y,mean: the people expected in each cell.
std::string forecastsTable(const Study& study);

} // namespace throng
