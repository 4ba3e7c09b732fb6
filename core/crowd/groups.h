#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// How many come with a person who is the first of their party, themselves included.
int partySize(const Groups& groups, Random random);

/// Of a party's speed, over that of one who walks alone.
float paceOfParty(int size);

/// Everyone takes the way of their group's first, and slows for whoever of it has fallen behind.
void keepGroupsTogether(Crowd& crowd, const Venue& venue);

} // namespace throng
