#pragma once

#include "core/base/random.h"
#include "core/learn/trips.h"

namespace throng {

/// A demand as differential evolution sees it: alpha and beta as logarithms, and then the root of
/// each pair's share, so that chance weighs alike on large flows and small ones.
using Genes = std::vector<double>;

Genes genesOf(const Demand& demand, bool symmetric);
/// With a rate of 1.
Demand demandOf(const Genes& genes, std::size_t entrances, bool symmetric);

/// Anywhere within the bounds of the search.
RouteChoice drawChoice(Random& random);

struct Candidate {
    Genes genes;
    double distance = Box::infinity;
};

/// The rival of one member, which takes its place if it does better.
Genes rivalOf(std::size_t member, std::span<const Candidate> population, Random& random);

/// The best member owes some of its lead to the luck of its run. The mean does not.
Genes meanOf(std::span<const Candidate> population);

} // namespace throng
