#include "ui/figures/export/report_pdf.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "ui/common/text.h"
#include "ui/figures/export/figure_export.h"

#include <QBuffer>
#include <QPdfWriter>

namespace throng {
namespace {

/// Sets things one below the other, and turns the page when one doesn't fit.
class Pages {
public:
    Pages(QBuffer& buffer, const QString& title) : writer_(&buffer) {
        writer_.setTitle(title);
        writer_.setCreator("Throng");
        writer_.setResolution(96);
        writer_.setPageLayout({QPageSize(QPageSize::A4),
                               QPageLayout::Portrait,
                               {15, 18, 15, 18},
                               QPageLayout::Millimeter});
        painter_.begin(&writer_);
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void write(const QString& text, int size, const QColor& colour) {
        QFont font = paperFont();
        font.setPixelSize(size);
        font.setBold(size > 11);
        painter_.setFont(font);
        painter_.setPen(colour);
        const double height =
            painter_.boundingRect(QRectF(0, 0, writer_.width(), 0), Qt::TextWordWrap, oneLine(text))
                .height();
        painter_.drawText(take(height + size / 2.0), Qt::TextWordWrap, oneLine(text));
    }

    void fact(const QString& name, const QString& value) {
        constexpr double nameWidth = 130;
        painter_.setFont(paperFont());
        const QFontMetricsF metrics(paperFont());
        const QRectF row = take(1.15 * metrics.height());
        painter_.setPen(Theme::light().muted);
        painter_.drawText(row, metrics.elidedText(oneLine(name), Qt::ElideRight, nameWidth - 8));
        painter_.setPen(Theme::light().ink);
        painter_.drawText(
            row.adjusted(nameWidth, 0, 0, 0),
            metrics.elidedText(oneLine(value), Qt::ElideRight, row.width() - nameWidth));
    }

    void show(const Figure& figure) {
        constexpr double titleHeight = 45;
        const Picture picture = figure.at(figure.times);
        const double most = figure.isWide ? writer_.height() - titleHeight : writer_.height() / 3.0;
        const double height = std::min(picture.height(writer_.width(), paperFont()), most);
        makeRoom(height + titleHeight);
        top_ += top_ > 0 ? 16 : 0;
        write(figure.title, 12, Theme::light().ink);
        painter_.setFont(paperFont());
        picture.paint(painter_, take(height), Theme::light());
    }

private:
    void makeRoom(double height) {
        if (top_ > 0 && top_ + height > writer_.height()) {
            writer_.newPage();
            top_ = 0;
        }
    }

    QRectF take(double height) {
        makeRoom(height);
        return {0, std::exchange(top_, top_ + height), 1.0 * writer_.width(), height};
    }

    QPdfWriter writer_;
    QPainter painter_;
    double top_ = 0;
};

} // namespace

void saveReport(const Report& report, const Path& path) {
    if (lowerCase(path.extension().string()) != ".pdf") {
        throw InputError("A report is a PDF file. Give %1 the ending .pdf.", path.string());
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        Pages pages(buffer, oneLine(report.title));
        const Theme& theme = Theme::light();
        pages.write(report.title, 22, theme.ink);
        pages.write(report.headline, 16, theme.accent);
        pages.write(report.basis, 11, theme.muted);
        for (const auto& [name, value] : report.facts) {
            pages.fact(name, value);
        }
        for (const Figure& figure : report.figures) {
            if (report.printed.empty() || report.printed.contains(figure.kind)) {
                pages.show(figure);
            }
        }
    }
    writeAtomically(path, buffer.data().toStdString());
}

} // namespace throng
