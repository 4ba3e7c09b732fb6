#include "ui/perspective/perspective_dialog.h"

#include "core/edit/placement.h"
#include "core/learn/rounding.h"
#include "core/tables/table.h"
#include "core/tables/track_file.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/drawing/map_painter.h"
#include "ui/figures/drawing/site_painter.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>

namespace throng {
namespace {

/// An image's rows count downwards, and a pane's y upwards.
Point flipped(Point p) {
    return {p.x, -p.y};
}

Box shownBounds(const QImage& image) {
    const QSizeF size = image.isNull() ? QSizeF(1920, 1080) : image.size();
    return {{0, -size.height()}, {size.width(), 0}};
}

} // namespace

PerspectiveDialog::PerspectiveDialog(Scenario plan, std::span<const ControlPoint> points,
                                     QImage frame, QWidget* parent)
    : QDialog(parent), plan_(std::move(plan)),
      background_(plan_.background ? QImage(toQt(plan_.background->image)) : QImage()),
      frame_(std::move(frame)),
      panes_{new PointPane(
                 [this](QPainter& painter, const MapFrame& view) { paintFrame(painter, view); }),
             new PointPane(
                 [this](QPainter& painter, const MapFrame& view) { paintPlan(painter, view); })},
      table_(new QTableWidget(0, 5)), status_(plainLabel()) {
    setWindowTitle(tr("Correct the Perspective"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(parent->window()->size() * 0.9);
    table_->setAccessibleName(tr("Control points"));
    table_->setHorizontalHeaderLabels(
        {tr("u (pixels)"), tr("v (pixels)"), tr("x (m)"), tr("y (m)"), tr("Residual (m)")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    table_->setFixedHeight(10 * fontMetrics().height());
    status_->setWordWrap(true);
    status_->setAlignment(Qt::AlignTop);
    auto* layout = new QGridLayout(this);
    layout->addWidget(new Card(tr("Video frame"), panes_[InFrame]), 0, 0);
    layout->addWidget(new Card(tr("Plan, with the straightened frame"), panes_[OnPlan]), 0, 1);
    layout->addWidget(table_, 1, 0);
    layout->addWidget(status_, 1, 1);
    layout->addLayout(makeButtons(), 2, 0, 1, 2);
    layout->setRowStretch(0, 1);
    for (const Side side : {InFrame, OnPlan}) {
        layout->setColumnStretch(side, 1);
        panes_[side]->setObjectName(side == InFrame ? "frame" : "plan");
        connect(panes_[side], &PointPane::clicked, this,
                [this, side](Point at) { place(side, {}, at); });
        connect(panes_[side], &PointPane::dragged, this,
                [this, side](std::size_t pair, Point at) { place(side, pair, at); });
    }
    connect(table_, &QTableWidget::itemChanged, this, &PerspectiveDialog::takeTyped);
    panes_[InFrame]->fit(shownBounds(frame_));
    setPoints(points);
}

QLayout* PerspectiveDialog::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [this, row](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
    };
    const QString filter = tr("Tables (*.csv *.txt)");
    add(tr("Open a &Frame…"), [this] { openFrame(); });
    add(tr("&Load Points…"), [this, filter] {
        usePointsFile(toPath(QFileDialog::getOpenFileName(this, tr("Control Points"), {}, filter)),
                      false);
    });
    add(tr("&Save Points…"), [this, filter] {
        usePointsFile(chooseNewFile(this, tr("Control Points"), filter, "csv"), true);
    });
    add(tr("&Remove the Point"), [this] {
        if (const int chosen = table_->currentRow(); chosen >= 0 && chosen < std::ssize(pairs_)) {
            pairs_.erase(pairs_.begin() + chosen);
            refresh();
        }
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    row->addWidget(buttons, 1);
    return row;
}

void PerspectiveDialog::openFrame() {
    const QString file = QFileDialog::getOpenFileName(this, tr("Video Frame"), {},
                                                      tr("Images (*.png *.jpg *.jpeg *.bmp)"));
    if (const QImage image(file); !image.isNull()) {
        frame_ = image;
        panes_[InFrame]->fit(shownBounds(frame_));
        refresh();
    } else if (!file.isEmpty()) {
        showProblem(this, tr("Cannot Open"),
                    tr("%1 is not an image that can be read. Save it as PNG or JPEG.").arg(file));
    }
}

void PerspectiveDialog::usePointsFile(const Path& path, bool saving) {
    try {
        if (!path.empty()) {
            saving ? writeAtomically(path, controlPointsTable(points()))
                   : setPoints(readControlPoints(path));
        }
    } catch (const InputError& error) {
        showProblem(this, saving ? tr("Cannot Save") : tr("Cannot Open"), toQt(error.message()));
    }
}

void PerspectiveDialog::setPoints(std::span<const ControlPoint> points) {
    Box bounds = boundsOf(plan_.site);
    pairs_.clear();
    for (const auto& [pixel, floor] : points) {
        pairs_.push_back({pixel, floor});
        bounds.include(floor);
    }
    panes_[OnPlan]->fit(bounds.empty() ? Box{{-5, -5}, {45, 35}}
                                       : bounds.grown(1 + length(bounds.size()) / 10));
    refresh();
}

std::vector<ControlPoint> PerspectiveDialog::points() const {
    std::vector<ControlPoint> whole;
    for (const auto& [pixel, floor] : pairs_) {
        if (pixel && floor) {
            whole.push_back({*pixel, *floor});
        }
    }
    return whole;
}

/// A click completes the first pair that lacks this side, or else begins one.
void PerspectiveDialog::place(Side side, std::optional<std::size_t> pair, Point shown) {
    const std::size_t index = pair.value_or(
        std::ranges::find_if(pairs_, [side](const Pair& each) { return !each[side]; }) -
        pairs_.begin());
    pairs_.resize(std::max(pairs_.size(), index + 1));
    pairs_[index][side] = rounded(side == InFrame ? flipped(shown) : shown);
    refresh();
}

void PerspectiveDialog::takeTyped(const QTableWidgetItem* item) {
    if (const auto typed = parseNumber(item->text().trimmed().toStdString())) {
        pairs_.resize(std::max<std::size_t>(pairs_.size(), item->row() + 1));
        std::optional<Point>& side = pairs_[item->row()][item->column() / 2];
        Point point = side.value_or(Point());
        (item->column() % 2 == 0 ? point.x : point.y) = *typed;
        side = point;
    }
    refresh();
}

void PerspectiveDialog::refresh() {
    const QString help =
        tr("Click a spot on the floor in the frame, and then the same spot on the plan, or type "
           "its place. Spread four or more over the floor; a fifth shows how well they agree. The "
           "wheel zooms, and the right button pans.");
    perspective_.reset();
    status_->setText(help);
    try {
        if (!points().empty()) {
            perspective_.emplace(points());
        }
    } catch (const InputError& error) {
        status_->setText(help + "\n\n" + toQt(error.message()));
    }
    accept_->setEnabled(perspective_ || pairs_.empty());
    for (const Side side : {InFrame, OnPlan}) {
        std::vector<std::optional<Point>> shown;
        for (const Pair& pair : pairs_) {
            const std::optional<Point>& point = pair[side];
            shown.push_back(point && side == InFrame ? flipped(*point) : point);
        }
        panes_[side]->setPoints(std::move(shown));
    }
    showTable();
}

/// With an empty row to type the next point in.
void PerspectiveDialog::showTable() {
    const QSignalBlocker quiet(table_);
    table_->setRowCount(static_cast<int>(pairs_.size()) + 1);
    const auto show = [this](int row, int column, const QString& text) {
        if (!table_->item(row, column)) {
            table_->setItem(row, column, new QTableWidgetItem);
        }
        table_->item(row, column)->setText(text);
        table_->item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    };
    for (int row = 0; row < table_->rowCount(); ++row) {
        const Pair pair = row < std::ssize(pairs_) ? pairs_[row] : Pair();
        for (const int side : {InFrame, OnPlan}) {
            const std::optional<Point>& point = pair[side];
            show(row, 2 * side, point ? shortNumberText(point->x) : QString());
            show(row, 2 * side + 1, point ? shortNumberText(point->y) : QString());
        }
        const auto& [pixel, floor] = pair;
        show(row, 4,
             perspective_ && pixel && floor
                 ? numberText(perspective_->residual({*pixel, *floor}), 3)
                 : QString());
        table_->item(row, 4)->setFlags(Qt::ItemIsEnabled);
    }
}

void PerspectiveDialog::paintFrame(QPainter& painter, const MapFrame& view) const {
    painter.drawImage(view.toPixels(shownBounds(frame_)), frame_);
    if (frame_.isNull()) {
        painter.setPen(Theme::current().muted);
        painter.drawText(view.pixels, Qt::AlignCenter, tr("Open a frame of the video."));
    }
}

void PerspectiveDialog::paintPlan(QPainter& painter, const MapFrame& view) const {
    const Preview none;
    SitePainter plan(painter, view, plan_.site, none);
    for (const ElementRef ref : allElements(plan_.site)) {
        if (ref.part == Part::Floor || ref.part == Part::Obstacle || ref.part == Part::Gate) {
            plan.element(ref);
        }
    }
    if (plan_.background) {
        plan.background(*plan_.background, background_);
    }
    plan.grid();
    if (perspective_) {
        const std::array<double, 9>& m = perspective_->matrix();
        const QPointF origin = view.toPixel({});
        painter.save();
        painter.setOpacity(0.75);
        painter.setTransform(QTransform(m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]) *
                                 QTransform(view.scale, 0, 0, -view.scale, origin.x(), origin.y()),
                             true);
        painter.drawImage(0, 0, frame_);
        painter.restore();
    }
    MapPainter(painter, view, Theme::current()).scaleBar();
}

} // namespace throng
