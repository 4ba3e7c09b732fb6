#pragma once

#include <QStringList>

namespace throng {

/// The newest first, without those that are gone.
QStringList recentFiles();
void rememberFile(const QString& path);

} // namespace throng
