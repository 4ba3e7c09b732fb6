#include "ui/editor/canvas.h"

#include "core/edit/storey_editing.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/drawing/site_painter.h"

namespace throng {

Canvas::Canvas(Document& document, const LivePreview& preview)
    : document_(document), preview_(preview) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(300, 200);
    setAccessibleName(tr("Plan"));
    connect(&document, &Document::changed, this, [this] {
        // An undo in the middle of a drag may take away what is being dragged.
        if (tool_ && tool_->isBusy()) {
            tool_->cancel();
        }
        invalidate();
    });
    connect(&document, &Document::marksChanged, this, &Canvas::invalidate);
    connect(&document, &Document::storeyChanged, this, &Canvas::invalidate);
    connect(&preview, &LivePreview::updated, this, &Canvas::invalidate);
    connect(&document, &Document::draftChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::selectionChanged, this, &Canvas::afterInput);
    connect(&document, &Document::wasReset, this, &Canvas::fit);
}

void Canvas::setTool(std::unique_ptr<Tool> tool) {
    if (tool_) {
        tool_->cancel();
    }
    setCursor(Qt::CrossCursor);
    tool_ = std::move(tool);
    afterInput();
}

void Canvas::showBox(const Box& box) {
    frame_ = MapFrame::fitting(box, QRectF(rect()).adjusted(30, 30, -30, -30));
    frame_.pixels = rect();
    viewChanged();
}

void Canvas::fit() {
    const Box all = boundsOf(document_.site());
    showBox(all.empty() ? Box{{0, 0}, {36, 24}} : all.grown(0.5));
    fitted_ = true;
}

void Canvas::zoom(double factor, std::optional<QPointF> about) {
    frame_.zoomAbout(about.value_or(frame_.pixels.center()), factor);
    viewChanged();
}

void Canvas::reveal(Point place) {
    if (!frame_.pixels.adjusted(20, 20, -20, -20).contains(frame_.toPixel(place))) {
        frame_.centre = place;
        viewChanged();
    }
}

void Canvas::showWays(bool shown) {
    waysShown_ = shown;
    invalidate();
}

void Canvas::showDistances(bool shown) {
    distancesShown_ = shown;
    invalidate();
}

void Canvas::viewChanged() {
    fitted_ = false;
    invalidate();
    afterInput();
}

void Canvas::invalidate() {
    still_ = {};
    update();
}

void Canvas::afterInput() {
    const Point place = frame_.toWorld(lastPixel_);
    emit statusChanged(tool_ ? tool_->hint() : QString(),
                       tr("x %1, y %2  ·  grid %3 m")
                           .arg(numberText(place.x, 2), numberText(place.y, 2),
                                shortNumberText(gridStep(frame_.scale))));
    update();
}

SnapRules Canvas::snapRules(const Pointer& pointer, std::optional<Point> anchor) const {
    if (pointer.modifiers.testFlag(Qt::ControlModifier)) {
        return {.corners = false, .edges = false};
    }
    const bool angles = snapChoices_.angles != pointer.modifiers.testFlag(Qt::ShiftModifier);
    return {reach / frame_.scale, snapChoices_.grid ? gridStep(frame_.scale) : 0,
            snapChoices_.corners, snapChoices_.edges, angles ? anchor : std::nullopt};
}

