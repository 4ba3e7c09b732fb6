#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

namespace throng {

/// Thrown out of work whose stop was requested: an outcome of its own, and no failure.
struct Cancelled : std::exception {};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

/// Sets how many threads a request for 0 gets, in place of one for each core.
void limitThreads(int threads);
/// The threads that a request for `requested` threads gets.
int threadCount(int requested);

/// Calls work(index, thread) for every index below count, with thread below threadCount(threads).
/// The first exception ends the loop and is thrown on. A loop within another has one thread.
void parallelFor(std::size_t count, int threads, const std::function<void(std::size_t, int)>& work);

} // namespace throng
