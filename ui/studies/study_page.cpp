#include "ui/studies/study_page.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/study/cost.h"
#include "core/study/journal.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/reports/study_reports.h"

namespace throng {

StudyPage::StudyPage(QString name, QString purpose)
    : name_(std::move(name)), purpose_(std::move(purpose)), settings_(new QWidget),
      form_(new QFormLayout(settings_)), start_(new QPushButton), progress_(new QProgressBar),
      status_(plainLabel({}, "muted")), prospect_(plainLabel()), results_(new ReportView) {
    prospect_->setObjectName("advice");
    prospect_->setWordWrap(true);
    form_->setContentsMargins({});
    form_->setRowWrapPolicy(QFormLayout::WrapLongRows);
    start_->setObjectName("primary");
    progress_->setTextVisible(false);
    progress_->setFixedHeight(8);
    status_->setWordWrap(true);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(10);
    for (QWidget* part : std::initializer_list<QWidget*>{settings_, start_, progress_, status_}) {
        column->addWidget(part);
    }
    column->addStretch(1);
    auto* card = new Card(tr("Settings"), side);
    card->setFixedWidth(15 * fontMetrics().height());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addWidget(card);
    layout->addWidget(results_, 1);
    results_->addBelowTheBasis(prospect_);

    connect(start_, &QPushButton::clicked, this, [this] {
        if (isRunning()) {
            stop_.request_stop();
        } else {
            start();
        }
    });
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& reason) {
        clear();
        results_->setNotice(reason);
    });
    clear();
}

QSpinBox* StudyPage::addNumber(const QString& label, Interval range, int value,
                               const QString& unit) {
    auto* box = new QSpinBox;
    box->setRange(qRound(range.low), qRound(range.high));
    box->setValue(value);
    box->setSuffix(unit);
    form_->addRow(label, box);
    connect(box, &QSpinBox::valueChanged, this, &StudyPage::showProspect);
    return box;
}

QPushButton* StudyPage::addButton(const QString& text, const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    connect(button, &QPushButton::clicked, this, act);
    form_->addRow(button);
    return button;
}

void StudyPage::showFile(QPushButton& button, const Path& file) {
    button.setText(button.fontMetrics()
                       .elidedText(toQt(file.filename()), Qt::ElideMiddle, 200)
                       .replace("&", "&&"));
}

void StudyPage::setScenario(const Scenario& scenario) {
    if (scenario != scenario_) {
        secondsForEachRun_.reset();
    }
    scenario_ = scenario;
    showStaleness();
}

void StudyPage::showEvent(QShowEvent* /*event*/) {
    showProspect();
    if (!secondsForEachRun_ && runs()) {
        timing_.start([studied = scenario_](
                          const std::stop_token& stop) { return secondsForEachRun(studied, stop); },
                      [this](double seconds) {
                          secondsForEachRun_ = seconds;
                          showProspect();
                      });
    }
}

void StudyPage::showProspect() {
    QString text = tr("You will get:") + "\n  •  " + yields().join("\n  •  ");
    if (const auto count = runs(); !count) {
        text += "\n\n" + tr("It takes some minutes for an hour's recording.");
    } else if (secondsForEachRun_) {
        text +=
            "\n\n" + tr("It takes roughly %1 on this computer.")
                         .arg(durationText(roundStep(std::max(*count * *secondsForEachRun_, 1.0))));
    }
    prospect_->setText(text);
}

void StudyPage::showStaleness() {
    // Sensors come and go with the studies' own offers.
    const auto withoutSensors = [](Scenario scenario) {
        scenario.site.cameras.clear();
        scenario.site.counters.clear();
        scenario.site.layouts.clear();
        scenario.site.counting.layout.clear();
        return scenario;
    };
    const bool stale =
        studied_ && studiesTheScenario() && withoutSensors(*studied_) != withoutSensors(scenario_);
    results_->setNotice(stale ? tr("The scenario has changed since this study began.") : QString());
}

void StudyPage::clear() {
    stop_.request_stop();
    job_.cancel();
    study_.reset();
    studied_.reset();
    results_->setReport({.headline = name_, .basis = purpose_});
    prospect_->show();
    status_->clear();
    showStaleness();
    showRunning(false);
}

void StudyPage::showSaved(const Study& study) {
    clear();
    studied_ = study.scenario;
    showResult(study, reportOf(study));
}

void StudyPage::start() {
    clear();
    studied_ = scenario_;
    stop_ = {};
    progress_->setRange(0, 0);
    status_->setText(tr("Preparing…"));
    showRunning(true);
    job_.start(
        [this, run = work(), stop = stop_.get_token()](const std::stop_token& dropped) {
            const auto tell = [&](const Study& study, std::optional<double> secondsLeft) {
                BackgroundJob::post(dropped, [this, study, report = reportOf(study), secondsLeft] {
                    showProgress(study, report, secondsLeft);
                });
            };
            try {
                return std::optional(
                    run({.journals = findCacheDirectory(), .stop = stop, .progress = tell}));
            } catch (const Cancelled&) {
                return std::optional<Study>();
            }
        },
        [this](const std::optional<Study>& study) {
            if (study) {
                showResult(*study, reportOf(*study));
            } else {
                clear();
            }
        });
}

void StudyPage::showProgress(const Study& study, const Report& report,
                             std::optional<double> secondsLeft) {
    progress_->setRange(0, static_cast<int>(study.jobs.size()));
    progress_->setValue(static_cast<int>(study.done()));
    const QString runs = tr("%1 of %2 runs").arg(study.done()).arg(study.jobs.size());
    status_->setText(secondsLeft ? tr("%1, about %2 left").arg(runs, clockText(*secondsLeft))
                                 : runs);
    if (!report.figures.empty()) {
        prospect_->hide();
        results_->setReport(report);
    }
}

void StudyPage::showResult(Study study, Report report) {
    showRunning(false);
    status_->setText(
        study.isFinished()
            ? QString()
            : (canResume() ? tr("Stopped after %1 of %2 runs. Start again to go on from there.")
                           : tr("Stopped after %1 of %2 runs."))
                  .arg(study.done())
                  .arg(study.jobs.size()));
    if (!report.figures.empty()) {
        prospect_->hide();
        results_->setReport(std::move(report), offersFor(study));
        study_ = std::move(study);
    }
}

void StudyPage::showRunning(bool running) {
    start_->setText(running ? tr("Stop") : tr("Start"));
    progress_->setVisible(running);
    settings_->setEnabled(!running);
}

} // namespace throng
