#pragma once

#include "ui/common/theme.h"

#include <QIcon>

namespace throng {

/// An icon of resources/icons, drawn in one of the colours of whichever theme is current.
QIcon icon(const QString& name, QColor Theme::* colour = &Theme::ink);

} // namespace throng
