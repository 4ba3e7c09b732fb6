#include "ui/live/answer_tiles.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/figures/reports/report_parts.h"

#include <QPainter>

namespace throng {

AnswerTiles::AnswerTiles(const Playback& playback) : playback_(playback) {
    setMinimumSize(tileWidth(), 3 * fontMetrics().height() + 6);
}

void AnswerTiles::setThreshold(double density) {
    threshold_ = density;
    update();
}

QList<AnswerTiles::Tile> AnswerTiles::exitTiles() const {
    const Snapshot& run = playback_.snapshot();
    QList<Tile> tiles;
    for (const Exit& exit : run.setup->scenario.site.exits) {
        const double truth =
            run.outlook ? 0 : run.setup->recording.reality.exits.last()[tiles.size()];
        const Estimate count =
            run.outlook ? run.outlook->exits.back()[tiles.size()] : Estimate{truth};
        tiles << Tile{Theme::current().exit(tiles.size()), toQt(exit.name),
                      tr("%1 people").arg(numberText(count.mean)),
                      count.p05 < count.p95
                          ? tr("%1 to %2").arg(numberText(count.p05), numberText(count.p95))
                          : QString()};
    }
    return tiles;
}

QList<AnswerTiles::Tile> AnswerTiles::zoneTiles() const {
    const Snapshot& run = playback_.snapshot();
    const Theme& theme = Theme::current();
    std::multimap<double, Tile, std::greater<>> byChance;
    for (std::size_t zone = 0; zone < run.outlook->zones.size(); ++zone) {
        const ZoneRisk risk = run.outlook->riskIn(zone, threshold_);
        byChance.emplace(risk.chance,
                         Tile{mixed(theme.rule, theme.error, std::sqrt(risk.chance)),
                              toQt(run.setup->scenario.site.zones[zone].name),
                              tr("%1 likely").arg(percentText(risk.chance)),
                              risk.when
                                  ? clockBand(*risk.when)
                                  : tr("up to %1 people/m²").arg(numberText(risk.peak.p95, 1))});
    }
    QList<Tile> tiles;
    std::ranges::transform(byChance, std::back_inserter(tiles),
                           [](const auto& entry) { return entry.second; });
    return tiles;
}

void AnswerTiles::paintEvent(QPaintEvent* /*event*/) {
    const Snapshot& run = playback_.snapshot();
    if (!run.setup || (!run.outlook && run.setup->source != Source::Simulation)) {
        return;
    }
    const QList<Tile> tiles = run.setup->isOpen ? zoneTiles() : exitTiles();
    const int shown = std::min(static_cast<int>(tiles.size()), width() / tileWidth());
    QPainter painter(this);
    painter.setPen(Theme::current().muted);
    if (tiles.empty()) {
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap,
                         tr("Draw zones in Edit, to see which may get crowded."));
    } else if (shown < tiles.size()) {
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignBottom,
                         tr("+%1 more").arg(tiles.size() - shown));
    }
    for (int i = 0; i < shown; ++i) {
        paintTile(painter, QRect(width() - (shown - i) * tileWidth(), 0, tileWidth(), height()),
                  tiles[i]);
    }
}

void AnswerTiles::paintTile(QPainter& painter, QRect area, const Tile& tile) const {
    const Theme& theme = Theme::current();
    painter.fillRect(QRect(area.left(), area.top() + 3, 3, area.height() - 6), tile.colour);
    area.adjust(11, 0, -4, 0);
    const auto write = [&](const QString& text, Qt::Alignment place, const QColor& colour,
                           double scale) {
        QFont face = font();
        face.setPointSizeF(face.pointSizeF() * scale);
        face.setWeight(scale > 1 ? QFont::DemiBold : QFont::Normal);
        painter.setFont(face);
        painter.setPen(colour);
        painter.drawText(
            area, static_cast<int>(place),
            painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, area.width()));
    };
    write(tile.name, Qt::AlignTop, theme.ink, 1);
    write(tile.value, Qt::AlignVCenter, theme.ink, 1.35);
    write(tile.detail, Qt::AlignBottom, theme.muted, 1);
}

} // namespace throng
