#pragma once

#include "ui/editor/document.h"

#include <QTreeWidget>

namespace throng {

/// The elements by kind, to select, hide and lock.
class ElementList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ElementList(Document& document);

signals:
    void picked(throng::ElementRef ref);

private:
    void showElements();
    void showMarks();
    void showSelection();
    void takeSelection();
    void toggleMark(QTreeWidgetItem* item, int column);
    /// An element's row gives that element, and a heading all of its kind.
    Selection elementsOf(QTreeWidgetItem* item) const;

    Document& document_;
    bool updating_ = false;
};

} // namespace throng
