#pragma once

// What only a whole table tells of how it is written.

#include "core/tables/table_layout.h"

namespace throng {

/// Settles which columns group their thousands, and whether frames or people come first in a table
/// with no header.
void settleColumns(TableLayout& layout, std::string_view text, const TableFormat& format);

/// Whether the day or the month comes first. Throws InputError, which asks, if both are possible
/// and it matters.
DateOrder dateOrderOf(TableLayout& layout, std::string_view text);

} // namespace throng
