#pragma once

#include <optional>
#include <span>
#include <vector>

namespace throng {

/// How many have left by each exit, at every whole second from 0.
class ExitCounts {
public:
    ExitCounts() = default;
    explicit ExitCounts(std::size_t exits) : exits_(exits) {}

    friend bool operator==(const ExitCounts&, const ExitCounts&) = default;
    void append(std::span<const int> counts);

    /// Keeps nothing but the counts at one second, which is then the last.
    void restart(int second, std::span<const int> counts);

    std::size_t exits() const { return exits_; }
    /// One more than the last second.
    int size() const {
        return exits_ == 0 ? 0 : first_ + static_cast<int>(counts_.size() / exits_);
    }
    /// After the last second, counts stay as they were.
    std::span<const int> at(int second) const;
    std::span<const int> last() const { return at(size() - 1); }
    /// When 90% of `people` had left, interpolated within the second.
    std::optional<double> t90(int people) const;
    /// People a second through one exit or through all, while the middle 60% of them pass.
    std::optional<double> steadyFlow(std::optional<std::size_t> exit = {}) const;
    /// People a second, over the ten seconds around one.
    double flowAt(int second, std::size_t exit) const;

private:
    std::optional<double> timeOf(int people, std::optional<std::size_t> exit) const;
    int countAt(int second, std::optional<std::size_t> exit) const;

    std::size_t exits_ = 0;
    int first_ = 0;
    std::vector<int> counts_;
};

} // namespace throng
