#include "ui/figures/drawing/legend.h"

#include "ui/common/text.h"

namespace throng {
namespace {

constexpr int mostColours = 40;

} // namespace

void Legend::addColour(const QString& name, const QColor& colour) {
    if (std::ranges::count(entries_, true, &Entry::isColour) < mostColours) {
        entries_.push_back({oneLine(name), colour, true});
    } else {
        ++leftOut_;
    }
}

void Legend::addStyle(const QString& meaning, const QPen& pen) {
    entries_.push_back({meaning, pen});
}

std::vector<Legend::Entry> Legend::placed(const QFontMetricsF& metrics, double width) const {
    const double line = metrics.height();
    std::vector<Entry> entries = entries_;
    if (leftOut_ > 0) {
        entries.insert(entries.begin() + mostColours,
                       {Words::tr("+%1 more").arg(leftOut_), Qt::NoPen});
    }
    QPointF at;
    for (Entry& entry : entries) {
        entry.text = metrics.elidedText(entry.text, Qt::ElideRight, 12 * line);
        const QSizeF size(
            line * (entry.isColour ? 0.8 : 1.4) + metrics.horizontalAdvance(entry.text), line);
        if (at.x() > 0 && at.x() + size.width() > width) {
            at = {0, at.y() + line};
        }
        entry.place = {at, size};
        at.rx() += size.width() + 0.7 * line;
    }
    return entries;
}

double Legend::height(const QFont& font, double width) const {
    return entries_.empty() ? 0 : placed(QFontMetricsF(font), width).back().place.bottom();
}

void Legend::paint(QPainter& painter, const QRectF& area, const Theme& theme) const {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    for (const Entry& entry : placed(metrics, area.width())) {
        const QPointF corner = area.topLeft() + entry.place.topLeft();
        const double sample = line * (entry.isColour ? 0.5 : 1.1);
        painter.setPen(entry.isColour
                           ? QPen(entry.sample.color(), sample, Qt::SolidLine, Qt::FlatCap)
                           : entry.sample);
        painter.drawLine(corner + QPointF(0, line / 2), corner + QPointF(sample, line / 2));
        painter.setPen(entry.isColour ? theme.ink : theme.muted);
        painter.drawText(corner + QPointF(sample + 0.3 * line, metrics.ascent()), entry.text);
    }
}

} // namespace throng
