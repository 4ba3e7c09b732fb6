#include "core/study/cameras/camera_suggestion.h"
#include "core/study/results/study_summary.h"
#include "core/tables/csv_writer.h"
#include "ui/common/names.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/planning_figures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {
namespace {

TextTable rankingOf(const CameraComparison& comparison, const Study& study) {
    const auto cell = [](const LayoutScore& layout, const Estimate& share, int decimals) {
        return numberText(100 * share.mean, decimals) +
               (layout.truths > 1
                    ? QString(" (%1–%2)")
                          .arg(numberText(100 * share.p05), numberText(100 * share.p95))
                    : "");
    };
    const bool hasPrices = std::ranges::any_of(
        comparison.layouts, [](const LayoutScore& layout) { return layout.sensors.price() > 0; });
    TextTable table{{{}}, 2, tableOf(study)};
    for (const LayoutScore& layout : comparison.layouts) {
        if (layout.truths == 0) {
            continue;
        }
        QStringList& row = table.rows.emplace_back();
        QStringList header;
        const auto add = [&](const QString& title, const QString& text) {
            header << title;
            row << text;
        };
        add("", QString::number(layout.rank) + (layout.tied ? "=" : ""));
        add(Words::tr("Layout"), shownLayoutName(layout.name));
        if (hasPrices) {
            add(Words::tr("Cost"),
                layout.sensors.price() > 0 ? numberText(layout.sensors.price()) : "–");
        }
        add(Words::tr("Cover (%)"), numberText(100 * layout.cover, 1));
        if (layout.score) {
            add(Words::tr("Score (%)"), cell(layout, *layout.score, 0));
            add(Words::tr("Bands held (%)"), numberText(100 * layout.held));
        } else {
            add(Words::tr("Error (%)"), cell(layout, layout.error, 1));
        }
        if (!comparison.isOpen) {
            add(Words::tr("T90 (%)"), cell(layout, layout.t90Error, 1));
            add(Words::tr("Exits (%)"), cell(layout, layout.exitError, 1));
        }
        add(Words::tr("Density (%)"), cell(layout, layout.densityError, 1));
        table.rows.front() = header;
    }
    return table;
}

Plot coverPlot(const CameraComparison& comparison, const Theme& theme) {
    Plot plot{{Words::tr("floor seen (%)"), 0, 100},
              {comparison.layouts.front().score ? Words::tr("interval score (%)")
                                                : Words::tr("forecast error (%)")}};
    for (const LayoutScore& layout : comparison.layouts) {
        const Estimate loss = layout.score.value_or(layout.error);
        // No sensors may be so far behind the rest that it would flatten them.
        const bool isOffTheScale = layout.sensors.size() == 0 && layout.cover == 0 &&
                                   plot.markers.size() > 1 && 100 * loss.mean > 3 * plot.y.high;
        if (layout.truths > 0 && !isOffTheScale) {
            const QColor rival = layout.cover > 0 ? theme.ink : theme.muted;
            plot.markers << Marker{shownLayoutName(layout.name),
                                   layout.sensors.size() == 0 ? rival : theme.exit(layout.number),
                                   100 * layout.cover,
                                   {100 * loss.mean, 100 * loss.p05, 100 * loss.p95}};
            plot.y.high = std::max(plot.y.high, 100 * loss.p95);
        }
    }
    return plot;
}

QString aimOf(const CameraComparison& comparison, const Site& site) {
    QStringList zones;
    for (const std::size_t zone : comparison.aim.zones) {
        zones << toQt(site.zones.at(zone).name);
    }
    const QString ahead = clockText(comparison.aim.horizon);
    const std::array aims{
        Words::tr("T90"),
        Words::tr("the density in %1, up to %2 ahead").arg(zones.join(", "), ahead),
        Words::tr("the head count, up to %1 ahead").arg(ahead)};
    return aims.at(static_cast<std::size_t>(comparison.aim.kind));
}

QString basisOf(const CameraComparison& comparison, const LayoutScore& best, const Site& site) {
    return (best.score ? Words::tr("For %1, its score is %2 and its bands held %3 of the time.")
                             .arg(aimOf(comparison, site), percentText(best.score->mean),
                                  percentText(best.held))
                       : Words::tr("Its error is %1.").arg(percentText(best.error.mean, 1))) +
           " " +
           Words::tr("It sees %1 of the floor. Truths: %2. Observed: %3. Particles: %4.")
               .arg(percentText(best.cover), numberText(best.truths),
                    clockText(comparison.observeUntil), numberText(comparison.particles));
}

std::string numbersAt(const CameraComparison& comparison, const Site& site, std::size_t step) {
    CsvWriter table("layout,t,x,y,truth,forecast", site);
    for (const LayoutScore& layout : comparison.layouts) {
        for (int block = 0; step < layout.forecasts.size() && block < comparison.blocks.size();
             ++block) {
            const double truth = comparison.truth[step][block];
            if (truth > 0 || layout.forecasts[step][block] > 0) {
                table.row(layout.name, comparison.times[step], comparison.blocks.centre(block),
                          truth, layout.forecasts[step][block]);
            }
        }
    }
    return table.take();
}

Picture mapsAt(const std::shared_ptr<const CameraComparison>& comparison, const Site& site,
               double time) {
    const Times& times = comparison->times;
    const std::size_t step =
        std::ranges::min_element(times, {}, [time](double each) { return std::abs(each - time); }) -
        times.begin();
    MapSheet sheet = MapSheet::of(site, comparison->floor);
    sheet.columns = {Words::tr("Seen"),
                     (times[step] > comparison->observeUntil ? Words::tr("Forecast for %1")
                                                             : Words::tr("Estimate at %1"))
                         .arg(clockText(times[step])),
                     Words::tr("Error")};
    sheet.rows = {Words::tr("Truth")};
    for (const LayoutScore& layout : comparison->layouts) {
        sheet.rows << shownLayoutName(layout.name);
    }
    sheet.scales = {Scale::Error, Scale::Density};
    sheet.numbers = [comparison, site, step] { return numbersAt(*comparison, site, step); };
    sheet.paint = [comparison, site, step](MapPainter& map, int row, int column) {
        const LayoutScore* layout = row > 0 ? &comparison->layouts[row - 1] : nullptr;
        if (!layout && column != 1) {
            return;
        }
        map.floor(site, comparison->floor);
        if (!layout) {
            map.raster(comparison->blocks, comparison->truth[step], Scale::Density);
        } else if (column == 0) {
            map.unseen(comparison->cells, layout->seen);
        } else if (step < layout->forecasts.size()) {
            map.raster(comparison->blocks, (column == 1 ? layout->forecasts : layout->errors)[step],
                       column == 1 ? Scale::Density : Scale::Error);
        }
        map.walls(site, comparison->floor);
        if (column == 0) {
            map.sensors(site, layout->sensors);
        }
    };
    if (!sheet.isWide()) {
        sheet.transpose();
    }
    return sheetPicture(sheet);
}

Figure worthFigure(const WorthMap& worth, const Site& site, const CameraComparison& comparison) {
    const double most = std::max(std::ranges::max(worth.worth), 1e-9);
    Raster shares = worth.worth;
    std::ranges::for_each(shares, [most](double& value) { value /= most; });
    const LayoutScore* best = bestLayout(comparison);
    MapSheet sheet = MapSheet::of(site, comparison.floor);
    sheet.scales = {Scale::Worth};
    sheet.keys = {
        Words::tr("The best spot alone takes %1 off the forecast's error.").arg(percentText(most))};
    sheet.paint = [site, shares, grid = worth.grid, floor = comparison.floor,
                   sensors = best ? best->sensors : Sensors()](MapPainter& map, int, int) {
        map.floor(site, floor);
        map.raster(grid, shares, Scale::Worth);
        map.walls(site, floor);
        map.sensors(site, sensors);
    };
    sheet.numbers = [worth, site] {
        CsvWriter table("x,y,variance_explained", site);
        for (int block = 0; block < worth.grid.size(); ++block) {
            table.row(worth.grid.centre(block), worth.worth[block]);
        }
        return table.take();
    };
    return Figure::timeless("worth", Words::tr("What each spot is worth watching"),
                            sheetPicture(sheet));
}

} // namespace

