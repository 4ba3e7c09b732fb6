#include "core/measure/service_level.h"
#include "core/study/results/study_summary.h"
#include "core/tables/csv_writer.h"
#include "core/venue/floor_plan.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {
namespace {

QString factorText(double factor) {
    return "×" + numberText(factor);
}

Axis demandAxis() {
    return {Words::tr("times the demand"), 0, Capacity::highestFactor, false, 1};
}

Plot flowPlot(const Capacity& capacity, const Theme& theme) {
    Plot plot{demandAxis(), {Words::tr("people/s"), 0, 0.1}};
    Curve out{Words::tr("leave"), theme.exit(0), Qt::SolidLine, {{0, 0}}};
    for (const Load& load : capacity.loads) {
        out.points << QPointF(load.factor, load.outflow);
        plot.y.high = std::max(plot.y.high, 1.3 * load.outflow);
    }
    const double last = std::min<double>(Capacity::highestFactor, plot.y.high / capacity.rate);
    plot.curves = {
        {Words::tr("come"), theme.muted, Qt::DashLine, {{0, 0}, {last, last * capacity.rate}}},
        out};
    if (const auto& point = capacity.tippingPoint) {
        const double flow = point->factor * capacity.rate;
        plot.markers << Marker{
            Words::tr("tipping point"), theme.exit(1), point->factor, {flow, flow, flow}};
        plot.shadedFrom = point->factor;
    }
    return plot;
}

Plot waitingPlot(const Capacity& capacity, const Theme& theme) {
    Plot plot{demandAxis(),
              {Words::tr("people"), 0, 1, false, 1},
              {{Words::tr("inside"), theme.exit(0)}, {Words::tr("cannot get in"), theme.exit(1)}}};
    for (const Load& load : capacity.loads) {
        plot.curves[0].points << QPointF(load.factor, load.inside);
        plot.curves[1].points << QPointF(load.factor, load.waiting);
        plot.y.high = std::max({plot.y.high, load.inside, load.waiting});
    }
    plot.shadedFrom =
        capacity.tippingPoint ? std::optional(capacity.tippingPoint->factor) : std::nullopt;
    return plot;
}

Plot distributionPlot(const Capacity& capacity, int zone, const Theme& theme) {
    Plot plot{{Words::tr("people/m²"), 0, ZoneService::step},
              {Words::tr("time at or above (%)"), 0, 100}};
    for (const Load& load : capacity.loads) {
        Curve curve{factorText(load.factor),
                    theme.heat(0.15 + 0.85 * load.factor / Capacity::highestFactor)};
        for (const double share : load.zones[zone].reached) {
            curve.points << QPointF(static_cast<double>(curve.points.size()) * ZoneService::step,
                                    100 * share);
        }
        plot.x.high = std::max(plot.x.high, curve.points.back().x());
        plot.curves << curve;
    }
    return plot;
}

TextTable zoneTable(const Capacity& capacity, const QStringList& zones,
                    const std::function<QString(const ZoneService&)>& cell, std::string numbers) {
    TextTable table{{{Words::tr("Demand")}}, 1, std::move(numbers)};
    for (const QString& zone : zones) {
        table.rows << QStringList{zone};
    }
    for (const Load& load : capacity.loads) {
        table.rows.front() << factorText(load.factor);
        for (int zone = 0; zone < zones.size(); ++zone) {
            table.rows[zone + 1] << cell(load.zones[zone]);
        }
    }
    return table;
}

Picture mapsPicture(const std::shared_ptr<const Capacity>& capacity, const Site& site) {
    const Outlines floor = planOf(site).walkable;
    MapSheet sheet = MapSheet::of(site, floor);
    const Point size = sheet.bounds.size();
    const int columns = sheet.isWide() ? 3 : 4 + (size.y > size.x ? 2 : 0);
    sheet.exits.clear();
    sheet.scales = {Scale::Service};
    for (const Load& load : capacity->loads) {
        sheet.panels
            << (load.isOverloaded ? Words::tr("%1, too full") : "%1").arg(factorText(load.factor));
    }
    sheet.columns.resize(columns);
    sheet.rows.resize((sheet.panels.size() + columns - 1) / columns);
    sheet.paint = [capacity, site, floor, columns](MapPainter& map, int row, int column) {
        if (const int index = row * columns + column; index < std::ssize(capacity->loads)) {
            const Raster levels = levelsOf(capacity->loads[index], capacity->grid, site);
            map.floor(bareOf(site), floor);
            map.raster(capacity->grid, levels, Scale::Service);
            map.walls(bareOf(site), floor);
            map.zones(site);
        }
    };
    sheet.numbers = [capacity, site] {
        CsvWriter table("factor,x,y,density,level", site);
        for (const Load& load : capacity->loads) {
            const Raster levels = levelsOf(load, capacity->grid, site);
            for (int block = 0; block < capacity->grid.size(); ++block) {
                if (load.map[block] > 0) {
                    table.row(load.factor, capacity->grid.centre(block), load.map[block],
                              std::string{static_cast<char>('A' + levels[block])});
                }
            }
        }
        return table.take();
    };
    return sheetPicture(sheet);
}

} // namespace

Report capacityReport(const Study& study) {
    const auto capacity = std::make_shared<const Capacity>(capacityOf(study));
    const Site site = laidOut(study.scenario.site);
    Report report = reportOn(Words::tr("capacity"), study.scenario, study.seed);
    if (capacity->loads.empty()) {
        return report;
    }
    QStringList zones;
    for (const Zone& zone : site.zones) {
        zones << toQt(zone.name);
    }
    zones << Words::tr("whole floor");
    report.headline = toQt(capacity->verdict);
    report.basis = toQt(capacity->cause) + " " +
                   Words::tr("Each demand was kept up for %1, and its second half measured.")
                       .arg(clockText(capacity->seconds));
    const auto chart = [capacity](const auto& plot) {
        return chartPicture(
            [capacity, plot](const Theme& theme) { return plot(*capacity, theme); });
    };
    const auto table = [&](const std::function<QString(const ZoneService&)>& cell) {
        return tablePicture(zoneTable(*capacity, zones, cell, tableOf(study)));
    };
    report.figures = {
        Figure::timeless("flow", Words::tr("What comes and what gets through"), chart(flowPlot)),
        Figure::timeless("waiting", Words::tr("People at the end of each run"), chart(waitingPlot)),
        Figure::timeless(
            "levels", Words::tr("Level of service, and the mean people/m²"),
            table([](const ZoneService& zone) {
                return QString("%1 %2").arg(zone.letter()).arg(numberText(zone.density, 2));
            }),
            true),
        Figure::timeless("maps", Words::tr("Level of service"), mapsPicture(capacity, site), true),
        Figure::timeless("speeds", Words::tr("Mean speed in m/s, and as a share of the free speed"),
                         table([](const ZoneService& zone) {
                             return zone.speed && zone.speedIndex
                                        ? QString("%1 (%2)").arg(numberText(*zone.speed, 2),
                                                                 percentText(*zone.speedIndex))
                                        : QString();
                         }),
                         true)};
    for (int zone = 0; zone < zones.size(); ++zone) {
        report.figures << Figure::timeless(QString("density-%1").arg(zone + 1),
                                           Words::tr("Density distribution: %1").arg(zones[zone]),
                                           chart([zone](const Capacity& all, const Theme& theme) {
                                               return distributionPlot(all, zone, theme);
                                           }));
    }
    return report;
}

} // namespace throng
