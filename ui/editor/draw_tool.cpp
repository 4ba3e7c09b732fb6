#include "ui/editor/draw_tool.h"

#include "core/edit/storey_editing.h"
#include "core/tables/table.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/editor/canvas.h"

#include <QRegularExpression>

namespace throng {

DrawTool::DrawTool(Canvas& canvas, Form form, QString purpose,
                   std::function<void(const Points&)> finished, Snapping snapping)
    : Tool(canvas), form_(form), purpose_(std::move(purpose)), finished_(std::move(finished)),
      snapping_(snapping) {}

Shape DrawTool::shapeOf(Form form, const Points& points, double thickness) {
    switch (form) {
    case Form::Rectangle:
        return Polygon{rectangle(boundsOf(points).low, boundsOf(points).high)};
    case Form::Circle:
        return Circle{points[0], std::max(tidied({length(points[1] - points[0]), 0}).x, 0.01)};
    case Form::Line:
        return Line{points, thickness};
    default:
        return Polygon{points};
    }
}

QString DrawTool::hint() const {
    if (!isBusy()) {
        return purpose_;
    }
    if (takesMany()) {
        return tr("Click the next corner, or type a length and press Enter. Double-click or Enter "
                  "ends; Backspace takes one back.");
    }
    return form_ == Form::Rectangle
               ? tr("Click the far corner, or type a size such as 12x8 and press Enter. Esc "
                    "cancels.")
               : tr("Click the other end, or type a length and press Enter. Esc cancels.");
}

void DrawTool::move(const Pointer& pointer) {
    if (snapping_ == Snapping::Off) {
        hover_ = {pointer.place};
        return;
    }
    const Document& document = canvas().document();
    if (snapped_.lock() != document.committed() || snappedStorey_ != document.storey()) {
        snapped_ = document.committed();
        snappedStorey_ = document.storey();
        const auto below = storeyBelow(document.site(), document.storey());
        snapper_ = Snapper(document.site(), [&](ElementRef ref) {
            return document.isShown(ref) || (below && isOn(document.site(), ref, *below));
        });
    }
    const bool closing =
        takesMany() && points_.size() > 2 &&
        length(points_.front() - pointer.place) * canvas().frame().scale <= Canvas::reach;
    const auto anchor =
        isBusy() && form_ != Form::Rectangle ? std::optional(points_.back()) : std::nullopt;
    hover_ = closing ? Snap{points_.front(), true}
                     : snapper_.snap(pointer.place, canvas().snapRules(pointer, anchor));
}

void DrawTool::press(const Pointer& pointer) {
    move(pointer);
    pressed_ = isBusy() ? std::nullopt : std::optional(pointer.pixel);
    add(next());
}

void DrawTool::release(const Pointer& pointer) {
    // The first point may be dragged from, as well as clicked.
    const auto pressed = std::exchange(pressed_, std::nullopt);
    if (pressed && isBusy() && QLineF(*pressed, pointer.pixel).length() > Canvas::reach) {
        move(pointer);
        add(next());
    }
}

void DrawTool::doubleClick(const Pointer& /*pointer*/) {
    if (takesMany()) {
        finish();
    }
}

Point DrawTool::next() const {
    static const QRegularExpression separator("[x× ;*]");
    std::vector<double> numbers;
    for (const QString& part : typed_.split(separator, Qt::SkipEmptyParts)) {
        numbers.push_back(parseNumber(part.toStdString()).value_or(0));
    }
    if (numbers.empty()) {
        return hover_->point;
    }
    const Point towards =
        hover_->point == points_.back() ? Point{1, 0} : hover_->point - points_.back();
    return tidied(points_.back() + (form_ == Form::Rectangle
                                        ? Point{std::copysign(numbers.front(), towards.x),
                                                std::copysign(numbers.back(), towards.y)}
                                        : unit(towards) * numbers.front()));
}

void DrawTool::add(Point point) {
    typed_.clear();
    measured_.clear();
    const bool flat = isBusy() && form_ == Form::Rectangle &&
                      (point.x == points_[0].x || point.y == points_[0].y);
    if (flat || (isBusy() && point == points_.back())) {
        return;
    }
    const bool closes = points_.size() > 2 && point == points_.front();
    if (!closes || form_ == Form::Line) {
        points_.push_back(point);
    }
    if (closes || (!takesMany() && points_.size() == 2)) {
        finish();
    }
}

void DrawTool::finish() {
    if (points_.size() >= (form_ == Form::Polygon ? 3U : 2U)) {
        const Points points = std::exchange(points_, {});
        measured_ = form_ == Form::Ruler ? points : Points();
        finished_(points);
    }
}

bool DrawTool::key(const QKeyEvent& event) {
    if (!isBusy() || (event.key() == Qt::Key_Space && typed_.isEmpty())) {
        return false;
    }
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        typed_.isEmpty() ? finish() : add(next());
    } else if (event.key() == Qt::Key_Backspace) {
        typed_.isEmpty() ? points_.pop_back() : typed_.chop(1);
    } else if (!event.text().isEmpty() && QString("0123456789.,x× ;*").contains(event.text())) {
        typed_ += event.text();
    } else {
        return false;
    }
    return true;
}

void DrawTool::cancel() {
    points_.clear();
    typed_.clear();
}

QString DrawTool::measure(Point from, Point to) const {
    if (!typed_.isEmpty()) {
        return tr("%1▏m").arg(typed_);
    }
    const Point span = to - from;
    if (form_ == Form::Rectangle) {
        return tr("%1 × %2 m")
            .arg(numberText(std::abs(span.x), 2), numberText(std::abs(span.y), 2));
    }
    return form_ == Form::Circle
               ? tr("radius %1 m").arg(numberText(length(span), 2))
               : tr("%1 m, %2°").arg(numberText(length(span), 2), numberText(degreesOf(span)));
}

void DrawTool::paint(QPainter& painter) const {
    if (!hover_) {
        return;
    }
    const Theme& theme = Theme::current();
    const MapFrame& frame = canvas().frame();
    painter.setPen(QPen(theme.accent, 1.5));
    painter.setBrush(withAlpha(theme.accent, 0.12));
    const double size = hover_->onElement ? 5 : 2;
    painter.drawEllipse(frame.toPixel(hover_->point), size, size);

    Points shown = isBusy() ? points_ : measured_;
    if (isBusy()) {
        shown.push_back(next());
    }
    if (shown.size() < 2) {
        return;
    }
    if (form_ == Form::Rectangle || form_ == Form::Circle || form_ == Form::Polygon) {
        painter.drawPath(frame.pathOf(shapeOf(form_, shown, 0)));
    } else {
        painter.drawPolyline(frame.polygonOf(shown));
    }
    canvas().paintTag(painter, frame.toPixel(shown.back()) + QPointF(0, 28),
                      measure(shown[shown.size() - 2], shown.back()));
}

} // namespace throng
