#include "ui/editor/editor_page.h"

#include "core/edit/storey_editing.h"
#include "core/plans/maps/placed_image.h"
#include "core/scenario/scenario_file.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/editor/camera_pane.h"
#include "ui/editor/element_list.h"
#include "ui/editor/flow_dialog.h"
#include "ui/editor/problem_list.h"
#include "ui/editor/property_panel.h"
#include "ui/editor/storey_switcher.h"
#include "ui/editor/toolbox.h"
#include "ui/figures/drawing/site_painter.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QImageReader>
#include <QMenu>

namespace throng {
namespace {

QFrame* framed(std::initializer_list<QWidget*> widgets, int width = 0) {
    auto* frame = new QFrame;
    frame->setObjectName("card");
    (new QVBoxLayout(frame))->setContentsMargins(6, 6, 6, 6);
    for (QWidget* widget : widgets) {
        frame->layout()->addWidget(widget);
    }
    if (width > 0) {
        frame->setFixedWidth(width);
    }
    return frame;
}

} // namespace

EditorPage::EditorPage(Document& document)
    : document_(document), preview_(document), canvas_(new Canvas(document, preview_)),
      toolbox_(new Toolbox(*canvas_, *this)), properties_(new PropertyPanel(document)) {
    commands_.setExclusive(false);
    auto* elements = new ElementList(document);
    auto* problems = new ProblemList(preview_);
    QLabel* hint = plainLabel();
    QLabel* place = plainLabel({}, "muted");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* middle = new QVBoxLayout;
    middle->addLayout(makeBar());
    middle->addWidget(canvas_, 1);
    middle->addWidget(framed({problems}));
    const int em = fontMetrics().height();
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 8, 10, 6);
    layout->addWidget(framed({toolbox_, new StoreySwitcher(document, *this), elements}, 13 * em), 0,
                      0);
    layout->addLayout(middle, 0, 1);
    layout->addWidget(framed({properties_, new CameraPane(document, preview_)}, 17 * em), 0, 2);
    layout->addWidget(hint, 1, 0, 1, 2);
    layout->addWidget(place, 1, 2, Qt::AlignRight);
    setFocusProxy(canvas_);

    connect(canvas_, &Canvas::statusChanged, this,
            [hint, place](const QString& help, const QString& where) {
                hint->setText(help);
                place->setText(where);
            });
    connect(problems, &ProblemList::chosen, this, &EditorPage::goTo);
    connect(elements, &ElementList::picked, this, [this](ElementRef ref) {
        canvas_->reveal(boundsOf(document_.site(), {ref}).centre());
    });
    connect(&document, &Document::wasReset, this,
            [this] { toolbox_->choose(document_.site().floors.empty() ? "floor" : "select"); });
    commands_.setEnabled(false);
}

QAction* EditorPage::command(const QString& name, const QString& text, const QKeySequence& key,
                             const std::function<void()>& act) {
    QAction* action = addAction(text, key, this, act);
    action->setObjectName(name);
    commands_.addAction(action);
    return action;
}

