#pragma once

#include <map>
#include <string>

namespace throng {

/// Reads bytes as one of Throng's own parsers does, and uses the result as the program would. It
/// may throw InputError, and must not fail in any other way.
using Reader = void (*)(const std::string& bytes);

/// By the names of their folders in tests/fuzz/inputs.
const std::map<std::string, Reader>& readers();

} // namespace throng
