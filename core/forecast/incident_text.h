#pragma once

#include "core/base/message.h"
#include "core/estimate/nowcast.h"

namespace throng {

/// "Exit north has passed nobody since 22:16; probability 97%"
Message describeIncident(const IncidentEstimate& incident, const Site& site);
Message describeSensorFault(const IncidentEstimate& fault);

} // namespace throng
