#include "core/tables/formats/zip_file.h"

#include "core/base/files.h"

#include <zip.h>

#include <array>

namespace throng {
namespace {

void refuseDamage(bool isWhole) {
    if (!isWhole) {
        throw InputError("It is damaged or cut short. Make a new copy.");
    }
}

} // namespace

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\3\4");
}

ZipFile::ZipFile(std::string bytes) : bytes_(std::move(bytes)), archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes_.data(), bytes_.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
    }
    refuseDamage(archive_ != nullptr);
}

std::optional<std::string> ZipFile::bytesOf(const std::string& name) const {
    const zip_flags_t anywhere = !name.contains('/') ? ZIP_FL_NODIR : 0;
    const zip_int64_t index =
        zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE | anywhere);
    if (index < 0) {
        return std::nullopt;
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), index, 0), zip_fclose);
    refuseDamage(file != nullptr);
    std::string bytes;
    std::array<char, 1U << 16U> chunk{};
    while (const zip_int64_t count = zip_fread(file.get(), chunk.data(), chunk.size())) {
        refuseDamage(count > 0);
        appendRead(bytes, {chunk.data(), static_cast<std::size_t>(count)});
    }
    return bytes;
}

} // namespace throng
