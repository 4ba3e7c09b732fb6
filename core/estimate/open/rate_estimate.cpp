#include "core/estimate/open/rate_estimate.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <span>

namespace throng {
namespace {

/// How long a factor holds, on average, in seconds.
constexpr double lasting = 50;
/// At each new draw: the chance that the usual factor moves a step, and that all begins afresh.
constexpr double wandering = 0.04;
constexpr double upheaval = 0.015;

// Factors from 0.008 to 15, in even steps of their logarithm. Every other one may be the usual.
constexpr std::size_t levels = 48;
constexpr double step = 0.16;
constexpr double levelOfOne = 30;
constexpr std::array unevennesses{0.02, 0.12, 0.5, 2.0};
constexpr std::size_t laws = levels / 2 * unevennesses.size();

double factorAt(double level) {
    return std::exp(step * (level - levelOfOne));
}

Rush lawOf(std::size_t law) {
    const std::size_t usual = law / unevennesses.size();
    return {1, factorAt(2 * static_cast<double>(usual)),
            unevennesses.at(law % unevennesses.size())};
}

void normalise(std::span<double> chances) {
    const double all = std::reduce(chances.begin(), chances.end());
    std::ranges::for_each(chances, [all](double& chance) { chance /= all; });
}

/// For each level, the chance that each distribution draws it.
std::vector<double> drawChances() {
    std::vector<double> table(levels * laws);
    for (std::size_t law = 0; law < laws; ++law) {
        const Rush rush = lawOf(law);
        std::array<double, levels> column{};
        for (std::size_t level = 0; level < levels; ++level) {
            const double ratio = factorAt(static_cast<double>(level)) / rush.usual;
            column.at(level) = std::exp((std::log(ratio) + 1 - ratio) / rush.unevenness) + 1e-12;
        }
        normalise(column);
        for (std::size_t level = 0; level < levels; ++level) {
            table[level * laws + law] = column.at(level);
        }
    }
    return table;
}

const std::vector<double>& draws() {
    static const std::vector<double> table = drawChances();
    return table;
}

} // namespace

double Rush::after(double before, Random random) const {
    if (random.uniform() >= 1 / lasting) {
        return before;
    }
    std::minstd_rand engine(random.bits());
    return std::gamma_distribution(1 / unevenness, usual * unevenness)(engine);
}

RateEstimate::RateEstimate(double doubt) : prior_(laws), chances_(draws()), ofLevels_(levels) {
    for (std::size_t law = 0; law < laws; ++law) {
        // Cauchy's tails, since a scenario's rates may be far off.
        prior_[law] =
            std::pow(1 + std::pow(std::log(lawOf(law).usual) / std::log(doubt), 2) / 3, -2);
    }
    normalise(prior_);
    for (std::size_t state = 0; state < chances_.size(); ++state) {
        chances_[state] *= prior_[state % laws];
    }
    sumUp();
}

void RateEstimate::elapse(double seconds) {
    std::array<double, laws> before{};
    for (std::size_t state = 0; state < chances_.size(); ++state) {
        before.at(state % laws) += chances_[state];
    }
    std::array<double, laws> after{};
    for (std::size_t law = 0; law < laws; ++law) {
        constexpr std::size_t apart = unevennesses.size();
        const double neighbours = before.at(law < apart ? law : law - apart) +
                                  before.at(law + apart < laws ? law + apart : law);
        after.at(law) =
            std::lerp(std::lerp(before.at(law), neighbours / 2, wandering), prior_[law], upheaval);
    }
    const double holds = std::exp(-seconds / lasting);
    const std::vector<double>& table = draws();
    for (std::size_t state = 0; state < chances_.size(); ++state) {
        chances_[state] =
            holds * chances_[state] + (1 - holds) * after.at(state % laws) * table[state];
    }
    sumUp();
}

void RateEstimate::add(double seen, double expected) {
    // People come in twos and threes, so they tell less than as many strangers would.
    constexpr double bunching = 1.2;
    if (expected <= 0) {
        return;
    }
    std::array<double, levels> logarithms{};
    for (std::size_t level = 0; level < levels; ++level) {
        const double factor = factorAt(static_cast<double>(level));
        logarithms.at(level) = (seen * std::log(factor) - expected * factor) / bunching;
    }
    const double most = std::ranges::max(logarithms);
    // Any one reading may be a fault, as when a tracker finds many again at once.
    const double mostEvidence = std::min(4 + expected, 60.0);
    for (std::size_t level = 0; level < levels; ++level) {
        const double likelihood = std::exp(std::max(logarithms.at(level) - most, -mostEvidence));
        for (double& chance : std::span(chances_).subspan(level * laws, laws)) {
            chance *= likelihood;
        }
    }
    sumUp();
}

void RateEstimate::sumUp() {
    normalise(chances_);
    for (std::size_t level = 0; level < levels; ++level) {
        const std::span own = std::span(chances_).subspan(level * laws, laws);
        ofLevels_[level] = std::reduce(own.begin(), own.end());
    }
}

double RateEstimate::mean() const {
    double sum = 0;
    for (std::size_t level = 0; level < levels; ++level) {
        sum += ofLevels_[level] * factorAt(static_cast<double>(level));
    }
    return sum;
}

Rush RateEstimate::at(double share, double draw) const {
    std::size_t level = 0;
    for (; level + 1 < levels && share > ofLevels_[level]; ++level) {
        share -= ofLevels_[level];
    }
    std::size_t law = 0;
    for (draw *= ofLevels_[level]; law + 1 < laws && draw > chances_[level * laws + law]; ++law) {
        draw -= chances_[level * laws + law];
    }
    Rush rush = lawOf(law);
    rush.factor =
        factorAt(static_cast<double>(level) - 0.5 + std::min(share / ofLevels_[level], 1.0));
    return rush;
}

} // namespace throng
