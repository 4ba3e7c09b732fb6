#include "ui/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <algorithm>
#include <clocale>

namespace throng {
namespace {

thread_local int inEnglish = 0;

class Translator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* english, const char* hint,
                      int count) const override {
        return inEnglish > 0 ? QString() : QTranslator::translate(context, english, hint, count);
    }
};

/// The first of the user's languages that Throng speaks.
QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        for (const LanguageName& language : languages) {
            if (wanted.section('-', 0, 0) == language.code) {
                return language.code;
            }
        }
    }
    return "en";
}

} // namespace

void applyLanguage(const QString& code) {
    // Qt has taken the system's, by which other libraries would misread the numbers in files.
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(code.isEmpty() ? QLocale::system() : QLocale(code));
    const QString spoken = code.isEmpty() ? systemLanguage() : code;
    qDeleteAll(qApp->findChildren<QTranslator*>());
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
                                QString(":/translations/throng_")}) {
        if (auto* translator = new Translator(qApp); translator->load(file + spoken + ".qm")) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

InEnglish::InEnglish() {
    ++inEnglish;
}

InEnglish::~InEnglish() {
    --inEnglish;
}

} // namespace throng
