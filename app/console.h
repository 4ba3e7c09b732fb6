#pragma once

#include "core/base/estimate.h"
#include "core/base/message.h"
#include "core/scenario/json_text.h"

#include <chrono>
#include <string>
#include <thread>

namespace throng {

/// While it lives, Ctrl-C requests a stop and doesn't kill. A second Ctrl-C does.
class Interruption {
public:
    Interruption();
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

/// Progress on standard error: one line that changes on a terminal, and a line now and then in a
/// log.
class ProgressLine {
public:
    ~ProgressLine();

    void show(const std::string& text);

private:
    std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
};

/// "712 (690 to 735)"
std::string withBand(const Estimate& estimate, int decimals);
/// "6:14 (5:58 to 6:31)"
std::string clockWithBand(const Estimate& seconds);
/// The user's text without control characters, which a terminal would act on.
std::string printable(std::string text);
/// On standard error. Returns them as a list, for a summary.
Json printNotes(const std::vector<Message>& notes);

} // namespace throng
