#pragma once

#include "core/base/files.h"
#include "ui/figures/drawing/figure.h"

#include <QImage>

namespace throng {

inline constexpr double oneColumnMillimetres = 85;
inline constexpr double twoColumnsMillimetres = 180;

/// Text is 7.5 pt at any size, and the ground is white whatever the theme.
struct Paper {
    double width = twoColumnsMillimetres; ///< In millimetres.
    std::optional<double> height;         ///< By default, what suits the picture.
    int dotsPerInch = 300;                ///< Of images and videos.
};

/// The unit of all painting on paper.
inline constexpr double pointsPerMillimetre = 96 / 25.4;
QFont paperFont();
/// In that unit.
QSizeF sizeOn(const Paper& paper, const Picture& picture);

/// Throws InputError for a size that memory cannot hold.
QImage imageOf(const Picture& picture, const Paper& paper);
QByteArray svgOf(const Picture& picture, const Paper& paper);
QByteArray pdfOf(const Picture& picture, const Paper& paper);
/// As PNG, SVG, PDF, CSV or GeoJSON, by the path's ending. Throws InputError.
void savePicture(const Picture& picture, const Paper& paper, const Path& path);

} // namespace throng
