#include "benchmarks/application.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/hand.h"
#include "tests/support/scenes.h"
#include "ui/window/main_window.h"

#include <benchmark/benchmark.h>

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QThreadPool>

namespace throng {
namespace {

/// A hall with 2,000 pillars, and a camera among them.
Scenario pillaredHall() {
    Scenario scenario = room();
    scenario.site.floors[0].shape = box(0, 0, 152, 122);
    for (int column = 1; column <= 50; ++column) {
        for (int row = 1; row <= 40; ++row) {
            const Point at{3.0 * column, 3.0 * row};
            scenario.site.obstacles.push_back(
                {"pillar " + std::to_string(40 * column + row),
                 row % 2 == 0 ? Shape(Circle{at, 0.5})
                              : box(at.x - 0.5, at.y - 0.5, at.x + 0.5, at.y + 0.5)});
        }
    }
    scenario.site.cameras = {{"mast", {76.5, 61.5}, 0, 360, 60}};
    return scenario;
}

enum class Dragged : std::uint8_t { Pillar, Camera, Everything, View };

/// Each iteration is one move of the mouse, and the frame that it causes.
void drag(benchmark::State& state, Dragged what) {
    ensureApplication();
    MainWindow window;
    window.resize(1360, 860);
    window.show();
    window.files().start(pillaredHall());
    const Hand hand(window);
    QTest::qWait(100);
    QThreadPool::globalInstance()->waitForDone();
    QTest::qWait(100);
    if (what == Dragged::Everything) {
        window.findChild<QAction*>("all")->trigger();
    }
    const Point start = what == Dragged::Camera ? Point{76.5, 61.5} : Point{60, 60};
    QTest::mousePress(&hand.canvas(), what == Dragged::View ? Qt::RightButton : Qt::LeftButton, {},
                      hand.canvas().frame().toPixel(start).toPoint());
    for (int frame = 0; state.KeepRunning(); ++frame) {
        hand.move(hand.canvas().frame().centre + direction(10.0 * frame) * 5);
        hand.canvas().repaint();
    }
    if (window.document().hasDraft() == (what == Dragged::View)) {
        state.SkipWithError("The drag took hold of the wrong thing.");
    }
    QTest::mouseRelease(&hand.canvas(), what == Dragged::View ? Qt::RightButton : Qt::LeftButton);
    state.counters["frames"] = {static_cast<double>(state.iterations()),
                                benchmark::Counter::kIsRate};
}

/// The longest that the window's thread is kept from its events while the plan loads and is
/// checked.
void load(benchmark::State& state) {
    ensureApplication();
    const QTemporaryDir folder;
    const Path file = folder.filePath("hall.throng").toStdString();
    saveScenario(pillaredHall(), file);
    while (state.KeepRunning()) {
        MainWindow window;
        window.resize(1360, 860);
        window.show();
        QTest::qWait(100);
        window.files().open(file);
        qint64 longest = 0;
        while (window.document().path().empty() || !QThreadPool::globalInstance()->waitForDone(1)) {
            QElapsedTimer pause;
            pause.start();
            QCoreApplication::processEvents();
            longest = std::max(longest, pause.elapsed());
        }
        state.counters["longest_pause_ms"] = static_cast<double>(longest);
    }
}

BENCHMARK_CAPTURE(drag, editor_pillar, Dragged::Pillar)
    ->Iterations(100)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drag, editor_camera, Dragged::Camera)
    ->Iterations(100)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drag, editor_everything, Dragged::Everything)
    ->Iterations(100)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drag, editor_view, Dragged::View)
    ->Iterations(100)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(load)->Name("load/editor")->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace throng
