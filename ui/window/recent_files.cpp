#include "ui/window/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace throng {

QStringList recentFiles() {
    QStringList files = QSettings().value("recent").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void rememberFile(const QString& path) {
    constexpr int mostRecent = 8;
    QStringList files = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    files.removeDuplicates();
    QSettings().setValue("recent", files.mid(0, mostRecent));
}

} // namespace throng
