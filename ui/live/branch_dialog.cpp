#include "ui/live/branch_dialog.h"

#include "core/scenario/fields.h"
#include "core/scenario/landmarks.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/reports/branch_report.h"

#include <QBoxLayout>

namespace throng {

BranchDialog::BranchDialog(Playback& playback, QWidget* parent)
    : QDialog(parent), playback_(playback), site_(playback.snapshot().setup->scenario.site),
      action_(new QComboBox), place_(new QComboBox), share_(new QSpinBox), seconds_(new QSpinBox),
      to_(new QComboBox), compare_(new QPushButton(tr("Compare"))), advise_(new QPushButton),
      advice_(plainLabel()), results_(new ReportView), aim_(new QComboBox) {
    setWindowTitle(tr("What If, From Now"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(parent->window()->size() * 0.88);
    action_->addItems({tr("Close"), tr("Open"), tr("Send"), tr("Hold back")});
    if (std::ranges::any_of(site_.stairs, &Stair::isBelt)) {
        action_->addItems({tr("Stop"), tr("Reverse")});
    }
    action_->setAccessibleName(tr("What to do"));
    place_->setAccessibleName(tr("Gate or exit"));
    place_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    place_->setObjectName("place");
    share_->setRange(1, 100);
    share_->setValue(30);
    share_->setSuffix(tr("% of those bound for"));
    seconds_->setRange(1, qRound(horizonRange.high));
    seconds_->setValue(60);
    seconds_->setSuffix(tr(" s"));
    if (!playback.snapshot().setup->isOpen) {
        aim_->addItem(tr("Get people out soonest"), static_cast<int>(Objective::T90));
    }
    aim_->addItem(tr("Keep the peak density lowest"), static_cast<int>(Objective::PeakDensity));
    aim_->setAccessibleName(tr("What to aim at"));
    advise_->setObjectName("advise");
    advice_->setObjectName("advice");
    advice_->setWordWrap(true);
    advice_->hide();
    for (const Exit& exit : site_.exits) {
        to_->addItem(tr("to %1").arg(toQt(exit.name)), toQt(exit.name));
    }
    to_->setCurrentIndex(to_->count() - 1);
    compare_->setObjectName("primary");
    auto* row = new QHBoxLayout;
    for (QWidget* control :
         std::initializer_list<QWidget*>{action_, share_, place_, to_, seconds_, compare_}) {
        row->addWidget(control);
    }
    row->addStretch();
    row->addWidget(aim_);
    row->addWidget(advise_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(advice_);
    layout->addWidget(results_, 1);
    results_->setReport(
        {.headline = tr("What if, from now"),
         .basis =
             tr("Forecasts the crowd as it now stands twice, with your change and without. People "
                "go round a gate that is closed, and leave a closed exit for the nearest other. An "
                "exit that is opened takes all who are nearer to it than to their own.")});
    connect(action_, &QComboBox::currentIndexChanged, this, &BranchDialog::showChoices);
    connect(compare_, &QPushButton::clicked, this, [this] {
        advice_->hide();
        compare(intervention());
    });
    connect(advise_, &QPushButton::clicked, this, &BranchDialog::advise);
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& reason) {
        results_->setNotice(reason);
        showIdle();
    });
    showIdle();
    showChoices();
}

void BranchDialog::showChoices() {
    const bool sends = action_->currentIndex() == Send;
    share_->setVisible(sends);
    to_->setVisible(sends);
    const bool holds = action_->currentIndex() == Hold;
    seconds_->setVisible(holds);
    place_->clear();
    if (action_->currentIndex() > Send) {
        for (const std::string& name :
             subjectsOf(holds ? throng::Action::Hold : throng::Action::Reverse, site_)) {
            place_->addItem(toQt(name), toQt(name));
        }
        return;
    }
    for (const std::string& name : sends ? std::vector<std::string>() : banksIn(site_)) {
        place_->addItem(tr("every %1").arg(toQt(name)), toQt(name));
    }
    for (const std::string& name : sends ? std::vector<std::string>() : namesOf(site_.gates)) {
        place_->addItem(toQt(name), toQt(name));
    }
    for (const Exit& exit : site_.exits) {
        place_->addItem(tr("exit %1").arg(toQt(exit.name)), toQt(exit.name));
    }
}

Intervention BranchDialog::intervention() const {
    const std::string place = place_->currentData().toString().toStdString();
    if (action_->currentIndex() == Send) {
        return {.from = place,
                .to = to_->currentData().toString().toStdString(),
                .share = share_->value() / 100.0};
    }
    if (action_->currentIndex() == Hold) {
        return {.hold = place, .holdFor = 1.0 * seconds_->value()};
    }
    if (action_->currentIndex() > Hold) {
        return action_->currentIndex() == StopBelt ? Intervention{.stop = {place}}
                                                   : Intervention{.reverse = {place}};
    }
    return action_->currentIndex() == Close ? Intervention{.close = {place}}
                                            : Intervention{.open = {place}};
}

void BranchDialog::showIdle() {
    compare_->setText(tr("Compare"));
    advise_->setText(tr("Advise me"));
}

void BranchDialog::compare(const Intervention& change) {
    if (!playback_.posterior()) {
        return;
    }
    showIdle();
    compare_->setText(tr("Comparing…"));
    results_->setNotice({});
    job_.start(
        [posterior = playback_.posterior(), change](const std::stop_token& stop) {
            return Branch{change, posterior->after(change).outlook(stop), posterior->outlook(stop)};
        },
        [this, run = playback_.snapshot()](const Branch& branch) {
            showIdle();
            playback_.keep(branch);
            results_->setReport(branchReport(run, branch));
        });
}

void BranchDialog::advise() {
    if (!playback_.posterior()) {
        return;
    }
    showIdle();
    advise_->setText(tr("Searching…"));
    results_->setNotice({});
    job_.start(
        [posterior = playback_.posterior(),
         allowed = playback_.snapshot().setup->scenario.control.allowed,
         aim = static_cast<Objective>(aim_->currentData().toInt())](const std::stop_token& stop) {
            return throng::advise(*posterior, allowed, aim, stop);
        },
        [this](const std::vector<Advice>& advice) { showAdvice(advice); });
}

void BranchDialog::showAdvice(const std::vector<Advice>& advice) {
    QStringList lines;
    for (const Advice& one : advice) {
        lines << tr("%1. %2. %3")
                     .arg(numberText(static_cast<double>(lines.size() + 1)),
                          toQt(wordsFor(one.intervention)), toQt(one.gain()).replace('\n', ' '));
    }
    advice_->setText(lines.join('\n'));
    advice_->show();
    showIdle();
    if (!advice.front().intervention.isNone()) {
        compare(advice.front().intervention);
    }
}

} // namespace throng
