#pragma once

#include "core/base/files.h"
#include "ui/figures/drawing/figure.h"

namespace throng {

/// On A4 pages. Throws InputError.
void saveReport(const Report& report, const Path& path);

} // namespace throng
