#include "core/base/files.h"

#include "core/base/encoding.h"
#include "core/base/gzip.h"
#include "core/base/memory.h"

#include <unistd.h>

#include <array>
#include <cstdio>
#include <memory>
#include <random>

namespace throng {
namespace {

namespace fs = std::filesystem;

void makeRoom(std::string& bytes, std::size_t size) {
    constexpr std::size_t largestFile = std::size_t{1} << 30U;
    if (size > largestFile) {
        throw InputError("It holds more than 1 GB. Cut it down to the part that you need.");
    }
    if (size > bytes.capacity()) {
        // Decoding its text takes copies.
        requireMemory(4 * static_cast<double>(size), Message("A file of this size"),
                      Message("Cut it down to the part that you need."));
        bytes.reserve(size);
    }
}

void checkCall(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

OpenFile written(const Path& path, const char* mode, std::string_view bytes) {
    OpenFile file(std::fopen(path.c_str(), mode), std::fclose);
    checkCall(file &&
              (bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file.get()) == 1) &&
              std::fflush(file.get()) == 0);
    return file;
}

void flush(const OpenFile& file) {
    checkCall(fsync(fileno(file.get())) == 0 || errno == EINVAL);
}

} // namespace

std::string readBytes(const Path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        throw InputError("%1 is a folder. Choose a file.", path.string());
    }
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
        path == "-" ? fdopen(dup(STDIN_FILENO), "rb") : std::fopen(path.c_str(), "rb"),
        std::fclose);
    if (!file) {
        throw InputError("Cannot open %1: %2. Check the name and the folder.", path.string(),
                         reasonFor());
    }
    return about(path.string(), [&] {
        std::string bytes;
        makeRoom(bytes, fs::is_regular_file(path, ignored) ? fs::file_size(path, ignored) : 0);
        std::array<char, 1U << 16U> chunk{};
        while (std::feof(file.get()) == 0) {
            appendRead(bytes,
                       {chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get())});
            if (std::ferror(file.get()) != 0) {
                throw InputError("It cannot be read: %1.", reasonFor());
            }
        }
        return gunzipped(std::move(bytes));
    });
}

void appendRead(std::string& bytes, std::string_view more) {
    makeRoom(bytes, bytes.size() + more.size());
    bytes.append(more);
}

std::string readText(const Path& path) {
    std::string bytes = readBytes(path);
    return about(path.string(), [&bytes] { return textOf(std::move(bytes)); });
}

std::string textOf(std::string bytes) {
    std::string text = decodeText(std::move(bytes));
    if (text.contains('\0')) {
        throw InputError("This is not a text file. Save or export it as text.");
    }
    return text;
}

void writeAtomically(const Path& path, std::string_view bytes) {
    // Through a link, it is the file that is replaced and not the link.
    std::error_code absent;
    const Path resolved = fs::canonical(path, absent);
    const Path& target = absent ? path : resolved;
    const Path draft = target.string() + draftEnding();
    try {
        if (std::error_code ignored; fs::is_other(path, ignored)) { // A device or a pipe.
            writeWhole(path, bytes);
            return;
        }
        checkCall(absent || access(target.c_str(), W_OK) == 0);
        if (!absent) { // First, so that a private file is never open to others.
            writeWhole(draft, {});
            fs::permissions(draft, fs::status(target).permissions() | fs::perms::owner_write,
                            absent);
        }
        writeWhole(draft, bytes);
        fs::rename(draft, target);
    } catch (const std::system_error& error) {
        unlink(draft.c_str());
        throw InputError("Cannot write %1: %2. Choose another place.", path.string(),
                         reasonFor(error.code()));
    }
}

std::string draftEnding() {
    // A process's number is not enough: threads share it, and so may containers and machines.
    std::random_device device;
    return ".draft-" + std::to_string(std::uniform_int_distribution<std::uint64_t>()(device));
}

void writeWhole(const Path& path, std::string_view bytes) {
    flush(written(path, "wbe", bytes));
}

void appendTo(const Path& path, std::string_view bytes) {
    written(path, "abe", bytes);
}

void flushToDisk(const Path& path) {
    flush(written(path, "abe", ""));
}

void refuseToReplace(const Path& input, const Path& output) {
    std::error_code absent;
    if (std::filesystem::equivalent(input, output, absent)) {
        throw InputError("That would replace %1 itself. Choose another name.", input.string());
    }
    const Path folder = std::filesystem::absolute(output).parent_path();
    if (access(folder.c_str(), W_OK) != 0 || std::filesystem::is_directory(output, absent)) {
        throw InputError("Cannot write %1. Name a file in a folder that you may write in.",
                         output.string());
    }
}

std::optional<Path> findCacheDirectory() {
    for (const auto& [variable, below] :
         {std::pair{"XDG_CACHE_HOME", "throng"}, {"HOME", ".cache/throng"}}) {
        if (const char* base = std::getenv(variable); base && Path(base).is_absolute()) {
            return Path(base) / below;
        }
    }
    return std::nullopt;
}

Message reasonFor(std::error_code error) {
    switch (error.value()) {
    case ENOSPC:
    case EDQUOT:
        return Message("the disk is full");
    case EROFS:
        return Message("the disk is read-only");
    case EACCES:
    case EPERM:
        return Message("permission is denied");
    case ENOENT:
        return Message("there is no such file or folder");
    default:
        return Message::verbatim(error.message());
    }
}

} // namespace throng
