#pragma once

namespace throng {

/// Runs the command that the arguments name, and returns the exit status.
int runCommandLine(int argc, char** argv);

} // namespace throng
