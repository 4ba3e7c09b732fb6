#pragma once

#include "core/tables/formats/table_text.h"

namespace throng {

/// The fullest sheet of an xlsx file, with each row on the line of its number. Dates and times come
/// out as in ISO 8601.
TableText workbookAsText(std::string bytes);

} // namespace throng
