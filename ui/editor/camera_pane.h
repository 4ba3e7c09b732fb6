#pragma once

#include "ui/editor/live_preview.h"
#include "ui/figures/drawing/camera_pictures.h"

#include <QLabel>
#include <QPushButton>

namespace throng {

/// The selected camera from the side. Dragging it sets its height, and dragging its beam its tilt.
class SideView : public QWidget {
    Q_OBJECT

public:
    explicit SideView(Document& document);

    void setSection(Section section);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    SectionFrame frame() const;

    Document& document_;
    Section section_;
    std::optional<SectionFrame> held_; ///< While dragging, the scales stay as they were.
    bool raises_ = false;
};

/// What the selected camera would see, its side view, and its control points. It hides while no
/// camera in perspective is selected.
class CameraPane : public QWidget {
    Q_OBJECT

public:
    CameraPane(Document& document, const LivePreview& preview);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void calibrate();

    Document& document_;
    const LivePreview& preview_;
    Scene scene_;
    QWidget* picture_; ///< Only holds its place.
    QLabel* key_;
    SideView* side_;
    QPushButton* forget_;
};

} // namespace throng
