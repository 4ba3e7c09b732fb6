#include "ui/figures/reports/branch_report.h"

#include "core/run/result_tables.h"
#include "core/tables/csv_writer.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"
#include "ui/figures/drawing/pictures.h"
#include "ui/figures/reports/report_parts.h"
#include "ui/figures/reports/run_plots.h"
#include "ui/figures/reports/run_report.h"

namespace throng {
namespace {

TextTable differences(const Outlook& before, const Outlook& after, const RunSetup& setup) {
    TextTable table{
        {{"", Words::tr("As it is"), Words::tr("With the change"), Words::tr("Difference")}}};
    CsvWriter numbers("measure,mean,p05,p95,changed_mean,changed_p05,changed_p95");
    const auto add = [&](const std::string& key, const QString& name, const Estimate& one,
                         const Estimate& other, const std::function<QString(double)>& text) {
        const QString gap = text(std::abs(other.mean - one.mean));
        table.rows << QStringList{name, bandText(one, text), bandText(other, text),
                                  gap == text(0) ? gap : (other.mean < one.mean ? "−" : "+") + gap};
        numbers.row(key, one, other);
    };
    const auto whole = [](double value) { return numberText(value); };
    const auto density = [](double value) { return numberText(value, 1); };
    const Site& site = setup.scenario.site;
    if (before.t90 && after.t90) {
        add("t90", Words::tr("90% out at"), *before.t90, *after.t90, clockText);
    }
    add("peak density", Words::tr("Peak people/m², in any 3 m square"), before.peakDensity,
        after.peakDensity, density);
    for (std::size_t zone = 0; zone < before.zones.size(); ++zone) {
        add("peak density in " + site.zones[zone].name,
            Words::tr("Peak people/m² in %1").arg(toQt(site.zones[zone].name)),
            before.riskIn(zone, 1).peak, after.riskIn(zone, 1).peak, density);
    }
    for (std::size_t exit = 0; !setup.isOpen && exit < site.exits.size(); ++exit) {
        add("out by " + site.exits[exit].name,
            Words::tr("People out by %1").arg(toQt(site.exits[exit].name)),
            before.exits.back()[exit], after.exits.back()[exit], whole);
    }
    if (setup.isOpen) {
        add("head count", Words::tr("People at %1").arg(clockText(before.end())),
            before.people.back(), after.people.back(), whole);
    }
    table.numbers = numbers.take();
    return table;
}

Picture mapsAt(const Snapshot& run, const Snapshot& changed, double time) {
    MapSheet sheet = MapSheet::of(run.setup->plane, run.setup->floor);
    sheet.exits.clear();
    sheet.scales = {Scale::Density};
    sheet.columns = {Words::tr("As it is, at %1").arg(clockText(time)),
                     Words::tr("With the change")};
    sheet.paint = [run, changed, time](MapPainter& map, int, int column) {
        map.run(column == 0 ? run : changed, time, {});
    };
    sheet.numbers = [changed, time] {
        return mapsTable(changed, std::array{time}, MapLayer().threshold);
    };
    return sheetPicture(sheet);
}

} // namespace

Report branchReport(const Snapshot& whole, const Branch& branch) {
    const Snapshot run = whole.withOutlook(branch.without);
    const Intervention& intervention = branch.intervention;
    const RunSetup& setup = *run.setup;
    Snapshot changed = run;
    changed.outlook = branch.with;
    RunSetup altered = setup;
    altered.plane = changedBy(setup.plane, intervention, run.now());
    changed.setup = std::make_shared<const RunSetup>(std::move(altered));
    const Outlook& before = *run.outlook;
    const Outlook& after = *changed.outlook;
    Report report = reportOn(Words::tr("what if"), setup.scenario, setup.options.seed);
    report.headline = answerOf(after, setup.isOpen);
    report.basis =
        Words::tr("From %1: %2.")
            .arg(clockText(before.issued), toQt(wordsFor(intervention)).replace('\n', "; "));
    if (after.unfinished > 0) {
        report.basis +=
            " " + Words::tr("%1 of %2 simulated crowds then stalled or met the time limit.")
                      .arg(after.unfinished)
                      .arg(after.members);
    }
    const double end = std::min(before.end(), after.end());
    report.figures = {
        Figure::timeless("differences", Words::tr("Differences, with 90% bands"),
                         tablePicture(differences(before, after, setup)), true),
        {"maps",
         Words::tr("Forecast density"),
         [run, changed](const Times& times) { return mapsAt(run, changed, times.front()); },
         {std::round(std::lerp(run.now(), end, 0.3))},
         {1.0 * run.now(), end},
         true},
        Figure::timeless("people", Words::tr("Head count"),
                         chartPicture([run, changed](const Theme& theme) {
                             return headCountPlot(run, theme, changed.outlook.get());
                         }),
                         true)};
    return report;
}

} // namespace throng
