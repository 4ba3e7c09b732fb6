#pragma once

#include "core/base/files.h"

namespace throng {

/// An MQTT broker, and a topic on it.
struct BrokerAddress {
    std::string host;
    int port = 1883;
    std::string topic;
    bool isSecure = false;
    std::string user;
    std::string password;
    Path authority; ///< A file of certificates to trust, in place of the system's.

    /// It has no password, so it may be shown and saved.
    std::string text() const;
};

bool isBrokerAddress(std::string_view text);

/// mqtt[s]://[USER[:PASSWORD]@]HOST[:PORT]/TOPIC. Where it has a user and no password, that is
/// THRONG_MQTT_PASSWORD. Throws InputError, which never repeats the text.
BrokerAddress parseBrokerAddress(std::string_view text, const Path& authority = {});

/// A file's name, or an address without its password.
std::string nameOfSource(const Path& source);

} // namespace throng