void Canvas::paintTag(QPainter& painter, QPointF pixel, const QString& text) const {
    QRectF box(0, 0, fontMetrics().horizontalAdvance(text) + 12, fontMetrics().height() + 2);
    box.moveCenter(pixel);
    box.moveLeft(std::max(std::min(box.left(), width() - box.width()), 0.0));
    box.moveTop(std::max(std::min(box.top(), height() - box.height()), 0.0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(Theme::current().accent);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(Theme::current().onAccent);
    painter.drawText(box, Qt::AlignCenter, text);
}

/// Or the one above, if this is the lowest: stairs must be drawn to something.
void Canvas::paintStoreyBelow(QPainter& painter) const {
    const Site& site = document_.committed()->site;
    const std::size_t own = document_.storey();
    if (const auto other =
            storeyBelow(site, own) ? storeyBelow(site, own) : storeyAbove(site, own)) {
        SitePainter faint(painter, frame_, site, preview_.preview(), *other);
        for (const ElementRef ref : allElements(site)) {
            if (isOn(site, ref, *other) && !isOn(site, ref, own)) {
                faint.trace(ref);
            }
        }
    }
}

void Canvas::paintScene(QPainter& painter, const Selection& without) const {
    const Scenario& scenario = *document_.committed();
    SitePainter site(painter, frame_, scenario.site, preview_.preview(), document_.storey());
    std::vector<ElementRef> shown = allElements(scenario.site);
    std::erase_if(shown,
                  [&](ElementRef ref) { return without.contains(ref) || !document_.isShown(ref); });
    const auto aboveFloors =
        std::ranges::find_if(shown, [](ElementRef ref) { return ref.part != Part::Floor; });

    painter.fillRect(rect(), Theme::current().solid);
    std::for_each(shown.begin(), aboveFloors,
                  [&](ElementRef ref) { site.rim(scenario.site.floors[ref.index]); });
    std::for_each(shown.begin(), aboveFloors, [&site](ElementRef ref) { site.element(ref); });
    if (const auto& background = backgroundOf(scenario, document_.storey())) {
        site.background(*background, preview_.background());
    }
    paintStoreyBelow(painter);
    if (distancesShown_) {
        site.distances();
    } else {
        site.grid();
    }
    std::for_each(aboveFloors, shown.end(), [&site](ElementRef ref) { site.element(ref); });
    if (waysShown_) {
        site.ways();
    }
    std::ranges::for_each(shown, [&site](ElementRef ref) { site.name(ref); });
    site.problemPlaces();
    MapPainter(painter, frame_, Theme::current()).scaleBar();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    const bool dragging = document_.hasDraft();
    if (still_.isNull() || stillHasSelection_ == dragging) {
        still_ = QPixmap(size() * devicePixelRatio());
        still_.setDevicePixelRatio(devicePixelRatio());
        stillHasSelection_ = !dragging;
        QPainter painter(&still_);
        painter.setFont(font());
        paintScene(painter, dragging ? document_.selection() : Selection());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, still_);
    SitePainter site(painter, frame_, document_.site(), preview_.preview(), document_.storey());
    // Outlines are slow to draw, and a moving selection shows itself.
    const bool outlined = !dragging || document_.selection().size() < 100;
    for (const ElementRef ref : document_.selection()) {
        if (dragging) {
            painter.setOpacity(ref.part == Part::Floor ? 0.45 : 1);
            site.element(ref);
            painter.setOpacity(1);
        }
        if (outlined) {
            site.outline(ref);
        }
    }
    if (tool_) {
        tool_->paint(painter);
    }
    if (isSteered_ && hasFocus()) {
        constexpr double arm = 10;
        painter.setPen(QPen(Theme::current().ink, 1.5));
        painter.drawLine(lastPixel_ - QPointF(arm, 0), lastPixel_ + QPointF(arm, 0));
        painter.drawLine(lastPixel_ - QPointF(0, arm), lastPixel_ + QPointF(0, arm));
    }
    paintFocus(painter, *this);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    frame_.pixels = rect();
    if (fitted_) {
        fit();
    }
    invalidate();
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && tool_ && tool_->isBusy()) {
        event->setAccepted(
            !static_cast<QKeyEvent*>(event)->modifiers().testFlag(Qt::ControlModifier));
        return true;
    }
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        invalidate();
    }
    return QWidget::event(event);
}

Pointer Canvas::pointerOf(const QSinglePointEvent& event) const {
    return {event.position(), frame_.toWorld(event.position()), event.modifiers()};
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    lastPixel_ = event->position();
    fitted_ = false;
    if (event->button() == Qt::LeftButton) {
        tool_->press(pointerOf(*event));
    }
    afterInput();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    isSteered_ = false;
    const QPointF shift = event->position() - std::exchange(lastPixel_, event->position());
    if (event->buttons().testAnyFlags(Qt::MiddleButton | Qt::RightButton)) {
        frame_.panBy(shift);
        viewChanged();
    } else {
        tool_->move(pointerOf(*event));
    }
    afterInput();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        tool_->release(pointerOf(*event));
    }
    afterInput();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        tool_->doubleClick(pointerOf(*event));
    }
    afterInput();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
    afterInput();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        if (!tool_->key(*event)) {
            steer(*event);
        }
    } else if (tool_->isBusy()) {
        tool_->cancel();
    } else {
        emit toolDismissed();
    }
    afterInput();
}

double Canvas::keyStep(const QKeyEvent& event) const {
    return gridStep(frame_.scale) * (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1);
}

void Canvas::steer(const QKeyEvent& event) {
    const auto arrow = arrowOf(event.key());
    if (!arrow && event.key() != Qt::Key_Space) {
        return;
    }
    const Point from = lastPixel_.isNull() ? frame_.centre : frame_.toWorld(lastPixel_);
    const SnapRules onGrid{.grid = gridStep(frame_.scale)};
    const Point place =
        Snapper().snap(from + arrow.value_or(Point()) * keyStep(event), onGrid).point;
    reveal(place);
    lastPixel_ = frame_.toPixel(place);
    isSteered_ = true;
    fitted_ = false;
    const Pointer pointer{lastPixel_, place, {}};
    tool_->move(pointer);
    if (!arrow) {
        tool_->press(pointer);
        tool_->release(pointer);
    }
}

} // namespace throng
