#pragma once

#include "core/base/files.h"

namespace throng {

std::string gzipped(std::string_view bytes);
/// Bytes that are not gzipped stay as they are. Throws InputError.
std::string gunzipped(std::string bytes);
/// A gzipped file of Throng's own. Whatever was saved must open, so only the memory limits it.
std::string readSaved(const Path& path);

} // namespace throng
