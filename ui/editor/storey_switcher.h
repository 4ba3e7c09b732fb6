#pragma once

#include "ui/editor/document.h"

#include <QComboBox>

namespace throng {

/// Chooses the storey that is edited, and adds, copies and removes storeys.
class StoreySwitcher : public QWidget {
    Q_OBJECT

public:
    /// Its shortcuts work wherever `scope` has the focus.
    StoreySwitcher(Document& document, QWidget& scope);

private:
    void refresh();
    /// Makes an undoable change, and goes to the storey that it returns.
    void change(const QString& name, const std::function<std::size_t(Scenario&)>& edit);

    Document& document_;
    QComboBox* list_;
    QAction* remove_ = nullptr;
};

} // namespace throng
