#pragma once

#include "core/base/files.h"
#include "core/base/homography.h"
#include "core/sense/tracks.h"
#include "core/tables/table_format.h"

namespace throng {

/// Tracks as a camera gave them, with what it takes to put them in seconds and metres.
struct TrackSource {
    std::string name; ///< For messages.
    std::string bytes;
    TableFormat format;
    std::vector<ControlPoint> controlPoints; ///< With none, the tracks are in metres.
};

std::vector<Track> readTracks(const TrackSource& source);

/// t,id,x,y
std::string tracksTable(const std::vector<Track>& tracks);

/// From a table with the columns u, v, x and y.
std::vector<ControlPoint> readControlPoints(const Path& path);
std::vector<ControlPoint> parseControlPoints(std::string_view text);
std::string controlPointsTable(std::span<const ControlPoint> points);

} // namespace throng
