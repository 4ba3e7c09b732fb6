#pragma once

#include <functional>
#include <string>
#include <vector>

namespace throng {

/// Processes that share one study's jobs. All must make the same calls,
/// in the same order.
struct Cluster {
    std::size_t rank = 0;
    std::size_t ranks = 1;
    /// Waits for all, and gives each one's bytes to each. Throws Cancelled if one is lost.
    std::function<std::vector<std::string>(const std::string&)> exchange;

    bool isOwn(std::size_t job) const { return job % ranks == rank; }
};

} // namespace throng
