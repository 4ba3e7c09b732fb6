#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace throng {

/// One line of a table in text.
struct Row {
    int line = 0;
    std::vector<std::string> cells; ///< Unquoted and trimmed.

    /// It begins with #, and not with a spreadsheet's error such as #N/A.
    bool isComment() const;
};

/// Goes through text row by row, leaving out empty rows. A delimiter of ' ' means any run of
/// blanks.
class RowReader {
public:
    RowReader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

    /// Null at the end. The row is valid until the next call.
    const Row* next();

private:
    void readRow();
    std::string readCell();

    std::string_view rest_;
    char delimiter_;
    int line_ = 0;
    Row row_;
};

std::string_view trimmed(std::string_view text);

/// A finite number, with a point or a comma before its decimals.
std::optional<double> parseNumber(std::string_view text);

/// A cell for a CSV file, quoted if need be, that no spreadsheet takes for a formula.
std::string csvCell(std::string_view text);

} // namespace throng
