#pragma once

#include "core/forecast/advice.h"
#include "ui/common/background_job.h"
#include "ui/figures/reports/report_view.h"
#include "ui/live/playback.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace throng {

/// What if, from now: forecasts a run's newest ensemble with a change and without.
class BranchDialog : public QDialog {
    Q_OBJECT

public:
    /// The playback has a posterior.
    BranchDialog(Playback& playback, QWidget* parent);

    /// Searches for the best changes, and compares the first.
    void advise();
    const Report& report() const { return results_->report(); }

private:
    enum Action : std::uint8_t { Close, Open, Send, Hold, StopBelt, ReverseBelt };

    void showChoices();
    Intervention intervention() const;
    void compare(const Intervention& change);
    void showAdvice(const std::vector<Advice>& advice);
    void showIdle();

    Playback& playback_;
    Site site_;
    QComboBox* action_;
    QComboBox* place_;
    QSpinBox* share_;
    QSpinBox* seconds_;
    QComboBox* to_;
    QPushButton* compare_;
    QPushButton* advise_;
    QLabel* advice_;
    ReportView* results_;
    QComboBox* aim_;
    BackgroundJob job_;
};

} // namespace throng
