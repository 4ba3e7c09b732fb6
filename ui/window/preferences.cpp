#include "ui/window/preferences.h"

#include "ui/common/language.h"
#include "ui/common/text.h"

#include <QActionGroup>
#include <QMessageBox>
#include <QSettings>

namespace throng {
namespace {

void addChoice(QMenu& menu, QActionGroup& group, const QString& name, bool isChosen,
               const std::function<void()>& choose) {
    QAction* action = group.addAction(menu.addAction(name, &menu, choose));
    action->setCheckable(true);
    action->setChecked(isChosen);
}

} // namespace

Appearance chosenAppearance() {
    return static_cast<Appearance>(QSettings().value("appearance").toInt());
}

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void addPreferences(QMenu& menu, QWidget& window) {
    auto* looks = new QActionGroup(&menu);
    for (const auto& [name, look] : {std::pair{Words::tr("&System Colours"), Appearance::System},
                                     {Words::tr("&Light"), Appearance::Light},
                                     {Words::tr("&Dark"), Appearance::Dark}}) {
        addChoice(menu, *looks, name, look == chosenAppearance(), [chosen = look] {
            QSettings().setValue("appearance", static_cast<int>(chosen));
            applyAppearance(chosen);
        });
    }
    menu.addSeparator();
    QMenu& speech = *menu.addMenu(Words::tr("Lan&guage"));
    auto* tongues = new QActionGroup(&speech);
    const auto addLanguage = [&](const QString& name, const QString& code) {
        addChoice(speech, *tongues, name, code == chosenLanguage(), [code, &window] {
            QSettings().setValue("language", code);
            QMessageBox::information(
                &window, "Throng", Words::tr("The language will change when Throng next starts."));
        });
    };
    addLanguage(Words::tr("The System's"), {});
    for (const auto& [code, name] : languages) {
        addLanguage(name, code);
    }
}

} // namespace throng
