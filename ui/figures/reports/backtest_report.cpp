#include "core/study/backtest/backtest.h"
#include "core/tables/csv_writer.h"

#include "core/venue/floor_plan.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/run_plots.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {
namespace {

Plot peoplePlot(const Backtest& result, const Theme& theme) {
    Curve forecast{Words::tr("forecast %1 s before, 90% band").arg(result.horizon), theme.accent};
    Curve counted{Words::tr("counted"), theme.ink, Qt::DotLine};
    Curve lastMinute{Words::tr("last minute's mean"), theme.exit(1), Qt::DashLine};
    Plot plot{result.scored.empty()
                  ? timeAxis(60)
                  : timeAxis(result.scored.back().time, result.scored.front().time),
              {Words::tr("people seen")}};
    for (const Backtest::Entry& entry : result.scored) {
        forecast.append(entry.time, entry.people);
        counted.points << QPointF(entry.time, entry.counted);
        lastMinute.points << QPointF(entry.time, entry.lastMinute);
        plot.y.high = std::max({plot.y.high, entry.people.p95, entry.counted});
    }
    plot.curves = {forecast, lastMinute, counted};
    return plot;
}

TextTable errorsTable(const Backtest& result) {
    TextTable table{{{"", Words::tr("Root mean square (people)"), Words::tr("Ratio")}}};
    CsvWriter numbers("method,error");
    for (const auto& [key, name, error] :
         {std::tuple{"forecast", QString("Throng"), result.forecast},
          {"last_minute", Words::tr("Last minute's mean"), result.lastMinute},
          {"last_frame", Words::tr("Last frame"), result.lastFrame}}) {
        table.rows << QStringList{name, numberText(error, 2),
                                  result.lastMinute > 0 ? numberText(error / result.lastMinute, 2)
                                                        : QString()};
        numbers.row(key, error);
    }
    table.numbers = numbers.take();
    return table;
}

Picture zonesPicture(const std::shared_ptr<const Backtest>& result, const Site& site) {
    const Outlines floor = planOf(site).walkable;
    MapSheet sheet = MapSheet::of(site, floor);
    sheet.exits.clear();
    sheet.scales = {Scale::Ratio};
    sheet.keys = {Words::tr("Below 1, Throng does better.")};
    sheet.paint = [result, floor, bare = bareOf(site)](MapPainter& map, int, int) {
        Raster ratios = result->zoneRatios;
        std::ranges::replace_if(ratios, [](double ratio) { return std::isnan(ratio); }, 1);
        map.floor(bare, floor);
        map.raster(result->zones, ratios, Scale::Ratio);
        map.walls(bare, floor);
    };
    sheet.numbers = [result, site] {
        CsvWriter table("x,y,ratio", site);
        for (int zone = 0; zone < result->zones.size(); ++zone) {
            table.row(result->zones.centre(zone), result->zoneRatios[zone]);
        }
        return table.take();
    };
    return sheetPicture(sheet);
}

/// Summed over the counters. The ends of their bands add up too, which errs on the wide side.
Plot passagesPlot(const Backtest& result, const Theme& theme) {
    std::map<int, Backtest::Passage> sums;
    for (const auto& [issued, counter, people, counted, line] : result.passages) {
        Backtest::Passage& sum = sums[issued + result.horizon];
        sum.people = {sum.people.mean + people.mean, sum.people.p05 + people.p05,
                      sum.people.p95 + people.p95};
        sum.counted += counted;
        sum.straightLine += line;
    }
    Curve forecast{Words::tr("forecast %1 s before, 90% band").arg(result.horizon), theme.accent};
    Curve counted{Words::tr("counted"), theme.ink, Qt::DotLine};
    Curve line{Words::tr("straight line"), theme.exit(1), Qt::DashLine};
    Plot plot{timeAxis(sums.rbegin()->first, sums.begin()->first),
              {Words::tr("people in %1 s").arg(result.horizon)}};
    for (const auto& [time, sum] : sums) {
        forecast.append(time, sum.people);
        counted.points << QPointF(time, sum.counted);
        line.points << QPointF(time, sum.straightLine);
        plot.y.high = std::max({plot.y.high, sum.people.p95, sum.counted, sum.straightLine});
    }
    plot.curves = {forecast, line, counted};
    return plot;
}

TextTable alertsTable(const Backtest& result) {
    TextTable table{{{Words::tr("Alert"), Words::tr("Hits"), Words::tr("Misses"),
                      Words::tr("False alarms"), Words::tr("Warning time")}}};
    CsvWriter numbers("alert,hits,misses,false_alarms,warning_time");
    for (const auto& [name, hits, misses, falseAlarms, warning] : result.alerts) {
        table.rows << QStringList{toQt(name), numberText(hits), numberText(misses),
                                  numberText(falseAlarms), warning ? durationText(*warning) : "–"};
        numbers.row(name, hits, misses, falseAlarms, warning.value_or(std::nan("")));
    }
    table.numbers = numbers.take();
    return table;
}

} // namespace

Report backtestReport(const Study& study) {
    const auto result = std::make_shared<const Backtest>(backtestOf(study));
    Report report = reportOn(Words::tr("backtest"), study.scenario, study.seed);
    report.headline = toQt(result->verdict());
    report.basis = Words::tr("%1 forecasts, at %2 times real time. Their 90% bands held %3 of the "
                             "zones' counts, and %4 of the head counts.")
                       .arg(numberText(static_cast<double>(result->scored.size())),
                            numberText(study.setting("realtime_factor")),
                            percentText(result->zoneCoverage), percentText(result->totalCoverage));
    report.figures = {
        Figure::timeless(
            "people", Words::tr("Head count"),
            chartPicture([result](const Theme& theme) { return peoplePlot(*result, theme); }),
            true),
        Figure::timeless("errors", Words::tr("Errors in zones of %1 m").arg(Backtest::zoneSide),
                         tablePicture(errorsTable(*result))),
        Figure::timeless("zones", Words::tr("Each zone's error, against the last minute's mean"),
                         zonesPicture(result, laidOut(study.scenario.site)))};
    if (result->scored.empty() && !result->passages.empty()) {
        report.basis = Words::tr("%1 forecasts of counters' counts. Their 90% bands held %2.")
                           .arg(numberText(static_cast<double>(result->passages.size())),
                                percentText(result->passageErrors.coverage));
        report.figures.clear();
    }
    if (!result->passages.empty()) {
        report.figures << Figure::timeless(
            "counters", Words::tr("People past the counters"),
            chartPicture([result](const Theme& theme) { return passagesPlot(*result, theme); }),
            true);
    }
    if (!result->alerts.empty()) {
        report.figures << Figure::timeless("alerts", Words::tr("Alerts"),
                                           tablePicture(alertsTable(*result)), true);
    }
    return report;
}

} // namespace throng
