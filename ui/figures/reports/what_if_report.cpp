#include "core/study/results/study_summary.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {
namespace {

Plot emptyHistogram(Axis across) {
    across.low = Box::infinity;
    across.high = 0;
    return {across, {.title = Words::tr("runs"), .leastStep = 1}};
}

void addHistogram(Plot& plot, const Histogram& histogram, Curve outline) {
    double x = histogram.low;
    const auto step = [&outline, &x](double runs) {
        outline.points.append({x, runs});
        outline.lows.append({x, 0});
    };
    step(0);
    for (const int runs : histogram.counts) {
        step(runs);
        x += histogram.width;
        step(runs);
        plot.y.high = std::max<double>(plot.y.high, runs);
    }
    step(0);
    outline.highs = outline.points;
    plot.x.low = std::clamp(histogram.low - histogram.width, 0.0, plot.x.low);
    plot.x.high = std::max(plot.x.high, x + histogram.width);
    plot.curves << outline;
}

TextTable casesTable(const WhatIf& result, const Study& study) {
    const Site& site = study.scenario.site;
    const std::size_t exits = std::min<std::size_t>(site.exits.size(), 4);
    TextTable table{{{Words::tr("Case"), Words::tr("Seed"), "T90"}}, 1, tableOf(study)};
    for (std::size_t exit = 0; exit < exits; ++exit) {
        table.rows.front() << toQt(site.exits[exit].name).left(16);
    }
    for (const ExtremeCase& extreme : result.cases) {
        const Trial& trial = extreme.trial;
        QStringList row{nameOf(extreme, site), QString::number(trial.seed),
                        trial.t90 ? clockText(*trial.t90) : Words::tr("never")};
        for (std::size_t exit = 0; exit < exits; ++exit) {
            row << numberText(trial.exits[exit]);
        }
        table.rows << row;
    }
    return table;
}

} // namespace

QString nameOf(const ExtremeCase& extreme, const Site& site) {
    if (extreme.kind == ExtremeCase::Kind::MostThrough) {
        return Words::tr("Most through %1").arg(toQt(site.exits[extreme.exit].name));
    }
    return extreme.kind == ExtremeCase::Kind::Fastest ? Words::tr("Fastest") : Words::tr("Slowest");
}

Report whatIfReport(const Study& study) {
    const WhatIf result = whatIfOf(study);
    const Site& site = study.scenario.site;
    Report report = reportOn(Words::tr("what if"), study.scenario, study.seed);
    if (result.trials.empty()) {
        return report;
    }
    report.headline = result.t90 ? Words::tr("90% out at %1").arg(clockBand(*result.t90))
                                 : Words::tr("90% never got out");
    report.basis = Words::tr("Nine in ten of %1 runs lie in that range.")
                       .arg(numberText(static_cast<double>(result.trials.size())));
    if (result.unfinished > 0) {
        report.basis += " " + Words::tr("%1 stalled or met the time limit.").arg(result.unfinished);
    }
    report.figures = {
        Figure::timeless(
            "t90", Words::tr("When 90% are out"), chartPicture([result](const Theme& theme) {
                Plot plot = emptyHistogram({.title = Words::tr("T90 (min:s)"), .isClock = true});
                addHistogram(plot, result.t90Histogram,
                             {.name = "T90", .colour = theme.accent, .inLegend = false});
                return plot;
            })),
        Figure::timeless("exits", Words::tr("People out, by exit"),
                         chartPicture([result, site](const Theme& theme) {
                             Plot plot = emptyHistogram(
                                 {.title = Words::tr("people through the exit"), .leastStep = 1});
                             for (std::size_t exit = 0; exit < result.exits.size(); ++exit) {
                                 addHistogram(plot, result.exitHistograms[exit],
                                              {toQt(site.exits[exit].name), theme.exit(exit)});
                             }
                             return plot;
                         })),
        Figure::timeless("cases", Words::tr("Extreme cases"),
                         tablePicture(casesTable(result, study)), true)};
    return report;
}

} // namespace throng
