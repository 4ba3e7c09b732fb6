#include "ui/live/forecast_page.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/live/answer_panel.h"
#include "ui/live/branch_dialog.h"
#include "ui/live/chart_panel.h"
#include "ui/live/incident_panel.h"
#include "ui/live/map_panel.h"
#include "ui/live/run_settings.h"
#include "ui/live/timeline.h"
#include "ui/live/wall_view.h"

#include <QAction>
#include <QKeyEvent>
#include <QMenu>
#include <QScreen>

namespace throng {
ForecastPage::ForecastPage()
    : settings_(new RunSettings), maps_(new MapPanel(playback_)),
      charts_(new ChartPanel(playback_)), body_(new QBoxLayout(QBoxLayout::TopToBottom)) {
    body_->addWidget(maps_, 3);
    body_->addWidget(charts_, 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 10, 14, 8);
    layout->setSpacing(8);
    layout->addLayout(makeControls());
    layout->addWidget(new AnswerPanel(playback_));
    layout->addWidget(new IncidentPanel(playback_));
    layout->addLayout(body_, 1);
    layout->addWidget(new Timeline(playback_));

    connect(settings_, &RunSettings::edited, this, &ForecastPage::reset);
    connect(settings_, &RunSettings::controlEdited, this, &ForecastPage::controlEdited);
    connect(&playback_, &Playback::snapshotChanged, this, [this] {
        if (const auto& setup = playback_.snapshot().setup;
            setup && setup->source == Source::Twin &&
            setup->observeUntil + 1 < std::ssize(setup->recording.frames)) {
            settings_->showLimit(setup->observeUntil);
        }
    });
    connect(&playback_, &Playback::playingChanged, this, &ForecastPage::showPlaying);
    connect(&playback_, &Playback::snapshotChanged, this, &ForecastPage::arrange);
    showPlaying();
}

QLayout* ForecastPage::makeControls() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& key,
                         auto act) {
        QAction* action = addAction(icon(name), text, key, this, act);
        action->setObjectName(name);
        QToolButton* button = buttonFor(action, Qt::ToolButtonTextBesideIcon);
        row->addWidget(button);
        return button;
    };
    QToolButton* run = add("run", tr("Run"), Qt::Key_Space, [this] {
        playback_.isPlaying() ? playback_.pause() : playback_.play();
    });
    run->setObjectName("primary");
    run->setMinimumWidth(100);
    run_ = run->defaultAction();
    add("step", tr("Step"), Qt::Key_Period, [this] {
        playback_.step();
    })->setToolButtonStyle(Qt::ToolButtonIconOnly);
    add("reset", tr("Reset"), Qt::CTRL | Qt::Key_R, [this] {
        reset();
    })->setToolButtonStyle(Qt::ToolButtonIconOnly);

    QAction* branch = add("branch", tr("What if…"), Qt::CTRL | Qt::Key_B, [this] {
                          (new BranchDialog(playback_, this))->open();
                      })->defaultAction();
    QAction* advise = add("advice", tr("Advice…"), Qt::CTRL | Qt::Key_D, [this] {
                          auto* dialog = new BranchDialog(playback_, this);
                          dialog->open();
                          dialog->advise();
                      })->defaultAction();
    for (QAction* action : {branch, advise}) {
        action->setEnabled(false);
        connect(&playback_, &Playback::snapshotChanged, action,
                [this, action] { action->setEnabled(playback_.posterior() != nullptr); });
    }
    row->addWidget(makeDeclareButton());
    add("wall-view", tr("Wall view"), Qt::Key_F11, [this] {
        showWall();
    })->setToolButtonStyle(Qt::ToolButtonIconOnly);

    auto* speed = new QComboBox;
    for (const int factor : {1, 2, 5, 10, 20}) {
        speed->addItem(tr("%1× real time").arg(factor), factor);
    }
    speed->addItem(tr("Flat out"), Playback::flatOut);
    speed->setAccessibleName(tr("Playback speed"));
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { playback_.setSpeed(speed->currentData().toDouble()); });
    speed->setCurrentIndex(speed->findData(5));
    row->addWidget(speed);
    row->addStretch();
    row->addWidget(settings_);
    return row;
}

