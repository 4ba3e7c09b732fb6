#include "app/console.h"

#include "core/base/message.h"

#include <nlohmann/json.hpp>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <iostream>

namespace throng {
namespace {

using namespace std::chrono_literals;

constexpr const char* clearLine = "\r\033[K";

// A signal handler may do no more than set a flag, so a thread passes it on.
std::atomic<bool> interrupted = false;

void onSignal(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

bool onTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

} // namespace

Interruption::Interruption()
    : watcher_([this](const std::stop_token& done) {
          while (!done.stop_requested() && !interrupted) {
              std::this_thread::sleep_for(10ms);
          }
          source_.request_stop();
      }) {
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
}

Interruption::~Interruption() {
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
}

ProgressLine::~ProgressLine() {
    std::cerr << (onTerminal() ? clearLine : "");
}

void ProgressLine::show(const std::string& text) {
    const auto now = std::chrono::steady_clock::now();
    if (now - shown_ >= (onTerminal() ? 100ms : 5s)) {
        shown_ = now;
        std::cerr << (onTerminal() ? clearLine + text : text + "\n");
    }
}

std::string withBand(const Estimate& estimate, int decimals) {
    return Message("%1 (%2 to %3)", formatNumber(estimate.mean, decimals),
                   formatNumber(estimate.p05, decimals), formatNumber(estimate.p95, decimals))
        .text();
}

std::string clockWithBand(const Estimate& seconds) {
    return Message("%1 (%2 to %3)", formatClock(seconds.mean), formatClock(seconds.p05),
                   formatClock(seconds.p95))
        .text();
}

std::string printable(std::string text) {
    std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' && c != '\n'; }, ' ');
    return text;
}

Json printNotes(const std::vector<Message>& notes) {
    Json list = Json::array();
    for (const Message& note : notes) {
        list.push_back(note.text());
        std::cerr << printable(note.text()) << '\n';
    }
    return list;
}

} // namespace throng
