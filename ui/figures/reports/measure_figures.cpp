#include "ui/figures/reports/measure_figures.h"

#include "core/measure/weidmann.h"
#include "core/twin/zone_measures.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/run_plots.h"

namespace throng {
namespace {

using Pick = std::optional<QPointF> (*)(double second, const ZoneSample&);

bool hasZones(const RunSetup& setup) {
    return !setup.scenario.site.zones.empty() && !setup.recording.reality.people.empty();
}

void addCurve(Plot& plot, const Curve& curve) {
    for (const QPointF point : curve.points) {
        plot.x.high = std::max(plot.x.high, point.x());
        plot.y.high = std::max(plot.y.high, point.y());
    }
    plot.curves << curve;
}

Plot gatesPlot(const RunSetup& setup, const Theme& theme) {
    const ExitCounts& counts = setup.recording.reality.gates;
    Plot plot{timeAxis(counts.size() - 1), {Words::tr("flow (people/s)")}};
    for (std::size_t gate = 0; gate < counts.exits(); ++gate) {
        Curve curve{toQt(setup.scenario.site.gates[gate].name), theme.exit(gate)};
        for (int second = 0; second < counts.size(); ++second) {
            curve.points.append(QPointF(second, counts.flowAt(second, gate)));
        }
        addCurve(plot, curve);
    }
    return plot;
}

Plot besideWeidmann(Plot plot) {
    Curve curve{.name = "Weidmann",
                .colour = Theme::light().muted,
                .style = Qt::DashLine,
                .inLegend = false};
    for (int tenths = 0; tenths <= 54; ++tenths) {
        curve.points.append({tenths / 10.0, weidmannSpeed(tenths / 10.0)});
    }
    plot.key = {{curve.style, curve.name}};
    addCurve(plot, curve);
    return plot;
}

Plot zonesPlot(const RunSetup& setup, Plot plot, Pick reading, const Theme& theme) {
    const std::vector<Zone>& zones = setup.plane.zones;
    const auto measures =
        measureZones(zones, setup.floor, setup.recording.reality, setup.grid.origin);
    for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        Curve curve{toQt(zones[zone].name), theme.exit(zone)};
        for (int second = 0; second < std::ssize(measures[zone].seconds); ++second) {
            if (const auto point = reading(second, measures[zone].seconds[second])) {
                curve.points << *point;
            }
        }
        // A line would bridge the seconds in which the zone was empty.
        if (!plot.x.isClock || curve.points.size() < std::ssize(measures[zone].seconds)) {
            curve.style = Qt::NoPen;
        }
        addCurve(plot, curve);
    }
    return plot;
}

} // namespace

bool hasMeasures(const RunSetup& setup) {
    return setup.recording.reality.gates.size() > 0 || hasZones(setup);
}

QList<Figure> measureFigures(const std::shared_ptr<const RunSetup>& setup) {
    QList<Figure> figures;
    const Reality& reality = setup->recording.reality;
    if (reality.gates.size() > 0) {
        figures << Figure::timeless(
            "gates", Words::tr("Flow through gates"),
            chartPicture([setup](const Theme& theme) { return gatesPlot(*setup, theme); }));
    }
    if (!hasZones(*setup)) {
        return figures;
    }
    const auto add = [&](const char* kind, const QString& title, const Plot& axes, Pick reading) {
        figures << Figure::timeless(kind, title, chartPicture([=](const Theme& theme) {
                                        return zonesPlot(*setup, axes, reading, theme);
                                    }));
    };
    const Axis time = timeAxis(static_cast<int>(reality.people.size()));
    const Axis density{Words::tr("density (people/m²)")};
    const Axis speed{Words::tr("speed (m/s)")};
    add("zone-density", Words::tr("Density in zones"), {time, density},
        [](double second, const ZoneSample& sample) {
            return std::optional(QPointF(second, sample.density));
        });
    add("zone-speed", Words::tr("Speed in zones"), {time, speed},
        [](double second, const ZoneSample& sample) {
            return sample.speed ? std::optional(QPointF(second, *sample.speed)) : std::nullopt;
        });
    add("zone-flow", Words::tr("Flow in zones"), {time, {Words::tr("flow (people/m/s)")}},
        [](double second, const ZoneSample& sample) {
            return std::optional(QPointF(second, sample.flow()));
        });
    add("speed-density", Words::tr("Speed against density"), besideWeidmann({density, speed}),
        [](double, const ZoneSample& sample) {
            return sample.speed ? std::optional(QPointF(sample.density, *sample.speed))
                                : std::nullopt;
        });
    return figures;
}

} // namespace throng
