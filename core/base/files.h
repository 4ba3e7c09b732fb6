#pragma once

#include "core/base/message.h"

#include <cerrno>
#include <filesystem>
#include <optional>
#include <system_error>

namespace throng {

using Path = std::filesystem::path;

/// A file's bytes, unpacked if it is gzipped. The path "-" is standard input.
std::string readBytes(const Path& path);
/// Throws InputError if the whole would pass the limit for any file, or the free memory.
void appendRead(std::string& bytes, std::string_view more);
/// A text file as UTF-8 with "\n" line ends, however it was saved.
std::string readText(const Path& path);
/// The same of bytes that have been read. Throws InputError if they are no text.
std::string textOf(std::string bytes);

/// Replaces the file whole or not at all. Throws InputError.
void writeAtomically(const Path& path, std::string_view bytes);
/// For the name of something that is being written. No two calls give the same.
std::string draftEnding();
/// In place, and through to the disk. Throws std::system_error.
void writeWhole(const Path& path, std::string_view bytes);
/// At its end, and not yet through to the disk. Throws std::system_error.
void appendTo(const Path& path, std::string_view bytes);
/// Throws std::system_error.
void flushToDisk(const Path& path);
/// Throws InputError if writing the one would destroy the other, or could not be done.
void refuseToReplace(const Path& input, const Path& output);

/// The directory `throng` in the user's cache directory, if the environment names one.
std::optional<Path> findCacheDirectory();

/// A part of a sentence. By default, for the last system call.
Message reasonFor(std::error_code error = {errno, std::generic_category()});

} // namespace throng
