#pragma once

#include "core/base/files.h"
#include "core/feeds/observations.h"
#include "core/feeds/pushed_feed.h"
#include "core/forecast/posterior.h"
#include "core/run/snapshot.h"
#include "core/twin/simulation.h"

#include <chrono>

namespace throng {

struct ForecastRequest {
    Scenario scenario;
    std::vector<Path> observations; ///< Without them, it is a twin run.
    /// Without it, a twin run takes the scenario's, and a recording is seen to its end.
    std::optional<double> observeUntil;
    FilterOptions options;
    std::optional<int>
        members; ///< Agent-based ones of the full look-ahead, in place of what suits the crowd.

    TableFormat format;
    Intake intake = Intake::AsItComes;
    /// For a twin run, in place of one of the scenario's own truth.
    std::shared_ptr<const Recording> twin;
    /// In place of observations: the first readings of a program that will push the rest.
    std::optional<std::vector<Observation>> pushed;

    Path authority;             ///< A file of the certificates that brokers are trusted by.
    std::string publish;        ///< A topic of the observations' broker, or an address.
    std::optional<Path> folder; ///< In which a live run is kept, and from which it goes on.

    /// A twin run that has no limit is observed only until a third have left, so that most of it is
    /// a forecast.
    bool stopsEarly = false;

    bool isTwin() const { return observations.empty() && !pushed; }
    double observationLimit() const;
};

/// One forecast, taken a second at a time. The window and the command line both drive this.
class ForecastJob {
public:
    /// Throws InputError before any long work. Every call that takes `stop` may throw Cancelled,
    /// after which the snapshot stands but the job cannot go on.
    explicit ForecastJob(const ForecastRequest& request, const std::stop_token& stop = {});

    bool hasSeenAll() const { return snapshot_.now() >= snapshot_.setup->observeUntil; }
    /// A feed has no frame for the next second yet. It waits up to `patience` for one.
    bool isWaiting(std::chrono::milliseconds patience = {});
    /// It waits for a feed, and does nothing if that ends instead.
    void assimilateNext(const std::stop_token& stop = {});

    /// Analyses the latest readings and renews the last nowcast. More readings may follow.
    void finalizeAnalysis(const std::stop_token& stop = {});
    /// Throws InputError if the element can have no incident.
    void addReport(const IncidentReport& report);

    /// For a job of pushed readings. It takes them in up to the newest, and forecasts.
    void push(Observation row) { pushed_->add(std::move(row)); }
    Snapshot forecastSoFar(const std::stop_token& stop = {});

    enum class Effort : std::uint8_t {
        Quick, ///< Few members, on one thread.
        Fair,
        Full,
    };
    Posterior posterior(Effort effort) const;
    /// The same, run on at once.
    std::shared_ptr<const Outlook> outlook(Effort effort, const std::stop_token& stop,
                                           const Intervention& intervention = {});
    /// Seconds observed for each second of the whole wait, but for waiting on a feed.
    double realtimeFactor() const;
    const Assumptions& known() const { return *assumptions_; }

    /// It has no outlook.
    const Snapshot& snapshot() const { return snapshot_; }

private:
    int observe(const ForecastRequest& request, const std::shared_ptr<const Venue>& venue,
                Assumptions& known, RunSetup& setup, const std::stop_token& stop);

    void renewNowcast(const Assimilator& assimilator);
    bool hasFlowNetwork() const;

    std::shared_ptr<const Assumptions> assumptions_;
    std::unique_ptr<Feed> feed_;
    PushedFeed* pushed_ = nullptr; ///< The same, if it is one.
    int assimilated_ = 0;
    std::unique_ptr<Assimilator> assimilator_;
    std::unique_ptr<Assimilator> finalized_; ///< A copy, until the next second is assimilated.
    Snapshot snapshot_;
    std::optional<int> members_;
    std::chrono::duration<double> settingUp_{};
    std::chrono::duration<double> busy_{};
};

struct ForecastListener {
    std::function<void(const Snapshot&)> progress; ///< Hears of each second.
    /// While a feed lasts, hears of a new outlook whenever the filter has caught up with it, and
    /// every few seconds when it has not. It hears too when a connection breaks or is mended.
    std::function<void(const Snapshot&)> outlook;
};

/// A whole forecast. After a stop it returns what was finished.
Snapshot runForecast(ForecastJob& job, const std::stop_token& stop = {},
                     const ForecastListener& listener = {});
Snapshot runForecast(const ForecastRequest& request, const std::stop_token& stop = {});

/// A simulation as a run that can be saved and replayed.
Snapshot snapshotOf(const Simulation& simulation, const Scenario& scenario, const Venue& venue,
                    const SimulationOptions& options);

} // namespace throng
