#include "ui/figures/drawing/stair_marks.h"

#include "core/scenario/stairs.h"

namespace throng {

void paintStairMarks(QPainter& painter, const Stair& stair, const FlightToPixel& toPixel,
                     const Theme& theme, double unit) {
    constexpr double tread = 0.3;
    const auto pixelAt = [&](double share, double across) {
        return toPixel(share, acrossAt(stair, share).at(across));
    };
    const double pixels = QLineF(pixelAt(0, 0.5), pixelAt(1, 0.5)).length();
    const int treads =
        stair.hasSteps() ? static_cast<int>(std::min(lengthOf(stair) / tread, pixels / (3 * unit)))
                         : 1;
    painter.setPen(QPen(withAlpha(theme.muted, 0.5), 0.6 * unit));
    for (int number = 0; number <= treads && treads > 0; ++number) {
        const double share = 1.0 * number / treads;
        painter.drawLine(pixelAt(share, 0), pixelAt(share, 1));
    }
    const bool down = stair.direction == StairDirection::Down;
    const QLineF shaft(pixelAt(down ? 0.85 : 0.15, 0.5), pixelAt(down ? 0.15 : 0.85, 0.5));
    const double head =
        std::min({5 * unit, pixels / 4,
                  std::max(QLineF(pixelAt(0, 0), pixelAt(0, 1)).length() / 2, 2 * unit)});
    const auto barb = [&](double degrees) {
        return shaft.p2() + QLineF::fromPolar(head, shaft.angle() + degrees).p2();
    };
    painter.setPen(QPen(stair.isBelt() ? theme.accent : theme.muted,
                        (stair.isBelt() ? 1.3 : 0.9) * unit, Qt::SolidLine, Qt::RoundCap,
                        Qt::RoundJoin));
    painter.drawLine(shaft);
    painter.drawPolyline(QPolygonF({barb(145), shaft.p2(), barb(-145)}));
}

void paintLiftMarks(QPainter& painter, const QPolygonF& car, const Theme& theme, double unit) {
    painter.setPen(QPen(withAlpha(theme.muted, 0.7), 0.7 * unit));
    painter.drawLine(car[0], car[2]);
    painter.drawLine(car[1], car[3]);
    painter.setPen(QPen(theme.accent, 1.8 * unit, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(car[0], car[1]);
}

} // namespace throng
