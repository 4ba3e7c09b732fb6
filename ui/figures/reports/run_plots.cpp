#include "ui/figures/reports/run_plots.h"

#include "ui/common/names.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/figure.h"

namespace throng {
namespace {

double highestOf(const Curve& curve) {
    return curve.highs.empty() ? 0 : std::ranges::max(curve.highs, {}, &QPointF::y).y();
}

Curve countsCurve(const QString& name, const ExitCounts& counts, std::size_t exit, int end,
                  const QColor& colour, Qt::PenStyle style) {
    Curve curve{.name = name, .colour = colour, .style = style, .inLegend = style == Qt::SolidLine};
    for (int second = 0; counts.size() > 0 && second <= end; ++second) {
        curve.points.append(QPointF(second, counts.at(second)[exit]));
    }
    return curve;
}

Curve estimatedCounts(const Snapshot& run, std::size_t exit, const QColor& colour) {
    Curve curve{toQt(run.setup->scenario.site.exits[exit].name), colour};
    for (int second = run.first; const CountEstimates& counts : run.getCountHistory()) {
        curve.append(second++, counts.exits[exit]);
    }
    for (int second = run.now() + 1; run.outlook && second <= run.outlook->end(); ++second) {
        curve.append(second, run.outlook->exits[second - run.outlook->issued][exit]);
    }
    return curve;
}

} // namespace

Axis timeAxis(int end, int start) {
    return {Words::tr("time (min:s)"), 1.0 * start, 1.0 * std::max(end, start + 1), true};
}

Axis observedAxis(const Snapshot& run) {
    return timeAxis(run.feed ? std::max(run.now(), run.first + 60) : run.setup->observeUntil,
                    run.first);
}

Plot latentPlot(const Snapshot& run, const Theme& theme, std::size_t index) {
    const RunSetup& setup = *run.setup;
    const Latent& latent = setup.latents[index];
    Plot plot{.x = observedAxis(run), .y = {shownName(latent), Box::infinity, -Box::infinity}};
    // The share under way has another prior at each time, and an open venue's are only bounds.
    if (const Estimate band = setup.priors[index];
        latent.kind != LatentKind::UnderWay && !setup.isOpen) {
        plot.curves << Curve{.name = Words::tr("prior"),
                             .colour = theme.muted,
                             .lows = {{plot.x.low, band.p05}, {plot.x.high, band.p05}},
                             .highs = {{plot.x.low, band.p95}, {plot.x.high, band.p95}}};
    }
    Curve estimate{Words::tr("estimate, 90% band"), theme.accent};
    for (int second = run.first; second <= run.now(); ++second) {
        estimate.append(second, run.at(second).latents[index]);
    }
    Curve truth{
        .name = Words::tr("truth"), .colour = theme.ink, .style = Qt::DashLine, .inLegend = false};
    for (const double value : setup.trueLatents[index]) {
        truth.points.append({static_cast<double>(truth.points.size()), value});
    }
    if (!truth.points.empty()) {
        plot.key.append({truth.style, truth.name});
    }
    plot.curves << estimate << truth;
    for (const Curve& curve : plot.curves) {
        for (const QPointF point : curve.points + curve.lows + curve.highs) {
            plot.y.low = std::min(plot.y.low, point.y());
            plot.y.high = std::max(plot.y.high, point.y());
        }
    }
    plot.y.low = std::isfinite(plot.y.low) ? plot.y.low : 0;
    plot.y.high = std::max(plot.y.high, plot.y.low + 0.1);
    return plot;
}

Plot exitsPlot(const Snapshot& run, const Theme& theme) {
    const RunSetup& setup = *run.setup;
    const ExitCounts& truth = setup.recording.reality.exits;
    const bool forecasts = setup.source != Source::Simulation;
    Plot plot{timeAxis(run.end(), run.first), {.title = Words::tr("people out"), .leastStep = 1}};
    for (std::size_t exit = 0; exit < setup.scenario.site.exits.size(); ++exit) {
        const QColor colour = theme.exit(exit);
        const QString name = toQt(setup.scenario.site.exits[exit].name);
        if (forecasts) {
            plot.curves << estimatedCounts(run, exit, colour)
                        << countsCurve(Words::tr("%1, truth").arg(name), truth, exit, run.end(),
                                       colour, Qt::DashLine)
                        << countsCurve(Words::tr("%1, nearest exit").arg(name), setup.baseline,
                                       exit, run.end(), colour, Qt::DotLine);
        } else {
            plot.curves << countsCurve(name, truth, exit, run.end(), colour, Qt::SolidLine);
        }
    }
    for (const Curve& curve : plot.curves) {
        const QList<QPointF>& top = curve.highs.empty() ? curve.points : curve.highs;
        plot.y.high = std::max(plot.y.high, top.empty() ? 0 : top.back().y());
    }
    if (forecasts) {
        plot.shadedFrom = run.now();
        plot.key = {{Qt::SolidLine, Words::tr("forecast, 90% band")}};
        if (setup.baseline.size() > 0) {
            plot.key.append({Qt::DotLine, Words::tr("nearest exit")});
        }
        if (truth.size() > 0) {
            plot.key.insert(1,
                            {Qt::DashLine, setup.source == Source::Twin ? Words::tr("truth")
                                                                        : Words::tr("recorded")});
        }
    }
    return plot;
}

Plot headCountPlot(const Snapshot& run, const Theme& theme, const Outlook* branch) {
    const int end =
        std::max({run.now(), run.outlook ? run.outlook->end() : 0, branch ? branch->end() : 0});
    // The past must leave the forecast room.
    const int start = std::max(run.first, run.now() - 3 * std::max(end - run.now(), 60));
    Plot plot{timeAxis(end, start), {.title = Words::tr("people inside"), .leastStep = 1}};
    Curve past{.name = Words::tr("estimate"), .colour = theme.accent, .inLegend = false};
    const std::vector<CountEstimates> history = run.getCountHistory();
    for (int second = start; second <= run.now(); ++second) {
        past.append(second, history[second - run.first].people);
    }
    plot.curves << past;
    const auto addForecast = [&](const Outlook* outlook, const QString& name,
                                 const QColor& colour) {
        Curve curve{.name = name, .colour = colour, .inLegend = branch != nullptr};
        for (int second = run.now();
             outlook && second - outlook->issued < std::ssize(outlook->people); ++second) {
            curve.append(second, outlook->people[second - outlook->issued]);
        }
        plot.curves << curve;
    };
    addForecast(run.outlook.get(), Words::tr("as it is"), theme.accent);
    if (branch) {
        addForecast(branch, Words::tr("with the change"), theme.exit(1));
    }
    const auto& people = run.setup->recording.reality.people;
    Curve truth{.name =
                    run.setup->source == Source::Twin ? Words::tr("truth") : Words::tr("recorded"),
                .colour = theme.muted,
                .style = Qt::DashLine,
                .inLegend = false};
    for (int second = start; !branch && second <= end && second < std::ssize(people); ++second) {
        truth.points << QPointF(second, static_cast<double>(people[second].size()));
        plot.y.high = std::max(plot.y.high, truth.points.back().y());
    }
    plot.key = {{Qt::SolidLine, Words::tr("forecast, 90% band")}};
    if (!truth.points.empty()) {
        plot.curves << truth;
        plot.key.append({truth.style, truth.name});
    }
    for (const Curve& curve : plot.curves) {
        plot.y.high = std::max(plot.y.high, highestOf(curve));
    }
    plot.shadedFrom = run.now();
    return plot;
}

Plot zonesPlot(const Snapshot& run, const Theme& theme, double threshold) {
    const Outlook& outlook = *run.outlook;
    Plot plot{timeAxis(outlook.end(), outlook.issued),
              {Words::tr("people/m²"), 0, 1.1 * threshold}};
    for (std::size_t zone = 0; zone < outlook.zones.size(); ++zone) {
        Curve curve{toQt(run.setup->scenario.site.zones[zone].name), theme.exit(zone)};
        for (int second = outlook.issued; second <= outlook.end(); ++second) {
            curve.append(second, outlook.densityIn(zone, second));
        }
        plot.y.high = std::max(plot.y.high, highestOf(curve));
        plot.curves << curve;
    }
    plot.curves << Curve{Words::tr("crowded"),
                         theme.muted,
                         Qt::DashLine,
                         {{plot.x.low, threshold}, {plot.x.high, threshold}}};
    return plot;
}

Plot plotZoneSeries(const Snapshot& run, const Theme& theme,
                    std::vector<Estimate> ZoneForecast::* series, const QString& title) {
    const Outlook& outlook = *run.outlook;
    const int end = std::max(run.end(), outlook.getSeriesTime(1));
    Plot plot{timeAxis(end, outlook.issued), {.title = title, .leastStep = 1}};
    for (const auto& [zone, forecast] : std::views::enumerate(outlook.zoneForecasts)) {
        Curve curve{toQt(run.setup->scenario.site.zones[zone].name), theme.exit(zone)};
        for (const auto& [index, estimate] : std::views::enumerate(forecast.*series)) {
            if (outlook.getSeriesTime(index) <= end) {
                curve.append(outlook.getSeriesTime(index), estimate);
            }
        }
        plot.y.high = std::max(plot.y.high, highestOf(curve));
        plot.curves << curve;
    }
    plot.key = {{Qt::SolidLine, Words::tr("forecast, 90% band")}};
    return plot;
}

Plot healthPlot(const Snapshot& run, const Theme& theme) {
    const RunSetup& setup = *run.setup;
    Curve effective{Words::tr("share of particles effective"), theme.accent};
    Curve misfit{Words::tr("misfit, in standard deviations"), theme.warning};
    Plot plot{observedAxis(run), {Words::tr("share or misfit")}};
    for (int second = run.first; second <= run.now(); ++second) {
        if (const auto& health = run.at(second).diagnostics) {
            effective.points.append(
                QPointF(second, health->effectiveSampleSize / setup.options.particles));
            misfit.points.append(QPointF(second, health->normalizedResidual));
            plot.y.high = std::max(plot.y.high, health->normalizedResidual);
        }
    }
    if (setup.isOpen || setup.options.method == Method::Paper) {
        plot.curves << effective;
    } else {
        plot.y.title = Words::tr("misfit");
    }
    if (setup.options.method == Method::Default) {
        plot.key = {{Qt::DashLine, Words::tr("unexplained above this")}};
        plot.curves << misfit
                    << Curve{.name = plot.key[0].second,
                             .colour = theme.muted,
                             .style = Qt::DashLine,
                             .points = {{plot.x.low, AnalysisDiagnostics::residualThreshold},
                                        {plot.x.high, AnalysisDiagnostics::residualThreshold}},
                             .inLegend = false};
        plot.y.high = std::max(plot.y.high, AnalysisDiagnostics::residualThreshold + 1);
    }
    return plot;
}

} // namespace throng
