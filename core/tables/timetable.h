#pragma once

#include "core/base/files.h"
#include "core/scenario/site.h"

namespace throng {

/// A file's text by its name; none if there is no such file.
using Archive = std::function<std::optional<std::string>(const std::string& name)>;

// In each of these, the spawn areas that a timetable names have its arrivals in place of their own
// bursts. `start` is the timetable's time that is the scenario's 0. They throw InputError.

/// From a table with the columns time, spawn, people and perhaps duration.
Site withTimetable(Site site, const std::string& table, const std::string& start);
Site withGtfs(Site site, const Archive& files, const std::string& start);
/// From either, with GTFS as a folder or a zip file.
Site withTimetableFile(Site site, const Path& path, const std::string& start);

} // namespace throng
