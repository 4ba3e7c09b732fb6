#pragma once

#include "core/feeds/broker_connection.h"
#include "core/run/forecast_job.h"
#include "core/run/run_folder.h"

namespace throng {

/// Gets a live run's news out: to its folder, its log of alerts and a broker, as far as the request
/// asks for them.
class Dispatcher {
public:
    static constexpr const char* logName = "alerts.csv";

    /// Throws InputError before any long work.
    Dispatcher(const ForecastRequest& request, const std::stop_token& stop);

    /// If its outlook or its connection has changed. Its summary is saved at once, and the rest of
    /// its folder now and then.
    void sendIfNew(const Snapshot& run);
    /// The whole folder, as when a feed pauses.
    void save(const Snapshot& run);
    /// The last. It may have no outlook.
    void finish(const Snapshot& run, const Json& summary);

private:
    void announce(const Snapshot& run, const Json& summary);

    std::optional<Path> path_;
    std::optional<RunFolder> folder_;
    std::chrono::steady_clock::time_point due_;
    std::string topic_;
    std::optional<BrokerConnection> broker_;
    std::pair<std::shared_ptr<const Outlook>, bool> sent_; ///< With whether it was connected.
    int announced_ = 0;                                    ///< Of the alerts' events.
};

} // namespace throng
