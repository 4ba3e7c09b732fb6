#pragma once

#include "core/base/files.h"
#include "core/scenario/json_text.h"

#include <map>
#include <set>
#include <vector>

namespace throng {

/// The file that marks a folder as Throng's, and says which command made it.
inline constexpr const char* manifestName = "run.json";
inline constexpr const char* scenarioName = "scenario.throng";
inline constexpr const char* summaryName = "summary.json";

/// What every manifest begins with.
Json manifestFor(const std::string& command, std::uint64_t seed);
/// The folder that a path names, itself or by its manifest.
Path folderNamedBy(const Path& path);
/// Throws InputError unless the folder holds results that this Throng can read.
void checkManifest(const Path& folder);

/// Files that are written beside their final place, and only then given their names. Those that
/// are left go with it.
class Draft {
public:
    explicit Draft(const Path& finalFolder);
    ~Draft();
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    /// After a failure it writes no more, and `publish` tells of that.
    void append(const std::string& name, std::string_view bytes);
    /// Moves one file to the end of another.
    void pour(const std::string& from, const std::string& into);
    /// Throws Failure.
    void publish();

private:
    Path final_;
    Path folder_;
    std::set<std::string> names_;
    std::error_code failure_;
};

/// Where a command puts its results: all of them, or none.
class OutputFolder {
public:
    /// Refuses at once, before any long work, a folder that can't be written or that holds someone
    /// else's files of these names. Earlier results of the same command are replaced.
    OutputFolder(Path folder, const std::string& command, const std::vector<std::string>& names);

    /// Contents by file name.
    void write(const std::map<std::string, std::string>& files) const;
    Draft draft() const { return Draft(folder_); }

private:
    Path folder_;
};

} // namespace throng
