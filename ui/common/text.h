#pragma once

#include "core/base/estimate.h"
#include "core/base/files.h"
#include "core/base/message.h"

#include <QCoreApplication>
#include <QString>

namespace throng {

/// Lets free functions translate.
struct Words {
    Q_DECLARE_TR_FUNCTIONS(Words)
};

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

/// In the user's language.
QString toQt(const Message& message);
QString toQt(const Path& path);
Path toPath(const QString& path);

/// On one line, and without the control characters that no font or XML file can hold.
QString oneLine(QString text);

QString clockText(double seconds);
/// "40 s" or "12 min", which nobody can take for a time of day.
QString durationText(double seconds);
QString percentText(double share, int decimals = 0);
/// With the locale's separators.
QString numberText(double value, int decimals = 0);

/// "712 (690 to 735)"
QString bandText(const Estimate& estimate, const std::function<QString(double)>& text);
/// With no trailing zeros.
QString shortNumberText(double value, int decimals = 3);

} // namespace throng
