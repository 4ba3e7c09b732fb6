#pragma once

#include "ui/common/theme.h"

#include <QPainter>

namespace throng {

enum class Scale : std::uint8_t {
    Density, ///< In people/m².
    Chance,
    Error,   ///< Forecast less truth, in people/m².
    Worth,   ///< As a share of the best spot's.
    Use,     ///< As a share of the busiest spot's tracks.
    Service, ///< Fruin's level, from 0 for A.
    Ratio,   ///< Of two errors.
    Counted, ///< The share of a crowd that cameras count.
};

/// Premultiplied. Values near 0 fade out, so that empty floor is blank.
QRgb colourOn(Scale scale, double value, const Theme& theme);

/// A horizontal colour bar with its ticks and unit, filling a rectangle 1.7 lines high.
void paintColourBar(QPainter& painter, const QRectF& area, const Theme& theme, Scale scale);

} // namespace throng
