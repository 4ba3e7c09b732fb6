#include "ui/figures/reports/planning_figures.h"

#include "core/scenario/storeys.h"
#include "core/sense/scene.h"
#include "core/study/cameras/schedule.h"
#include "ui/common/names.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"

namespace throng {
namespace {

Plot costPlot(const Expectation& expectation, const Theme& theme) {
    const auto pointAt = [&](std::size_t step) {
        return QPointF(expectation.curve[step].price, 100 * expectation.curve[step].error);
    };
    Plot plot{{Words::tr("cost"), 0, 1.05 * expectation.curve.back().price},
              {Words::tr("expected error (%)"), 0, 1.05 * pointAt(0).y()}};
    Curve within{Words::tr("within the budget"), theme.accent};
    Curve beyond{Words::tr("beyond it"), theme.muted, Qt::DashLine};
    Curve steps{.colour = theme.accent, .style = Qt::NoPen, .inLegend = false};
    for (std::size_t step = 0; step < expectation.curve.size(); ++step) {
        within.points.insert(within.points.size(), step <= expectation.bought ? 1 : 0,
                             pointAt(step));
        beyond.points.insert(beyond.points.size(), step >= expectation.bought ? 1 : 0,
                             pointAt(step));
        steps.points << pointAt(step);
    }
    const QPointF enough = pointAt(expectation.enough);
    plot.curves << within << beyond << steps;
    plot.markers << Marker{Words::tr("one more sensor stops paying"),
                           theme.warning,
                           enough.x(),
                           {enough.y(), enough.y(), enough.y()}};
    return plot;
}

/// It leaves out the columns that say nothing.
TextTable scheduleText(const std::vector<Fitting>& schedule) {
    const auto number = [](std::optional<double> value) {
        return value ? shortNumberText(*value, 1) : QString();
    };
    TextTable table{{{"", Words::tr("Sensor"), Words::tr("Storey"), Words::tr("Place (m)"),
                      Words::tr("Height (m)"), Words::tr("Heading (°)"), Words::tr("Tilt (°)"),
                      Words::tr("Lens (°)"), Words::tr("Pixels a metre"), Words::tr("Cost"),
                      Words::tr("Error if it fails (%)")}},
                    2,
                    scheduleTable(schedule)};
    for (const Fitting& each : schedule) {
        const auto& pixels = each.pixelsPerMetre;
        QString resolution = pixels ? numberText(pixels->low) : QString();
        resolution += pixels && pixels->high > pixels->low ? "–" + numberText(pixels->high) : "";
        table.rows << QStringList{
            QString::number(table.rows.size()),
            shownSensorName(each.name),
            toQt(each.storey),
            each.of.empty() ? number(each.place.x) + "; " + number(each.place.y) : toQt(each.of),
            number(each.height),
            number(each.heading),
            number(each.tilt),
            number(each.fieldOfView),
            resolution,
            each.price ? numberText(*each.price) : QString(),
            each.errorWithout ? numberText(100 * *each.errorWithout, 1) : QString()};
    }
    for (qsizetype column = table.rows.front().size() - 1; column > 1; --column) {
        const auto isBlank = [column](const QStringList& row) { return row[column].isEmpty(); };
        if (std::all_of(table.rows.cbegin() + 1, table.rows.cend(), isBlank)) {
            std::ranges::for_each(table.rows, [column](QStringList& row) { row.removeAt(column); });
        }
    }
    return table;
}

Picture planPicture(const Site& site, const Outlines& floor, const Sensors& sensors,
                    const std::vector<Fitting>& schedule) {
    MapSheet sheet = MapSheet::of(site, floor);
    sheet.scales.resize(sensors.cameras.empty() ? 0 : 1, Scale::Counted);
    sheet.paint = [=, shading = shadingOf(site, sensors.cameras, boundsOf(floor))](MapPainter& map,
                                                                                   int, int) {
        map.floor(site, floor);
        map.raster(shading.grid, shading.counted, Scale::Counted);
        map.walls(site, floor);
        map.sensors(site, sensors);
        for (int number = 1; const Fitting& fitting : schedule) {
            map.tag(fitting.inThePlane, QString::number(number++));
        }
    };
    sheet.numbers = [schedule] { return scheduleTable(schedule); };
    return sheetPicture(sheet);
}

} // namespace

QList<Figure> planningFigures(const Study& study, const CameraComparison& comparison,
                              const LayoutScore& layout) {
    QList<Figure> figures;
    if (const auto expectation = expectationOf(study, layout)) {
        figures << Figure::timeless("cost",
                                    Words::tr("Error against cost, as the search expects it"),
                                    chartPicture([kept = *expectation](const Theme& theme) {
                                        return costPlot(kept, theme);
                                    }));
    }
    const std::vector<Fitting> schedule = scheduleOf(study, layout);
    const QString name = shownLayoutName(layout.name);
    return figures << Figure::timeless("plan", Words::tr("Plan of %1").arg(name),
                                       planPicture(laidOut(study.scenario.site), comparison.floor,
                                                   layout.sensors, schedule),
                                       true)
                   << Figure::timeless("schedule", Words::tr("Schedule of %1").arg(name),
                                       tablePicture(scheduleText(schedule)), true);
}

} // namespace throng
