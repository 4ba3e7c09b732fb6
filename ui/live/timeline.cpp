#include "ui/live/timeline.h"

#include "ui/common/text.h"
#include "ui/figures/drawing/chart.h"

#include <QMouseEvent>
#include <QPainter>

namespace throng {

Timeline::Timeline(Playback& playback) : playback_(playback) {
    setFixedHeight(2 * fontMetrics().height() + 8);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Timeline"));
    setCursor(Qt::PointingHandCursor);
    connect(&playback, &Playback::snapshotChanged, this, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
}

QRectF Timeline::track() const {
    const double left = 4.6 * fontMetrics().height();
    return {left, 3, width() - left - 20, fontMetrics().height() + 2.0};
}

double Timeline::span() const {
    const Snapshot& run = playback_.snapshot();
    return run.setup ? std::max(run.end() - run.first, 1) : 60;
}

double Timeline::xOf(double time) const {
    return track().left() +
           track().width() * std::clamp((time - playback_.snapshot().first) / span(), 0.0, 1.0);
}

void Timeline::paintStretches(QPainter& painter) const {
    const Theme& theme = Theme::current();
    const Snapshot& run = playback_.snapshot();
    const auto partOf = [this](double from, double until) {
        return QRectF(QPointF(xOf(from), track().top()), QPointF(xOf(until), track().bottom()));
    };
    const auto name = [&](double from, double until, const QColor& ink, const QString& text) {
        if (partOf(from, until).width() > fontMetrics().horizontalAdvance(text) + 16) {
            painter.setPen(ink);
            painter.drawText(partOf(from, until).adjusted(8, 0, 0, 0), Qt::AlignVCenter, text);
        }
    };
    const double now = run.now();
    const double end = run.outlook && run.setup->isOpen ? run.outlook->end() : run.first + span();
    const Estimate t90 =
        (run.outlook ? run.outlook->t90 : std::nullopt).value_or(Estimate{end, end, end});
    painter.fillRect(partOf(0, now), theme.accent);
    painter.fillRect(partOf(now, end), mixed(theme.window, theme.accent, 0.16));
    painter.fillRect(partOf(t90.p05, t90.p95), withAlpha(theme.accent, 0.28));
    name(0, now, theme.onAccent, tr("Observed"));
    name(now, t90.p95 > now ? t90.p05 : end, theme.ink, tr("Forecast"));
    name(std::max(t90.p05, now), t90.p95, theme.ink, tr("90% out"));
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    const Snapshot& run = playback_.snapshot();
    const QRectF bar = track();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(bar, theme.rule);
    if (!run.setup) {
        return;
    }
    if (run.setup->source != Source::Simulation) {
        paintStretches(painter);
    }
    painter.setPen(theme.muted);
    const int step = clockStep(span(), bar.width() / 80);
    for (int tick = (run.first + step - 1) / step * step; tick <= run.first + span();
         tick += step) {
        painter.drawText(QRectF(xOf(tick) - 40, bar.bottom() + 2, 80, 30), Qt::AlignHCenter,
                         clockText(tick));
    }
    painter.setPen(QPen(hasFocus() ? theme.accent : theme.surface, 1.5));
    painter.setBrush(theme.ink);
    painter.drawRoundedRect(QRectF(xOf(playback_.time()) - 3, bar.top() - 2.5, 6, bar.height() + 5),
                            3, 3);

    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.4);
    large.setWeight(QFont::DemiBold);
    painter.setFont(large);
    painter.setPen(theme.ink);
    painter.drawText(QRectF(2, bar.top() - 5, bar.left(), bar.height() + 10), Qt::AlignVCenter,
                     clockText(std::floor(playback_.time())));
}

void Timeline::scrubTo(double time) {
    playback_.pause();
    playback_.seek(time);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    scrubTo(playback_.snapshot().first +
            std::round((event->position().x() - track().left()) / track().width() * span()));
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    const double now = std::floor(playback_.time());
    const std::map<int, double> targets{{Qt::Key_Left, now - 1},
                                        {Qt::Key_Right, now + 1},
                                        {Qt::Key_PageDown, now - 10},
                                        {Qt::Key_PageUp, now + 10},
                                        {Qt::Key_Home, 0},
                                        {Qt::Key_End, playback_.snapshot().first + span()}};
    if (targets.contains(event->key())) {
        scrubTo(targets.at(event->key()));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace throng
