#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>

struct sqlite3;

namespace throng {

bool isSqlite(std::string_view bytes);

/// An SQLite file that has been read into memory.
class Database {
public:
    /// A column's heading, and its value's bytes.
    using Field = std::pair<std::string_view, std::string_view>;

    explicit Database(std::string bytes);

    /// Throws InputError if the file is damaged, or lacks what is asked for.
    void forEachRow(const std::string& query,
                    const std::function<void(std::span<const Field>)>& visit) const;

private:
    std::string bytes_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

} // namespace throng
