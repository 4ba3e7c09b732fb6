#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Opens each door of a train to boarders once all have got off by it, until the train is full or
/// leaves. Till then they wait, spread along its platform. After the last train they take the
/// nearest other exit.
void awaitTrains(Crowd& crowd, const Venue& venue);

bool isATrainToCome(const Crowd& crowd, const Venue& venue);

} // namespace throng
