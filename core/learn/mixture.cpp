#include "core/learn/mixture.h"

#include "core/base/parallel.h"
#include "core/base/random.h"

#include <numeric>

namespace throng {
namespace {

struct Moments {
    Point origin; ///< Near the points, which keeps the squares small.
    double weight = 0;
    Point sum;
    Point squares;
    double products = 0;

    void add(Point p, double share) {
        const Point offset = p - origin;
        weight += share;
        sum += offset * share;
        squares += Point{offset.x * offset.x, offset.y * offset.y} * share;
        products += offset.x * offset.y * share;
    }

    Gaussian gaussian(double leastSpread) const {
        const double each = 1 / std::max(weight, 1e-12);
        const Point mean = sum * each;
        const double least = leastSpread * leastSpread;
        return Gaussian::withCovariance(origin + mean, squares.x * each - mean.x * mean.x + least,
                                        products * each - mean.x * mean.y,
                                        squares.y * each - mean.y * mean.y + least);
    }
};

/// A weighted component, in the form that is quickest to evaluate.
struct Density {
    Point centre;
    Point along;
    Point across;
    double logPeak = 0;

    double logAt(Point p) const {
        const Point standard{dot(p - centre, along), dot(p - centre, across)};
        return logPeak - dot(standard, standard) / 2;
    }
};

std::vector<Density> densitiesOf(const Mixture& mixture) {
    std::vector<Density> densities;
    densities.reserve(mixture.components.size());
    for (const auto& [centre, along, across, heading] : mixture.components) {
        densities.push_back({centre, direction(heading) * (1 / along),
                             leftOf(direction(heading)) * (1 / across),
                             std::log(mixture.weights[densities.size()] /
                                      (2 * std::numbers::pi * along * across))});
    }
    return densities;
}

/// Sets how much of a point is each component's, and returns its log-likelihood.
double shareOut(Point p, std::span<const Density> densities, std::vector<double>& shares) {
    constexpr double negligible = -12;
    std::ranges::transform(densities, shares.begin(),
                           [p](const Density& each) { return each.logAt(p); });
    const double best = std::ranges::max(shares);
    std::ranges::for_each(shares, [best](double& share) {
        share = share - best > negligible ? std::exp(share - best) : 0;
    });
    const double all = std::reduce(shares.begin(), shares.end());
    std::ranges::for_each(shares, [each = 1 / all](double& share) { share *= each; });
    return best + std::log(all);
}

/// Returns the mean log-likelihood before the last round.
double improve(Mixture& mixture, std::span<const Point> points, const MixtureRules& rules,
               int rounds) {
    const auto count = static_cast<double>(points.size());
    std::vector<double> shares(mixture.weights.size());
    double likelihood = 0;
    for (int round = 0; round < rounds; ++round) {
        const std::vector<Density> densities = densitiesOf(mixture);
        std::vector<Moments> nowcasts;
        std::ranges::transform(densities, std::back_inserter(nowcasts),
                               [](const Density& each) { return Moments{each.centre}; });
        likelihood = 0;
        for (const Point p : points) {
            likelihood += shareOut(p, densities, shares) / count;
            for (std::size_t k = 0; k < shares.size(); ++k) {
                if (shares[k] > 0) {
                    nowcasts[k].add(p, shares[k]);
                }
            }
        }
        for (std::size_t k = 0; k < shares.size(); ++k) {
            Gaussian& component = mixture.components[k] = nowcasts[k].gaussian(rules.leastSpread);
            component.along = std::min(component.along, rules.mostSpread);
            component.across = std::min(component.across, rules.mostSpread);
            mixture.weights[k] = std::max(nowcasts[k].weight / count, 1e-12);
        }
    }
    return likelihood;
}

/// Halves each component in turn, among its own points, and keeps the halves that gain most.
Mixture bestSplit(const Mixture& mixture, std::span<const Point> points,
                  const MixtureRules& rules) {
    const std::vector<Density> densities = densitiesOf(mixture);
    std::vector<std::vector<Point>> members(densities.size());
    // Giving each point to its likeliest would cut off the tails, and make every part look split.
    std::vector<double> shares(densities.size());
    Random random(0, Draw::Resampling);
    for (const Point p : points) {
        shareOut(p, densities, shares);
        std::partial_sum(shares.begin(), shares.end(), shares.begin());
        members[std::ranges::lower_bound(shares, random.uniform() * shares.back()) - shares.begin()]
            .push_back(p);
    }
    Mixture best;
    double most = -Box::infinity;
    for (std::size_t k = 0; k < members.size(); ++k) {
        if (members[k].empty()) {
            continue;
        }
        const Gaussian whole = gaussianOf(members[k], rules.leastSpread);
        Mixture one{{whole}, {1}};
        const double before = improve(one, members[k], rules, 2);
        for (const Point axis : {direction(whole.heading), direction(whole.heading + 90)}) {
            Mixture halves{{whole, whole}, {0.5, 0.5}};
            halves.components[0].centre = whole.at(axis);
            halves.components[1].centre = whole.at(axis * -1.0);
            const double gain = (improve(halves, members[k], rules, 10) - before) *
                                static_cast<double>(members[k].size());
            if (gain > most) {
                most = gain;
                best = mixture;
                best.components[k] = halves.components[0];
                best.components.push_back(halves.components[1]);
                best.weights.push_back(mixture.weights[k] * halves.weights[1]);
                best.weights[k] *= halves.weights[0];
            }
        }
    }
    return best;
}

} // namespace

std::size_t Mixture::likeliestAt(Point p) const {
    std::vector<double> scores;
    for (const Density& density : densitiesOf(*this)) {
        scores.push_back(density.logAt(p));
    }
    return std::ranges::max_element(scores) - scores.begin();
}

Gaussian gaussianOf(std::span<const Point> points, double leastSpread) {
    Moments nowcasts{points.front()};
    for (const Point p : points) {
        nowcasts.add(p, 1);
    }
    return nowcasts.gaussian(leastSpread);
}

Mixture fitMixture(std::span<const Point> points, const MixtureRules& rules,
                   const std::stop_token& stop) {
    // One split may gain little where the next gains much.
    constexpr std::size_t foresight = 3;
    const auto count = static_cast<double>(points.size());
    // Six more numbers fit this much better by chance (Akaike's criterion).
    const double leastGain = std::max(rules.leastGain, 6 / count);
    std::vector<Mixture> tried{{{gaussianOf(points, rules.leastSpread)}, {1}}};
    std::vector<double> likelihoods{improve(tried.back(), points, rules, 2)};
    const auto isPastElbow = [&] {
        return !rules.count && tried.size() > foresight &&
               likelihoods.back() - likelihoods[tried.size() - 1 - foresight] <
                   foresight * leastGain;
    };
    while (std::ssize(tried) < rules.count.value_or(rules.most) && !isPastElbow()) {
        throwIfStopped(stop);
        tried.push_back(bestSplit(tried.back(), points, rules));
        likelihoods.push_back(improve(tried.back(), points, rules, 25));
    }
    std::size_t chosen = tried.size() - 1 - (isPastElbow() ? foresight : 0);
    while (isPastElbow() && likelihoods[chosen + 1] - likelihoods[chosen] >= leastGain) {
        ++chosen;
    }
    tried[chosen].likelihoods = likelihoods;
    return tried[chosen];
}

} // namespace throng
