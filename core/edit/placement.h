#pragma once

// Where elements lie, and moving them.

#include "core/edit/elements.h"

#include <functional>

namespace throng {

/// To a tenth of a millimetre, which keeps files readable.
Point tidied(Point p);

/// A camera that stands at a point, and has no footprint.
bool isAimed(const Site& site, ElementRef ref);

/// What is drawn and clicked: a shape's pieces, a gate's passage, a camera's spot.
std::vector<Ring> piecesOf(const Site& site, ElementRef ref);
Box boundsOf(const Site& site, const Selection& selection);
Box boundsOf(const Site& site);

using ElementFilter = std::function<bool(ElementRef)>;

/// The one on top, or the smallest of several of its kind.
std::optional<ElementRef> elementAt(const Site& site, Point p, double tolerance,
                                    const ElementFilter& wanted);
Selection elementsWithin(const Site& site, const Box& box, const ElementFilter& wanted);

/// A turn about a pivot, and then a shift.
struct Motion {
    Point shift;
    double degrees = 0;
    Point pivot;
};

/// The spawn area of an element that is a train.
std::optional<std::size_t> timetableOf(const Site& site, ElementRef ref);

void moveElements(Site& site, const Selection& selection, const Motion& motion);
/// Stretches a polygon so that its bounds become `bounds`.
void fitInto(Polygon& polygon, const Box& bounds);

/// Scales an image about the start of `span`, so that what lay along it becomes `metres` long.
void rescale(Background& background, Segment span, double metres);

/// The points by which an element is reshaped: corners; a circle's rim; a gate's posts; a
/// waypoint's axes; a camera's aim and the edge of its view.
std::vector<Point> handlesOf(const Site& site, ElementRef ref);
/// The point of an element that snaps when it is dragged by a place: its nearest corner, or its
/// centre.
Point anchorOf(const Site& site, ElementRef ref, Point grabbed);
void moveHandle(Site& site, ElementRef ref, std::size_t handle, Point to);
/// The middle of each edge of a polygon or line, where a corner can be added.
std::vector<Point> edgeMiddlesOf(const Site& site, ElementRef ref);
/// The new corner becomes handle `edge + 1`.
void addCorner(Site& site, ElementRef ref, std::size_t edge, Point at);
/// Refuses to take a polygon's third corner or a line's second.
bool removeCorner(Site& site, ElementRef ref, std::size_t handle);

/// Links the waypoints nearest to two places, or parts them if they are linked.
void toggleLink(Site& site, Point from, Point to, std::size_t storey = 0);

} // namespace throng
