#include "core/tables/csv_writer.h"

#include "core/study/results/study_summary.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {
namespace {

Picture waypointsPicture(const Site& site, const Outlines& floor) {
    MapSheet sheet = MapSheet::of(site, floor);
    sheet.exits.clear();
    sheet.bounds = sheet.bounds.grown(length(sheet.bounds.size()) / 30); // For the names.
    sheet.paint = [site, floor](MapPainter& map, int, int) {
        map.floor(site, floor);
        for (std::size_t waypoint = 0; waypoint < site.waypoints.size(); ++waypoint) {
            map.waypoint(site.waypoints, waypoint);
        }
        map.walls(site, floor);
        map.exitNames(site);
    };
    sheet.numbers = [site] {
        CsvWriter table("waypoint,x,y,along,across,heading,links");
        for (const auto& [name, area, links, storey] : site.waypoints) {
            table.row(name, area.centre, area.along, area.across, area.heading, joined(links));
        }
        return table.take();
    };
    return sheetPicture(sheet);
}

Plot convergencePlot(const Calibration& learned, const Theme& theme) {
    Curve rounds{Words::tr("fitting the waypoints"), theme.exit(1)};
    Curve generations{Words::tr("evolution, best to worst"), theme.exit(0)};
    Plot plot{{Words::tr("round or generation"), 0, 1, false, 1},
              {Words::tr("map distance × 1000")}};
    double step = 0;
    for (const double distance : learned.roundDistances) {
        rounds.points << QPointF(++step, 1000 * distance);
        plot.y.high = std::max(plot.y.high, 1000 * distance);
    }
    for (const auto& [mean, best, worst] : learned.generationDistances) {
        generations.append(++step, {1000 * mean, 1000 * best, 1000 * worst});
        plot.y.high = std::max(plot.y.high, 1000 * worst);
    }
    plot.x.high = std::max<double>(step + 1, Calibration::rounds);
    plot.curves = {rounds, generations};
    for (const auto& [name, colour, likeness] :
         {std::tuple{Words::tr("result"), theme.ink, &learned.model},
          {Words::tr("baseline"), theme.muted, &learned.baseline}}) {
        if (*likeness) {
            const double distance = 1000 * (*likeness)->distance;
            plot.markers << Marker{name, colour, step + 1, {distance, distance, distance}};
            plot.y.high = std::max(plot.y.high, distance);
        }
    }
    return plot;
}

Picture mapsPicture(const std::shared_ptr<const Calibration>& learned, const Outlines& floor) {
    const Site& site = learned->scenario.site;
    MapSheet sheet = MapSheet::of(site, floor);
    sheet.exits.clear();
    sheet.scales = {Scale::Use};
    sheet.columns = {Words::tr("Recorded")};
    std::vector<Raster> maps{learned->recorded};
    if (learned->model && learned->baseline) {
        sheet.columns << Words::tr("Learned") << Words::tr("Baseline");
        maps.insert(maps.end(), {learned->model->map, learned->baseline->map});
    }
    sheet.numbers = [maps, grid = learned->grid] {
        constexpr std::array names{"recorded", "learned", "baseline"};
        CsvWriter table("map,x,y,per_million");
        for (std::size_t map = 0; map < maps.size(); ++map) {
            for (int cell = 0; cell < grid.size(); ++cell) {
                table.row(names.at(map), grid.centre(cell), 1e6 * maps[map][cell]);
            }
        }
        return table.take();
    };
    sheet.paint = [learned, maps, floor](MapPainter& map, int, int column) {
        Raster shares = maps[column];
        std::ranges::for_each(
            shares, [most = std::ranges::max(learned->recorded)](double& value) { value /= most; });
        map.floor(learned->scenario.site, floor);
        map.raster(learned->grid, shares, Scale::Use);
        map.walls({}, floor);
    };
    if (sheet.isWide()) {
        sheet.transpose();
    }
    return sheetPicture(sheet);
}

TextTable flowsTable(const Calibration& learned) {
    const Site& site = learned.scenario.site;
    const FlowTable flows = flowTableOf(site);
    TextTable table{{{""}}, 1, tableOf(learned)};
    for (const Exit& exit : site.exits) {
        table.rows.front() << toQt(exit.name);
    }
    for (std::size_t from = 0; from < flows.size(); ++from) {

        QStringList& row = table.rows.emplaceBack(QStringList{toQt(site.spawns[from].name)});
        for (const double flow : flows[from]) {
            row << (60 * flow < 0.05 ? "·" : numberText(60 * flow, 1));
        }
    }
    return table;
}

TextTable measuresTable(const Likeness& model, const Likeness& baseline) {
    TextTable table{{{"", Words::tr("Learned"), Words::tr("Baseline")}}};
    CsvWriter numbers("measure,learned,baseline");
    const auto add = [&](const char* key, const QString& name, double ours, double theirs) {
        table.rows << QStringList{name, numberText(ours, 2), numberText(theirs, 2)};
        numbers.row(key, ours, theirs);
    };
    add("distance_x1000", Words::tr("Map distance × 1000 (0 is best)"), 1000 * model.distance,
        1000 * baseline.distance);
    add("total_variation", Words::tr("Routes' total variation (0 is best)"),
        model.routes.totalVariation, baseline.routes.totalVariation);
    add("histogram_intersection", Words::tr("Routes' intersection (1 is best)"),
        model.routes.intersection, baseline.routes.intersection);
    table.numbers = numbers.take();
    return table;
}

Plot elbowPlot(const Findings& given, const Theme& theme) {
    Plot plot{{Words::tr("Gaussians"), 0, 1, false, 1},
              {Words::tr("log-likelihood short of the best"), 0, 2}};
    for (const auto& [name, key] : {std::pair{Words::tr("entrances"), "entrance_likelihoods"},
                                    {Words::tr("waypoints"), "waypoint_likelihoods"}}) {
        Curve curve{name, theme.exit(plot.curves.size())};
        const std::vector<double>& likelihoods = given.at(key);
        for (std::size_t i = 0; i < likelihoods.size(); ++i) {
            if (const double lack = std::ranges::max(likelihoods) - likelihoods[i];
                lack < plot.y.high) {
                curve.points << QPointF(static_cast<double>(i + 1), lack);
            }
        }
        plot.x.high = std::max(plot.x.high, static_cast<double>(likelihoods.size()));
        plot.curves << curve;
    }
    return plot;
}

} // namespace

