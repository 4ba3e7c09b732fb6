#include "core/feeds/broker_address.h"

#include "core/base/encoding.h"

#include <charconv>
#include <cstdlib>
#include <regex>

namespace throng {
namespace {

std::string unescaped(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned char byte = 0;
        const bool isEscape =
            text[i] == '%' && i + 2 < text.size() &&
            std::from_chars(&text[i + 1], &text[i + 2] + 1, byte, 16).ptr == &text[i + 2] + 1;
        plain.push_back(isEscape ? static_cast<char>(byte) : text[i]);
        i += isEscape ? 2 : 0;
    }
    return plain;
}

} // namespace

std::string BrokerAddress::text() const {
    return (isSecure ? "mqtts://" : "mqtt://") + (user.empty() ? "" : user + "@") +
           (!host.contains(':') ? host : "[" + host + "]") + ":" + std::to_string(port) + "/" +
           topic;
}

bool isBrokerAddress(std::string_view text) {
    const std::string start = lowerCase(text.substr(0, 6));
    return start.starts_with("mqtt:") || start == "mqtts:";
}

BrokerAddress parseBrokerAddress(std::string_view text, const Path& authority) {
    // A password may hold any character, so it runs to the last @.
    static const std::regex form(
        R"(mqtt(s?)://(?:([^:/]*)(?::(.*))?@)?(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?/([^@]+))",
        std::regex::icase);
    std::match_results<std::string_view::const_iterator> match;
    if (text.size() > 2000 || !std::regex_match(text.begin(), text.end(), match, form) ||
        (match[6].matched && std::stoi(match[6]) > 65'535)) {
        throw InputError("Give the broker as mqtt://HOST:PORT/TOPIC, or with mqtts for TLS.");
    }
    BrokerAddress address{.host = match[4].str() + match[5].str(),
                          .topic = unescaped(match[7].str()),
                          .isSecure = match[1].length() > 0,
                          .user = unescaped(match[2].str()),
                          .password = unescaped(match[3].str()),
                          .authority = authority};
    const int usualPort = address.isSecure ? 8883 : 1883;
    address.port = match[6].matched ? std::stoi(match[6]) : usualPort;
    if (const char* password = std::getenv("THRONG_MQTT_PASSWORD"); password && !match[3].matched) {
        address.password = password;
    }
    return address;
}

std::string nameOfSource(const Path& source) {
    if (!isBrokerAddress(source.string())) {
        return source.filename().string();
    }
    const std::string text = source.string();
    const std::size_t host = text.rfind('@');
    const std::size_t password = text.find(':', text.find(':') + 1);
    return host == std::string::npos || password > host
               ? text
               : text.substr(0, password) + text.substr(host);
}

} // namespace throng
