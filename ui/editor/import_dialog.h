#pragma once

#include "core/plans/plan_file.h"
#include "ui/common/background_job.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace throng {

/// Shows what a plan will become, while the user chooses its unit and its layers' roles.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(PlanFile plan, const Path& path, QWidget* parent);

    const Scenario& scenario() const { return scenario_; }

private:
    QWidget* makeChoices(Drawing& drawing);
    void convert();

    PlanFile plan_;
    std::string name_;
    Scenario scenario_;
    QLabel* picture_;
    QPlainTextEdit* notes_;
    QPushButton* accept_ = nullptr;
    BackgroundJob converting_;
};

} // namespace throng
