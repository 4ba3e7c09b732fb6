#include "ui/live/playback.h"

#include "core/feeds/broker_address.h"

#include <QThreadPool>

namespace throng {
namespace {

constexpr int tickMilliseconds = 25;
/// Flat out has no meaning where nothing is left to compute.
constexpr double fastestReplay = 60;

} // namespace

Playback::Playback() {
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Playback::tick);
}

Playback::~Playback() {
    blockSignals(true);
    clear();
}

void Playback::clear() {
    if (live_) {
        // Its threads may be a moment in ending, and the window must not wait for them.
        live_->cancel();
        QThreadPool::globalInstance()->start([ending = std::move(live_)] {});
    }
    timer_.stop();
    state_ = {};
    time_ = 0;
    setPlaying(false);
    emit snapshotChanged();
    emit timeChanged();
}

void Playback::prepare(const ForecastRequest& request) {
    clear();
    isFed_ = std::ranges::any_of(request.observations, [&request](const Path& path) {
        return request.intake == Intake::Follow || path == "-" || isBrokerAddress(path.string());
    });
    live_ = std::make_shared<LiveForecast>(request);
    sinceTick_.start();
    timer_.start(tickMilliseconds);
}

void Playback::replay(Snapshot run) {
    clear();
    state_ = {.snapshot = std::move(run), .finished = true};
    emit snapshotChanged();
    seek(std::max(snapshot().now(), 0));
}

void Playback::play() {
    if (isFinished() && time_ >= snapshot().end()) {
        seek(0);
    }
    sinceTick_.start();
    timer_.start(tickMilliseconds);
    setPlaying(true);
}

void Playback::pause() {
    setPlaying(false);
    if (live_) {
        live_->allowUntil(snapshot().now());
    }
}

void Playback::step() {
    pause();
    const int next = static_cast<int>(time_) + 1;
    if (live_ && next == snapshot().now() + 1) {
        live_->allowUntil(next);
    }
    seek(next);
}

void Playback::seek(double time) {
    if (snapshot().setup) {
        time_ = std::max<double>(std::min<double>(time, snapshot().end()), snapshot().first);
        emit timeChanged();
    }
}

void Playback::addReport(const IncidentReport& report) {
    if (live_) {
        live_->addReport(report);
        state_.finished = false;
        sinceTick_.restart();
        timer_.start();
    }
}

void Playback::setPlaying(bool playing) {
    secondsHeldUp_ = 0;
    if (std::exchange(playing_, playing) != playing) {
        emit playingChanged();
    }
}

double Playback::frontier() const {
    return isFinished() ? snapshot().end() : snapshot().now() + 0.999;
}

void Playback::collect() {
    LiveForecast::State newest = live_->state();
    newest.snapshot.branch = snapshot().branch;
    state_.snapshot.feed = newest.snapshot.feed;
    if (newest.snapshot.now() != snapshot().now() ||
        newest.snapshot.outlook != snapshot().outlook || newest.failure != failure() ||
        newest.posterior != posterior()) {
        const bool begins = !snapshot().setup;
        state_ = std::move(newest);
        emit snapshotChanged();
        if (time_ < snapshot().first) {
            seek(snapshot().first);
        }
        if (begins && snapshot().feed) {
            setPlaying(true);
        }
    }
    if (failure()) {
        setPlaying(false);
    }
}

void Playback::tick() {
    const double elapsed = static_cast<double>(sinceTick_.restart()) / 1000;
    if (live_) {
        collect();
    }
    if (!playing_ && (isFinished() || failure())) {
        timer_.stop();
    }
    if (!playing_ || !snapshot().setup) {
        return;
    }
    const double speed = speed_ == flatOut ? fastestReplay : speed_;
    const bool racing = (speed_ == flatOut || snapshot().setup->isLive) && !isFinished();
    const double wanted = racing ? frontier() : time_ + elapsed * speed;
    const bool observing =
        snapshot().now() < snapshot().setup->observeUntil && !isFinished() && !snapshot().feed;
    secondsHeldUp_ = std::clamp(
        secondsHeldUp_ + (observing && wanted > frontier() ? elapsed : -elapsed / 4), 0.0, 2.0);
    seek(std::min(wanted, frontier()));
    if (live_) {
        // Far enough ahead that the filter is never left idle between two ticks.
        live_->allowUntil(racing ? std::numeric_limits<int>::max()
                                 : static_cast<int>(time_ + 1 + speed / 10));
    }
    if (isFinished() && time_ >= snapshot().end()) {
        setPlaying(false);
    }
}

} // namespace throng
