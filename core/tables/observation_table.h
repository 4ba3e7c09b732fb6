#pragma once

#include "core/base/files.h"
#include "core/sense/tracks.h"
#include "core/tables/boxes.h"

namespace throng {

struct ObservationTable {
    TableKind kind = TableKind::Cells;
    bool isInPixels = false; ///< Its columns are u and v.
    std::vector<Observation> rows;
    std::optional<double> date;   ///< Of its time 0, in seconds, where its times are dated.
    std::vector<Detection> boxes; ///< In place of rows, until a camera puts them on the floor.
    std::vector<Message> notes;   ///< What was passed over or assumed.
};

/// Where the user names no sensor, the file's own name stands for it.
TableFormat formatOfFile(TableFormat format, const Path& file);

/// Reads any table of cells, tracks, counters or boxes, from a file's bytes.
ObservationTable parseObservations(std::string bytes, const TableFormat& format = {});

/// Throws InputError, which asks for control points, unless the table is in metres.
void refusePixels(const ObservationTable& table);

/// Throws InputError if people walk over each other's heads, where there is only one storey.
void refuseStoreys(const ObservationTable& table);

/// Of a table of tracks.
std::vector<Track> tracksOf(const std::vector<Observation>& rows);

} // namespace throng
