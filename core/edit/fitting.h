#pragma once

// What one stroke of each of the station's and the sensors' tools adds.

#include "core/edit/elements.h"

namespace throng {

/// Along a centre line that runs from one storey to another. A belt runs that way too.
ElementRef addStair(Site& site, StairKind kind, Segment centre, double width, std::size_t from,
                    std::size_t to);

/// From the middle of its door to the back of its car.
ElementRef addLift(Site& site, Segment centre);

/// A barrier along a line, with as many ticket gates in its middle as are wanted and fit.
Selection addBank(Site& site, Segment line, int gates);

/// An exit that is a train, and the spawn area of those who get off it.
Selection addTrain(Site& site, const Shape& shape);

/// A camera at a stroke's start that is aimed at its end; an overhead sensor over the rectangle
/// that it spans; or a counter of what its middle lies on, and else of the stroke itself. It joins
/// the layout in use.
ElementRef addSensor(Site& site, const SensorKind& kind, Segment stroke, std::size_t storey);

} // namespace throng
