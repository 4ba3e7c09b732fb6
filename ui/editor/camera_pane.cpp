#include "ui/editor/camera_pane.h"

#include "core/edit/aiming.h"
#include "core/edit/storey_editing.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/perspective/perspective_dialog.h"

#include <QMouseEvent>

namespace throng {
namespace {

std::optional<std::size_t> selectedCamera(const Document& document) {
    const Selection& selection = document.selection();
    return selection.size() == 1 && selection.begin()->part == Part::Camera &&
                   selection.begin()->index < document.site().cameras.size()
               ? std::optional(selection.begin()->index)
               : std::nullopt;
}

} // namespace

SideView::SideView(Document& document) : document_(document) {
    setFixedHeight(9 * fontMetrics().height());
    setAccessibleName(tr("Side view"));
    setToolTip(
        tr("Drag the camera up or down, or drag its beam to tilt it. The bars show the share "
           "that it counts of three crowds."));
    setCursor(Qt::SizeVerCursor);
}

void SideView::setSection(Section section) {
    section_ = std::move(section);
    update();
}

SectionFrame SideView::frame() const {
    return held_ ? *held_ : SectionFrame(section_, rect(), fontMetrics().height());
}

void SideView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSection(painter, frame(), section_, Theme::current());
}

void SideView::mousePressEvent(QMouseEvent* event) {
    const auto camera = selectedCamera(document_);
    if (camera && document_.site().cameras[*camera].controlPoints.empty()) {
        held_ = frame();
        raises_ = std::abs(event->position().x() - held_->toPixel({}).x()) < 12;
    }
}

void SideView::mouseMoveEvent(QMouseEvent* event) {
    if (const auto camera = selectedCamera(document_); camera && held_) {
        const Point side = held_->toSide(event->position());
        document_.draft([&](Scenario& scenario) {
            (raises_ ? raiseTo : tiltTowards)(scenario.site.cameras[*camera], side);
        });
    }
}

void SideView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_.reset();
    if (document_.hasDraft()) {
        document_.commitDraft(tr("Aim Camera"));
    }
}

CameraPane::CameraPane(Document& document, const LivePreview& preview)
    : document_(document), preview_(preview), picture_(new QWidget), key_(plainLabel({}, "muted")),
      side_(new SideView(document)), forget_(new QPushButton(tr("Forget Them"))) {
    picture_->setFixedHeight(8 * fontMetrics().height());
    picture_->setToolTip(tr("What it would see of one person to each square metre. Those whom it "
                            "misses are orange."));
    key_->setAlignment(Qt::AlignHCenter);
    key_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* points = new QPushButton(tr("Control Points…"));
    points->setToolTip(tr("Match a frame of its video with the plan, to read a detector's boxes."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(points);
    buttons->addWidget(forget_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QWidget* part : std::initializer_list<QWidget*>{picture_, key_, side_}) {
        layout->addWidget(part);
    }
    layout->addLayout(buttons);

    connect(points, &QPushButton::clicked, this, &CameraPane::calibrate);
    connect(forget_, &QPushButton::clicked, this, [this] {
        document_.edit(tr("Change Control Points"), [this](Scenario& scenario) {
            scenario.site.cameras.at(selectedCamera(document_).value()).controlPoints.clear();
        });
    });
    for (const auto signal :
         {&Document::changed, &Document::draftChanged, &Document::selectionChanged}) {
        connect(&document, signal, this, &CameraPane::refresh);
    }
    connect(&preview, &LivePreview::updated, this, &CameraPane::refresh);
    refresh();
}

void CameraPane::refresh() {
    const Site& site = document_.site();
    const auto index = selectedCamera(document_);
    const Preview& preview = preview_.preview();
    const auto view = index ? viewIn(preview, site, site.cameras[*index]) : std::nullopt;
    setVisible(view && view->optics());
    if (!view || !view->optics()) {
        return;
    }
    scene_ = sceneOf(*view, preview.screens, site.counting.detector);
    const Section section = sectionOf(*view);
    key_->setText(
        section.seen ? tr("Sees the floor from %1 to %2 m")
                           .arg(numberText(section.seen->low, 1), numberText(section.seen->high, 1))
                     : tr("Sees no floor straight ahead"));
    side_->setSection(section);
    forget_->setVisible(!site.cameras[*index].controlPoints.empty());
    update();
}

void CameraPane::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintScene(painter, picture_->geometry(), scene_, Theme::current());
}

void CameraPane::calibrate() {
    const std::size_t index = selectedCamera(document_).value();
    Scenario plan = document_.scenario();
    plan.background = backgroundOf(plan, document_.storey());
    plan.site = storeyAlone(plan.site, document_.storey());
    auto* dialog =
        new PerspectiveDialog(plan, document_.site().cameras[index].controlPoints, {}, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog, index] {
        document_.edit(tr("Change Control Points"), [&](Scenario& scenario) {
            Camera& camera = scenario.site.cameras.at(index);
            camera.controlPoints = dialog->points();
            if (const QImage& frame = dialog->frame(); !frame.isNull()) {
                camera.pixels = {1.0 * frame.width(), 1.0 * frame.height()};
            }
            camera = calibrated(camera);
        });
    });
    dialog->open();
}

} // namespace throng
