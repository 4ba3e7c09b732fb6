#pragma once

#include "core/study/job_runner.h"
#include "ui/common/background_job.h"
#include "ui/figures/reports/report_view.h"

#include <QFormLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace throng {

/// What every study's page has: settings, a start that can be cancelled, and results that fill in.
class StudyPage : public QWidget {
    Q_OBJECT

public:
    ~StudyPage() override { stop_.request_stop(); }

    const QString& name() const { return name_; }
    virtual void setScenario(const Scenario& scenario);
    virtual bool shows(const Study& study) const = 0;
    void showSaved(const Study& study);
    void clear();

    const Report& report() const { return results_->report(); }
    const std::optional<Study>& study() const { return study_; }
    bool isRunning() const { return job_.isBusy(); }

signals:
    void forecastRequested(const throng::Scenario& scenario, throng::Seed seed);
    /// One to open in place of the present one.
    void scenarioMade(const throng::Scenario& scenario);
    /// An undoable change of the open scenario.
    void editRequested(const QString& name, const std::function<void(throng::Scenario&)>& change);

protected:
    using Work = std::function<Study(const StudyControl&)>;

    StudyPage(QString name, QString purpose);

    void showEvent(QShowEvent* event) override;

    const Scenario& scenario() const { return scenario_; }
    QFormLayout& form() { return *form_; }
    QSpinBox* addNumber(const QString& label, Interval range, int value, const QString& unit = {});
    QPushButton* addButton(const QString& text, const std::function<void()>& act);
    static void showFile(QPushButton& button, const Path& file);

private:
    /// It will run on another thread, so it must own its inputs.
    virtual Work work() const = 0;
    virtual QList<Offer> offersFor(const Study& study) = 0;
    virtual bool studiesTheScenario() const { return true; }
    /// What it will give, one thing on each line.
    virtual QStringList yields() const = 0;
    /// About as many runs of the truth as it costs. None where that depends on a recording.
    virtual std::optional<double> runs() const { return std::nullopt; }
    virtual bool canResume() const { return true; }

    void start();
    void showProgress(const Study& study, const Report& report, std::optional<double> secondsLeft);
    void showResult(Study study, Report report);
    void showRunning(bool running);
    void showStaleness();
    void showProspect();

    QString name_;
    QString purpose_;
    Scenario scenario_;
    std::optional<Scenario> studied_;
    std::optional<Study> study_;
    QWidget* settings_;
    QFormLayout* form_;
    QPushButton* start_;
    QProgressBar* progress_;
    QLabel* status_;
    QLabel* prospect_;
    ReportView* results_;
    std::stop_source stop_; ///< Unlike cancelling the job, it keeps what is finished.
    BackgroundJob job_;
    std::optional<double> secondsForEachRun_;
    BackgroundJob timing_;
};

} // namespace throng