Report camerasReport(const Study& study) {
    const auto comparison = std::make_shared<const CameraComparison>(comparisonOf(study));
    const Site site = laidOut(study.scenario.site);
    Report report = reportOn(Words::tr("sensor layouts"), study.scenario, study.seed);
    if (const LayoutScore* best = bestLayout(*comparison)) {
        const auto isRival = [best](const LayoutScore& other) {
            return &other != best && other.rank == best->rank && other.sensors.size() > 0;
        };
        report.headline = (std::ranges::any_of(comparison->layouts, isRival)
                               ? Words::tr("Best, but within the noise: %1")
                               : Words::tr("Best: %1"))
                              .arg(shownLayoutName(best->name));
        report.basis = basisOf(*comparison, *best, site);
        const Times& times = comparison->times;
        const Interval span{0, times.empty() ? 1 : times.back()};
        report.figures
            << Figure::timeless(
                   "ranking",
                   Words::tr(
                       "Scores and errors, with 90% intervals. Lower is better; = marks a tie"),
                   tablePicture(rankingOf(*comparison, study)), true)
            << Figure::timeless("cover", Words::tr("Cover against score"),
                                chartPicture([comparison](const Theme& theme) {
                                    return coverPlot(*comparison, theme);
                                }));
        report.figures << planningFigures(study, *comparison, *best);
        if (!times.empty()) {
            report.figures.append(
                {"maps",
                 Words::tr("The first truth, through each layout"),
                 [comparison, site](const Times& chosen) {
                     return mapsAt(comparison, site, chosen.front());
                 },
                 {std::round(std::min(1.25 * comparison->observeUntil, span.high))},
                 span,
                 true});
        }
    }
    if (const auto worth = worthOf(study)) {
        report.figures << worthFigure(*worth, site, *comparison);
    }
    return report;
}

} // namespace throng
