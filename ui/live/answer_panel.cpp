#include "ui/live/answer_panel.h"

#include "core/base/byte_stream.h"
#include "core/scenario/fields.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/reports/alert_words.h"
#include "ui/figures/reports/run_report.h"
#include "ui/live/sensor_list.h"

namespace throng {

namespace {

double ageOf(const FeedHealth& feed) {
    return std::max(secondsSince1970() - feed.lastRowAt, 0.0);
}

} // namespace

AnswerPanel::AnswerPanel(const Playback& playback)
    : playback_(playback), headline_(heading({}, 2.1)), peak_(plainLabel()),
      basis_(plainLabel({}, "muted")), tiles_(new AnswerTiles(playback)), crowded_(new QWidget),
      threshold_(new QDoubleSpinBox), notice_(plainLabel({}, "notice")), alerts_(heading({}, 1.5)),
      sensors_(new QPushButton) {
    alerts_->setObjectName("alert");
    alerts_->setWordWrap(true);
    sensors_->setObjectName("sensors");
    connect(sensors_, &QPushButton::clicked, this,
            [this] { (new SensorList(playback_, this))->show(); });
    headline_->setObjectName("answer");
    basis_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    peak_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    notice_->setWordWrap(true);
    notice_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    threshold_->setRange(thresholdRange.low, thresholdRange.high);
    threshold_->setSingleStep(0.1);
    threshold_->setSuffix(tr(" /m²"));
    threshold_->setAccessibleName(tr("Crowded from"));
    (new QVBoxLayout(crowded_))->setContentsMargins({});
    crowded_->layout()->setSpacing(2);
    crowded_->layout()->addWidget(plainLabel(tr("Crowded from"), "muted"));
    crowded_->layout()->addWidget(threshold_);
    connect(threshold_, &QDoubleSpinBox::valueChanged, tiles_, &AnswerTiles::setThreshold);
    // A feed grows old without any news.
    auto* ageing = new QTimer(this);
    connect(ageing, &QTimer::timeout, this, &AnswerPanel::refresh);
    ageing->start(1000);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->setVerticalSpacing(2);
    layout->addWidget(headline_, 0, 0);
    layout->addWidget(peak_, 1, 0);
    auto* footing = new QHBoxLayout;
    footing->addWidget(basis_, 1);
    footing->addWidget(sensors_);
    layout->addLayout(footing, 2, 0, 1, 3);
    layout->addWidget(tiles_, 0, 1, 2, 1);
    layout->addWidget(crowded_, 0, 2, 2, 1);
    layout->addWidget(alerts_, 3, 0, 1, 3);
    layout->addWidget(notice_, 4, 0, 1, 3);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    connect(&playback, &Playback::snapshotChanged, this, &AnswerPanel::refresh);
    connect(&playback, &Playback::playingChanged, this, &AnswerPanel::refresh);
    refresh();
}

void AnswerPanel::refresh() {
    headline_->setText(headline());
    peak_->setText(peakText(playback_.snapshot()));
    basis_->setText(basis());
    notice_->setText(notice());
    notice_->setVisible(!notice_->text().isEmpty());
    alerts_->setText(alerts());
    alerts_->setVisible(!alerts_->text().isEmpty());
    const std::vector<SensorState> sensors =
        playback_.snapshot().feed.value_or(FeedHealth()).sensors;
    const auto working = std::ranges::count_if(
        sensors, [](const SensorState& sensor) { return sensor.condition < Condition::Silent; });
    sensors_->setText(tr("%1 of %2 sensors in use…").arg(working).arg(sensors.size()));
    sensors_->setVisible(!sensors.empty());
    const auto& setup = playback_.snapshot().setup;
    crowded_->setVisible(setup && setup->isOpen && !setup->scenario.site.zones.empty());
    if (setup && std::exchange(shown_, setup).lock() != setup) {
        threshold_->setValue(setup->scenario.estimator.threshold);
    }
    tiles_->update();
}

QString AnswerPanel::alerts() const {
    const Snapshot& run = playback_.snapshot();
    QStringList lines;
    for (std::size_t i = 0; run.outlook && i < run.setup->scenario.control.alerts.size(); ++i) {
        if (const Alert& alert = run.setup->scenario.control.alerts[i]; run.alarms.isRaised(i)) {
            lines << tr("%1: %2").arg(oneLine(toQt(alert.name)), alertText(alert, run));
        }
    }
    return lines.join('\n');
}

QString AnswerPanel::headline() const {
    const Snapshot& run = playback_.snapshot();
    if (!run.setup) {
        const QString waiting = playback_.awaitsAFeed() ? tr("Waiting for the first counts…")
                                                        : tr("Preparing the crowds…");
        return playback_.failure() ? tr("This cannot be forecast yet") : waiting;
    }
    if (const QString answer = answerOf(run); !answer.isEmpty()) {
        return answer;
    }
    return playback_.isFinished() ? tr("Stopped before its first forecast") : tr("Looking ahead…");
}

QString AnswerPanel::basis() const {
    const Snapshot& run = playback_.snapshot();
    if (!run.setup) {
        return {};
    }
    if (run.setup->source == Source::Simulation) {
        return tr("One simulated crowd, with no forecast");
    }
    QStringList parts;
    if (run.feed && run.setup->isLive) {
        parts << tr("Live: the newest data is %1 old").arg(clockText(ageOf(*run.feed)));
    } else if (run.outlook) {
        const QString seen =
            run.first > 0 ? tr("From the counts up to %1") : tr("From %1 of counts");
        parts << (run.outlook->issued == 0 ? tr("Before any movement is seen")
                                           : seen.arg(clockText(run.outlook->issued)));
    }
    if (const auto t90 = run.setup->recording.reality.t90; t90 && !run.setup->isOpen) {
        parts << (run.setup->source == Source::Twin ? tr("truth %1") : tr("recorded %1"))
                     .arg(clockText(*t90));
    }
    if (const auto health = run.getDiagnostics();
        health && run.setup->options.method == Method::Paper) {
        parts << tr("%1 of %2 particles effective")
                     .arg(numberText(health->effectiveSampleSize),
                          numberText(run.setup->options.particles));
    }
    if (run.getDiagnostics() && run.setup->options.method == Method::Default) {
        parts << tr("misfit %1").arg(numberText(run.getDiagnostics()->normalizedResidual, 1));
    }
    if (const int passed = run.feed ? run.feed->late + run.feed->unreadable + run.feed->outside +
                                          run.feed->oversize + run.feed->tooFrequent
                                    : 0;
        passed > 0) {
        parts << tr("%1 rows passed over").arg(numberText(passed));
    }
    if (playback_.isBehind()) {
        parts << tr("keeping up with %1× real time at most").arg(numberText(run.realtimeFactor, 1));
    } else if (!playback_.isFinished() && run.now() == run.setup->observeUntil) {
        parts << tr("making the final forecast…");
    }
    return parts.join("  ·  ");
}

QString AnswerPanel::notice() const {
    const auto& outlook = playback_.snapshot().outlook;
    if (playback_.failure()) {
        return toQt(*playback_.failure());
    }
    if (const QString trouble = feedNotice(); !trouble.isEmpty()) {
        return trouble;
    }
    if (playback_.snapshot().isUnexplained()) {
        return tr("No simulated crowd explains the latest counts, so do not rely on this forecast. "
                  "Check the layout, the arrivals and the cameras.");
    }
    if (const QString surprise = surpriseText(playback_.snapshot()); !surprise.isEmpty()) {
        return surprise;
    }
    if (outlook && outlook->unfinished > 0 && !outlook->clearanceTime) {
        return tr("%1 of %2 simulated crowds stalled or met the time limit, so the real time may "
                  "be longer.")
            .arg(outlook->unfinished)
            .arg(outlook->members);
    }
    return {};
}

QString AnswerPanel::feedNotice() const {
    const Snapshot& run = playback_.snapshot();
    if (!run.feed || !run.setup->isLive) {
        return {};
    }
    if (!run.feed->isConnected) {
        return tr("The broker cannot be reached. Throng keeps trying.");
    }
    if (ageOf(*run.feed) > run.feed->patience) {
        return tr("No counts have come for %1. The forecast is as old.")
            .arg(clockText(ageOf(*run.feed)));
    }
    if (run.feed->isRetracing || run.feed->backlog > Alarms::calm) {
        return tr("Catching up. What is shown is %1 old.").arg(durationText(run.feed->backlog));
    }
    if (const QString faults = faultsText(*run.feed); !faults.isEmpty()) {
        return tr("Sensors that are not used: %1").arg(faults);
    }
    return run.feed->silentCameras > 0
               ? tr("Cameras that have gone silent: %1. What they saw counts as unseen.")
                     .arg(run.feed->silentCameras)
               : QString();
}

} // namespace throng
