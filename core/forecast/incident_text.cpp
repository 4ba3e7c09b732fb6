#include "core/forecast/incident_text.h"

#include <boost/algorithm/string/predicate.hpp>

namespace throng {
namespace {

/// Below this fraction, an element is called shut and a sensor dead.
constexpr double negligibleFraction = 0.1;

} // namespace

Message describeIncident(const IncidentEstimate& incident, const Site& site) {
    const char* pattern = translatable("Gate %1");
    if (indexOf(site.exits, incident.element)) {
        pattern = translatable("Exit %1");
    } else if (indexOf(site.stairs, incident.element)) {
        pattern = translatable("Flight %1");
    }
    const bool isNamedByKind =
        boost::istarts_with(incident.element, std::string_view(pattern).substr(0, 4));
    const Message element(isNamedByKind ? "%1" : pattern, incident.element);
    const std::string since = formatClock(incident.startTime.mean);
    const double percent = std::round(100 * incident.probability);
    return incident.fraction.mean < negligibleFraction
               ? Message("%1 has passed nobody since %2; probability %3%", element, since, percent)
               : Message("%1 has had about %4% of its capacity since %2; probability %3%", element,
                         since, percent, 5 * std::round(20 * incident.fraction.mean));
}

Message describeSensorFault(const IncidentEstimate& fault) {
    const std::string since = formatClock(fault.startTime.mean);
    const double percent = std::round(100 * fault.probability);
    return fault.fraction.mean < negligibleFraction
               ? Message("Sensor %1 has failed since %2; probability %3%", fault.element, since,
                         percent)
               : Message("Sensor %1 counts about %3% of the people; probability %2%", fault.element,
                         percent, 5 * std::round(20 * fault.fraction.mean));
}

} // namespace throng
