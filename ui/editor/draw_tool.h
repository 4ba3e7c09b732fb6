#pragma once

#include "ui/editor/tool.h"

namespace throng {

/// What a run of points stands for.
enum class Form : std::uint8_t { Rectangle, Polygon, Circle, Line, Span, Ruler };

/// Collects points by clicks, drags or typed lengths, and hands them on.
class DrawTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(DrawTool)

public:
    using Points = std::vector<Point>;

    enum class Snapping : std::uint8_t { On, Off };

    /// `purpose` is the hint until the first point is placed.
    DrawTool(Canvas& canvas, Form form, QString purpose,
             std::function<void(const Points&)> finished, Snapping snapping = Snapping::On);

    /// Of the first four forms.
    static Shape shapeOf(Form form, const Points& points, double thickness);

    QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool isBusy() const override { return !points_.empty(); }
    bool key(const QKeyEvent& event) override;
    void cancel() override;
    void paint(QPainter& painter) const override;

private:
    bool takesMany() const { return form_ == Form::Polygon || form_ == Form::Line; }
    /// Where the next point would go: by what is typed, or else by the pointer.
    Point next() const;
    void add(Point point);
    void finish();
    QString measure(Point from, Point to) const;

    Form form_;
    QString purpose_;
    std::function<void(const Points&)> finished_;
    Snapping snapping_;
    Points points_;
    Points measured_; ///< What the ruler last measured.
    std::optional<Snap> hover_;
    std::optional<QPointF> pressed_;
    QString typed_;
    Snapper snapper_;
    std::weak_ptr<const Scenario> snapped_;
    std::size_t snappedStorey_ = 0;
};

} // namespace throng
