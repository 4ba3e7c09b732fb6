#include "ui/live/wall_view.h"

#include "ui/common/text.h"
#include "ui/figures/drawing/map_painter.h"

#include <QKeyEvent>

namespace throng {
namespace {

using Urgency = WallBoard::Urgency;

constexpr QColor alarm(0xC6, 0x28, 0x20);
constexpr QColor caution(0xFF, 0xC1, 0x2E);
/// In the run's seconds.
constexpr int adviceLasts = 60;

QColor colourOf(Urgency urgency) {
    const std::array colours{Theme::dark().muted, caution, QColor(0xFF, 0x5A, 0x4E)};
    return colours.at(static_cast<std::size_t>(urgency));
}

QRectF takeTop(QRectF& room, double height, double gap) {
    const QRectF top(room.topLeft(), QSizeF(room.width(), height));
    room.setTop(top.bottom() + gap);
    return top;
}

QRectF takeBottom(QRectF& room, double height, double gap) {
    const QRectF bottom(room.left(), room.bottom() - height, room.width(), height);
    room.setBottom(bottom.top() - gap);
    return bottom;
}

QRectF partOf(const QRectF& area, double from, double until) {
    return {area.left() + from * area.width(), area.top(), (until - from) * area.width(),
            area.height()};
}

} // namespace

WallView::WallView(const Playback& playback, QWidget* parent)
    : QWidget(parent, Qt::Window), playback_(playback) {
    setWindowTitle(tr("Wall view"));
    setAttribute(Qt::WA_DeleteOnClose);
    // Once a second, since figures that change faster cannot be read, and data ages without news.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &WallView::refresh);
    timer->start(1000);
    refresh();
}

void WallView::refresh() {
    board_ = boardOf(playback_);
    const int now = playback_.snapshot().now();
    const bool isOld = !advisedAt_ || std::abs(now - *advisedAt_) >= adviceLasts;
    if (!board_.alerts.empty() && isOld && !job_.isBusy()) {
        seekAdvice();
    } else if (board_.alerts.empty() && isOld) {
        advice_.reset();
    }
    update();
}

void WallView::seekAdvice() {
    if (!playback_.posterior()) {
        return;
    }
    advisedAt_ = playback_.snapshot().now();
    job_.start(
        [posterior = playback_.posterior(),
         allowed =
             playback_.snapshot().setup->scenario.control.allowed](const std::stop_token& stop) {
            return advise(*posterior, allowed, Objective::PeakDensity, stop).front();
        },
        [this, from = *advisedAt_](const Advice& best) {
            advice_ = best;
            adviceFrom_ = from;
            update();
        });
}

void WallView::write(QPainter& painter, const QRectF& area, const QString& text, double size,
                     const QColor& colour, Qt::Alignment alignment) const {
    QFont large = font();
    large.setWeight(size >= 4 ? QFont::Bold : QFont::Normal);
    large.setPixelSize(std::max(qRound(size * unit()), 1));
    const double fit =
        0.98 * area.width() / std::max(QFontMetricsF(large).horizontalAdvance(text), 1.0);
    large.setPixelSize(std::max(static_cast<int>(size * unit() * std::clamp(fit, 0.6, 1.0)), 1));
    painter.setFont(large);
    painter.setPen(colour);
    painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(large).elidedText(text, Qt::ElideRight, area.width()));
}

void WallView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), Theme::dark().window);
    const double margin = 2 * unit();
    QRectF room = QRectF(rect()).adjusted(margin, margin / 2, -margin, -margin / 2);
    paintHeader(painter, room);
    paintBanners(painter, room);
    const QRectF footer = takeBottom(room, 4 * unit(), unit() / 2);
    write(painter, partOf(footer, 0, 0.75), board_.sensors, 3.2, caution);
    write(painter, partOf(footer, 0.75, 1), tr("A: advice    Esc: leave"), 2, Theme::dark().muted,
          Qt::AlignRight);
    paintAdvice(painter, room);
    paintZones(painter, partOf(room, 0.62, 1));
    paintMap(painter, partOf(room, 0, 0.6));
}

void WallView::paintHeader(QPainter& painter, QRectF& room) const {
    const QRectF header = takeTop(room, 7 * unit(), unit());
    write(painter, partOf(header, 0, 0.5), board_.venue, 4.4, Theme::dark().ink);
    write(painter, partOf(header, 0.5, 1), board_.source, 4.4,
          board_.isLive && board_.doubt.isEmpty() ? Theme::dark().ink : caution, Qt::AlignRight);
}

void WallView::paintBanners(QPainter& painter, QRectF& room) const {
    constexpr qsizetype most = 3;
    const auto banner = [&](const QColor& ground) {
        const QRectF area = takeTop(room, 10 * unit(), unit());
        painter.setPen(Qt::NoPen);
        painter.setBrush(ground);
        painter.drawRoundedRect(area, unit(), unit());
        return area.adjusted(2 * unit(), 0, -2 * unit(), 0);
    };
    if (!board_.doubt.isEmpty()) {
        write(painter, banner(caution), board_.doubt, 5.5, Qt::black);
    } else if (board_.alerts.empty()) {
        write(painter, banner(Theme::dark().surface), board_.quiet, 5.5, Theme::dark().muted);
    }
    // From here on, old figures must not pass for new ones.
    painter.setOpacity(board_.doubt.isEmpty() ? 1 : 0.5);
    for (qsizetype i = 0; i < std::min(board_.alerts.size(), most); ++i) {
        const QRectF area = banner(board_.alerts[i].isEasing ? alarm.darker(220) : alarm);
        const qsizetype more = i + 1 == most ? board_.alerts.size() - most : 0;
        write(painter, partOf(area, 0, 0.36), board_.alerts[i].name, 6, Qt::white);
        write(painter, partOf(area, 0.38, 1),
              more > 0 ? tr("and %1 more alerts").arg(more) : board_.alerts[i].text, 5, Qt::white,
              Qt::AlignRight);
    }
}

