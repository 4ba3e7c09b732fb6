#pragma once

#include "ui/live/answer_tiles.h"
#include "ui/live/playback.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>

namespace throng {

/// The forecast in words.
class AnswerPanel : public QWidget {
    Q_OBJECT

public:
    explicit AnswerPanel(const Playback& playback);

private:
    void refresh();
    QString headline() const;
    QString basis() const;
    QString notice() const;
    QString feedNotice() const;
    QString alerts() const;

    const Playback& playback_;
    QLabel* headline_;
    QLabel* peak_;
    QLabel* basis_;
    AnswerTiles* tiles_;
    QWidget* crowded_;
    QDoubleSpinBox* threshold_;
    QLabel* notice_;
    QLabel* alerts_;
    QPushButton* sensors_;
    std::weak_ptr<const RunSetup> shown_;
};

} // namespace throng
