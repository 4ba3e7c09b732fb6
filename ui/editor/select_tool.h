#pragma once

#include "ui/editor/tool.h"

namespace throng {

/// Selects, moves, turns and reshapes.
class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    using Tool::Tool;

    QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool isBusy() const override { return drag_ != Drag::None; }
    bool key(const QKeyEvent& event) override;
    void cancel() override;
    void paint(QPainter& painter) const override;

private:
    enum class Drag : std::uint8_t { None, Box, Move, Turn, Handle, NewCorner };
    struct Grip {
        Drag drag = Drag::None;
        std::size_t index = 0;
        QPointF pixel;
    };

    /// The handles of the selection, by falling priority.
    std::vector<Grip> grips() const;
    std::optional<Grip> gripAt(QPointF pixel) const;
    void pressOnPlan(const Pointer& pointer);
    void moveSelection(const Pointer& pointer);
    void turnSelection(const Pointer& pointer);
    void reshape(const Pointer& pointer);

    Drag drag_ = Drag::None;
    bool moved_ = false;
    std::size_t handle_ = 0;
    Pointer start_;
    Pointer now_;
    std::optional<ElementRef> clicked_;
    Snapper snapper_;
    QString measure_;
};

} // namespace throng