void WallView::paintAdvice(QPainter& painter, QRectF& room) const {
    if (!advice_ && !job_.isBusy()) {
        return;
    }
    const Theme& theme = Theme::dark();
    QRectF area = takeBottom(room, 12 * unit(), unit());
    painter.setPen(Qt::NoPen);
    painter.setBrush(mixed(theme.surface, theme.accent, 0.22));
    painter.drawRoundedRect(area, unit(), unit());
    area.adjust(2 * unit(), unit() / 2, -2 * unit(), -unit() / 2);
    // Under a red alert, "Do nothing" would be read as an order.
    if (!advice_ || advice_->intervention.isNone()) {
        write(painter, area,
              advice_ ? tr("No advice: none of the changes that were tried clearly helps.")
                      : tr("Looking for advice…"),
              3.8, theme.muted);
        return;
    }
    write(painter, takeTop(area, 6.5 * unit(), 0),
          tr("Advice: %1").arg(oneLine(toQt(wordsFor(advice_->intervention)))), 4.6, theme.ink);
    write(painter, partOf(area, 0, 0.8), toQt(advice_->gain()).replace('\n', ' '), 3, theme.ink);
    write(painter, partOf(area, 0.8, 1),
          tr("from %1 ago").arg(durationText(playback_.snapshot().now() - adviceFrom_)), 3,
          theme.muted, Qt::AlignRight);
}

void WallView::paintZones(QPainter& painter, QRectF room) const {
    const Theme& theme = Theme::dark();
    write(painter, takeTop(room, 7 * unit(), 0), board_.answer, 6, theme.ink);
    write(painter, takeTop(room, 5 * unit(), unit()), board_.band, 3.6, theme.muted);
    if (!board_.zones.empty()) {
        write(painter, takeTop(room, 4 * unit(), 0), tr("Chance of crowding"), 2.8, theme.muted,
              Qt::AlignRight);
    }
    for (qsizetype left = board_.zones.size(); const WallBoard::Row& zone : board_.zones) {
        if (room.height() < (left-- > 1 ? 12 : 9) * unit()) {
            write(painter, takeTop(room, 3 * unit(), 0), Words::tr("+%1 more").arg(left + 1), 2.5,
                  theme.muted);
            break;
        }
        const QRectF line = takeTop(room, 5 * unit(), 0);
        const QColor ink = zone.urgency == Urgency::Calm ? theme.ink : colourOf(zone.urgency);
        write(painter, partOf(line, 0, 0.74), zone.name, 4, ink);
        write(painter, partOf(line, 0.74, 1), percentText(zone.chance), 4.4, ink, Qt::AlignRight);
        write(painter, takeTop(room, 3 * unit(), unit() / 3), zone.limit, 2.5, theme.muted);
        const QRectF bar = takeTop(room, 0.7 * unit(), unit());
        painter.fillRect(bar, theme.rule);
        painter.fillRect(partOf(bar, 0, zone.chance), colourOf(zone.urgency));
    }
}

void WallView::paintMap(QPainter& painter, QRectF room) const {
    const Snapshot& run = playback_.snapshot();
    if (!run.setup || run.nowcasts.empty()) {
        return;
    }
    const Theme& theme = Theme::dark();
    const Site& plane = run.setup->plane;
    QFont names = font();
    names.setPixelSize(std::max(qRound(2.2 * unit()), 1));
    painter.setFont(names);
    paintColourBar(painter, partOf(takeBottom(room, 4.5 * unit(), unit()), 0.25, 0.75), theme,
                   Scale::Density);
    painter.setClipRect(room);
    MapFrame frame = MapFrame::fitting(boundsToShow(plane, run.setup->floor),
                                       room.adjusted(unit(), unit(), -unit(), -unit()));
    frame.pixels = room;
    MapPainter map(painter, frame, theme);
    map.run(run, run.now(), {});
    map.exitNames(plane);
    for (auto zone = board_.zones.rbegin();
         zone != board_.zones.rend() && zone->zone < plane.zones.size(); ++zone) {
        const QPainterPath outline = frame.pathOf(plane.zones[zone->zone].shape);
        painter.strokePath(outline, QPen(colourOf(zone->urgency),
                                         unit() * (zone->urgency == Urgency::Calm ? 0.15 : 0.5)));
        if (zone->urgency != Urgency::Calm) {
            map.label(
                {outline.boundingRect().center().x(), outline.boundingRect().top() - 2 * unit()},
                zone->name, colourOf(zone->urgency));
        }
    }
}

void WallView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape || event->key() == Qt::Key_F11) {
        close();
    } else if (event->key() == Qt::Key_A) {
        seekAdvice();
        update();
    }
}

void WallView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    close();
}

} // namespace throng
