#pragma once

#include "ui/live/playback.h"

#include <QBoxLayout>
#include <QToolButton>
#include <QWidget>

namespace throng {

class ChartPanel;
class MapPanel;
class RunSettings;

/// The Forecast workspace.
class ForecastPage : public QWidget {
    Q_OBJECT

public:
    ForecastPage();

    /// Makes ready for a live forecast.
    void open(ForecastRequest request);
    /// As open, keeping the choices that the user made for this venue.
    void change(const Scenario& scenario);
    void replay(Snapshot run);
    void clear();

    void showWall();

    Playback& playback() { return playback_; }

signals:
    void controlEdited(const throng::ControlRoom& control);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeControls();
    QToolButton* makeDeclareButton();
    void reset();
    void showPlaying();
    void arrange();

    Playback playback_;
    bool replaying_ = false;
    RunSettings* settings_;
    MapPanel* maps_;
    ChartPanel* charts_;
    QBoxLayout* body_;
    QAction* run_ = nullptr;
};

} // namespace throng
