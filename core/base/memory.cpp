#include "core/base/memory.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <fstream>
#include <limits>
#include <memory>
#include <optional>

namespace throng {
namespace {

/// The one after a word in one of the kernel's files or, with no word, its first.
std::optional<double> numberIn(const char* path, const std::string& key = {}) {
    std::ifstream file(path);
    for (std::string word; word != key && file >> word;) {
    }
    double number = 0;
    return file >> number ? std::optional(number) : std::nullopt;
}

} // namespace

double freeMemory() {
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    double least = 1024 * numberIn("/proc/meminfo", "MemAvailable:").value_or(unlimited);
    // Files in the cache count as used there, and are given up on demand.
    least = std::min(least, numberIn("/sys/fs/cgroup/memory.max").value_or(unlimited) -
                                numberIn("/sys/fs/cgroup/memory.stat", "anon").value_or(0));
    for (const auto& [resource, used] :
         {std::pair{RLIMIT_AS, "VmSize:"}, {RLIMIT_DATA, "VmData:"}}) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
            least = std::min(least, static_cast<double>(limit.rlim_cur) -
                                        1024 * numberIn("/proc/self/status", used).value_or(0));
        }
    }
    return std::max(least, 0.0);
}

void preferHugePages(void* start, std::size_t bytes) {
    constexpr std::size_t hugePage = 2U << 20U;
    if (std::align(hugePage, hugePage, start, bytes)) {
        madvise(start, bytes / hugePage * hugePage, MADV_HUGEPAGE);
    }
}

void requireMemory(double bytes, const Message& purpose, const Message& remedy) {
    constexpr double trifle = 1e7; // Asking the system would cost more than so much is worth.
    if (bytes < trifle) {
        return;
    }
    if (const double free = freeMemory(); bytes > free) {
        throw InputError("%1 would need about %2 GB of memory, and %3 GB are free. %4", purpose,
                         Message::number(bytes / 1e9, 1), Message::number(free / 1e9, 1), remedy);
    }
}

} // namespace throng
