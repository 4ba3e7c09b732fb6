#include "ui/live/map_view.h"

#include "ui/common/widgets.h"

#include <QMouseEvent>

namespace throng {

MapView::MapView(const Playback& playback, MapKind kind) : playback_(playback), layer_{kind} {
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setMinimumSize(160, 70);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&playback, &Playback::snapshotChanged, this, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::timeChanged, this, [this] {
        // Only people move between whole seconds.
        if (layer_.kind == MapKind::People ||
            static_cast<int>(playback_.time()) != paintedSecond_) {
            update();
        }
    });
}

void MapView::setLayer(MapLayer layer) {
    layer_ = layer;
    update();
}

void MapView::setExploded(bool exploded) {
    exploded_ = exploded;
    setZoom({});
}

const ExplodedView* MapView::explodedView() const {
    const auto& setup = playback_.snapshot().setup;
    if (!exploded_ || !setup || setup->plane.patches.empty()) {
        return nullptr;
    }
    auto& [madeFor, view] = view_;
    return std::exchange(madeFor, setup) == setup && view ? &*view : &view.emplace(setup->plane);
}

void MapView::setZoom(Zoom zoom) {
    zoom_ = zoom;
    update();
}

void MapView::setMark(std::optional<Point> place) {
    mark_ = place;
    update();
}

MapFrame MapView::wholeFrame() const {
    const auto& setup = playback_.snapshot().setup;
    const Box flat = setup ? boundsToShow(setup->plane, setup->floor) : Box{{0, 0}, {1, 1}};
    MapFrame whole =
        MapFrame::fitting(explodedView() ? explodedView()->bounds() : flat,
                          QRectF(rect()).adjusted(8, 18, -8, height() > 220 ? -20 : -4));
    whole.pixels = rect();
    return whole;
}

MapFrame MapView::frame() const {
    MapFrame shown = wholeFrame();
    shown.scale *= zoom_.factor;
    shown.centre += zoom_.shift;
    return shown;
}

void MapView::announce(const MapFrame& changed) {
    const MapFrame whole = wholeFrame();
    emit zoomed(changed.scale < whole.scale
                    ? Zoom()
                    : Zoom{changed.scale / whole.scale, changed.centre - whole.centre});
}

QString MapView::whyEmpty() const {
    const Snapshot& run = playback_.snapshot();
    const auto second = static_cast<int>(playback_.time());
    if (layer_.kind == MapKind::People) {
        return {};
    }
    if (layer_.kind == MapKind::Counts) {
        const QString reason = second > run.now() ? tr("Not observed") : tr("No frame came");
        return run.frameAt(second) ? QString() : reason;
    }
    return run.densityAt(playback_.time()) || run.outlook ? QString() : tr("No forecast yet");
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.solid);
    const Snapshot& run = playback_.snapshot();
    if (!run.setup) {
        return;
    }
    paintedSecond_ = static_cast<int>(playback_.time());
    const MapFrame shown = frame();
    MapPainter map(painter, shown, theme);
    if (const ExplodedView* view = explodedView()) {
        view->paint(painter, shown, theme, run, playback_.time(), layer_);
    } else {
        map.run(run, playback_.time(), layer_);
        map.exitNames(run.setup->plane);
    }
    map.scaleBar();
    if (const QString reason = whyEmpty(); !reason.isEmpty()) {
        map.label(rect().center(), reason, theme.ink);
    }
    if (mark_) {
        painter.setPen(QPen(theme.accent, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(shown.toPixel(*mark_), 5, 5);
    }
    paintFocus(painter, *this);
}

void MapView::wheelEvent(QWheelEvent* event) {
    MapFrame changed = frame();
    changed.zoomAbout(event->position(), std::pow(1.0015, event->angleDelta().y()));
    announce(changed);
}

void MapView::mousePressEvent(QMouseEvent* event) {
    lastPointer_ = event->position();
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton) {
        MapFrame changed = frame();
        changed.panBy(event->position() - std::exchange(lastPointer_, event->position()));
        announce(changed);
    }
    emit pointedAt(explodedView() ? std::nullopt
                                  : std::optional(frame().toWorld(event->position())));
}

void MapView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    emit zoomed({});
}

void MapView::leaveEvent(QEvent* /*event*/) {
    emit pointedAt(std::nullopt);
}

void MapView::keyPressEvent(QKeyEvent* event) {
    constexpr double pixels = 40;
    const std::map<int, double> zooms{
        {Qt::Key_Plus, 1.4}, {Qt::Key_Equal, 1.4}, {Qt::Key_Minus, 1 / 1.4}, {Qt::Key_0, 0}};
    MapFrame changed = frame();
    if (const auto arrow = arrowOf(event->key())) {
        changed.centre += *arrow * (pixels / changed.scale);
    } else if (zooms.contains(event->key())) {
        changed.scale = std::min(changed.scale * zooms.at(event->key()), MapFrame::largestScale);
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    announce(changed);
}

} // namespace throng
