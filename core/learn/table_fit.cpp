#include "core/learn/table_fit.h"

#include <Eigen/Core>

namespace throng {
namespace {

Eigen::VectorXd vectorOf(const std::vector<double>& values) {
    return Eigen::VectorXd::Map(values.data(), std::ssize(values));
}

/// Solves normal equations with no value below 0, one value at a time.
Eigen::VectorXd leastNonNegative(const Eigen::MatrixXd& normal, const Eigen::VectorXd& target) {
    constexpr int sweeps = 500;
    Eigen::VectorXd values = Eigen::VectorXd::Zero(target.size());
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (Eigen::Index i = 0; i < values.size(); ++i) {
            values[i] =
                std::max(values[i] + (target[i] - normal.col(i).dot(values)) / normal(i, i), 0.0);
        }
    }
    return values;
}

} // namespace

TableFit::TableFit(const TrackMap& map, std::span<const Walk> recorded, FlowTable wholeTracks,
                   bool symmetric)
    : map_(map), blocks_(Grid::covering(map.grid().bounds(), 5 * map.grid().cell)),
      recorded_(featuresOf(recorded)), wholeTracks_(std::move(wholeTracks)),
      wholeShare_(Demand{wholeTracks_}.rate() / static_cast<double>(recorded.size())),
      symmetric_(symmetric) {}

std::vector<double> TableFit::featuresOf(std::span<const Walk> walks) const {
    // Both kinds are scaled to count about 1 for each walk through a block.
    std::vector<double> features = map_.smoothed(crossingsOf(walks, map_.grid()));
    std::ranges::for_each(features, [](double& sum) { sum /= 30; });
    const std::size_t first = features.size();
    features.resize(first + 4 * static_cast<std::size_t>(blocks_.size()));
    for (const Walk& walk : walks) {
        for (const Segment& step : walk) {
            if (const auto block = blocks_.find((step.from + step.to) * 0.5)) {
                const Point move = (step.to - step.from) * (0.5 / blocks_.cell);
                double* const ways = &features[first + 4 * static_cast<std::size_t>(*block)];
                ways[move.x > 0 ? 0 : 1] += std::abs(move.x);
                ways[move.y > 0 ? 2 : 3] += std::abs(move.y);
            }
        }
    }
    return features;
}

FlowTable TableFit::tableFor(const Trips& trips) const {
    using Pair = std::pair<std::size_t, std::size_t>;
    std::map<Pair, std::vector<Walk>> byPair;
    for (std::size_t trip = 0; trip < trips.walks.size(); ++trip) {
        byPair[trips.ends[trip]].push_back(trips.walks[trip]);
    }
    const auto unknownOf = [this](Pair pair) {
        return symmetric_ ? Pair(std::minmax(pair.first, pair.second)) : pair;
    };
    std::map<Pair, Eigen::Index> unknowns;
    for (const auto& entry : byPair) {
        unknowns.try_emplace(unknownOf(entry.first), std::ssize(unknowns));
    }
    Eigen::MatrixXd basis = Eigen::MatrixXd::Zero(std::ssize(recorded_), std::ssize(unknowns));
    Eigen::VectorXd counted = Eigen::VectorXd::Zero(basis.cols());
    for (const auto& [pair, walks] : byPair) {
        const Eigen::Index unknown = unknowns[unknownOf(pair)];
        basis.col(unknown) += vectorOf(featuresOf(walks)) / static_cast<double>(walks.size());
        counted[unknown] += wholeTracks_[pair.first][pair.second] / (symmetric_ ? 2 : 1);
    }
    // A count is as uncertain as it is large.
    const Eigen::VectorXd trust = 200 * std::pow(wholeShare_, 4) / (counted.array() + 1) + 0.01;
    Eigen::MatrixXd normal = basis.transpose() * basis;
    normal.diagonal() += trust;
    const Eigen::VectorXd flows = leastNonNegative(normal, basis.transpose() * vectorOf(recorded_) +
                                                               trust.cwiseProduct(counted));

    FlowTable table(wholeTracks_.size(), std::vector<double>(wholeTracks_.size()));
    for (const auto& [pair, unknown] : unknowns) {
        table[pair.first][pair.second] = flows[unknown];
        if (symmetric_) {
            table[pair.second][pair.first] = flows[unknown];
        }
    }
    return table;
}

} // namespace throng
