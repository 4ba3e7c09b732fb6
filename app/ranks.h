#pragma once

#include "core/base/cluster.h"

#include <stop_token>

namespace throng {

/// This process among those that mpirun started, or alone. Only the first prints and saves.
class Ranks {
public:
    /// After a stop, an exchange waits no longer: mpirun stops all ranks when it loses one.
    explicit Ranks(std::stop_token stop);
    ~Ranks();
    Ranks(const Ranks&) = delete;
    Ranks& operator=(const Ranks&) = delete;

    const Cluster& cluster() const { return cluster_; }

private:
    std::stop_token stop_;
    Cluster cluster_;
};

} // namespace throng
