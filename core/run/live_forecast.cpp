#include "core/run/live_forecast.h"

#include "core/base/parallel.h"
#include "core/run/dispatcher.h"
#include "core/run/summary.h"

#include <utility>

namespace throng {

LiveForecast::LiveForecast(ForecastRequest request)
    : looker_([this](const std::stop_token& stop) { reportingFailure([&] { lookAhead(stop); }); }),
      assimilator_([this, wanted = std::move(request)](const std::stop_token& stop) {
          reportingFailure([&] { assimilate(wanted, stop); });
      }) {}

void LiveForecast::allowUntil(int second) {
    const std::scoped_lock lock(mutex_);
    allowed_ = second;
    changed_.notify_all();
}

LiveForecast::State LiveForecast::state() const {
    const std::scoped_lock lock(mutex_);
    return state_;
}

void LiveForecast::addReport(IncidentReport report) {
    const std::scoped_lock lock(mutex_);
    reports_.push_back(std::move(report));
    state_.finished = false;
    changed_.notify_all();
}

bool LiveForecast::applyReports(ForecastJob& job) {
    const std::vector<IncidentReport> reports = std::exchange(reports_, {});
    for (const IncidentReport& report : reports) {
        job.addReport(report);
        state_.snapshot.catchUpWith(job.snapshot());
    }
    return !reports.empty();
}

void LiveForecast::cancel() {
    assimilator_.request_stop();
    looker_.request_stop();
}

void LiveForecast::reportingFailure(const std::function<void()>& work) {
    std::optional<Message> failure;
    try {
        work();
    } catch (const Cancelled&) {
        return;
    } catch (const std::exception& error) {
        failure = messageOf(error);
    }
    const std::scoped_lock lock(mutex_);
    state_.failure = state_.failure ? state_.failure : failure;
}

void LiveForecast::assimilate(const ForecastRequest& request, const std::stop_token& stop) {
    Dispatcher dispatcher(request, stop);
    ForecastJob job(request, stop);
    int lookedFrom = -1;
    while (true) {
        job.assimilateNext(stop);
        std::unique_lock lock(mutex_);
        state_.snapshot.catchUpWith(job.snapshot());
        if (job.hasSeenAll()) {
            break;
        }
        // A feed is followed as it comes, whatever the window shows meanwhile.
        const int now = job.snapshot().now();
        const bool isLive = job.snapshot().setup->isLive;
        const auto wantsLook = [&] { return !lookingAhead_ && lookedFrom < now; };
        const auto isHeld = [&] {
            lock.unlock();
            if (isLive) {
                dispatcher.sendIfNew(state().snapshot);
            }
            const bool waits = job.isWaiting(std::chrono::milliseconds(50));
            lock.lock();
            state_.snapshot.feed = job.snapshot().feed;
            return isLive ? waits : allowed_ <= now;
        };
        do {
            changed_.wait(lock, stop, [&] {
                return isLive || allowed_ > now || wantsLook() || !reports_.empty();
            });
            throwIfStopped(stop);
            lookedFrom = applyReports(job) ? -1 : lookedFrom;
            if (wantsLook()) {
                lookedFrom = now;
                lookingAhead_ = true;
                pending_ = job.posterior(ForecastJob::Effort::Quick);
                state_.posterior =
                    std::make_shared<const Posterior>(job.posterior(ForecastJob::Effort::Fair));
                changed_.notify_all();
            }
        } while (isHeld());
    }
    while (true) {
        publishFinalForecast(job, stop);
        const Snapshot last = state().snapshot;
        dispatcher.finish(last, summaryOf(last));
        std::unique_lock lock(mutex_);
        changed_.wait(lock, stop, [this] { return !reports_.empty(); });
        throwIfStopped(stop);
        applyReports(job);
    }
}

/// The last look-ahead is the one that the command line gives. A quick one bridges the wait.
void LiveForecast::publishFinalForecast(ForecastJob& job, const std::stop_token& stop) {
    looker_.request_stop();
    for (const auto effort : {ForecastJob::Effort::Quick, ForecastJob::Effort::Full}) {
        if (effort == ForecastJob::Effort::Full) {
            job.finalizeAnalysis(stop);
        }
        auto posterior = std::make_shared<const Posterior>(job.posterior(effort));
        auto outlook = posterior->outlook(stop);
        const std::scoped_lock lock(mutex_);
        state_.snapshot.catchUpWith(job.snapshot());
        state_.snapshot.adopt(std::move(outlook));
        state_.posterior = std::move(posterior);
        state_.finished = effort == ForecastJob::Effort::Full && reports_.empty();
    }
}

void LiveForecast::lookAhead(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [this] { return pending_.has_value(); })) {
        const std::optional<Posterior> posterior = std::exchange(pending_, std::nullopt);
        lock.unlock();
        auto outlook = posterior.value().outlook(stop);
        lock.lock();
        if (!stop.stop_requested()) {
            state_.snapshot.adopt(std::move(outlook));
        }
        lookingAhead_ = false;
        changed_.notify_all();
    }
}

} // namespace throng
