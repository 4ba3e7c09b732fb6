#include "ui/common/icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace throng {
namespace {

class ThemedIcon : public QIconEngine {
public:
    ThemedIcon(QByteArray svg, QColor Theme::* colour) : svg_(std::move(svg)), colour_(colour) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const Theme& theme = Theme::current();
        const QColor colour = mode == QIcon::Selected ? theme.onAccent : theme.*colour_;
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1()))
            .render(painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    QIconEngine* clone() const override { return new ThemedIcon(svg_, colour_); }

private:
    QByteArray svg_;
    QColor Theme::* colour_;
};

} // namespace

QIcon icon(const QString& name, QColor Theme::* colour) {
    QFile file(":/resources/icons/" + name + ".svg");
    file.open(QIODevice::ReadOnly);
    return QIcon(new ThemedIcon(file.readAll(), colour));
}

} // namespace throng
