#pragma once

#include "core/edit/elements.h"

namespace throng {

/// Stairs are on the storeys of both their ends, and a lift on each at which it stops.
bool isOn(const Site& site, ElementRef ref, std::size_t storey);
/// The lowest on which it is.
std::size_t storeyOf(const Site& site, ElementRef ref);
/// Moves an element that lies on one storey to another.
void putOn(Site& site, ElementRef ref, std::size_t storey);
/// With no elements but those of one storey.
Site storeyAlone(const Site& site, std::size_t storey);

/// The next one up or down, if any.
std::optional<std::size_t> storeyAbove(const Site& site, std::size_t storey);
std::optional<std::size_t> storeyBelow(const Site& site, std::size_t storey);

enum class Side : std::uint8_t { Above, Below };

/// An empty one, next to another. Those beyond move to make room. Returns its number.
std::size_t addStorey(Site& site, std::size_t nextTo, Side side);
/// One more above, with the same elements and the same stairs down, but no exits.
std::size_t copyStorey(Scenario& scenario, std::size_t storey);
/// With all that is on it. The last one stays.
void removeStorey(Scenario& scenario, std::size_t storey);
void renameStorey(Site& site, std::size_t storey, const std::string& name);

const std::optional<Background>& backgroundOf(const Scenario& scenario, std::size_t storey);
std::optional<Background>& backgroundOf(Scenario& scenario, std::size_t storey);

} // namespace throng
