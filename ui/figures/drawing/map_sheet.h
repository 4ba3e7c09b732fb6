#pragma once

#include "ui/figures/drawing/figure.h"
#include "ui/figures/drawing/map_painter.h"

namespace throng {

/// Maps of one venue in rows and columns, over their legend, colour bars and scale bar.
struct MapSheet {
    Box bounds;
    QStringList exits;
    QStringList rows; ///< Titles, which may be empty.
    QStringList columns;
    std::vector<Scale> scales;
    std::function<void(MapPainter&, int row, int column)> paint;
    std::function<std::string()> numbers;
    QStringList
        panels;       ///< A title for each map, row by row, in place of those of rows and columns.
    QStringList keys; ///< Lines of explanation.
    std::function<std::string()> features;

    static MapSheet of(const Site& site, const Outlines& floor);
    /// Such maps are best stacked.
    bool isWide() const { return bounds.size().x > 1.8 * bounds.size().y; }
    void transpose();
};

Picture sheetPicture(MapSheet sheet);

} // namespace throng
