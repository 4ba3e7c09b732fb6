#pragma once

#include "ui/studies/study_page.h"

#include <QStackedWidget>
#include <QTabBar>

namespace throng {

/// The Studies workspace: a page for each kind.
class StudiesPage : public QWidget {
    Q_OBJECT

public:
    StudiesPage();

    const QList<StudyPage*>& pages() const { return pages_; }
    StudyPage& current() const { return *pages_[tabs_->currentIndex()]; }
    void showSaved(const Study& study);

private:
    QList<StudyPage*> pages_;
    QTabBar* tabs_;
};

} // namespace throng
