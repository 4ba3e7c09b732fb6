#pragma once

#include "ui/figures/drawing/figure.h"

#include <QWidget>

namespace throng {

/// Shows the causes' small charts, as high as its width needs. It goes in a scroll area.
class CausesView : public QWidget {
public:
    void setPicture(Picture picture);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    Picture picture_;
};

} // namespace throng
