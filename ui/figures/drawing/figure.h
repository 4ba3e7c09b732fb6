#pragma once

#include "core/scenario/scenario.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

#include <QPainter>

#include <functional>

namespace throng {

/// Something that can be painted at any size: in the window, or in a file.
struct Picture {
    /// The height that suits a width.
    std::function<double(double width, const QFont& font)> height;
    /// In the painter's font.
    std::function<void(QPainter&, const QRectF& area, const Theme&)> paint;
    std::function<std::string()> numbers;  ///< As CSV.
    std::function<std::string()> features; ///< As GeoJSON, if it is of densities.
};

using Times = std::vector<double>;

/// It owns all that it shows.
struct Figure {
    QString kind; ///< Its name on the command line.
    QString title;
    std::function<Picture(const Times&)> at;
    Times times;   ///< Those shown unless others are chosen; none if it doesn't depend on time.
    Interval span; ///< Of the times that can be chosen.
    bool isWide = false; ///< It needs the whole width of a page.

    static Figure timeless(QString kind, QString title, Picture picture, bool isWide = false) {
        return {std::move(kind),
                std::move(title),
                [kept = std::move(picture)](const Times&) { return kept; },
                {},
                {},
                isWide};
    }
};

/// All that there is to show of a run or a study.
struct Report {
    QString title;
    QString headline;
    QString basis; ///< A line under the headline.
    QList<std::pair<QString, QString>> facts;
    QList<Figure> figures;
    QStringList printed; ///< The kinds that a report on paper has. None means all.
};

} // namespace throng
