#pragma once

#include "ui/editor/document.h"

#include <QDialog>
#include <QTableWidget>

namespace throng {

/// The origin-destination table of a document's steady arrivals. Each change is an undo step.
class FlowDialog : public QDialog {
    Q_OBJECT

public:
    FlowDialog(Document& document, QWidget* parent);

private:
    void showFlows();
    void take(const QTableWidgetItem* item);

    Document& document_;
    QTableWidget* table_;
};

} // namespace throng
