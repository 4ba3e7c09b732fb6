#include "core/base/gzip.h"

#include "core/base/memory.h"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <memory>

namespace throng {
namespace {

using Chunk = std::array<char, 1U << 16U>;

void refuseDamage(bool isWhole) {
    if (!isWhole) {
        throw InputError("It is damaged or cut short. Make a new copy.");
    }
}

} // namespace

std::string gzipped(std::string_view bytes) {
    constexpr int gzipWindow = MAX_WBITS + 16;
    z_stream stream{};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, gzipWindow, 8, Z_DEFAULT_STRATEGY) !=
        Z_OK) {
        throw std::bad_alloc();
    }
    std::string packed;
    Chunk chunk{};
    // In pieces, since zlib counts them in 32 bits.
    for (int status = Z_OK; status != Z_STREAM_END;) {
        const std::string_view piece = bytes.substr(stream.total_in, chunk.size());
        stream.next_in = reinterpret_cast<const Bytef*>(piece.data());
        stream.avail_in = static_cast<uInt>(piece.size());
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = chunk.size();
        status = deflate(&stream, piece.empty() ? Z_FINISH : Z_NO_FLUSH);
        packed.append(chunk.data(), chunk.size() - stream.avail_out);
    }
    deflateEnd(&stream);
    return packed;
}

std::string gunzipped(std::string bytes) {
    z_stream stream{};
    if (!bytes.starts_with("\x1F\x8B") || inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) {
        return bytes;
    }
    const std::unique_ptr<z_stream, int (*)(z_stream*)> open(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    std::string plain;
    Chunk chunk{};
    int status = Z_OK;
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = chunk.size();
        status = inflate(&stream, Z_NO_FLUSH);
        appendRead(plain, {chunk.data(), chunk.size() - stream.avail_out});
        // Another member may follow, or the zeros that fill a tape's or a disk's last block.
        if (status == Z_STREAM_END &&
            bytes.find_first_not_of('\0', bytes.size() - stream.avail_in) != std::string::npos) {
            status = inflateReset(&stream);
        }
    }
    refuseDamage(status == Z_STREAM_END);
    return plain;
}

std::string readSaved(const Path& path) {
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rbe"), gzclose);
    return about(path.string(), [&file] {
        if (!file) {
            throw InputError("It cannot be opened: %1. Check the name and the folder.",
                             reasonFor());
        }
        std::string plain;
        Chunk chunk{};
        for (int count = 0; (count = gzread(file.get(), chunk.data(), chunk.size())) > 0;) {
            if (plain.size() + count > plain.capacity()) {
                requireMemory(2 * static_cast<double>(plain.capacity()),
                              Message("A file of this size"), Message("Close other programs."));
            }
            plain.append(chunk.data(), count);
        }
        int status = Z_OK;
        gzerror(file.get(), &status);
        refuseDamage(status == Z_OK);
        return plain;
    });
}

} // namespace throng
