#pragma once

// Vadere's settings in Throng's terms. It has moved many of them between its versions.

#include "core/base/message.h"
#include "core/scenario/json_text.h"
#include "core/scenario/site.h"

namespace throng::vadere {

/// The first of the places that holds a number.
double numberAt(const Json& json, std::initializer_list<const char*> pointers, double otherwise);
int wholeNumber(double value);

/// A source's arrivals up to `finish`.
void setTimetable(Spawn& spawn, const Json& source, double finish, std::vector<Message>& notes);
std::optional<Groups> groupsOf(const Json& source);

/// The mean and spread of the speeds that are drawn, within their limits.
PersonKind speedsOf(const Json& pedestrian, PersonKind otherwise);

/// Nothing if people do not wait there.
std::optional<Stop> serviceOf(const Json& target, Stop place, std::vector<Message>& notes);

} // namespace throng::vadere