Report learningReport(const Study& study) {
    const auto learned = std::make_shared<const Calibration>(calibrationOf(study));
    const Site& site = learned->scenario.site;
    const Outlines floor = planOf(learned->layout.site).walkable;
    Report report = reportOn(Words::tr("learned from tracks"), learned->scenario, study.seed);
    report.headline = learned->demand
                          ? Words::tr("%1 entrances, and %2 people a minute")
                                .arg(learned->layout.site.exits.size())
                                .arg(numberText(60 * learned->demand->rate()))
                          : Words::tr("%1 entrances").arg(learned->layout.site.exits.size());
    report.basis =
        Words::tr("From %1 tracks over %2, with a mean head count of %3.")
            .arg(numberText(study.setting("tracks")), clockText(study.setting("seconds")),
                 numberText(study.setting("head_count"), 1));
    report.figures = {
        Figure::timeless("waypoints", Words::tr("Entrances, waypoints and links"),
                         waypointsPicture(learned->layout.site, floor)),
        Figure::timeless("convergence", Words::tr("Convergence"),
                         chartPicture([learned](const Theme& theme) {
                             return convergencePlot(*learned, theme);
                         })),
        Figure::timeless("maps", Words::tr("Track density"), mapsPicture(learned, floor), true),
        Figure::timeless("table",
                         Words::tr("People a minute, from each entrance (rows) to each other"),
                         tablePicture(flowsTable(*learned)), true)};
    if (learned->model && learned->baseline) {
        report.basis +=
            " " + Words::tr("Its track map is %1 as far from the recording's as the baseline's, in "
                            "which all trips are alike and take the shortest route.")
                      .arg(percentText(learned->model->distance / learned->baseline->distance));
        report.figures << Figure::timeless(
            "measures", Words::tr("Against the recording"),
            tablePicture(measuresTable(*learned->model, *learned->baseline)));
    }
    report.figures << Figure::timeless("elbows", Words::tr("How many Gaussians it takes"),
                                       chartPicture([given = study.given](const Theme& theme) {
                                           return elbowPlot(given, theme);
                                       }));
    report.facts.append(
        {Words::tr("Route choice"),
         Words::tr("α %1, β %2")
             .arg(numberText(site.routeChoice.alpha, 1), numberText(site.routeChoice.beta, 1))});
    return report;
}

} // namespace throng
