#include "ui/editor/select_tool.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/editor/canvas.h"
#include "ui/figures/drawing/site_painter.h"

namespace throng {
namespace {

constexpr double turnGripRise = 26;
constexpr double leastDrag = 4;
constexpr double turnStep = 15;

} // namespace

QString SelectTool::hint() const {
    if (isBusy() && moved_) {
        return tr("Ctrl turns snapping off, Shift holds the angle, and Esc cancels.");
    }
    return canvas().document().selection().empty()
               ? tr("Click or drag a box to select. Scroll to zoom, and drag with the right button "
                    "to pan.")
               : tr("Drag to move, or drag a handle. A small dot adds a corner; a double-click on "
                    "a corner removes it.");
}

std::vector<SelectTool::Grip> SelectTool::grips() const {
    const Site& site = canvas().document().site();
    const Selection& selection = canvas().document().selection();
    const MapFrame& frame = canvas().frame();
    std::vector<Grip> all;
    if (selection.empty() || !canvas().document().isWithinReach(*selection.begin())) {
        return all;
    }
    if (selection.size() == 1) {
        const std::vector<Point> handles = handlesOf(site, *selection.begin());
        const std::vector<Point> middles = edgeMiddlesOf(site, *selection.begin());
        for (std::size_t i = 0; i < handles.size(); ++i) {
            all.push_back({Drag::Handle, i, frame.toPixel(handles[i])});
        }
        for (std::size_t i = 0; i < middles.size(); ++i) {
            if (length(middles[i] - handles[i]) * frame.scale > 3 * Canvas::reach) {
                all.push_back({Drag::NewCorner, i, frame.toPixel(middles[i])});
            }
        }
    }
    const Shape* shape = shapeOf(site, *selection.begin());
    const bool round = isAimed(site, *selection.begin()) ||
                       selection.begin()->part == Part::Counter ||
                       selection.begin()->part == Part::Waypoint ||
                       (shape && std::holds_alternative<Circle>(*shape));
    if (selection.size() > 1 || !round) {
        const QRectF box = frame.toPixels(boundsOf(site, selection));
        all.push_back({Drag::Turn, 0, {box.center().x(), box.top() - turnGripRise}});
    }
    return all;
}

std::optional<SelectTool::Grip> SelectTool::gripAt(QPointF pixel) const {
    const std::vector<Grip> all = grips();
    const auto away = [pixel](const Grip& grip) { return QLineF(grip.pixel, pixel).length(); };
    const auto nearest = std::ranges::min_element(all, {}, away);
    return nearest != all.end() && away(*nearest) <= Canvas::reach ? std::optional(*nearest)
                                                                   : std::nullopt;
}

void SelectTool::press(const Pointer& pointer) {
    Document& document = canvas().document();
    start_ = now_ = pointer;
    moved_ = false;
    clicked_.reset();
    if (const auto grip = gripAt(pointer.pixel)) {
        drag_ = grip->drag;
        handle_ = grip->index;
    } else {
        pressOnPlan(pointer);
    }
    snapper_ = Snapper(document.site(), [&document](ElementRef ref) {
        return !document.selection().contains(ref) && document.isShown(ref);
    });
}

void SelectTool::pressOnPlan(const Pointer& pointer) {
    Document& document = canvas().document();
    clicked_ = elementAt(document.site(), pointer.place, 4 / canvas().frame().scale,
                         [&document](ElementRef ref) { return document.isWithinReach(ref); });
    const bool adding = pointer.modifiers.testFlag(Qt::ShiftModifier);
    const bool selected = clicked_ && document.selection().contains(*clicked_);
    // Everything lies on the floor, so a drag that starts on it is a box until it is selected.
    drag_ =
        selected || (clicked_ && clicked_->part != Part::Floor && !adding) ? Drag::Move : Drag::Box;
    if (drag_ == Drag::Move && !selected) {
        document.select({*clicked_});
    }
}

void SelectTool::move(const Pointer& pointer) {
    now_ = pointer;
    if (!isBusy()) {
        canvas().setCursor(gripAt(pointer.pixel) ? Qt::PointingHandCursor : Qt::ArrowCursor);
        return;
    }
    moved_ = moved_ || QLineF(start_.pixel, pointer.pixel).length() >= leastDrag;
    if (!moved_ || drag_ == Drag::Box) {
        return;
    }
    if (drag_ == Drag::Move) {
        moveSelection(pointer);
    } else if (drag_ == Drag::Turn) {
        turnSelection(pointer);
    } else {
        reshape(pointer);
    }
}

void SelectTool::moveSelection(const Pointer& pointer) {
    Document& document = canvas().document();
    // It is the corner nearest to the grab that snaps.
    const Point anchor = anchorOf(document.committed()->site, *clicked_, start_.place);
    const Point shift =
        snapper_.snap(anchor + pointer.place - start_.place, canvas().snapRules(pointer, anchor))
            .point -
        anchor;
    measure_ = tr("%1, %2 m").arg(numberText(shift.x, 2), numberText(shift.y, 2));
    document.draft(
        [&](Scenario& scenario) { moveElements(scenario.site, document.selection(), {shift}); });
}

void SelectTool::turnSelection(const Pointer& pointer) {
    Document& document = canvas().document();
    const Point pivot = boundsOf(document.committed()->site, document.selection()).centre();
    const double step = pointer.modifiers.testFlag(Qt::ControlModifier) ? 0.1 : turnStep;
    const double turn =
        std::remainder(degreesOf(pointer.place - pivot) - degreesOf(start_.place - pivot), 360);
    const double degrees = std::round(turn / step) * step;
    measure_ = numberText(degrees, step < 1 ? 1 : 0) + "°";
    document.draft([&](Scenario& scenario) {
        moveElements(scenario.site, document.selection(), {{}, degrees, pivot});
    });
}

void SelectTool::reshape(const Pointer& pointer) {
    Document& document = canvas().document();
    const ElementRef ref = *document.selection().begin();
    const std::vector<Point> before = handlesOf(document.committed()->site, ref);
    const Point neighbour =
        before[drag_ == Drag::NewCorner ? handle_ : (handle_ + before.size() - 1) % before.size()];
    const Point to =
        isAimed(document.site(), ref) || ref.part == Part::Waypoint
            ? pointer.place
            : snapper_.snap(pointer.place, canvas().snapRules(pointer, neighbour)).point;
    document.draft([&](Scenario& scenario) {
        if (drag_ == Drag::NewCorner) {
            addCorner(scenario.site, ref, handle_, to);
        } else {
            moveHandle(scenario.site, ref, handle_, to);
        }
    });
    const Shape* shape = shapeOf(document.site(), ref);
    if (isAimed(document.site(), ref)) {
        const Camera& camera = document.site().cameras[ref.index];
        measure_ = (camera.height ? tr("tilted %1°, %2° wide") : tr("%1 m, %2° wide"))
                       .arg(numberText(camera.height ? camera.tilt
                                                     : camera.range.value_or(Camera::usualRange),
                                       1),
                            numberText(camera.fieldOfView));
    } else if (ref.part == Part::Waypoint) {
        const Gaussian& area = document.site().waypoints[ref.index].area;
        measure_ = tr("%1 × %2 m").arg(numberText(area.along, 2), numberText(area.across, 2));
    } else if (const auto* circle = std::get_if<Circle>(shape)) {
        measure_ = tr("radius %1 m").arg(numberText(circle->radius, 2));
    } else {
        measure_ = tr("%1 m").arg(numberText(length(to - neighbour), 2));
    }
}

void SelectTool::release(const Pointer& pointer) {
    Document& document = canvas().document();
    const Drag drag = std::exchange(drag_, Drag::None);
    if (moved_ && drag != Drag::Box) {
        const QString otherwise = drag == Drag::Turn ? tr("Rotate") : tr("Reshape");
        document.commitDraft(drag == Drag::Move ? tr("Move") : otherwise);
    } else if (drag == Drag::Box || drag == Drag::Move) {
        Selection chosen =
            pointer.modifiers.testFlag(Qt::ShiftModifier) ? document.selection() : Selection();
        if (moved_) {
            chosen.merge(elementsWithin(
                document.site(), boundsOf(std::array{start_.place, pointer.place}),
                [&document](ElementRef ref) { return document.isWithinReach(ref); }));
        } else if (clicked_ && chosen.erase(*clicked_) == 0) {
            chosen.insert(*clicked_);
        }
        document.select(chosen);
    }
}

void SelectTool::doubleClick(const Pointer& pointer) {
    Document& document = canvas().document();
    const auto grip = gripAt(pointer.pixel);
    if (grip && grip->drag == Drag::Handle) {
        document.edit(tr("Remove Corner"), [&](Scenario& scenario) {
            removeCorner(scenario.site, *document.selection().begin(), grip->index);
        });
    } else {
        press(pointer);
    }
}

bool SelectTool::key(const QKeyEvent& event) {
    Document& document = canvas().document();
    const auto arrow = arrowOf(event.key());
    const bool turns = event.key() == Qt::Key_PageUp || event.key() == Qt::Key_PageDown;
    if (isBusy() || document.selection().empty() || (!arrow && !turns)) {
        return false;
    }
    const Motion motion = arrow ? Motion{*arrow * canvas().keyStep(event)}
                                : Motion{{},
                                         event.key() == Qt::Key_PageUp ? turnStep : -turnStep,
                                         boundsOf(document.site(), document.selection()).centre()};
    document.edit(
        arrow ? tr("Move") : tr("Rotate"),
        [&](Scenario& scenario) { moveElements(scenario.site, document.selection(), motion); },
        "nudge");
    return true;
}

void SelectTool::cancel() {
    drag_ = Drag::None;
    canvas().document().dropDraft();
}

void SelectTool::paint(QPainter& painter) const {
    const Theme& theme = Theme::current();
    painter.setPen(QPen(theme.accent, 1.3));
    if (drag_ == Drag::Box && moved_) {
        painter.setBrush(withAlpha(theme.accent, 0.1));
        painter.drawRect(QRectF(canvas().frame().toPixel(start_.place), now_.pixel));
    } else if (isBusy() && moved_) {
        canvas().paintTag(painter, now_.pixel + QPointF(0, 30), measure_);
    } else {
        painter.setBrush(theme.surface);
        for (const Grip& grip : grips()) {
            if (grip.drag == Drag::Handle) {
                painter.drawRect(QRectF(grip.pixel - QPointF(3.5, 3.5), QSizeF(7, 7)));
            } else if (grip.drag == Drag::NewCorner) {
                painter.drawEllipse(grip.pixel, 2.5, 2.5);
            } else {
                painter.drawLine(grip.pixel, grip.pixel + QPointF(0, turnGripRise - 6));
                painter.drawEllipse(grip.pixel, 5, 5);
            }
        }
    }
}

} // namespace throng
