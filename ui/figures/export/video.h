#pragma once

#include "ui/figures/export/figure_export.h"

#include <stop_token>

namespace throng {

bool isVideo(const Path& path);

/// The figure through its whole span, in a minute at most, encoded by ffmpeg. Any thread may call
/// it. Throws InputError if it cannot be made, and Cancelled on a stop; then no file is left.
void saveVideo(const Figure& figure, Paper paper, const Path& path,
               const std::stop_token& stop = {},
               const std::function<void(double share)>& progress = {});

} // namespace throng
