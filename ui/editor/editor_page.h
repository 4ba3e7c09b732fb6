#pragma once

#include "ui/editor/live_preview.h"

#include <QActionGroup>
#include <QWidget>

class QLayout;
class QMenu;

namespace throng {

class Canvas;
class PropertyPanel;
class Toolbox;

/// The Edit workspace.
class EditorPage : public QWidget {
    Q_OBJECT

public:
    explicit EditorPage(Document& document);

    /// Adds the commands that act on the plan. They work while this page is shown.
    void fillMenus(QMenu& edit, QMenu& view);
    /// Lays an image under the plan, and asks for its scale.
    void setBackground(const QString& file);

signals:
    void runRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeBar();
    QAction* command(const QString& name, const QString& text, const QKeySequence& key,
                     const std::function<void()>& act);
    void goTo(const Problem& problem);
    void copy() const;
    void paste(const Site& copied, const QString& name);
    void pasteClipboard();
    void remove(const QString& name);
    void toggle(Document::Mark mark);

    Document& document_;
    LivePreview preview_;
    Canvas* canvas_;
    Toolbox* toolbox_;
    PropertyPanel* properties_;
    QActionGroup commands_{nullptr};
};

} // namespace throng
