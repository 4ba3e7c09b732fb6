#pragma once

#include <memory>
#include <optional>
#include <string>

struct zip;

namespace throng {

bool isZip(std::string_view bytes);

/// A zip file that has been read into memory. Throws InputError if it is damaged.
class ZipFile {
public:
    explicit ZipFile(std::string bytes);

    /// By its name in any folder, unless the name has one; nothing if there is no such file.
    std::optional<std::string> bytesOf(const std::string& name) const;

private:
    std::string bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

} // namespace throng
