#include "ui/live/causes_view.h"

#include <QPaintEvent>
#include <QPainter>

namespace throng {

void CausesView::setPicture(Picture picture) {
    picture_ = std::move(picture);
    fit();
    update();
}

void CausesView::fit() {
    setMinimumHeight(picture_.height ? qCeil(picture_.height(width(), font())) : 0);
}

void CausesView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void CausesView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setClipRect(event->rect());
    painter.fillRect(rect(), Theme::current().surface);
    painter.setRenderHint(QPainter::Antialiasing);
    if (picture_.paint) {
        picture_.paint(painter, rect(), Theme::current());
    }
}

} // namespace throng
