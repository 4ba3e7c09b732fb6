#include "ui/figures/drawing/colour_scale.h"

#include "ui/common/text.h"
#include "ui/figures/drawing/figure.h"
#include "ui/figures/drawing/sensor_marks.h"

namespace throng {
namespace {

Interval rangeOf(Scale scale) {
    constexpr std::array<Interval, 8> ranges{
        {{0, 6}, {0, 1}, {-2, 2}, {0, 1}, {0, 1}, {0, 5}, {0.6, 1.4}, {0, 1}}};
    return ranges.at(static_cast<std::size_t>(scale));
}

QString unitOf(Scale scale) {
    const std::array units{Words::tr("people/m²"),
                           Words::tr("chance"),
                           Words::tr("error, people/m²"),
                           Words::tr("of the best spot"),
                           Words::tr("of the most tracks"),
                           Words::tr("level of service"),
                           Words::tr("ratio"),
                           Words::tr("counted, of 1 person/m²")};
    return units.at(static_cast<std::size_t>(scale));
}

bool diverges(Scale scale) {
    return scale == Scale::Error || scale == Scale::Ratio;
}

QColor colourAlong(Scale scale, double along, const Theme& theme) {
    if (diverges(scale)) {
        return withAlpha(theme.exit(along < 0.5 ? 0 : 1), std::abs(2 * along - 1));
    }
    if (scale == Scale::Counted) {
        return shadeOf(along, theme);
    }
    return withAlpha(theme.heat(along), std::min(along * 50, 1.0));
}

void paintLevels(QPainter& painter, const QRectF& bar, const Theme& theme) {
    constexpr int levels = 6;
    for (int level = 0; level < levels; ++level) {
        const QRectF box(bar.left() + bar.width() * level / levels, bar.top(), bar.width() / levels,
                         bar.height());
        const QColor colour = colourAlong(Scale::Service, level / (levels - 1.0), theme);
        painter.setPen(QPen(theme.rule, bar.height() / 10));
        painter.setBrush(mixed(theme.floor, colour, colour.alphaF()));
        painter.drawRect(box);
        painter.setPen(theme.muted);
        painter.drawText(box.translated(0, bar.height()), Qt::AlignHCenter | Qt::TextDontClip,
                         QChar('A' + level));
    }
}

} // namespace

QRgb colourOn(Scale scale, double value, const Theme& theme) {
    if (scale == Scale::Counted) {
        return qPremultiply(shadeOf(value, theme).rgba());
    }
    constexpr int steps = 512;
    static const auto tables = [] {
        std::array<std::array<QRgb, steps + 1>, 4> all{};
        for (std::size_t table = 0; table < all.size(); ++table) {
            for (int i = 0; i <= steps; ++i) {
                all[table][i] = qPremultiply(
                    colourAlong(table < 2 ? Scale::Density : Scale::Error, 1.0 * i / steps,
                                table % 2 == 0 ? Theme::light() : Theme::dark())
                        .rgba());
            }
        }
        return all;
    }();
    const Interval range = rangeOf(scale);
    const double along = std::clamp((value - range.low) / (range.high - range.low), 0.0, 1.0);
    return tables[(diverges(scale) ? 2 : 0) + (theme.isDark ? 1 : 0)][qRound(along * steps)];
}

void paintColourBar(QPainter& painter, const QRectF& area, const Theme& theme, Scale scale) {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const QString unit = unitOf(scale);
    const double left = area.left() + metrics.horizontalAdvance(unit) + 0.8 * line;
    const QRectF bar(QPointF(left, area.top() + 0.33 * line),
                     QPointF(area.right() - 1.2 * line, area.top() + 0.76 * line));
    painter.setPen(theme.muted);
    painter.drawText(QPointF(area.left(), bar.center().y() + metrics.xHeight() / 2), unit);
    if (scale == Scale::Service) {
        paintLevels(painter, bar, theme);
        return;
    }
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int stop = 0; stop <= 56; ++stop) {
        const QColor colour = colourAlong(scale, stop / 56.0, theme);
        gradient.setColorAt(stop / 56.0, mixed(theme.floor, colour, colour.alphaF()));
    }
    painter.setPen(QPen(theme.rule, line / 24));
    painter.setBrush(gradient);
    painter.drawRect(bar);
    painter.setPen(theme.muted);
    const int otherTicks = diverges(scale) ? 4 : 2;
    const int ticks = scale == Scale::Density ? 6 : otherTicks;
    for (int tick = 0; tick <= ticks; ++tick) {
        const double value = std::lerp(rangeOf(scale).low, rangeOf(scale).high, 1.0 * tick / ticks);
        const QString number = numberText(value, scale == Scale::Ratio ? 1 : 0) +
                               (tick == ticks && scale == Scale::Density ? "+" : "");
        const QString text =
            scale == Scale::Density || diverges(scale) ? number : percentText(value);
        painter.drawText(
            QPointF(bar.left() + bar.width() * tick / ticks - metrics.horizontalAdvance(text) / 2,
                    bar.bottom() + metrics.ascent()),
            text);
    }
}

} // namespace throng
