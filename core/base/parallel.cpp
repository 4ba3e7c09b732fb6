#include "core/base/parallel.h"

#include <omp.h>
#include <pthread.h>

#include <atomic>
#include <cstdlib>

namespace throng {
namespace {

std::atomic<int> threadLimit = 0;

/// Runs before the OpenMP runtime reads its environment. Idle threads then sleep, and do not spin.
/// A child process would wait forever for the parent's thread pool, so a fork releases it first.
[[gnu::constructor(101)]] void configureOpenMp() {
    setenv("OMP_WAIT_POLICY", "passive", 0);
    pthread_atfork([] { omp_pause_resource_all(omp_pause_soft); }, nullptr, nullptr);
}

} // namespace

void limitThreads(int threads) {
    threadLimit = threads;
}

int threadCount(int requested) {
    const int limit = requested > 0 ? requested : threadLimit.load();
    return limit > 0 ? limit : omp_get_max_threads();
}

void parallelFor(std::size_t count, int threads,
                 const std::function<void(std::size_t, int)>& work) {
    const int teamSize = count > 1 && !omp_in_parallel() ? threadCount(threads) : 1;
    std::exception_ptr failure;
    std::atomic<bool> failed = false;
#pragma omp parallel for schedule(dynamic) num_threads(teamSize)
    for (std::size_t index = 0; index < count; ++index) {
        try {
            if (!failed) {
                work(index, omp_get_thread_num());
            }
        } catch (...) {
            if (!failed.exchange(true)) {
                failure = std::current_exception();
            }
        }
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace throng
