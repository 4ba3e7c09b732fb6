#include "core/base/profile.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <utility>

namespace throng {
namespace {

std::atomic<bool> profiling = false;
std::array<std::atomic<double>, Profile().size()> totals;

/// Returns the phase that this thread was in.
std::optional<Phase> switchTo(std::optional<Phase> next) {
    thread_local std::optional<Phase> current;
    thread_local std::chrono::steady_clock::time_point since;
    if (!profiling.load(std::memory_order_relaxed)) {
        return std::nullopt;
    }
    const auto now = std::chrono::steady_clock::now();
    const std::chrono::duration<double> elapsed = now - std::exchange(since, now);
    if (current) {
        totals[static_cast<std::size_t>(*current)] += elapsed.count();
    }
    return std::exchange(current, next);
}

} // namespace

void startProfile() {
    std::ranges::for_each(totals, [](auto& total) { total = 0; });
    profiling = true;
}

Profile finishProfile() {
    profiling = false;
    Profile profile{};
    std::ranges::copy(totals, profile.begin());
    return profile;
}

PhaseTimer::PhaseTimer(Phase phase) : outer_(switchTo(phase)) {}

PhaseTimer::~PhaseTimer() {
    switchTo(outer_);
}

} // namespace throng
