#include "ui/figures/reports/run_report.h"

#include "core/run/result_tables.h"
#include "core/scenario/landmarks.h"
#include "ui/common/names.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/exploded_view.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/alert_words.h"
#include "ui/figures/reports/branch_report.h"
#include "ui/figures/reports/causes_picture.h"
#include "ui/figures/reports/measure_figures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/run_plots.h"

namespace throng {
namespace {

QString titleOf(MapLayer layer) {
    const std::array titles{Words::tr("Truth"), Words::tr("Camera counts"), Words::tr("Forecast"),
                            Words::tr("Spread"),
                            Words::tr("Chance of %1 people/m² or more").arg(layer.threshold)};
    return titles.at(static_cast<std::size_t>(layer.kind));
}

Picture mapsAt(const Snapshot& run, const std::vector<MapLayer>& layers, const Times& times) {
    MapSheet sheet = MapSheet::of(run.setup->plane, run.setup->floor);
    sheet.rows.clear();
    sheet.columns.clear();
    for (const double time : times) {
        sheet.rows << (time > run.now() && run.now() >= 0 ? Words::tr("%1, ahead") : "%1")
                          .arg(clockText(time));
    }
    for (const MapLayer layer : layers) {
        sheet.columns << titleOf(layer);
        if (layer.kind == MapKind::People) {
            sheet.keys << Words::tr("People have their exit's colour, or grey if it is not known.");
        } else {
            sheet.scales = {layer.kind == MapKind::Chance ? Scale::Chance : Scale::Density};
        }
        if (layer.kind == MapKind::Counts) {
            sheet.keys << Words::tr("Hatched floor is not observed.");
        }
    }
    sheet.paint = [run, layers, times](MapPainter& map, int row, int column) {
        map.run(run, times[row], layers[column]);
    };
    sheet.numbers = [run, layers, times] { return mapsTable(run, times, layers.back().threshold); };
    sheet.features = [run, layers, times] {
        return mapsGeoJson(run, times, layers.back().threshold);
    };
    if (sheet.isWide() && times.size() < layers.size()) {
        sheet.transpose();
    }
    return sheetPicture(sheet);
}

Figure mapsFigure(const QString& kind, const QString& title, const Snapshot& run,
                  const std::vector<MapLayer>& layers, Times times) {
    for (double& time : times) {
        time = std::clamp<double>(time, run.first, std::max(run.end(), run.first));
    }
    return {kind,
            title,
            [run, layers](const Times& chosen) { return mapsAt(run, layers, chosen); },
            std::move(times),
            {1.0 * run.first, 1.0 * run.end()},
            true};
}

Figure buildingFigure(const Snapshot& run, MapLayer layer, double time) {
    Figure figure = mapsFigure("building", Words::tr("The whole building"), run, {layer}, {time});
    figure.at = [run, layer](const Times& times) {
        return explodedPicture(run, times.front(), layer);
    };
    return figure;
}

void addForecastFacts(Report& report, const Snapshot& run) {
    const RunSetup& setup = *run.setup;
    report.basis =
        run.isUnexplained()
            ? Words::tr(
                  "No simulated crowd explains the latest counts, so do not rely on this forecast.")
            : Words::tr("From the counts up to %1. Ranges are 90% bands.")
                  .arg(clockText(run.now()));
    report.facts << std::pair(Words::tr("Observed"), setup.source == Source::Twin
                                                         ? Words::tr("a simulated truth")
                                                         : toQt(setup.observations))
                 << std::pair(Words::tr("Filter"), Words::tr("%1 method, %2 particles")
                                                       .arg(setup.options.method == Method::Paper
                                                                ? Words::tr("the paper's")
                                                                : Words::tr("default"),
                                                            numberText(setup.options.particles)));
    if (const auto t90 = setup.recording.reality.t90) {
        report.facts << std::pair(Words::tr("Truth"),
                                  Words::tr("90% out at %1").arg(clockText(*t90)));
    }
    for (const auto& [name, text] : {std::pair(Words::tr("Peak"), peakText(run)),
                                     {Words::tr("Head count"), surpriseText(run)}}) {
        if (!text.isEmpty()) {
            report.facts << std::pair(name, text);
        }
    }
    const double threshold = setup.scenario.estimator.threshold;
    for (std::size_t zone = 0; run.outlook && zone < run.outlook->zones.size(); ++zone) {
        report.facts << std::pair(
            toQt(setup.scenario.site.zones[zone].name),
            Words::tr("%1 people/m²: %2")
                .arg(numberText(threshold, 2), riskText(run.outlook->riskIn(zone, threshold))));
    }
    for (std::size_t exit = 0;
         run.outlook && !setup.isOpen && exit < run.outlook->exits.back().size(); ++exit) {
        const Estimate count = run.outlook->exits.back()[exit];
        report.facts << std::pair(
            Words::tr("Exit %1").arg(toQt(setup.scenario.site.exits[exit].name)),
            Words::tr("%1 people (%2 to %3)")
                .arg(numberText(count.mean), numberText(count.p05), numberText(count.p95)));
    }
}

void addWhatWasDone(Report& report, const Snapshot& run) {
    if (!run.alarms.log.empty()) {
        report.figures << alertLogFigure(run);
        report.printed << "alerts";
    }
    if (!run.branch) {
        return;
    }
    Report branch = branchReport(run, *run.branch);
    report.facts.append({Words::tr("What if"), branch.basis + " " + branch.headline});
    for (Figure& figure : branch.figures) {
        figure.kind.prepend("what-if-");
        figure.title = Words::tr("%1: %2").arg(Words::tr("What if"), figure.title);
        report.figures << figure;
        report.printed << figure.kind;
    }
}

} // namespace

QString figureKindOf(MapKind kind) {
    constexpr std::array kinds{"truth", "counts", "density", "spread", "chance"};
    return kinds.at(static_cast<std::size_t>(kind));
}

QString answerOf(const Snapshot& run) {
    if (run.setup->source == Source::Simulation) {
        const auto t90 = run.setup->recording.reality.t90;
        return t90 ? Words::tr("90% out at %1").arg(clockText(*t90))
                   : Words::tr("90% never got out");
    }
    if (!run.outlook) {
        return {};
    }
    return answerOf(*run.outlook, run.setup->isOpen);
}

QString answerOf(const Outlook& outlook, bool isOpen) {
    if (isOpen) {
        const Estimate people = outlook.people.back();
        return Words::tr("In %2, %1 people (%3 to %4)")
            .arg(numberText(people.mean), clockText(outlook.end() - outlook.issued),
                 numberText(people.p05), numberText(people.p95));
    }
    return outlook.t90 ? Words::tr("90% out at %1").arg(clockBand(*outlook.t90))
                       : Words::tr("90% not out by %1")
                             .arg(clockText(outlook.t90LowerBound.value_or(outlook.end())));
}

QString peakText(const Snapshot& run) {
    if (!run.outlook || !run.outlook->peakPlace) {
        return {};
    }
    const Outlook& outlook = *run.outlook;
    return Words::tr("Densest near %1, at about %2: %3 people/m²")
        .arg(oneLine(toQt(nameNear(run.setup->scenario.site, *outlook.peakPlace))),
             clockText(outlook.peakTime.mean),
             bandText(outlook.peakDensity, [](double density) { return numberText(density, 1); }));
}

QString surpriseText(const Snapshot& run) {
    QStringList parts;
    for (const std::size_t index : run.surprises()) {
        parts << Words::tr("%1 is %2 of what was stated")
                     .arg(oneLine(shownName(run.setup->latents[index])),
                          percentText(run.nowcasts.back()->latents[index].mean));
    }
    return parts.empty()
               ? QString()
               : Words::tr("The readings differ from the scenario: %1. Check its numbers.")
                     .arg(parts.mid(0, 3).join("; "));
}

QString riskText(const ZoneRisk& risk) {
    return risk.when
               ? Words::tr("%1 likely, at %2").arg(percentText(risk.chance), clockBand(*risk.when))
               : Words::tr("not expected");
}

Report reportOf(const Snapshot& run, const RunView& view) {
    const RunSetup& setup = *run.setup;
    const bool forecasts = setup.source != Source::Simulation;
    Report report = reportOn(forecasts ? Words::tr("forecast") : Words::tr("simulation"),
                             setup.scenario, setup.options.seed);
    report.headline = answerOf(run);
    report.printed = {"layout", "strip", "exits",        "latents",
                      "health", "gates", "zone-density", "speed-density"};

    std::vector<MapLayer> layers{{MapKind::Counts}};
    if (!setup.recording.reality.people.empty()) {
        layers.insert(layers.begin(), {MapKind::People});
    }
    if (forecasts) {
        layers.push_back({MapKind::Mean});
    }
    const double end = setup.isOpen && run.outlook
                           ? run.outlook->end()
                           : setup.recording.reality.t90.value_or(run.end());
    const double now = forecasts ? std::max(run.now(), 0) : std::round(end / 2);
    const Times strip{std::round((run.first + now) / 2), now,
                      std::round(std::max(now + end, 2 * now + 2) / 2)};
    report.figures = {layoutFigure(setup.plane, setup.floor),
                      mapsFigure("maps", Words::tr("Maps"), run, layers, {now}),
                      mapsFigure("strip", Words::tr("Maps at several times"), run, layers, strip)};
    if (!setup.plane.patches.empty()) {
        report.printed.insert(1, "building");
        report.figures << buildingFigure(run, {forecasts ? MapKind::Mean : MapKind::People}, now);
    }
    if (forecasts) {
        layers.insert(layers.end(), {{MapKind::Spread}, {MapKind::Chance, view.threshold}});
    }
    for (const MapLayer layer : layers) {
        report.figures << mapsFigure(figureKindOf(layer.kind), titleOf(layer), run, {layer}, {now});
    }
    report.figures << Figure::timeless(
        "exits", Words::tr("People out, by exit"),
        chartPicture([run](const Theme& theme) { return exitsPlot(run, theme); }));
    if (forecasts) {
        report.figures << Figure::timeless(
                              "latents", Words::tr("What the sensors tell of the causes"),
                              view.latent ? chartPicture([run, view](const Theme& theme) {
                                  return latentPlot(run, theme, *view.latent);
                              })
                                          : causesPicture(run))
                       << Figure::timeless("health", Words::tr("The filter's health"),
                                           chartPicture([run](const Theme& theme) {
                                               return healthPlot(run, theme);
                                           }));
        report.figures << Figure::timeless(
            "people", Words::tr("Head count"),
            chartPicture([run](const Theme& theme) { return headCountPlot(run, theme); }));
        addForecastFacts(report, run);
    }
    if (setup.isOpen) {
        report.printed = {"layout", "strip", "people", "zones", "latents", "health"};
    }
    if (setup.isOpen && run.outlook && !run.outlook->zones.empty()) {
        report.figures << Figure::timeless(
            "zones", Words::tr("The zones' forecast"), chartPicture([run](const Theme& theme) {
                return zonesPlot(run, theme, run.setup->scenario.estimator.threshold);
            }));
    }
    report.figures << measureFigures(run.setup);
    addWhatWasDone(report, run);
    return report;
}

} // namespace throng
