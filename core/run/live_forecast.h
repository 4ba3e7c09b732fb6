#pragma once

#include "core/base/message.h"
#include "core/run/forecast_job.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace throng {

/// A forecast on threads of its own: one assimilates as far as it is allowed, and one looks ahead
/// from the newest ensemble. No call waits for either.
class LiveForecast {
public:
    struct State {
        Snapshot snapshot; ///< Without a setup until the run is prepared.
        std::optional<Message> failure;
        std::shared_ptr<const Posterior> posterior; ///< The newest, to branch from.
        bool finished = false;                      ///< All is seen, and the full look-ahead is in.
    };

    explicit LiveForecast(ForecastRequest request);

    /// Lets the filter go on up to and including a second.
    void allowUntil(int second);
    State state() const;
    /// It takes effect at once, also after the last reading.
    void addReport(IncidentReport report);
    /// Asks the threads to end. Destroying it then waits only until they notice.
    void cancel();

private:
    void assimilate(const ForecastRequest& request, const std::stop_token& stop);
    void publishFinalForecast(ForecastJob& job, const std::stop_token& stop);
    /// Returns whether there were any. The caller holds the mutex.
    bool applyReports(ForecastJob& job);
    void lookAhead(const std::stop_token& stop);
    void reportingFailure(const std::function<void()>& work);

    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    State state_;
    int allowed_ = 0;
    std::optional<Posterior> pending_;
    std::vector<IncidentReport> reports_;
    bool lookingAhead_ = false;
    std::jthread looker_;
    std::jthread assimilator_; // Last, so that it ends before what it uses.
};

} // namespace throng
