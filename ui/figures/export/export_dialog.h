#pragma once

#include "ui/common/background_job.h"
#include "ui/figures/export/figure_export.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>

namespace throng {

/// Previews any of a report's figures on paper, and saves or copies it.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens on a kind of figure, at a time if it has times.
    static void openOn(Report report, const QString& kind, std::optional<double> time,
                       QWidget* parent);
    /// Asks for a file, and saves the whole report in it.
    static void saveAsReport(const Report& report, QWidget* parent);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    ExportDialog(Report report, QWidget* parent);

    QLayout* makeForm();
    QLayout* makeButtons();
    const Figure& figure() const { return report_.figures[kind_->currentIndex()]; }
    Picture picture() const;
    Paper paper() const;
    void showKind();
    void showPreview();
    void save();
    void film(const Path& path);
    /// Shows what goes wrong.
    void attempt(const std::function<void()>& work);

    Report report_;
    QComboBox* kind_;
    QLineEdit* times_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QSpinBox* resolution_;
    QComboBox* format_;
    QLabel* preview_;
    QLabel* status_;
    QProgressBar* progress_;
    BackgroundJob filming_;
};

} // namespace throng
