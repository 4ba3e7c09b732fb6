#pragma once

#include "core/run/live_forecast.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace throng {

/// The clock of the Forecast workspace. It holds a run, live or saved, and the time that is shown,
/// and lets a live run's filter go as far as that time.
class Playback : public QObject {
    Q_OBJECT

public:
    /// The speed at which a live run goes as fast as it can.
    static constexpr double flatOut = 0;

    Playback();
    ~Playback() override;

    /// Begins a live run, paused at its start.
    void prepare(const ForecastRequest& request);
    void replay(Snapshot run);
    void clear();

    void play();
    void pause();
    void step();
    void seek(double time);
    /// Keeps it with the run, for its report and its folder.
    void keep(Branch branch) { state_.snapshot.branch = std::move(branch); }
    /// To a live run. A saved one takes none.
    void addReport(const IncidentReport& report);
    void setSpeed(double speed) { speed_ = speed; }

    /// Without a setting while there is nothing to show.
    const Snapshot& snapshot() const { return state_.snapshot; }
    const std::optional<Message>& failure() const { return state_.failure; }
    /// Null unless the run is live and has been prepared.
    const std::shared_ptr<const Posterior>& posterior() const { return state_.posterior; }
    double time() const { return time_; }
    bool isPlaying() const { return playing_; }
    bool awaitsAFeed() const { return isFed_ && !snapshot().setup; }
    bool isFinished() const { return state_.finished; }
    /// The filter cannot keep up with the chosen speed.
    bool isBehind() const { return secondsHeldUp_ > 1; }

signals:
    void snapshotChanged();
    void timeChanged();
    void playingChanged();

private:
    void tick();
    void collect();
    void setPlaying(bool playing);
    /// The latest time up to which playing may go for now.
    double frontier() const;

    std::shared_ptr<LiveForecast> live_;
    LiveForecast::State state_;
    QTimer timer_;
    QElapsedTimer sinceTick_;
    double time_ = 0;
    double speed_ = 5;
    double secondsHeldUp_ = 0;
    bool playing_ = false;
    bool isFed_ = false;
};

} // namespace throng
