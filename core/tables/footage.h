#pragma once

#include "core/base/files.h"
#include "core/sense/coverage.h"
#include "core/tables/observation_table.h"

namespace throng {

/// Turns files of boxes into the counts of the cameras in use. A file belongs to the camera that it
/// is named after, or else to the first that has none yet.
class Footage {
public:
    Footage(const Venue& venue, const Coverage& coverage, TableFormat format);

    /// Its places are on the camera's storey. Throws InputError if no camera can take the boxes.
    ObservationTable cellsOf(std::span<const Detection> boxes, const Path& file);
    /// Throws InputError if some cameras have boxes and others none, whose views would read as
    /// empty.
    void requireAll() const;

private:
    const Venue& venue_;
    const Coverage& coverage_;
    TableFormat format_;
    std::vector<Camera> cameras_;
    std::vector<bool> hasBoxes_;
};

/// Boxes as tracks or, where they have no ids, as counts of 1, with no scenario at hand.
ObservationTable tableOf(std::span<const Detection> boxes, const Camera& camera,
                         const TableFormat& format);

} // namespace throng
