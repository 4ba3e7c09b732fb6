#pragma once

#include "core/plans/drawing/drawing.h"

namespace throng {

/// The shapes of one storey.
struct Tier {
    Storey storey; ///< Nameless if it is the only one.
    double level = 0;
    std::vector<Layer> layers;
};

/// Sorts the shapes of layers that are in metres into storeys, the one nearest the ground first.
std::vector<Tier> stacked(std::vector<Layer> layers, StoreyClue clue, std::vector<Message>& notes);

} // namespace throng
