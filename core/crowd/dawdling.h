#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// A second of what people do in a public place and no route explains: they stop, go on, and
/// change their pace.
void dawdle(Crowd& crowd);

void standStill(Person& person);

/// In m/s, as far as people can.
void changePace(Person& person, float by);

} // namespace throng
