#pragma once

#include "ui/common/theme.h"

#include <QPainter>

namespace throng {

/// The colour of floor on which a camera counts that share of a crowd.
QColor shadeOf(double counted, const Theme& theme);

/// A diamond, where a camera has a disc.
void paintCounterMark(QPainter& painter, QPointF place, double radius, const QColor& colour,
                      const Theme& theme);

} // namespace throng