QLayout* EditorPage::makeBar() {
    auto* snapping = new QMenu(this);
    const auto addSnap = [&](const QString& text, bool& on) {
        QAction* action = snapping->addAction(text, this, [&on](bool checked) { on = checked; });
        action->setCheckable(true);
        action->setChecked(on);
    };
    addSnap(tr("To the grid"), canvas_->snapChoices().grid);
    addSnap(tr("To corners"), canvas_->snapChoices().corners);
    addSnap(tr("To edges"), canvas_->snapChoices().edges);
    addSnap(tr("To angles of 15°"), canvas_->snapChoices().angles);
    QToolButton* snap =
        buttonFor(new QAction(icon("snap"), tr("Snap"), this), Qt::ToolButtonTextBesideIcon);
    connect(snap, &QToolButton::clicked, this,
            [=] { snapping->popup(snap->mapToGlobal(snap->rect().bottomLeft())); });

    QAction* ways = command("ways", tr("Ways"), Qt::Key_A, [] {});
    ways->setIcon(icon("ways"));
    ways->setCheckable(true);
    connect(ways, &QAction::toggled, canvas_, &Canvas::showWays);
    QAction* distances = command("distances", tr("Distances"), Qt::SHIFT | Qt::Key_A, [] {});
    distances->setCheckable(true);
    distances->setIcon(icon("distances"));
    connect(distances, &QAction::toggled, canvas_, &Canvas::showDistances);
    QAction* fit = command("fit", tr("Fit"), Qt::CTRL | Qt::Key_0, [this] { canvas_->fit(); });
    fit->setIcon(icon("fit"));
    QAction* run = command("forecast", tr("Run"), Qt::Key_F5, [this] { emit runRequested(); });
    run->setIcon(icon("run", &Theme::onAccent));
    QToolButton* runButton = buttonFor(run, Qt::ToolButtonTextBesideIcon);
    runButton->setObjectName("primary");

    auto* bar = new QHBoxLayout;
    // Whatever the tool, the canvas below keeps its size and place.
    toolbox_->options()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    bar->addWidget(toolbox_->options(), 1);
    bar->addWidget(snap);
    bar->addWidget(buttonFor(ways, Qt::ToolButtonTextBesideIcon));
    bar->addWidget(buttonFor(distances, Qt::ToolButtonTextBesideIcon));
    bar->addWidget(buttonFor(fit, Qt::ToolButtonTextBesideIcon));
    bar->addWidget(runButton);
    return bar;
}

void EditorPage::fillMenus(QMenu& edit, QMenu& view) {
    QAction* undo = document_.undoStack().createUndoAction(this);
    QAction* redo = document_.undoStack().createRedoAction(this);
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit.addActions({commands_.addAction(undo), commands_.addAction(redo)});
    edit.addSeparator();
    edit.addActions(
        {command("cut", tr("Cu&t"), QKeySequence::Cut,
                 [this] {
                     copy();
                     remove(tr("Cut"));
                 }),
         command("copy", tr("&Copy"), QKeySequence::Copy, [this] { copy(); }),
         command("paste", tr("&Paste"), QKeySequence::Paste, [this] { pasteClipboard(); }),
         command(
             "duplicate", tr("D&uplicate"), Qt::CTRL | Qt::Key_D,
             [this] { paste(copyOf(document_.site(), document_.selection()), tr("Duplicate")); }),
         command("delete", tr("&Delete"), QKeySequence::Delete, [this] { remove(tr("Delete")); }),
         command("all", tr("Select &All"), QKeySequence::SelectAll, [this] {
             document_.select(
                 elementsWithin(document_.site(), boundsOf(document_.site()),
                                [this](ElementRef ref) { return document_.isWithinReach(ref); }));
         })});
    edit.addSeparator();
    edit.addActions({command("hide", tr("&Hide or Show"), Qt::CTRL | Qt::Key_H,
                             [this] { toggle(Document::Mark::Hidden); }),
                     command("lock", tr("&Lock or Unlock"), Qt::CTRL | Qt::Key_L,
                             [this] { toggle(Document::Mark::Locked); })});
    edit.addSeparator();
    edit.addActions(
        {command("flows", tr("&Origins and Destinations…"), Qt::CTRL | Qt::Key_T,
                 [this] { (new FlowDialog(document_, this))->open(); }),
         command("image", tr("&Background Image…"), {},
                 [this] {
                     setBackground(QFileDialog::getOpenFileName(
                         this, tr("Background Image"), {},
                         tr("Images (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif)")));
                 }),
         command("scale", tr("&Scale the Image"), {}, [this] { toolbox_->scaleBackground(); })});
    view.addActions(
        {command("in", tr("Zoom &In"), QKeySequence::ZoomIn, [this] { canvas_->zoom(1.4); }),
         command("out", tr("Zoom &Out"), QKeySequence::ZoomOut, [this] { canvas_->zoom(1 / 1.4); }),
         findChild<QAction*>("fit"), findChild<QAction*>("ways"),
         findChild<QAction*>("distances")});
}

void EditorPage::showEvent(QShowEvent* /*event*/) {
    commands_.setEnabled(true);
}

void EditorPage::hideEvent(QHideEvent* /*event*/) {
    commands_.setEnabled(false);
}

