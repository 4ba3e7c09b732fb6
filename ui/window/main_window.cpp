#include "ui/window/main_window.h"

#include "core/base/version.h"
#include "core/study/results/study_folder.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/editor/editor_page.h"
#include "ui/figures/export/export_dialog.h"
#include "ui/figures/reports/run_report.h"
#include "ui/live/forecast_page.h"
#include "ui/studies/studies_page.h"
#include "ui/window/gallery.h"
#include "ui/window/preferences.h"
#include "ui/window/recent_files.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QScreen>

#include <QMessageBox>
#include <QStackedWidget>

namespace throng {

namespace {

/// On a screen that is too small for them, the workspaces scroll.
QWidget* withinReach(QWidget* pages, QSize screen) {
    if (screen.width() >= 1280 && screen.height() >= 680) {
        return pages;
    }
    pages->setMinimumHeight(640); // Any less leaves the maps too small to read.
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(pages);
    return area;
}

} // namespace

MainWindow::MainWindow()
    : pages_(new QStackedWidget), editor_(new EditorPage(document_)), forecast_(new ForecastPage),
      studies_(new StudiesPage) {
    setWindowIcon(icon("throng"));
    resize(QSize(1360, 860).boundedTo(screen()->availableSize() - QSize(10, 40)));
    auto* gallery = new Gallery(makeFileMenu());
    makeOtherMenus();
    pages_->addWidget(gallery);
    pages_->addWidget(editor_);
    pages_->addWidget(forecast_);
    pages_->addWidget(studies_);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    layout->addWidget(withinReach(pages_, screen()->availableSize()), 1);

    connect(gallery, &Gallery::exampleChosen, &files_, &FileCommands::start);
    connect(gallery, &Gallery::fileChosen, this,
            [this](const QString& path) { files_.open(toPath(path)); });
    connect(&files_, &FileCommands::scenarioOpened, this, [this] {
        forecast_->clear();
        showPage(Page::Edit);
    });
    connect(&files_, &FileCommands::runOpened, this, &MainWindow::replay);
    connect(editor_, &EditorPage::runRequested, this, [this] {
        forecasted_.reset();
        showPage(Page::Forecast);
        forecast_->playback().play();
    });
    connect(forecast_, &ForecastPage::controlEdited, this, [this](const ControlRoom& control) {
        document_.edit(tr("Tie devices"),
                       [control](Scenario& edited) { edited.control = control; });
        forecasted_ = document_.committed();
    });
    connect(&document_, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connectStudies();
    showTitle();
    showPage(Page::Gallery);
}

MainWindow::~MainWindow() {
    // The pages refer to the document, which as a member would otherwise go first.
    delete takeCentralWidget();
}

QList<QAction*> MainWindow::makeFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    QList<QAction*> starts{
        menu->addAction(tr("&New Venue"), QKeySequence::New, this, [this] { files_.start({}); }),
        menu->addAction(tr("&Open…"), QKeySequence::Open, &files_, &FileCommands::chooseAndOpen),
        menu->addAction(tr("&Import a Plan or a Map…"), Qt::CTRL | Qt::Key_I, &files_,
                        &FileCommands::chooseAndImport)};
    starts.front()->setObjectName("new");
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    menu->addSeparator();
    menu->addAction(tr("&Save"), QKeySequence::Save, &files_, &FileCommands::save);
    menu->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &files_,
                    &FileCommands::saveAs);
    QAction* saveRun = menu->addAction(tr("Save the R&un…"), this, [this] {
        files_.saveRun(Snapshot(forecast_->playback().snapshot()));
    });
    QAction* saveStudy = menu->addAction(tr("Save the Stud&y…"), this, [this] {
        files_.saveStudy(Study(*studies_->current().study()));
    });
    menu->addSeparator();
    QAction* figure = menu->addAction(tr("Export a &Figure…"), Qt::CTRL | Qt::Key_E, this, [this] {
        ExportDialog::openOn(shownReport(), "maps", {}, this);
    });
    QAction* report = menu->addAction(tr("Export a Re&port…"), this,
                                      [this] { ExportDialog::saveAsReport(shownReport(), this); });
    menu->addAction(tr("&Export the Floor as WKT…"), &files_, &FileCommands::exportFloor);
    menu->addAction(tr("Export as &GeoJSON…"), &files_, &FileCommands::exportMap);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    // Its shortcut must work whenever there is something to export, menu or no menu.
    connect(menu, &QMenu::aboutToHide, figure, [figure] { figure->setEnabled(true); });
    connect(menu, &QMenu::aboutToShow, this, [this, recent, saveRun, saveStudy, figure, report] {
        saveStudy->setEnabled(studies_->current().study().has_value());
        report->setEnabled(!shownReport().figures.empty());
        figure->setEnabled(report->isEnabled());
        const auto& setup = forecast_->playback().snapshot().setup;
        saveRun->setEnabled(setup && setup->source != Source::Simulation);
        recent->clear();
        for (const QString& file : recentFiles()) {
            recent->addAction(QString(file).replace("&", "&&"), this,
                              [this, file] { files_.open(toPath(file)); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    return starts;
}

void MainWindow::makeOtherMenus() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QMenu* view = menuBar()->addMenu(tr("&View"));
    editor_->fillMenus(*edit, *view);
    view->addSeparator();
    addPreferences(*view, *this);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Throng"), this, [this] {
        QMessageBox::about(
            this, tr("About Throng"),
            tr("Throng %1 forecasts crowds from camera counts.\n\nIt is not certified for safety "
               "decisions. Since it links Qt Charts, this build falls under the GPL. Its German "
               "and Japanese are model-translated.")
                .arg(version()));
    });
}

QWidget* MainWindow::makeHeader() {
    auto* header = new QFrame;
    header->setObjectName("header");
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(8, 0, 14, 0);
    for (const QString& name : {tr("Start"), tr("Edit"), tr("Forecast"), tr("Studies")}) {
        const auto index = static_cast<int>(tabs_.actions().size());
        QAction* tab =
            tabs_.addAction(addAction(name, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index),
                                      this, [this, index] { showPage(static_cast<Page>(index)); }));
        tab->setCheckable(true);
        QToolButton* button = buttonFor(tab, Qt::ToolButtonTextOnly);
        button->setObjectName("workspace");
        row->addWidget(button);
    }
    QLabel* note = plainLabel({}, "muted");
    note->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(note, 1);
    connect(&files_, &FileCommands::noted, note, &QLabel::setText);
    connect(&document_, &Document::changed, note, &QLabel::clear);
    return header;
}

void MainWindow::showPage(Page page) {
    // Leaving a field commits what was typed in it.
    pages_->setFocus();
    if (page != Page::Forecast) {
        forecast_->playback().pause();
    } else if (forecasted_ != document_.committed()) {
        forecasted_ = document_.committed();
        forecast_->change(*forecasted_);
    }
    if (page == Page::Studies) {
        for (StudyPage* study : studies_->pages()) {
            study->setScenario(document_.scenario());
        }
    }
    tabs_.actions().at(static_cast<int>(page))->setChecked(true);
    pages_->setCurrentIndex(static_cast<int>(page));
    pages_->currentWidget()->setFocus();
}

void MainWindow::showTitle() {
    const QString name = document_.path().empty() ? toQt(document_.scenario().name)
                                                  : toQt(document_.path().filename());
    setWindowTitle((name.isEmpty() ? tr("Untitled") : name) + "[*] – Throng");
    setWindowModified(document_.isModified());
}

void MainWindow::forecast(const ForecastRequest& request, const Path& path, bool start) {
    document_.reset(request.scenario, std::filesystem::absolute(path));
    rememberFile(toQt(path));
    forecasted_ = document_.committed();
    forecast_->open(request);
    showPage(Page::Forecast);
    if (start) {
        forecast_->playback().play();
    }
}

void MainWindow::showWall() {
    forecast_->showWall();
}

void MainWindow::replay(const Snapshot& run) {
    if (files_.settleUnsaved()) {
        document_.reset(run.setup->scenario);
        forecasted_ = document_.committed();
        forecast_->replay(run);
        showPage(Page::Forecast);
    }
}

void MainWindow::connectStudies() {
    for (StudyPage* page : studies_->pages()) {
        connect(&document_, &Document::wasReset, page, &StudyPage::clear);
        connect(page, &StudyPage::forecastRequested, this,
                [this](const Scenario& scenario, Seed seed) {
                    forecasted_ = document_.committed();
                    forecast_->open(
                        {.scenario = scenario, .options = {scenario.estimator.particles, seed}});
                    showPage(Page::Forecast);
                    forecast_->playback().play();
                });
        connect(page, &StudyPage::scenarioMade, this, [this, page](const Scenario& scenario) {
            if (const std::optional<Study> study = page->study(); study && files_.settleUnsaved()) {
                document_.reset(scenario, {}, true);
                page->showSaved(*study);
                showPage(Page::Edit);
            }
        });
        connect(page, &StudyPage::editRequested, this,
                [this](const QString& name, const Document::Change& change) {
                    document_.edit(name, change);
                    showPage(Page::Edit);
                });
    }
    connect(&files_, &FileCommands::studyOpened, this, [this](const Study& study) {
        if (files_.settleUnsaved()) {
            document_.reset(resultingScenario(study));
            showPage(Page::Studies);
            studies_->showSaved(study);
        }
    });
}

Report MainWindow::shownReport() const {
    if (pages_->currentWidget() == studies_) {
        return studies_->current().report();
    }
    const Snapshot& run = forecast_->playback().snapshot();
    return run.setup ? reportOf(run) : Report();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    pages_->setFocus();
    event->setAccepted(files_.settleUnsaved());
}

} // namespace throng
