#pragma once

#include "core/base/files.h"

#include <chrono>

namespace throng {

/// Bytes as they come: from standard input, a pipe, or a file that grows.
class ByteStream {
public:
    /// A file that is followed never ends. If it is emptied or replaced, it is read from its start.
    ByteStream(Path path, bool follows);
    ~ByteStream();
    ByteStream(const ByteStream&) = delete;
    ByteStream& operator=(const ByteStream&) = delete;

    /// Appends some of what has come, waiting up to `patience` for it. False if nothing has.
    bool read(std::string& bytes, std::chrono::milliseconds patience);
    bool hasEnded() const { return hasEnded_; }
    /// When the newest bytes were written, in seconds since 1970.
    double writtenAt() const { return writtenAt_; }

private:
    bool isStale() const;

    Path path_;
    bool follows_;
    int descriptor_;
    bool hasEnded_ = false;
    double writtenAt_ = 0;
};

double secondsSince1970();

} // namespace throng
