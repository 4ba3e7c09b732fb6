#include "ui/live/map_panel.h"

#include "core/scenario/storeys.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/figures/export/export_dialog.h"
#include "ui/figures/reports/run_report.h"

namespace throng {
namespace {

class ColourBar : public QWidget {
public:
    explicit ColourBar(bool ofChance) : ofChance_(ofChance) {
        setFixedSize(ofChance ? 250 : 280, fontMetrics().height() + 11);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintColourBar(painter, rect(), Theme::current(),
                       ofChance_ ? Scale::Chance : Scale::Density);
    }

private:
    bool ofChance_;
};

auto entryAt(const auto& entries, int cell) {
    using Entry = std::ranges::range_value_t<decltype(entries)>;
    const auto found = std::ranges::lower_bound(entries, cell, {}, &Entry::cell);
    return found != entries.end() && found->cell == cell ? *found : Entry{};
}

} // namespace

MapPanel::MapPanel(const Playback& playback)
    : playback_(playback), maps_(new QBoxLayout(QBoxLayout::LeftToRight)), layer_(new QComboBox),
      threshold_(new QSpinBox), chanceBar_(new ColourBar(true)), values_(plainLabel({}, "muted")) {
    addMap(MapKind::People, tr("Truth"));
    addMap(MapKind::Counts, tr("Camera counts"));
    addMap(MapKind::Mean, tr("Estimate"));

    layer_->addItems({tr("Density"), tr("Spread"), tr("Chance of")});
    layer_->setAccessibleName(tr("What the ensemble's map shows"));
    threshold_->setRange(1, DensityCell::levels);
    threshold_->setValue(MapLayer().threshold);
    threshold_->setPrefix("≥ ");
    threshold_->setSuffix(tr(" /m²"));
    cards_.back()->addControl(layer_);
    cards_.back()->addControl(threshold_);
    for (std::size_t map = 0; map < cards_.size(); ++map) {
        cards_[map]->addControl(exportButton(this, [this, map] {
            if (playback_.snapshot().setup) {
                ExportDialog::openOn(reportOf(playback_.snapshot(), {threshold_->value()}),
                                     exploded_->isVisible() && exploded_->isChecked()
                                         ? "building"
                                         : figureKindOf(views_[map]->layer().kind),
                                     playback_.time(), this);
            }
        }));
    }
    connect(layer_, &QComboBox::currentIndexChanged, this, &MapPanel::showLayer);
    connect(threshold_, &QSpinBox::valueChanged, this, &MapPanel::showLayer);

    auto* explode = new QAction(icon("storey"), tr("Exploded view"), this);
    explode->setObjectName("exploded");
    explode->setCheckable(true);
    connect(explode, &QAction::toggled, this, [this](bool on) {
        std::ranges::for_each(views_, [on](MapView* view) { view->setExploded(on); });
    });
    exploded_ = buttonFor(explode, Qt::ToolButtonTextBesideIcon);
    exploded_->hide();

    values_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* footer = new QHBoxLayout;
    footer->addWidget(exploded_, 0, Qt::AlignTop);
    footer->addWidget(values_, 1, Qt::AlignTop);
    footer->addWidget(chanceBar_);
    footer->addWidget(new ColourBar(false));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(maps_, 1);
    layout->addLayout(footer);
    maps_->setSpacing(8);

    for (const auto signal : {&Playback::snapshotChanged, &Playback::timeChanged}) {
        connect(&playback, signal, this, &MapPanel::showTitles);
        connect(&playback, signal, this, &MapPanel::showValues);
    }
    showLayer();
}

void MapPanel::addMap(MapKind kind, const QString& title) {
    auto* view = views_.emplace_back(new MapView(playback_, kind));
    view->setAccessibleName(title);
    Card* card = cards_.emplace_back(new Card(title, view));
    card->setTitleHeight(layer_->sizeHint().height());
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    maps_->addWidget(card, 1);
    connect(view, &MapView::zoomed, this, [this](Zoom zoom) {
        for (MapView* each : views_) {
            each->setZoom(zoom);
        }
    });
    connect(view, &MapView::pointedAt, this, [this, view](std::optional<Point> place) {
        pointer_ = place;
        for (MapView* each : views_) {
            each->setMark(each == view ? std::nullopt : place);
        }
        showValues();
    });
}

void MapPanel::setStacked(bool stacked) {
    maps_->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

MapLayer MapPanel::ensembleLayer() const {
    constexpr std::array kinds{MapKind::Mean, MapKind::Spread, MapKind::Chance};
    return {kinds.at(layer_->currentIndex()), threshold_->value()};
}

void MapPanel::showLayer() {
    views_.back()->setLayer(ensembleLayer());
    threshold_->setVisible(ensembleLayer().kind == MapKind::Chance);
    chanceBar_->setVisible(ensembleLayer().kind == MapKind::Chance);
    showValues();
}

void MapPanel::showTitles() {
    const Snapshot& run = playback_.snapshot();
    if (!run.setup) {
        std::ranges::for_each(views_, [](MapView* view) { view->setZoom({}); });
        return;
    }
    exploded_->setVisible(!run.setup->plane.patches.empty());
    const auto second = static_cast<int>(playback_.time());
    const std::vector<int>& backlog = run.setup->recording.reality.backlog;
    const int waiting = second < std::ssize(backlog) ? backlog[second] : 0;
    const QString truth =
        run.setup->source == Source::Recording ? tr("Recorded people") : tr("Simulated truth");
    cards_.front()->setTitle(
        waiting > 0 ? tr("%1 · %2 waiting to come in").arg(truth, numberText(waiting)) : truth);
    cards_.back()->setTitle(second > run.now()
                                ? tr("Forecast, %1 ahead").arg(clockText(second - run.now()))
                                : tr("Estimate"));
    cards_.front()->setVisible(!run.setup->recording.reality.people.empty());
    cards_.back()->setVisible(run.setup->source != Source::Simulation);
}

void MapPanel::showValues() {
    const Snapshot& run = playback_.snapshot();
    const auto cell = run.setup && pointer_ ? run.setup->grid.find(*pointer_) : std::nullopt;
    if (!cell) {
        values_->setText(tr("Scroll to zoom, drag to pan, double-click to fit."));
        return;
    }
    const Point place = placeOf(run.setup->plane, *pointer_).point;
    QStringList parts{tr("x %1 m, y %2 m").arg(numberText(place.x, 1), numberText(place.y, 1))};
    const CellView view = run.setup->view[*cell];
    const DensityFrame* frame = run.frameAt(static_cast<int>(playback_.time()));
    if (frame && view == CellView::Seen && !std::isnan(entryAt(*frame, *cell).count)) {
        parts << tr("counted %1").arg(shortNumberText(entryAt(*frame, *cell).count, 1));
    }
    if (const DensityMap* map = run.densityAt(playback_.time()); map && view != CellView::NoFloor) {
        const DensityCell here = entryAt(*map, *cell);
        parts << (ensembleLayer().kind == MapKind::Chance
                      ? tr("chance %1%")
                            .arg(numberText(100 * here.chanceOfReaching(threshold_->value())))
                      : tr("expected %1 ± %2 people/m²")
                            .arg(numberText(here.mean, 1), numberText(here.spread, 1)));
    }
    values_->setText(parts.join("  ·  "));
}

} // namespace throng
