#include "ui/live/chart_panel.h"

#include "ui/common/names.h"
#include "ui/common/text.h"
#include "ui/figures/export/export_dialog.h"
#include "ui/figures/reports/causes_picture.h"
#include "ui/figures/reports/measure_figures.h"
#include "ui/figures/reports/run_plots.h"
#include "ui/figures/reports/run_report.h"

#include <QEvent>
#include <QScrollArea>

namespace throng {

ChartPanel::ChartPanel(const Playback& playback)
    : playback_(playback), layout_(new QBoxLayout(QBoxLayout::LeftToRight, this)),
      causes_(new CausesView), learned_(new QStackedWidget), latents_(new ChartView),
      exits_(new ChartView), latentsCard_(new Card(tr("What the sensors tell"), learned_)),
      exitsCard_(new Card(tr("People out, by exit"), exits_)), choice_(new QComboBox),
      quantity_(new QComboBox) {
    auto* scrolling = new QScrollArea;
    scrolling->setWidget(causes_);
    scrolling->setWidgetResizable(true);
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scrolling->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    scrolling->setAccessibleName(tr("All causes"));
    learned_->addWidget(scrolling);
    learned_->addWidget(latents_);
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMinimumContentsLength(16);
    choice_->setAccessibleName(tr("The cause to show"));
    latentsCard_->addControl(choice_);
    layout_->setContentsMargins({});
    layout_->setSpacing(8);
    layout_->addWidget(latentsCard_, 1);

    layout_->addWidget(exitsCard_, 1);
    latentsCard_->addControl(
        exportButton(this, [this] { exportFigure(showsHealth() ? "health" : "latents"); }));
    quantity_->setObjectName("quantity");
    quantity_->addItems({tr("Exits"), tr("Queues"), tr("Waiting times")});
    quantity_->setAccessibleName(tr("The quantity to show"));
    quantity_->hide();
    exitsCard_->addControl(quantity_);
    connect(quantity_, &QComboBox::currentIndexChanged, this, &ChartPanel::redraw);
    auto* measures = new QToolButton;
    measures->setText(tr("Zones and gates…"));
    exitsCard_->addControl(measures);
    connect(measures, &QToolButton::clicked, this, [this] {
        exportFigure(playback_.snapshot().setup->scenario.site.zones.empty() ? "gates"
                                                                             : "speed-density");
    });
    connect(&playback, &Playback::snapshotChanged, measures, [this, measures] {
        const auto& setup = playback_.snapshot().setup;
        measures->setVisible(setup && hasMeasures(*setup));
    });
    measures->hide();
    exitsCard_->addControl(exportButton(this, [this] {
        const auto& setup = playback_.snapshot().setup;
        exportFigure(setup && setup->isOpen ? "people" : "exits");
    }));

    // Snapshots can come faster than anyone reads a chart.
    redrawSoon_.setSingleShot(true);
    redrawSoon_.setInterval(200);
    connect(&redrawSoon_, &QTimer::timeout, this, &ChartPanel::redraw);
    connect(choice_, &QComboBox::activated, this, &ChartPanel::redraw);
    connect(&playback, &Playback::snapshotChanged, this, [this] {
        if (!redrawSoon_.isActive()) {
            redrawSoon_.start();
        }
    });
    connect(&playback, &Playback::timeChanged, this, [this] {
        latents_->setCursorTime(std::floor(playback_.time()));
        exits_->setCursorTime(std::floor(playback_.time()));
    });
    redraw();
}

void ChartPanel::setStacked(bool stacked) {
    layout_->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void ChartPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        redrawSoon_.start();
    }
}

void ChartPanel::redraw() {
    const Snapshot& run = playback_.snapshot();
    const Theme& theme = Theme::current();
    if (!run.setup) {
        choice_->hide();
        causes_->setPicture({});
        latents_->setPlot({}, theme);
        exits_->setPlot({}, theme);
        return;
    }
    QStringList names{tr("All causes")};
    QStringList listed;
    for (const Latent& latent : run.setup->latents) {
        names << shownName(latent);
    }
    names << tr("Health");
    for (int i = 0; i < choice_->count(); ++i) {
        listed << choice_->itemText(i);
    }
    if (names != listed) {
        choice_->clear();
        choice_->addItems(names);
    }
    choice_->show();
    latentsCard_->setVisible(run.setup->source != Source::Simulation);
    latentsCard_->setTitle(showsHealth() ? tr("The filter's health") : tr("What the sensors tell"));
    learned_->setCurrentIndex(choice_->currentIndex() == 0 ? 0 : 1);
    if (const auto latent = chosenLatent()) {
        latents_->setPlot(latentPlot(run, theme, *latent), theme);
    } else if (showsHealth()) {
        latents_->setPlot(healthPlot(run, theme), theme);
    } else {
        causes_->setPicture(causesPicture(run));
    }
    redrawQuantity();
}

void ChartPanel::redrawQuantity() {
    const Snapshot& run = playback_.snapshot();
    const Theme& theme = Theme::current();
    const bool hasQueues = run.outlook && !run.outlook->zoneForecasts.empty() &&
                           !run.outlook->zoneForecasts.front().queueLengths.empty();
    quantity_->setVisible(hasQueues);
    if (hasQueues && quantity_->currentIndex() == 1) {
        exitsCard_->setTitle(tr("Queue ahead, by zone"));
        exits_->setPlot(
            plotZoneSeries(run, theme, &ZoneForecast::queueLengths, tr("people queueing")), theme);
    } else if (hasQueues && quantity_->currentIndex() == 2) {
        exitsCard_->setTitle(tr("Waiting time ahead, by zone"));
        exits_->setPlot(plotZoneSeries(run, theme, &ZoneForecast::waitingTimes, tr("seconds")),
                        theme);
    } else {
        exitsCard_->setTitle(run.setup->isOpen ? tr("Head count") : tr("People out, by exit"));
        exits_->setPlot(run.setup->isOpen ? headCountPlot(run, theme) : exitsPlot(run, theme),
                        theme);
    }
}

bool ChartPanel::showsHealth() const {
    return choice_->currentIndex() == choice_->count() - 1;
}

std::optional<std::size_t> ChartPanel::chosenLatent() const {
    const int chosen = choice_->currentIndex();
    return chosen > 0 && !showsHealth() ? std::optional<std::size_t>(chosen - 1) : std::nullopt;
}

void ChartPanel::exportFigure(const QString& kind) {
    if (playback_.snapshot().setup) {
        ExportDialog::openOn(reportOf(playback_.snapshot(), {.latent = chosenLatent()}), kind, {},
                             this);
    }
}

} // namespace throng
