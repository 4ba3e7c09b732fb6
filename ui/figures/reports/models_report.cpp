#include "core/scenario/fields.h"
#include "core/study/models/model_comparison.h"
#include "core/study/results/study_summary.h"
#include "core/tables/csv_writer.h"
#include "ui/common/field_words.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {
namespace {

QString nameOf(Model model) {
    return wordsFor(keyword(model)).label;
}

TextTable resultsTable(const ModelComparison& comparison, const Study& study) {
    TextTable table{{{Words::tr("Model"), Words::tr("Validation"), Words::tr("T90 (min:s)"),
                      Words::tr("Flow (people/s)"), Words::tr("Stalled (runs)")}},
                    1,
                    tableOf(study)};
    for (const ModelResult& result : comparison.models) {
        table.rows << QStringList{
            nameOf(result.model),
            isValidated(result.model) ? Words::tr("passes") : Words::tr("fails"),
            result.t90 ? clockBand(*result.t90) : Words::tr("never"),
            result.flow ? bandText(*result.flow, [](double flow) { return numberText(flow, 1); })
                        : QString(),
            QString("%1/%2").arg(result.unfinished).arg(result.runs)};
    }
    return table;
}

Picture trajectoriesPicture(const std::shared_ptr<const ModelComparison>& comparison,
                            const Site& site) {
    MapSheet sheet = MapSheet::of(site, comparison->floor);
    const int columns = sheet.isWide() ? 2 : 3;
    for (const ModelResult& result : comparison->models) {
        sheet.panels << nameOf(result.model);
    }
    sheet.columns.resize(columns);
    sheet.rows.resize((sheet.panels.size() + columns - 1) / columns);
    sheet.paint = [comparison, site, columns](MapPainter& map, int row, int column) {
        if (const int index = row * columns + column; index < std::ssize(comparison->models)) {
            map.floor(site, comparison->floor);
            for (const Trajectory& trajectory : comparison->models[index].trajectories) {
                map.track(trajectory.points, trajectory.exit);
            }
            map.walls(site, comparison->floor);
        }
    };
    sheet.numbers = [comparison, site] {
        CsvWriter table("model,trajectory,x,y", site);
        for (const ModelResult& result : comparison->models) {
            for (std::size_t number = 0; number < result.trajectories.size(); ++number) {
                for (const Point place : result.trajectories[number].points) {
                    table.row(keyword(result.model), number + 1, place);
                }
            }
        }
        return table.take();
    };
    return sheetPicture(sheet);
}

} // namespace

Report modelsReport(const Study& study) {
    const auto comparison = std::make_shared<const ModelComparison>(modelComparisonOf(study));
    Report report = reportOn(Words::tr("walking models"), study.scenario, study.seed);
    if (comparison->models.empty()) {
        return report;
    }
    std::vector<double> times;
    for (const ModelResult& result : comparison->models) {
        if (result.t90) {
            times.push_back(result.t90->mean);
        }
    }
    report.headline = times.empty() ? Words::tr("90% never got out")
                                    : Words::tr("90% out between %1 and %2, by the model")
                                          .arg(clockText(std::ranges::min(times)),
                                               clockText(std::ranges::max(times)));
    report.basis = Words::tr(
        "A model that fails validation is wrong about real flows, and is no second opinion.");
    report.figures = {
        Figure::timeless("table", Words::tr("Times and flows, with 90% intervals"),
                         tablePicture(resultsTable(*comparison, study)), true),
        Figure::timeless("trajectories", Words::tr("Trajectories of the first run"),
                         trajectoriesPicture(comparison, laidOut(study.scenario.site)), true)};
    return report;
}

} // namespace throng
