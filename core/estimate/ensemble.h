#pragma once

#include "core/estimate/member.h"

#include <functional>
#include <stop_token>

namespace throng {

/// Equally likely particles, and the threads that work on them. Every call that takes `stop` throws
/// Cancelled if it is requested, and spoils the ensemble.
class Ensemble {
public:
    Ensemble(std::shared_ptr<const Assumptions> assumptions, const FilterOptions& options,
             const std::stop_token& stop);

    /// The particles must be brought to that second by other means.
    void skipTo(int second) { time_ = second; }
    using PassingWatch = std::function<void(Member&, std::size_t index, std::span<const Passing>)>;
    /// Where counters are read, `watch` hears who passed them, on any thread.
    void advanceOneSecond(Goals goals, const std::stop_token& stop, const PassingWatch& watch = {});
    void resampleBy(std::span<const double> weights, const std::stop_token& stop);
    /// Calls work(member, its index) for each, on any thread.
    void forEach(const std::stop_token& stop,
                 const std::function<void(Member&, std::size_t)>& work);

    const Assumptions& known() const { return *assumptions_; }
    const FilterOptions& options() const { return options_; }
    int time() const { return time_; }
    const std::vector<Member>& members() const { return members_; }

private:
    std::shared_ptr<const Assumptions> assumptions_;
    FilterOptions options_;
    std::vector<Stepper> steppers_;
    std::vector<Member> members_;
    int time_ = 0;
};

} // namespace throng
