#include "app/commands.h"
#include "app/console.h"
#include "core/run/run_folder.h"
#include "core/study/results/study_folder.h"
#include "ui/common/language.h"
#include "ui/common/text.h"
#include "ui/figures/export/report_pdf.h"
#include "ui/figures/export/video.h"
#include "ui/figures/reports/run_report.h"
#include "ui/figures/reports/study_reports.h"

#include <QApplication>
#include <QLoggingCategory>

namespace throng {
namespace {

constexpr int videoDotsPerInch = 180;

const Figure& figureIn(const Report& report, const std::string& kind) {
    std::vector<std::string> kinds;
    for (const Figure& figure : report.figures) {
        if (kinds.emplace_back(figure.kind.toStdString()) == kind) {
            return figure;
        }
    }
    kinds.emplace_back("report");
    throw InputError("These results have no figure \"%1\". Use one of %2.", kind, joined(kinds));
}

Times timesFor(const Figure& figure, const Times& asked) {
    if (asked.empty() || figure.times.empty()) {
        return figure.times;
    }
    if (const double latest = std::ranges::max(asked); latest > figure.span.high) {
        throw InputError("%1 s is after the end. Give a time from %2 to %3.", latest,
                         figure.span.low, figure.span.high);
    }
    return asked;
}

} // namespace

int figureCommand(const Arguments& arguments) {
    if (!isRun(arguments.file)) {
        throw InputError("%1 is not a saved run. Make one with --out, as in: throng forecast "
                         "SCENARIO --out FOLDER",
                         arguments.file);
    }
    int count = 1;
    std::string name = "throng";
    std::array<char*, 2> words{name.data(), nullptr};
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // With no session it would warn of a runtime folder that it never uses.
    QLoggingCategory::setFilterRules("default.warning=false\nqt.core.standardpaths=false");
    const QApplication application(count, words.data());
    applyLanguage(toQt(arguments.language.value_or("en")));

    const Report report = isStudy(arguments.file) ? reportOf(loadStudy(arguments.file))
                                                  : reportOf(loadRun(arguments.file));
    const Path out = *arguments.out;
    if (arguments.kind == "report") {
        saveReport(report, out);
        return statusDone;
    }
    const Figure& figure = figureIn(report, arguments.kind);
    Paper paper{arguments.width.value_or(Paper().width), arguments.height};
    paper.dotsPerInch = arguments.dpi.value_or(isVideo(out) ? videoDotsPerInch : paper.dotsPerInch);
    if (isVideo(out)) {
        const Interruption interruption;
        ProgressLine line;
        saveVideo(figure, paper, out, interruption.token(), [&line](double share) {
            line.show("Filmed " + formatNumber(100 * share, 0) + "%");
        });
    } else {
        savePicture(figure.at(timesFor(figure, arguments.times)), paper, out);
    }
    return statusDone;
}

} // namespace throng
