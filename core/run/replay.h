#pragma once

#include "core/run/snapshot.h"

namespace throng {

/// All of a snapshot but its scenario, as CBOR.
std::string encodeReplay(const Snapshot& snapshot);
/// The same in parts, for a run whose frames and people are added a second at a time: what comes
/// before all the frames, and what comes between those and all the people.
std::array<std::string, 2> encodeReplayAround(const Snapshot& snapshot, std::uint32_t seconds);
std::string encodeSecond(const std::optional<DensityFrame>& frame);
std::string encodeSecond(const std::vector<Dot>& people);

/// Throws InputError if the bytes are damaged, or don't belong to the scenario.
Snapshot decodeReplay(std::string_view bytes, Scenario scenario);

} // namespace throng
