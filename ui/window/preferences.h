#pragma once

#include "ui/common/theme.h"

#include <QMenu>

namespace throng {

Appearance chosenAppearance();
/// Empty for the system's.
QString chosenLanguage();

/// The choices of colours and of language, which are kept from one start to the next.
void addPreferences(QMenu& menu, QWidget& window);

} // namespace throng
