#include "benchmarks/application.h"
#include "tests/support/scenes.h"
#include "ui/live/forecast_page.h"
#include "ui/live/map_view.h"
#include "ui/window/main_window.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <benchmark/benchmark.h>
#include <sys/resource.h>

namespace throng {
namespace {

/// Counts the times that a widget is painted.
class FrameCounter : public QObject {
public:
    int frames = 0;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        frames += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

/// Plays the beach at five times real time, with 500 particles, until its last forecast is in.
void liveWindow(benchmark::State& state) {
    ensureApplication();
    while (state.KeepRunning()) {
        MainWindow window;
        window.resize(1360, 860);
        window.show();
        window.forecast({.scenario = bundled("beach"), .options = {.particles = 500}},
                        "beach.throng", true);
        const Playback& playback = window.findChild<ForecastPage*>()->playback();
        FrameCounter counter;
        window.findChild<MapView*>()->installEventFilter(&counter);

        QElapsedTimer clock;
        std::vector<double> observed; ///< When each second came in.
        std::size_t answered = 0;
        double longestWait = 0;
        double longestPause = 0;
        double before = 0;
        QEventLoop loop;
        QTimer pulse;
        QObject::connect(&pulse, &QTimer::timeout, [&] {
            const Snapshot& run = playback.snapshot();
            const double now = static_cast<double>(clock.nsecsElapsed()) / 1e9;
            longestPause = std::max(longestPause, now - std::exchange(before, now));
            observed.resize(run.nowcasts.size(), now);
            for (; run.outlook && std::cmp_less_equal(answered, run.outlook->issued); ++answered) {
                longestWait = std::max(longestWait, now - observed[answered]);
            }
            if (!observed.empty() && run.now() < run.setup->observeUntil) {
                state.counters["frames_a_second"] = counter.frames / (now - observed.front());
            }
            if (playback.isFinished() || playback.failure()) {
                loop.quit();
            }
        });
        QCoreApplication::processEvents();
        clock.start();
        pulse.start(5);
        loop.exec();

        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        state.counters["longest_pause_ms"] = 1000 * longestPause;
        state.counters["longest_wait_for_a_forecast_s"] = longestWait;
        state.counters["realtime_factor"] = playback.snapshot().realtimeFactor;
        state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1000;
    }
}

BENCHMARK(liveWindow)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace

} // namespace throng
