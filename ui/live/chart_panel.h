#pragma once

#include "ui/common/widgets.h"
#include "ui/figures/drawing/chart_view.h"
#include "ui/live/causes_view.h"
#include "ui/live/playback.h"

#include <QComboBox>
#include <QStackedWidget>

namespace throng {

/// The charts of the latents and of the counts at the exits.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(const Playback& playback);

    void setStacked(bool stacked);

protected:
    void changeEvent(QEvent* event) override;

private:
    void redraw();
    void redrawQuantity();
    bool showsHealth() const;
    std::optional<std::size_t> chosenLatent() const;
    void exportFigure(const QString& kind);

    const Playback& playback_;
    QBoxLayout* layout_;
    CausesView* causes_;
    QStackedWidget* learned_; ///< All the causes, or one chart.
    ChartView* latents_;
    ChartView* exits_;
    Card* latentsCard_;
    Card* exitsCard_;
    QComboBox* choice_;
    QComboBox* quantity_; ///< Of the second chart.
    QTimer redrawSoon_;
};

} // namespace throng
