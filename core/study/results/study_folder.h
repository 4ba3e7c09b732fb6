#pragma once

#include "core/run/output_folder.h"
#include "core/study/study.h"

namespace throng {

/// A folder that is about to receive a study.
class StudyFolder {
public:
    StudyFolder(const Path& folder, const std::string& command);

    void write(const Study& study) const;

private:
    OutputFolder output_;
};

/// Whether a path is a study's folder, or the run.json in it.
bool isStudy(const Path& path);
Study loadStudy(const Path& path);

/// The one that was studied, or that was learned.
Scenario resultingScenario(const Study& study);

} // namespace throng
