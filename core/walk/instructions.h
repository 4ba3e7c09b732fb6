#pragma once

#include <string>

namespace throng {

/// Call it before any kernel. THRONG_INSTRUCTIONS makes a processor act as a lesser one, so that
/// one machine can test them all.
void chooseInstructions();
/// To "avx2" or "sse4", for the whole process. Throws InputError if the processor lacks it.
void holdInstructionsTo(const std::string& name);
/// The set of vector instructions that the kernels use, such as "AVX2".
std::string instructionSet();

} // namespace throng
