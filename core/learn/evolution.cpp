#include "core/learn/evolution.h"

#include "core/learn/rounding.h"

namespace throng {
namespace {

constexpr RouteChoice weakest{-2, -0.2};
constexpr RouteChoice strongest{-200, -20};

std::vector<std::pair<std::size_t, std::size_t>> pairsOf(std::size_t entrances, bool symmetric) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t from = 0; from < entrances; ++from) {
        for (std::size_t to = symmetric ? from : 0; to < entrances; ++to) {
            if (to != from) {
                pairs.emplace_back(from, to);
            }
        }
    }
    return pairs;
}

} // namespace

Genes genesOf(const Demand& demand, bool symmetric) {
    const FlowTable shares = demand.withRate(1).flows;
    Genes genes{std::log(-demand.choice.alpha), std::log(-demand.choice.beta)};
    for (const auto& [from, to] : pairsOf(shares.size(), symmetric)) {
        genes.push_back(std::sqrt(shares[from][to]));
    }
    return genes;
}

Demand demandOf(const Genes& genes, std::size_t entrances, bool symmetric) {
    const auto weight = [](double gene, double high, double low) {
        return rounded(std::clamp(-std::exp(gene), low, high));
    };
    Demand demand{FlowTable(entrances, std::vector<double>(entrances)),
                  {weight(genes.at(0), weakest.alpha, strongest.alpha),
                   weight(genes.at(1), weakest.beta, strongest.beta)}};
    std::size_t gene = 2;
    for (const auto& [from, to] : pairsOf(entrances, symmetric)) {
        constexpr double leastRoot = 0.01; // One person in ten thousand.
        const double root = genes.at(gene++);
        demand.flows[from][to] = root < leastRoot ? 0 : root * root;
        if (symmetric) {
            demand.flows[to][from] = demand.flows[from][to];
        }
    }
    return demand.withRate(1);
}

RouteChoice drawChoice(Random& random) {
    return {weakest.alpha * std::pow(strongest.alpha / weakest.alpha, random.uniform()),
            weakest.beta * std::pow(strongest.beta / weakest.beta, random.uniform())};
}

Genes rivalOf(std::size_t member, std::span<const Candidate> population, Random& random) {
    const double step = 0.5;
    const double crossover = 0.9;
    const Genes& best = std::ranges::min_element(population, {}, &Candidate::distance)->genes;
    const std::size_t one = random.below(population.size());
    const std::size_t other = (one + 1 + random.below(population.size() - 1)) % population.size();
    Genes genes = population[member].genes;
    for (std::size_t i = 0; i < genes.size(); ++i) {
        if (random.uniform() < crossover) {
            genes[i] += 0.5 * (best[i] - genes[i]) +
                        step * (population[one].genes[i] - population[other].genes[i]);
        }
    }
    return genes;
}

Genes meanOf(std::span<const Candidate> population) {
    Genes mean(population.front().genes.size());
    for (const Candidate& member : population) {
        for (std::size_t i = 0; i < mean.size(); ++i) {
            mean[i] += member.genes[i] / static_cast<double>(population.size());
        }
    }
    return mean;
}

} // namespace throng
