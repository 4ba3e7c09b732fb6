#include "core/tables/formats/database.h"

#include "core/base/message.h"

#include <sqlite3.h>

namespace throng {

bool isSqlite(std::string_view bytes) {
    return bytes.starts_with("SQLite format 3") && bytes.size() >= 100;
}

Database::Database(std::string bytes)
    : bytes_(std::move(bytes)), connection_(nullptr, sqlite3_close) {
    bytes_.at(18) = bytes_.at(19) = 1; // A database in memory cannot have a write-ahead log.
    sqlite3* opened = nullptr;
    sqlite3_open(":memory:", &opened);
    connection_.reset(opened);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr); // One could run for ever.
    sqlite3_drop_modules(opened, nullptr);
    sqlite3_deserialize(opened, "main", reinterpret_cast<unsigned char*>(bytes_.data()),
                        std::ssize(bytes_), std::ssize(bytes_), SQLITE_DESERIALIZE_READONLY);
}

void Database::forEachRow(const std::string& query,
                          const std::function<void(std::span<const Field>)>& visit) const {
    sqlite3_stmt* prepared = nullptr;
    int status = sqlite3_prepare_v2(connection_.get(), query.c_str(), -1, &prepared, nullptr);
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement(prepared,
                                                                          sqlite3_finalize);
    std::vector<Field> row(sqlite3_column_count(prepared));
    // A damaged tree of pages can lead round in a circle.
    std::size_t mostRows = bytes_.size();
    while (prepared && mostRows-- > 0 && (status = sqlite3_step(prepared)) == SQLITE_ROW) {
        for (int column = 0; column < std::ssize(row); ++column) {
            const auto* value = static_cast<const char*>(sqlite3_column_blob(prepared, column));
            row[column] = {sqlite3_column_name(prepared, column),
                           std::string_view(value, sqlite3_column_bytes(prepared, column))};
        }
        visit(row);
    }
    if (status != SQLITE_DONE) {
        throw InputError("This database is damaged, or is of another kind: %1.",
                         sqlite3_errmsg(connection_.get()));
    }
}

} // namespace throng
