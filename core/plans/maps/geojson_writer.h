#pragma once

#include "core/plans/maps/projection.h"
#include "core/scenario/json_text.h"

namespace throng {

/// Features in longitude and latitude, as RFC 7946 has them, from places in a scenario's metres.
class GeoJsonWriter {
public:
    /// Throws InputError if the scenario does not know where on Earth it is.
    explicit GeoJsonWriter(const Scenario& scenario);

    void add(Point point, const Json& properties);
    /// A line's thickness becomes its `width`.
    void add(const Shape& shape, Json properties);

    std::string text() const;

private:
    Json positionsOf(std::span<const Point> points) const;
    void add(const char* type, const Json& coordinates, const Json& properties);

    Projection projection_;
    std::string features_;
};

/// Its elements and sensors, each with its `role`, its `name` and its settings.
std::string geoJsonOf(const Scenario& scenario);

} // namespace throng