QToolButton* ForecastPage::makeDeclareButton() {
    auto* button = new QToolButton;
    button->setObjectName("declare");
    button->setText(tr("Declare shut"));
    button->setToolTip(tr("Tell the forecast that an exit, a gate or a flight is out of use."));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->hide();
    const auto listElements = [this] {
        return playback_.posterior() ? playback_.posterior()->listIncidentElements()
                                     : std::vector<std::string>();
    };
    connect(&playback_, &Playback::snapshotChanged, button,
            [=] { button->setVisible(!listElements().empty()); });
    connect(button->menu(), &QMenu::aboutToShow, this, [=, this] {
        button->menu()->clear();
        for (const std::string& element : listElements()) {
            button->menu()->addAction(
                oneLine(toQt(element)).replace('&', "&&"), this, [this, element] {
                    playback_.addReport({element, IncidentReport::Kind::DeclaredShut});
                });
        }
    });
    return button;
}

void ForecastPage::open(ForecastRequest request) {
    replaying_ = false;
    settings_->setEnabled(true);
    settings_->setRequest(std::move(request));
    reset();
}

void ForecastPage::replay(Snapshot run) {
    const RunSetup& setup = *run.setup;
    replaying_ = true;
    settings_->setEnabled(false);
    settings_->setRequest({setup.scenario,
                           setup.source == Source::Recording ? std::vector<Path>{setup.observations}
                                                             : std::vector<Path>(),
                           setup.observeUntil, setup.options});
    settings_->setVisible(setup.source != Source::Simulation);
    playback_.replay(std::move(run));
}

void ForecastPage::change(const Scenario& scenario) {
    ForecastRequest request = replaying_ ? ForecastRequest() : settings_->request();
    const Estimator& before = request.scenario.estimator;
    if (before.particles != scenario.estimator.particles) {
        request.options.particles = scenario.estimator.particles;
    }
    if (before.observeUntil != scenario.estimator.observeUntil) {
        request.observeUntil.reset();
    }
    request.scenario = scenario;
    open(std::move(request));
}

void ForecastPage::showWall() {
    auto* wall = new WallView(playback_, this);
    wall->setGeometry(screen()->geometry());
    wall->showFullScreen();
    wall->activateWindow();
}

void ForecastPage::clear() {
    settings_->setRequest({});
    playback_.clear();
}

void ForecastPage::reset() {
    if (replaying_) {
        playback_.pause();
        playback_.seek(0);
    } else {
        settings_->show();
        ForecastRequest request = settings_->request();
        request.stopsEarly = true;
        playback_.prepare(request);
    }
}

void ForecastPage::showPlaying() {
    run_->setText(playback_.isPlaying() ? tr("Pause") : tr("Run"));
    run_->setIcon(icon(playback_.isPlaying() ? "pause" : "run", &Theme::onAccent));
}

/// Side by side or stacked, whichever shows the venue larger.
void ForecastPage::arrange() {
    if (const auto& setup = playback_.snapshot().setup) {
        const auto scaleIn = [&grid = setup->grid, room = size()](double across, double down) {
            const double controls = 190;
            const QSizeF card(30, 65); // What a map's frame and title take.
            return std::min((across * room.width() - card.width()) / grid.columns,
                            (down * (room.height() - controls) - card.height()) / grid.rows);
        };
        const bool wide = scaleIn(0.6, 1.0 / 3) > scaleIn(1.0 / 3, 0.6);
        body_->setDirection(wide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
        maps_->setStacked(wide);
        charts_->setStacked(wide);
    }
}

void ForecastPage::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

/// Space runs and pauses, unless it is wanted to press the button that has the focus.
bool ForecastPage::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space &&
        qobject_cast<QAbstractButton*>(window()->focusWidget())) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

} // namespace throng
