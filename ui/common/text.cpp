#include "ui/common/text.h"

#include <QFile>
#include <QLocale>

namespace throng {

QString toQt(const Message& message) {
    const auto translate = [](const std::string& pattern) {
        return QCoreApplication::translate("Message", pattern.c_str()).toStdString();
    };
    return toQt(message.text({translate, QLocale().decimalPoint().toStdString()}));
}

QString toQt(const Path& path) {
    return QFile::decodeName(path.c_str());
}

Path toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString clockText(double seconds) {
    return toQt(formatClock(seconds));
}

QString numberText(double value, int decimals) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(value, 'f', decimals);
}

QString durationText(double seconds) {
    if (seconds < 100) {
        return Words::tr("%1 s").arg(numberText(std::max(seconds, 0.0)));
    }
    return seconds < 6000 ? Words::tr("%1 min").arg(numberText(seconds / 60))
                          : Words::tr("%1 h").arg(numberText(seconds / 3600));
}

QString percentText(double share, int decimals) {
    return Words::tr("%1%").arg(numberText(100 * share, decimals));
}

QString oneLine(QString text) {
    for (QChar& c : text) {
        c = c.category() == QChar::Other_Control || c.isNonCharacter() ? QChar(' ') : c;
    }
    return text.simplified();
}

QString bandText(const Estimate& estimate, const std::function<QString(double)>& text) {
    return Words::tr("%1 (%2 to %3)")
        .arg(text(estimate.mean), text(estimate.p05), text(estimate.p95));
}

QString shortNumberText(double value, int decimals) {
    return toQt(Message::number(value, decimals));
}

} // namespace throng