void EditorPage::setBackground(const QString& file) {
    if (file.isEmpty()) {
        return;
    }
    QImageReader reader(file);
    if (!reader.canRead()) {
        showProblem(this, tr("Cannot Open"),
                    tr("%1 is not an image that can be read. Save it as PNG or JPEG.").arg(file));
        return;
    }
    try {
        Scenario placed = document_.scenario();
        if (const auto image =
                placedImage(toPath(file),
                            {1.0 * reader.size().width(), 1.0 * reader.size().height()}, placed)) {
            backgroundOf(placed, document_.storey()) = image;
            document_.edit(tr("Add Image"), [&placed](Scenario& scenario) { scenario = placed; });
            return;
        }
    } catch (const InputError& error) {
        showProblem(this, tr("Cannot Open"), toQt(error.message()));
        return;
    }
    // Until it is scaled, the image fills the view.
    const MapFrame& frame = canvas_->frame();
    const QSizeF size =
        QSizeF(reader.size()).scaled(frame.pixels.size() * 0.9, Qt::KeepAspectRatio) / frame.scale;
    document_.edit(tr("Add Image"), [&](Scenario& scenario) {
        backgroundOf(scenario, document_.storey()) = {
            toPath(file).string(), tidied(frame.centre - Point{size.width(), size.height()} * 0.5),
            size.width() / reader.size().width()};
    });
    toolbox_->scaleBackground();
}

void EditorPage::goTo(const Problem& problem) {
    const std::map<std::string, QString> remedies{
        {"no-floor", "floor"}, {"no-exit", "exit"}, {"no-people", "spawn"}};
    const Site& site = document_.site();
    const std::vector<ElementRef> all = allElements(site);
    const auto named = std::ranges::find(all, problem.element,
                                         [&site](ElementRef ref) { return nameOf(site, ref); });
    if (remedies.contains(problem.code)) {
        toolbox_->choose(remedies.at(problem.code));
    } else if (named != all.end()) {
        toolbox_->choose("select");
        document_.showStorey(problem.storey.value_or(document_.storey()));
        document_.select({*named});
        canvas_->reveal(problem.place.value_or(boundsOf(site, {*named}).centre()));
    } else {
        const bool ofTheCrowd = problem.element.empty() || problem.element == "truth";
        properties_->setCurrentIndex(ofTheCrowd ? PropertyPanel::CrowdTab
                                                : PropertyPanel::FilterTab);
    }
}

void EditorPage::copy() const {
    if (!document_.selection().empty()) {
        QGuiApplication::clipboard()->setText(
            toQt(scenarioText({.site = copyOf(document_.site(), document_.selection())})));
    }
}

void EditorPage::pasteClipboard() {
    try {
        paste(parseScenario(QGuiApplication::clipboard()->text().toStdString()).site, tr("Paste"));
    } catch (const InputError&) {
        showProblem(this, tr("Cannot Paste"), tr("The clipboard holds no elements of a plan."));
    }
}

void EditorPage::paste(const Site& copied, const QString& name) {
    // Beside the original, or in the middle of the view if that is out of sight.
    const MapFrame& frame = canvas_->frame();
    const Point middle = boundsOf(copied).centre();
    const Point shift = frame.pixels.contains(frame.toPixel(middle))
                            ? Point{2, -2} * gridStep(frame.scale)
                            : frame.centre - middle;
    Selection added;
    document_.edit(name, [&](Scenario& scenario) {
        added = throng::paste(scenario.site, copied);
        // What comes from another storey goes straight above or below its original.
        const bool isFromHere =
            added.empty() || isOn(scenario.site, *added.begin(), document_.storey());
        moveElements(scenario.site, added, {isFromHere ? shift : Point()});
        for (const ElementRef ref : added) {
            putOn(scenario.site, ref, document_.storey());
        }
    });
    toolbox_->choose("select");
    document_.select(added);
}

void EditorPage::remove(const QString& name) {
    const Selection doomed = document_.selection();
    document_.select({});
    document_.edit(name, [&doomed](Scenario& scenario) { removeElements(scenario, doomed); });
}

void EditorPage::toggle(Document::Mark mark) {
    const Selection chosen = document_.selection();
    document_.setMark(mark, chosen, !chosen.empty() && !document_.has(mark, *chosen.begin()));
}

} // namespace throng
