#pragma once

#include "core/tables/table_layout.h"

#include <span>

namespace throng {

/// Fills in those columns of a counters' table that its headings left open, as far as its first
/// rows tell them: a count is the sum of its directions, and a running total the sum of its counts.
void findCountersColumns(TableLayout& layout, std::span<const Row> rows);

/// Whether a column might be a running total.
bool seldomFalls(std::span<const Row> rows, std::size_t column);

} // namespace throng
