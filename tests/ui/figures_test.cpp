#include "core/edit/elements.h"
#include "core/run/forecast_job.h"
#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "core/study/cameras/camera_comparison.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "ui/figures/export/figure_export.h"
#include "ui/figures/export/video.h"
#include "ui/figures/reports/run_report.h"
#include "ui/figures/reports/study_reports.h"

#include <QXmlStreamReader>

using namespace throng;

namespace {

constexpr const char* markup = "<b>A&B</b>";

Scenario oddlyNamed() {
    Scenario scenario = room();
    scenario.site.exits = {{markup, box(10, 4, 11, 6)}, {"=1+1", box(7, 10, 8, 11)}};
    scenario.estimator.latents = {{"=2\a", LatentKind::Pace, {}, {}, {0.7, 1.3}}};
    return scenario;
}

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void everyFigureIsVectorsWithItsNamesAsText() {
        Scenario scenario = oddlyNamed();
        addLayout(scenario.site, markup, {{{{}, {1, 1}, 45, 90, 20}}});
        int named = 0;
        for (const Report& report :
             {reportOf(runForecast({scenario, {}, 6, {.particles = 8}})),
              reportOf(runWhatIf(scenario, 5, 1, {})),
              reportOf(compareCameras(scenario, {.truths = 2, .particles = 8, .observeUntil = 6},
                                      {}))}) {
            for (const Figure& figure : report.figures) {
                const Picture picture = figure.at(figure.times);
                QXmlStreamReader svg(svgOf(picture, {}));
                QString text;
                while (!svg.atEnd()) {
                    svg.readNext();
                    QVERIFY(svg.name() != u"image" && svg.name() != u"b");
                    text += svg.text();
                }
                QVERIFY2(!svg.hasError(), qPrintable(figure.kind));
                named += text.contains(markup) ? 1 : 0;
                QVERIFY(!picture.numbers().contains("\n=") && !picture.numbers().contains(",="));
            }
        }
        // All but the health and latents of the run, and the histogram of T90.
        QCOMPARE(named, 16);
    }

    void paperHasItsSizeAndIsWhite() {
        applyAppearance(Appearance::Dark);
        const Figure figure = reportOf(runWhatIf(room(), 5, 1, {})).figures.front();
        const QImage image = imageOf(figure.at({}), {127, 50.8, 200});
        QCOMPARE(image.size(), QSize(1000, 400));
        QCOMPARE(image.pixelColor(990, 12), QColor(Qt::white));
    }

    void theCommandNeedsNoDisplay() {
        const Scratch scratch;
        const Snapshot run = runForecast({oddlyNamed(), {}, 6, {.particles = 8}});
        RunFolder(scratch / "run").write(run, summaryOf(run));
        for (const auto& [kind, file, start] : {std::tuple{"maps", "a.png", "\x89PNG"},
                                                {"latents", "a.svg", "<?xml"},
                                                {"exits", "a.pdf", "%PDF"},
                                                {"report", "b.pdf", "%PDF"},
                                                {"density", "a.csv", "t,x,y,truth"}}) {
            QCOMPARE(runProgram({"figure", scratch / "run", "--kind", kind, "--time", "3", "--out",
                                 scratch / file})
                         .status,
                     0);
            QVERIFY(readBytes(scratch / file).starts_with(start));
        }
        VERIFY_MENTIONS(
            runProgram({"figure", scratch / "run", "--kind", "pie", "--out", scratch / "c.png"})
                .errors,
            "Use one of layout, maps");
        VERIFY_MENTIONS(
            runProgram({"figure", scratch / "run", "--kind", "maps", "--out", scratch / "c.bmp"})
                .errors,
            "names no format");

        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", (scratch / "nothing").c_str());
        VERIFY_MENTIONS(
            errorOf([&] { saveVideo(reportOf(run).figures[1], {}, scratch / "a.mp4"); }),
            "ffmpeg, which is not installed");
        qputenv("PATH", path);
    }
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
