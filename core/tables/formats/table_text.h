#pragma once

// Every kind of table is turned into text, so that one reader knows all their columns.

#include "core/base/files.h"

namespace throng {

struct TableText {
    std::string text;
    std::vector<Message> notes; ///< On what else the file holds.
};

/// Text as it is; a workbook, a database, HDF5, or Pathfinder's or Viswalk's output as CSV. Throws
/// InputError.
TableText tableTextOf(std::string bytes);
std::string readTableText(const Path& path);

} // namespace throng
