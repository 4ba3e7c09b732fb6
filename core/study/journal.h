#pragma once

#include "core/base/files.h"
#include "core/study/study.h"

namespace throng {

/// What else a job's findings depend on: this program's every byte, and its instruction set. Blank
/// if that cannot be told.
std::string thisBuild();

/// Keeps a study's finished jobs on disk, so that the same study can go on after an interruption.
/// It is a help and no duty: what it cannot write or read is merely run again.
class Journal {
public:
    /// With no folder for journals, or no build, it keeps nothing.
    Journal(const std::optional<Path>& journals, Study study,
            const std::string& build = thisBuild());

    std::shared_ptr<const Findings> recall(std::size_t job) const;
    void keep(std::size_t job, const Findings& findings) const;
    void discard() const;

private:
    std::optional<Path> folder_;
};

} // namespace throng
