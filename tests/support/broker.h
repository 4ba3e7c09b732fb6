#pragma once

#include "tests/support/checks.h"

#include <QProcess>
#include <QStandardPaths>

#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

namespace throng {

/// A real mosquitto, on a free port of the loopback interface.
class Broker {
public:
    /// `settings` are further lines of its configuration.
    explicit Broker(const std::string& settings = "allow_anonymous true") : port_(freePort()) {
        // As root it would change to a user who cannot read the test's files.
        scratch_.file("mosquitto.conf",
                      "user root\nmax_queued_messages 0\nlog_type all\nlog_dest stderr\nlistener " +
                          port_ + " 127.0.0.1\n" + settings + "\n");
        start();
    }
    ~Broker() { kill(); }
    Broker(const Broker&) = delete;
    Broker& operator=(const Broker&) = delete;

    const std::string& port() const { return port_; }
    std::string address(const std::string& topic) const {
        return "mqtt://127.0.0.1:" + port_ + "/" + topic;
    }

    void start() {
        const QString program = QStandardPaths::findExecutable(
            "mosquitto", {"/usr/sbin", "/usr/bin", "/usr/local/sbin"});
        process_.start(program, {"-c", (scratch_ / "mosquitto.conf").c_str()});
        await(" running");
    }
    void kill() {
        process_.kill();
        process_.waitForFinished();
    }
    /// Until its log has these words, since the last that were waited for.
    void await(const QByteArray& words) {
        const auto hasCome = [&] {
            return log_.append(process_.readAllStandardError()).contains(words);
        };
        if (!QTest::qWaitFor(hasCome, 120'000)) {
            throw std::runtime_error("The broker never logged " + words.toStdString() + ":\n" +
                                     log_.toStdString());
        }
        log_.remove(0, log_.indexOf(words) + words.size());
    }
    void awaitSubscriber() { await("Sending SUBACK"); }

    /// One on each line.
    void publish(const std::string& topic, const std::string& messages,
                 const QStringList& options = {}) const {
        QProcess client;
        client.start("mosquitto_pub", QStringList{"-h", "127.0.0.1", "-p", port_.c_str(), "-q", "1",
                                                  "-l", "-t", topic.c_str()} +
                                          options);
        client.write(QByteArray::fromStdString(messages));
        client.closeWriteChannel();
        client.waitForFinished();
    }

private:
    static std::string freePort() {
        const int probe = socket(AF_INET, SOCK_STREAM, 0);
        sockaddr_in place{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof(place);
        auto* general = reinterpret_cast<sockaddr*>(&place);
        if (probe < 0 || bind(probe, general, size) != 0 ||
            getsockname(probe, general, &size) != 0) {
            throw std::runtime_error("No port is free.");
        }
        close(probe);
        return std::to_string(ntohs(place.sin_port));
    }

    Scratch scratch_;
    std::string port_;
    QProcess process_;
    QByteArray log_;
};

} // namespace throng
