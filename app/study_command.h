#pragma once

#include "app/commands.h"
#include "core/study/job_runner.h"

namespace throng {

/// Runs a study with its progress and Ctrl-C, saves it if asked, prints it, and returns the exit
/// status.
int runStudy(const Arguments& arguments, const char* command,
             const std::function<Study(const StudyControl&)>& work,
             const std::function<void(const Study&)>& print);

} // namespace throng
