#pragma once

#include "core/base/files.h"
#include "core/base/geometry.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QToolButton>

class QTableWidget;

namespace throng {

/// A label that never takes its text for HTML. `role` is a name of the style sheet's.
QLabel* plainLabel(const QString& text = {}, const char* role = "");
/// `scale` is relative to the usual text.
QLabel* heading(const QString& text = {}, double scale = 1);
QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// To be read only. Its first column takes the room that is left.
QTableWidget* plainTable(const QStringList& headings);
/// A message box that shows the text as it is, and doesn't block.
void showProblem(QWidget* parent, const QString& title, const QString& text);

/// Empty if the user declines.
Path chooseNewFile(QWidget* parent, const QString& title, const QString& filter,
                   const QString& ending, const Path& folder = {});
/// The button in a card's title that exports its figure.
QToolButton* exportButton(QObject* receiver, const std::function<void()>& act);

/// A rim round a widget that paints itself, while the keyboard has brought the focus to it.
void paintFocus(QPainter& painter, const QWidget& widget);
/// The way that an arrow key points, with y upwards.
std::optional<Point> arrowOf(int key);

/// A titled panel.
class Card : public QFrame {
public:
    Card(const QString& title, QWidget* body);

    void setTitle(const QString& title) { title_->setText(title); }
    /// Lines cards up when only some have controls.
    void setTitleHeight(int height) { title_->setMinimumHeight(height); }
    /// At the right of the title.
    void addControl(QWidget* control) { header_->addWidget(control); }

private:
    QLabel* title_;
    QHBoxLayout* header_;
};

} // namespace throng
