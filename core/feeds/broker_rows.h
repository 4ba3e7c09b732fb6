#pragma once

#include "core/feeds/broker_connection.h"
#include "core/feeds/feed_journal.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace throng {

/// The readings that a broker passes on. They are read and written down as they come, however busy
/// the forecast is.
class BrokerRows : public RowSource {
public:
    struct Options {
        std::vector<Mapping> mappings;
        std::string start;             ///< The devices' time that is the scenario's 0.
        std::optional<Path> folder;    ///< For the journal.
        double memory = Box::infinity; ///< The seconds of a journal that are read again.
    };

    BrokerRows(const BrokerAddress& address, Options options, const std::stop_token& stop);

    std::optional<std::vector<HeardRow>> read(std::chrono::milliseconds patience,
                                              Mishaps& mishaps) override;
    bool hasEnded() const override { return false; }
    void finish() override;

private:
    void resume(const Path& folder);
    void hear(const BrokerMessage& message);
    void bringToTheClock(Observation& row, double at);

    Options options_;
    double start_ = 0; ///< Of devices that give no dates.
    std::mutex mutex_;
    std::condition_variable came_;
    Session session_;
    std::optional<FeedJournal> journal_;
    std::deque<HeardRow> past_;
    std::deque<HeardRow> rows_;
    Mishaps mishaps_;                            ///< Since the last read.
    std::optional<BrokerConnection> connection_; // Last, so that it ends before what it uses.
};

} // namespace throng
