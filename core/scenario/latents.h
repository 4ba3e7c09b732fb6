#pragma once

#include "core/scenario/scenario.h"

namespace throng {

/// Unless the estimator says which, a venue is open when steady arrivals last half an hour. The
/// paper's method knows only closed ones.
bool isOpen(const Site& site, const Estimator& estimator, Method method);

/// The estimator's latents for a method or, where it names none, those that fit the site.
std::vector<Latent> latentsFor(const Site& site, const Estimator& estimator, Method method);

/// In metres as the crow flies: how much farther the second nearest exit is than the nearest, for
/// the average person.
double typicalDetour(const Site& drawn);

/// The names that a kind of latent can be of.
std::vector<std::string> subjectsOf(LatentKind kind, const Site& site);

/// Each repeat as a burst of its own, in the order in which latents number them.
std::vector<Burst> singleBursts(const Spawn& spawn);

/// The gates among which the latents express a preference, in order of name.
std::vector<std::string> competingGates(const std::vector<Latent>& latents);

} // namespace throng
