#include "ui/figures/drawing/camera_pictures.h"

#include "core/base/statistics.h"
#include "ui/common/text.h"

namespace throng {
namespace {

constexpr int crowds = 3;

QPolygonF polygonOf(const Ring& ring) {
    QPolygonF polygon;
    for (const Point p : ring) {
        polygon << QPointF(p.x, p.y);
    }
    return polygon;
}

void paintPerson(QPainter& painter, const Scene::Part& part, const QColor& colour,
                 const Theme& theme) {
    const QLineF axis(polygonOf(part.outline).front(), polygonOf(part.outline).back());
    // Thousands may be in the picture, and most are too small for more.
    if (part.width * painter.transform().m11() < 3) {
        painter.setPen(QPen(colour, part.width, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(axis);
        return;
    }
    const QLineF body(axis.pointAt(0.1), axis.pointAt(0.72));
    const QColor rim = mixed(colour, theme.isDark ? theme.window : theme.ink, 0.55);
    for (const auto& [ink, width] : {std::pair{rim, part.width}, {colour, 0.8 * part.width}}) {
        painter.setPen(QPen(ink, width, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(body);
    }
    painter.setPen(QPen(rim, part.width / 10));
    painter.setBrush(mixed(colour, Qt::white, 0.45));
    painter.drawEllipse(axis.pointAt(0.93), part.width / 4, part.width / 4);
}

void paintBeam(QPainter& painter, const SectionFrame& frame, const Section& section,
               const Theme& theme) {
    const double reach = 2 * std::hypot(frame.ahead.high - frame.ahead.low, frame.top);
    const Point lens{0, section.height};
    const auto along = [&](double below) {
        return frame.toPixel(lens + direction(-below) * reach);
    };
    const double middle = (section.angles.low + section.angles.high) / 2;
    painter.save();
    painter.setClipRect(frame.drawing.adjusted(-8, -8, 0, 0));
    painter.setPen(QPen(withAlpha(theme.accent, 0.5), 1));
    painter.setBrush(withAlpha(theme.accent, 0.13));
    painter.drawPolygon(QPolygonF({frame.toPixel(lens), along(section.angles.low), along(middle),
                                   along(section.angles.high)}));
    painter.setPen(QPen(theme.accent, 1, Qt::DashLine));
    painter.drawLine(frame.toPixel(lens), along(middle));
    painter.restore();
    painter.setPen(QPen(theme.wall, 2));
    painter.drawLine(frame.toPixel({}), frame.toPixel(lens));
    painter.drawLine(frame.drawing.bottomLeft(), frame.drawing.bottomRight());
    painter.setPen(QPen(theme.surface, 1.5));
    painter.setBrush(theme.accent);
    painter.drawEllipse(frame.toPixel(lens), 6, 6);
    painter.setPen(theme.ink);
    painter.drawText(
        QRectF(frame.area.topLeft(), QPointF(frame.drawing.left() - 9, frame.drawing.bottom())),
        Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
        Words::tr("%1 m").arg(numberText(section.height, 1)) + "\n" + shortNumberText(middle, 1) +
            "°");
}

} // namespace

void paintScene(QPainter& painter, const QRectF& area, const Scene& scene, const Theme& theme) {
    const QRectF picture(0, 0, scene.pixels.x, scene.pixels.y);
    const double scale = std::min(area.width() / picture.width(), area.height() / picture.height());
    painter.save();
    painter.translate(area.center());
    painter.scale(scale, scale);
    painter.translate(-picture.center());
    painter.setClipRect(picture);
    painter.fillRect(picture, theme.solid);
    QPainterPath floor;
    for (const Scene::Part& part : scene.parts) {
        if (part.kind == Scene::Kind::Floor) {
            floor.addPolygon(polygonOf(part.outline));
        }
    }
    painter.fillPath(floor, theme.floor);
    for (const Scene::Part& part : scene.parts) {
        if (part.kind == Scene::Kind::Wall || part.kind == Scene::Kind::Top) {
            const double haze = 0.35 + 0.4 * part.distance / (part.distance + 20);
            const QColor colour =
                mixed(theme.wall, theme.floor, part.kind == Scene::Kind::Top ? 0.8 : haze);
            painter.setPen(QPen(colour, 1 / scale));
            painter.setBrush(colour);
            painter.drawPolygon(polygonOf(part.outline));
        } else if (part.kind != Scene::Kind::Floor) {
            paintPerson(painter, part,
                        part.kind == Scene::Kind::Counted ? theme.accent : theme.warning, theme);
        }
    }
    painter.setPen(QPen(theme.rule, 2 / scale));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(picture);
    painter.restore();
}

SectionFrame::SectionFrame(const Section& section, const QRectF& whole, double lineHeight)
    : area(whole),
      drawing(whole.adjusted(3.4 * lineHeight, 8, -0.6 * lineHeight, -(crowds + 1.3) * lineHeight)),
      ahead{section.samples.front().distance,
            std::max(1.1 * section.seen.value_or(Interval{0, 20}).high, 2.0)},
      top(1.3 * section.height) {}

void paintSection(QPainter& painter, const SectionFrame& frame, const Section& section,
                  const Theme& theme) {
    const double line = QFontMetricsF(painter.font()).height();
    const std::array<std::pair<QString, double Section::Sample::*>, crowds> rows{
        {{Words::tr("alone"), &Section::Sample::sparse},
         {Words::tr("%1/m²").arg(usualCrowd), &Section::Sample::usual},
         {Words::tr("%1/m²").arg(Section::queueDensity), &Section::Sample::queue}}};
    double y = frame.drawing.bottom() + 3;
    for (const auto& [name, share] : rows) {
        painter.setPen(theme.muted);
        painter.drawText(
            QRectF(frame.area.left(), y, frame.drawing.left() - frame.area.left() - 5, line),
            Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, name);
        // Each crowd's bar is as thick as the share of it that is counted.
        const QRectF bar(frame.drawing.left(), y + 1, frame.drawing.width(), line - 3);
        painter.fillRect(bar, withAlpha(theme.muted, 0.15));
        QPolygonF counted({bar.bottomLeft()});
        for (const Section::Sample& sample : section.samples) {
            counted << QPointF(std::min(frame.toPixel({sample.distance, 0}).x(), bar.right()),
                               bar.bottom() - sample.*share * bar.height());
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.accent);
        painter.drawPolygon(counted << QPointF(counted.back().x(), bar.bottom()));
        y += line;
    }
    const double step = roundStep(frame.ahead.high / 4);
    painter.setPen(theme.muted);
    for (int tick = 0; tick * step <= 0.93 * frame.ahead.high; ++tick) {
        painter.drawText(QRectF(frame.toPixel({tick * step, 0}).x(), y, 0, line),
                         Qt::AlignCenter | Qt::TextDontClip,
                         tick == 0 ? "0" : Words::tr("%1 m").arg(shortNumberText(tick * step)));
    }
    paintBeam(painter, frame, section, theme);
}

} // namespace throng
