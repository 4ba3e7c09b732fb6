#include "core/base/byte_stream.h"

#include "core/base/message.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <thread>
#include <utility>

namespace throng {
namespace {

int descriptorFor(const Path& path) {
    return path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

} // namespace

double secondsSince1970() {
    return std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch())
        .count();
}

ByteStream::ByteStream(Path path, bool follows)
    : path_(std::move(path)), follows_(follows && path_ != "-"), descriptor_(descriptorFor(path_)) {
    if (descriptor_ < 0) {
        throw InputError("It cannot be opened: %1. Check the name and the folder.", reasonFor());
    }
}

ByteStream::~ByteStream() {
    close(descriptor_);
}

bool ByteStream::read(std::string& bytes, std::chrono::milliseconds patience) {
    pollfd wanted{descriptor_, POLLIN, 0};
    if (hasEnded_ || poll(&wanted, 1, static_cast<int>(patience.count())) <= 0) {
        return false;
    }
    std::array<char, 1U << 16U> chunk{};
    const ssize_t count = ::read(descriptor_, chunk.data(), chunk.size());
    if (count > 0) {
        struct stat file{};
        fstat(descriptor_, &file);
        writtenAt_ =
            S_ISREG(file.st_mode) ? static_cast<double>(file.st_mtime) : secondsSince1970();
        appendRead(bytes, {chunk.data(), static_cast<std::size_t>(count)});
    } else if (!follows_) {
        hasEnded_ = count == 0 || (errno != EINTR && errno != EAGAIN);
    } else if (const int fresh = isStale() ? descriptorFor(path_) : -1; fresh >= 0) {
        close(std::exchange(descriptor_, fresh));
        bytes.append("\n");
    } else {
        std::this_thread::sleep_for(patience);
    }
    return count > 0;
}

bool ByteStream::isStale() const {
    struct stat held{};
    struct stat named{};
    return fstat(descriptor_, &held) == 0 && stat(path_.c_str(), &named) == 0 &&
           (held.st_ino != named.st_ino || named.st_size < lseek(descriptor_, 0, SEEK_CUR));
}

} // namespace throng
