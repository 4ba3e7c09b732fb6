#pragma once

#include <QApplication>
#include <QStandardPaths>

#include <array>

namespace throng {

/// Windows are drawn off screen, unless QT_QPA_PLATFORM asks for another way.
inline void ensureApplication() {
    static int count = 1;
    static std::array<char, 6> name{"bench"};
    static std::array<char*, 2> arguments{name.data(), nullptr};
    if (!QCoreApplication::instance()) {
        qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toUtf8());
        QStandardPaths::setTestModeEnabled(true);
        new QApplication(count, arguments.data());
    }
}

} // namespace throng
