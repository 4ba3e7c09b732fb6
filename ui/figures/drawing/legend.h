#pragma once

#include "ui/common/theme.h"

#include <QPainter>

namespace throng {

/// Qt Charts' own legend neither wraps nor explains styles of line, and reads names as HTML.
class Legend {
public:
    void addColour(const QString& name, const QColor& colour);
    void addStyle(const QString& meaning, const QPen& pen);

    double height(const QFont& font, double width) const;
    /// In the painter's font, from the top of the area.
    void paint(QPainter& painter, const QRectF& area, const Theme& theme) const;

private:
    struct Entry {
        QString text;
        QPen sample;
        bool isColour = false;
        QRectF place;
    };

    std::vector<Entry> placed(const QFontMetricsF& metrics, double width) const;

    std::vector<Entry> entries_;
    int leftOut_ = 0;
};

} // namespace throng
