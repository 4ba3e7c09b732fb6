#pragma once

#include "ui/figures/drawing/figure.h"
#include "ui/figures/drawing/plot.h"

namespace throng {

/// A chart, which only the window's thread may paint.
Picture chartPicture(const std::function<Plot(const Theme&)>& plot);

struct TextTable {
    QList<QStringList> rows; ///< The first is the header.
    int nameColumns = 1; ///< These are set to the left, and the numbers after them to the right.
    std::string numbers;
};

Picture tablePicture(const TextTable& table);

} // namespace throng
