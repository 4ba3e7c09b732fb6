#include "core/run/dispatcher.h"

#include "core/feeds/mappings.h"
#include "core/run/summary.h"
#include "core/tables/csv_writer.h"

#include <chrono>
#include <fstream>
#include <utility>

namespace throng {
namespace {

BrokerAddress addressOf(const ForecastRequest& request) {
    if (isBrokerAddress(request.publish)) {
        return parseBrokerAddress(request.publish, request.authority);
    }
    for (const Path& source : request.observations) {
        if (isBrokerAddress(source.string())) {
            BrokerAddress address = parseBrokerAddress(source.string(), request.authority);
            address.topic = request.publish;
            return address;
        }
    }
    throw InputError("Give the broker as mqtt://HOST:PORT/TOPIC, or with mqtts for TLS.");
}

std::string timeNow() {
    return std::format("{:%FT%TZ}",
                       std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()));
}

std::string messageOf(Json contents) {
    contents[ownMark] = 1;
    return contents.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace

Dispatcher::Dispatcher(const ForecastRequest& request, const std::stop_token& stop)
    : path_(request.folder) {
    if (path_) {
        folder_.emplace(*path_);
    }
    if (!request.publish.empty()) {
        BrokerAddress address = addressOf(request);
        topic_ = address.topic;
        broker_.emplace(std::move(address), nullptr, "", stop);
    }
}

void Dispatcher::sendIfNew(const Snapshot& run) {
    const std::pair news(run.outlook, run.feed && run.feed->isConnected);
    if (!run.outlook || std::exchange(sent_, news) == news) {
        return;
    }
    const Json summary = summaryOf(run);
    announce(run, summary);
    // The first save is a whole one, so that no summary ever stands without its run.
    if (std::chrono::steady_clock::now() >= due_) {
        save(run);
    } else if (folder_) {
        folder_->writeSummary(summary);
    }
}

void Dispatcher::save(const Snapshot& run) {
    if (folder_) {
        folder_->write(run, summaryOf(run));
    }
    due_ = std::chrono::steady_clock::now() + std::chrono::seconds(10);
}

void Dispatcher::finish(const Snapshot& run, const Json& summary) {
    announce(run, summary);
    if (folder_) {
        folder_->write(run, summary);
    }
}

void Dispatcher::announce(const Snapshot& run, const Json& summary) {
    const std::span log = run.alarms.log;
    const auto fresh = log.last(std::min<std::size_t>(run.alarms.events - announced_, log.size()));
    announced_ = run.alarms.events;
    CsvWriter table("time,t,alert,zone,state,chance");
    for (const auto& [second, number, isRaised, chance] : fresh) {
        const Alert& alert = run.setup->scenario.control.alerts[number];
        table.row(timeNow(), second, alert.name, alert.of, isRaised != 0 ? "raised" : "cleared",
                  double{chance});
        if (broker_) {
            Json event = summaryOfAlert(run, number);
            event.update({{"t", second}, {"raised", isRaised != 0}});
            broker_->publishEvent(topic_ + "/alerts", messageOf(event));
        }
    }
    if (broker_) {
        broker_->publishState(topic_ + "/forecast", messageOf(summary));
    }
    if (path_ && !fresh.empty()) {
        std::filesystem::create_directories(*path_);
        const bool hasHeader = std::filesystem::exists(*path_ / logName);
        const std::string text = table.take();
        std::ofstream(*path_ / logName, std::ios::app)
            << text.substr(hasHeader ? text.find('\n') + 1 : 0);
    }
}

} // namespace throng
