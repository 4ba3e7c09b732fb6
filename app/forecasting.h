#pragma once

#include "core/run/dispatcher.h"

namespace throng {

// What the commands that forecast share.

/// Runs the job to its end. It shows its progress, and sends a feed's news out.
Snapshot follow(ForecastJob& job, Dispatcher& dispatcher, const std::stop_token& stop);

void print(const Snapshot& run);
void printBranch(const Outlook& branch, const Snapshot& run);
/// On standard error: what was passed over, and why the forecast may not be relied on.
void warnOf(const Snapshot& run);

} // namespace throng
