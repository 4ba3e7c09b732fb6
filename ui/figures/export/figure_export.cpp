#include "ui/figures/export/figure_export.h"

#include "core/base/encoding.h"
#include "core/base/message.h"

#include <QBuffer>

#include <QPdfWriter>
#include <QSvgGenerator>

namespace throng {
namespace {

constexpr double margin = 3;

void paintOn(QPaintDevice& device, const Picture& picture, QSizeF size, double scale) {
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    painter.fillRect(QRectF({}, size), Qt::white);
    painter.setFont(paperFont());
    picture.paint(painter, QRectF({}, size).adjusted(margin, margin, -margin, -margin),
                  Theme::light());
}

QByteArray written(const std::function<void(QBuffer&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

} // namespace

QFont paperFont() {
    QFont font("Noto Sans");
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(10);
    // Hinted letters would be spaced for the screen, and not for the size that they are shown at.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QSizeF sizeOn(const Paper& paper, const Picture& picture) {
    const double width = paper.width * pointsPerMillimetre;
    return {width, paper.height ? *paper.height * pointsPerMillimetre
                                : picture.height(width - 2 * margin, paperFont()) + 2 * margin};
}

QImage imageOf(const Picture& picture, const Paper& paper) {
    constexpr double mostPixels = 2e8;
    const QSizeF size = sizeOn(paper, picture);
    const QSize pixels = (size * paper.dotsPerInch / 96).toSize();
    if (1.0 * pixels.width() * pixels.height() > mostPixels) {
        throw InputError(
            "An image of %1 by %2 pixels is too large. Lower its size or its resolution.",
            pixels.width(), pixels.height());
    }
    QImage image(pixels, QImage::Format_RGB32);
    image.fill(Qt::white);
    paintOn(image, picture, size, paper.dotsPerInch / 96.0);
    image.setDotsPerMeterX(qRound(paper.dotsPerInch / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray svgOf(const Picture& picture, const Paper& paper) {
    const QSizeF size = sizeOn(paper, picture);
    return written([&](QBuffer& buffer) {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(96);
        generator.setSize(size.toSize());
        generator.setViewBox(QRectF({}, size));
        generator.setTitle("Throng");
        paintOn(generator, picture, size, 1);
    });
}

QByteArray pdfOf(const Picture& picture, const Paper& paper) {
    const QSizeF size = sizeOn(paper, picture);
    return written([&](QBuffer& buffer) {
        QPdfWriter writer(&buffer);
        writer.setCreator("Throng");
        writer.setResolution(96);
        writer.setPageLayout({QPageSize(size / pointsPerMillimetre, QPageSize::Millimeter, {},
                                        QPageSize::ExactMatch),
                              QPageLayout::Portrait,
                              {}});
        paintOn(writer, picture, size, 1);
    });
}

void savePicture(const Picture& picture, const Paper& paper, const Path& path) {
    const std::string ending = lowerCase(path.extension().string());
    if (ending == ".png") {
        writeAtomically(path, written([&](QBuffer& buffer) {
                                  imageOf(picture, paper).save(&buffer, "PNG");
                              }).toStdString());
    } else if (ending == ".svg" || ending == ".pdf") {
        writeAtomically(path, (ending == ".svg" ? svgOf : pdfOf)(picture, paper).toStdString());
    } else if (ending == ".csv") {
        writeAtomically(path, picture.numbers());
    } else if (ending == ".geojson" && picture.features) {
        writeAtomically(path, picture.features());
    } else if (ending == ".geojson") {
        throw InputError(
            "Only a run's maps can be saved as GeoJSON. Choose one, or another format.");
    } else {
        throw InputError("The ending of %1 names no format. Use .png, .svg, .pdf, .csv or .mp4.",
                         path.string());
    }
}

} // namespace throng
