#pragma once

// A detector's boxes, as MOT text: frame, id, left, top, width, height, and then what it likes.

#include "core/sense/optics.h"
#include "core/tables/row_parser.h"

namespace throng {

struct Detection {
    int line = 0;
    int frame = 0;
    int person = -1; ///< Below 0 where nobody is tracked.
    Box box;
};

/// By rising frame. None if the text is some other table. Throws InputError for a bad row.
std::vector<Detection> boxesIn(std::string_view text);

/// The smallest picture that holds the boxes' feet and the control points.
Point pictureHolding(std::span<const Detection> boxes, std::span<const ControlPoint> points);

/// A row with a count of 1 where each box's person stands, and one with a count of 0 at `anywhere`
/// for each frame. Boxes above the horizon are dropped. Throws InputError without a frame rate.
std::vector<Observation> onTheFloor(std::span<const Detection> boxes, const Optics& optics,
                                    const Detector& detector, const TableFormat& format,
                                    std::optional<Point> anywhere = {});

} // namespace throng
