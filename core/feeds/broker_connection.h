#pragma once

#include "core/feeds/broker_address.h"

#include <atomic>
#include <thread>

struct mosquitto;

namespace throng {

struct BrokerMessage {
    std::string_view topic;
    std::string_view payload;
    bool isRetained = false; ///< The broker had kept it, so it may be of any age.
};

/// A connection on a thread of its own, which makes it again whenever it breaks.
class BrokerConnection {
public:
    using Listener = std::function<void(const BrokerMessage&)>;

    /// With a listener, it subscribes to the address's topic. With a session's name, the broker
    /// keeps messages while it is away. Throws InputError if the first try fails.
    BrokerConnection(BrokerAddress address, Listener listener, const std::string& session,
                     const std::stop_token& stop);
    ~BrokerConnection();
    BrokerConnection(const BrokerConnection&) = delete;
    BrokerConnection& operator=(const BrokerConnection&) = delete;

    bool isConnected() const { return isConnected_; }
    /// While the connection is broken, events wait for it and a state is dropped. The broker keeps
    /// the newest state for those who subscribe later.
    void publishEvent(const std::string& topic, std::string_view payload);
    void publishState(const std::string& topic, std::string_view payload);

private:
    void configure();
    void connect(const std::stop_token& stop);
    void stayConnected(const std::stop_token& stop);
    void publish(const std::string& topic, std::string_view payload, bool isRetained);

    BrokerAddress address_;
    Listener listener_;
    std::unique_ptr<mosquitto, void (*)(mosquitto*)> client_;
    std::atomic<bool> isConnected_ = false;
    std::atomic<int> refusal_ = 0;
    std::atomic<int> unsent_ = 0;
    std::jthread thread_;
};

} // namespace throng
