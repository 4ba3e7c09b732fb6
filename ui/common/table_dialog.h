#pragma once

#include "core/base/files.h"
#include "core/tables/table_survey.h"
#include "ui/common/background_job.h"

#include <QDialog>

#include <QLabel>

#include <QTableWidget>

namespace throng {

/// Shows how a table of counts or tracks reads, and lets its user say what the file does not.
class TableDialog : public QDialog {
    Q_OBJECT

public:
    using Chosen = std::function<void(const Path&, const TableFormat&)>;

    /// Asks for a file, and then shows it. `chosen` is called only if the user accepts.
    static void choose(QWidget* parent, const QString& title, const Chosen& chosen,
                       bool isFeed = false);

    /// A feed may have nothing to show yet.
    TableDialog(Path path, bool isFeed, QWidget* parent);

    const TableFormat& format() const { return format_; }

private:
    QLayout* makeSettings();
    void read();
    void showPreview(const TablePreview& preview);
    void assign(int index, int role);

    Path path_;
    bool isFeed_;
    TableFormat format_;
    TableLayout layout_;
    QTableWidget* table_;
    QLabel* outcome_;
    QLabel* problem_;
    QPushButton* accept_;
    BackgroundJob reading_;
};

} // namespace throng
