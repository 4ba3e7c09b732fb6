#include "core/feeds/broker_connection.h"

#include "core/base/parallel.h"

#include <mosquitto.h>

namespace throng {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr int atLeastOnce = 1;
constexpr int keepAlive = 30; // In seconds.
constexpr int notAuthorised = 5;

mosquitto* newClient(const std::string& session, void* owner) {
    static const int once = mosquitto_lib_init();
    mosquitto* client =
        once == MOSQ_ERR_SUCCESS
            ? mosquitto_new(session.empty() ? nullptr : session.c_str(), session.empty(), owner)
            : nullptr;
    return client ? client : throw std::bad_alloc();
}

BrokerConnection& ownerOf(void* pointer) {
    return *static_cast<BrokerConnection*>(pointer);
}

} // namespace

BrokerConnection::BrokerConnection(BrokerAddress address, Listener listener,
                                   const std::string& session, const std::stop_token& stop)
    : address_(std::move(address)), listener_(std::move(listener)),
      client_(newClient(session, this), mosquitto_destroy) {
    about(address_.text(), [&] {
        configure();
        connect(stop);
    });
    mosquitto_threaded_set(client_.get(), true);
    thread_ = std::jthread([this](const std::stop_token& own) { stayConnected(own); });
}

BrokerConnection::~BrokerConnection() {
    for (const auto end = Clock::now() + 2s; unsent_ > 0 && isConnected_ && Clock::now() < end;) {
        std::this_thread::sleep_for(10ms);
    }
    thread_ = {};
    mosquitto_threaded_set(client_.get(), false);
    mosquitto_disconnect(client_.get());
}

void BrokerConnection::configure() {
    mosquitto* client = client_.get();
    const char* topic = address_.topic.c_str();
    if ((listener_ ? mosquitto_sub_topic_check(topic) : mosquitto_pub_topic_check(topic)) != 0) {
        throw InputError("That is no topic. + and # stand for whole levels, and only for reading.");
    }
    if (!address_.user.empty()) {
        mosquitto_username_pw_set(client, address_.user.c_str(), address_.password.c_str());
    }
    if (!address_.authority.empty() && !address_.isSecure) {
        throw InputError("Certificates are for TLS. Begin the address with mqtts.");
    }
    if (address_.isSecure && address_.authority.empty()) {
        mosquitto_int_option(client, MOSQ_OPT_TLS_USE_OS_CERTS, 1);
    } else if (address_.isSecure) {
        readBytes(address_.authority); // For its clearer error.
        mosquitto_tls_set(client, address_.authority.c_str(), nullptr, nullptr, nullptr, nullptr);
    }
    mosquitto_connect_callback_set(client, [](mosquitto* own, void* owner, int refusal) {
        BrokerConnection& self = ownerOf(owner);
        self.refusal_ = refusal;
        if (refusal == 0 && self.listener_) {
            mosquitto_subscribe(own, nullptr, self.address_.topic.c_str(), atLeastOnce);
        }
        self.isConnected_ = refusal == 0 && !self.listener_;
    });
    mosquitto_subscribe_callback_set(
        client, [](mosquitto*, void* owner, int, int, const int* granted) {
            ownerOf(owner).isConnected_ = *granted <= atLeastOnce;
            ownerOf(owner).refusal_ = *granted <= atLeastOnce ? 0 : notAuthorised;
        });
    mosquitto_publish_callback_set(client,
                                   [](mosquitto*, void* owner, int) { --ownerOf(owner).unsent_; });
    mosquitto_message_callback_set(
        client, [](mosquitto*, void* owner, const mosquitto_message* message) {
            if (const Listener& listener = ownerOf(owner).listener_) {
                listener({message->topic,
                          {static_cast<const char*>(message->payload),
                           static_cast<std::size_t>(message->payloadlen)},
                          message->retain});
            }
        });
}

void BrokerConnection::connect(const std::stop_token& stop) {
    int result =
        mosquitto_connect_async(client_.get(), address_.host.c_str(), address_.port, keepAlive);
    for (const auto end = Clock::now() + 10s;
         result == MOSQ_ERR_SUCCESS && !isConnected_ && refusal_ == 0 && Clock::now() < end;) {
        throwIfStopped(stop);
        result = mosquitto_loop(client_.get(), 100, 1);
    }
    if (refusal_ != 0) {
        throw InputError("The broker refused. Check the user, the password and the topic.");
    }
    if (!isConnected_ && address_.isSecure) {
        throw InputError(
            "No secure connection could be made. Check the host and the port, and that "
            "the broker's certificate is trusted (--ca-file) and names that host.");
    }
    if (!isConnected_) {
        throw InputError("No broker answers there. Check the host and the port, and whether it "
                         "needs TLS (mqtts).");
    }
}

void BrokerConnection::stayConnected(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        if (mosquitto_loop(client_.get(), 100, 1) != MOSQ_ERR_SUCCESS) {
            isConnected_ = false;
            std::this_thread::sleep_for(200ms);
            mosquitto_reconnect_async(client_.get());
        }
    }
}

void BrokerConnection::publish(const std::string& topic, std::string_view payload,
                               bool isRetained) {
    unsent_ +=
        mosquitto_publish(client_.get(), nullptr, topic.c_str(), static_cast<int>(payload.size()),
                          payload.data(), atLeastOnce, isRetained) == MOSQ_ERR_SUCCESS
            ? 1
            : 0;
}

void BrokerConnection::publishEvent(const std::string& topic, std::string_view payload) {
    publish(topic, payload, false);
}

void BrokerConnection::publishState(const std::string& topic, std::string_view payload) {
    if (isConnected_) {
        publish(topic, payload, true);
    }
}

} // namespace throng
