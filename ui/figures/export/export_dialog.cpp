#include "ui/figures/export/export_dialog.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/export/report_pdf.h"
#include "ui/figures/export/video.h"

#include <QClipboard>
#include <QFormLayout>
#include <QGuiApplication>
#include <QMimeData>
#include <QPushButton>
#include <QRegularExpression>

namespace throng {

void ExportDialog::openOn(Report report, const QString& kind, std::optional<double> time,
                          QWidget* parent) {
    if (report.figures.empty()) {
        return;
    }
    auto* dialog = new ExportDialog(std::move(report), parent);
    dialog->kind_->setCurrentIndex(std::max(dialog->kind_->findData(kind), 0));
    dialog->showKind();
    if (time && dialog->figure().times.size() == 1) {
        dialog->times_->setText(clockText(std::floor(*time)));
    }
    dialog->open();
}

void ExportDialog::saveAsReport(const Report& report, QWidget* parent) {
    try {
        if (const Path path =
                chooseNewFile(parent, tr("Save the Report"), tr("PDF (*.pdf)"), "pdf");
            !path.empty()) {
            saveReport(report, path);
        }
    } catch (const InputError& error) {
        showProblem(parent, tr("Cannot Save"), toQt(error.message()));
    }
}

ExportDialog::ExportDialog(Report report, QWidget* parent)
    : QDialog(parent), report_(std::move(report)), kind_(new QComboBox), times_(new QLineEdit),
      width_(new QDoubleSpinBox), height_(new QDoubleSpinBox), resolution_(new QSpinBox),
      format_(new QComboBox), preview_(new QLabel), status_(plainLabel({}, "muted")),
      progress_(new QProgressBar) {
    setWindowTitle(tr("Export a Figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setMinimumSize(420, 320);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->hide();
    auto* layout = new QGridLayout(this);
    layout->addLayout(makeForm(), 0, 0);
    layout->addWidget(preview_, 0, 1);
    layout->addLayout(makeButtons(), 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setSpacing(14);
    resize(1060, 620);
    connect(&filming_, &BackgroundJob::failed, this, [this](const QString& reason) {
        progress_->hide();
        showProblem(this, tr("Cannot Save"), reason);
    });
}

QLayout* ExportDialog::makeForm() {
    for (const Figure& each : report_.figures) {
        kind_->addItem(each.title, each.kind);
    }
    times_->setToolTip(tr("One or several, such as 1:40, 3:20"));
    for (QDoubleSpinBox* box : {width_, height_}) {
        box->setDecimals(0);
        box->setRange(box == width_ ? 50 : 19, 1000);
        box->setSuffix(tr(" mm"));
        box->setKeyboardTracking(false);
    }
    width_->setValue(Paper().width);
    height_->setSpecialValueText(tr("To fit"));
    resolution_->setRange(50, 1200);
    resolution_->setValue(Paper().dotsPerInch);
    resolution_->setSuffix(tr(" dpi"));
    for (const auto& [name, ending] : {std::pair{tr("PNG image"), "png"},
                                       {tr("SVG drawing"), "svg"},
                                       {tr("PDF drawing"), "pdf"},
                                       {tr("CSV of its numbers"), "csv"},
                                       {tr("GeoJSON of its cells"), "geojson"},
                                       {tr("MP4 video"), "mp4"}}) {
        format_->addItem(name, ending);
    }
    auto* presets = new QHBoxLayout;
    for (const auto& [name, millimetres] : {std::pair{tr("One column"), oneColumnMillimetres},
                                            {tr("Two columns"), twoColumnsMillimetres}}) {
        auto* button = new QPushButton(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this,
                [this, width = millimetres] { width_->setValue(width); });
        presets->addWidget(button);
    }
    auto* form = new QFormLayout;
    form->addRow(tr("&Figure"), kind_);
    form->addRow(tr("&Times"), times_);
    form->addRow(tr("&Width"), width_);
    form->addRow(QString(), presets);
    form->addRow(tr("&Height"), height_);
    form->addRow(tr("&Resolution"), resolution_);
    form->addRow(tr("F&ormat"), format_);
    connect(kind_, &QComboBox::activated, this, &ExportDialog::showKind);
    connect(times_, &QLineEdit::textChanged, this, &ExportDialog::showPreview);
    connect(width_, &QDoubleSpinBox::valueChanged, this, &ExportDialog::showPreview);
    connect(height_, &QDoubleSpinBox::valueChanged, this, &ExportDialog::showPreview);
    return form;
}

QLayout* ExportDialog::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, auto act) {
        auto* button = new QPushButton(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    add(tr("Save the Whole Re&port…"), [this] { saveAsReport(report_, this); });
    row->addWidget(status_, 1);
    row->addWidget(progress_);
    add(tr("Close"), [this] { reject(); });
    add(tr("&Copy"), [this] {
        attempt([this] {
            auto both = std::make_unique<QMimeData>();
            both->setImageData(imageOf(picture(), paper()));
            both->setData("image/svg+xml", svgOf(picture(), paper()));
            QGuiApplication::clipboard()->setMimeData(both.release());
            status_->setText(tr("Copied"));
        });
    })->setObjectName("copy");
    add(tr("&Save…"), [this] { attempt([this] { save(); }); })->setObjectName("primary");
    return row;
}

Picture ExportDialog::picture() const {
    constexpr std::size_t mostTimes = 12;
    Times times;
    for (const QString& clock :
         times_->text().split(QRegularExpression("[^0-9:]+"), Qt::SkipEmptyParts)) {
        double seconds = 0;
        for (const QString& part : clock.split(':')) {
            seconds = 60 * seconds + part.toDouble();
        }
        times.push_back(std::clamp(seconds, figure().span.low, figure().span.high));
    }
    times.resize(std::min(times.size(), mostTimes));
    return figure().at(times.empty() ? figure().times : times);
}

Paper ExportDialog::paper() const {
    return {width_->value(),
            height_->value() > height_->minimum() ? std::optional(height_->value()) : std::nullopt,
            resolution_->value()};
}

void ExportDialog::showKind() {
    QStringList clocks;
    for (const double time : figure().times) {
        clocks << clockText(time);
    }
    times_->setEnabled(!clocks.empty());
    times_->setText(clocks.join(", "));
    showPreview();
}

void ExportDialog::showPreview() {
    const Picture shown = picture();
    Paper sheet = paper();
    const QSizeF size = sizeOn(sheet, shown);
    const double scale =
        std::min({preview_->width() / size.width(), preview_->height() / size.height(), 1.5});
    sheet.dotsPerInch = std::max(static_cast<int>(96 * scale * devicePixelRatio()), 1);
    QPixmap pixmap = QPixmap::fromImage(imageOf(shown, sheet));
    pixmap.setDevicePixelRatio(devicePixelRatio());
    preview_->setPixmap(pixmap);
    status_->setText(
        tr("%1 × %2 mm")
            .arg(numberText(sheet.width), numberText(size.height() / pointsPerMillimetre)));
}

void ExportDialog::resizeEvent(QResizeEvent* /*event*/) {
    showPreview();
}

void ExportDialog::save() {
    const QString ending = format_->currentData().toString();
    const Path path =
        chooseNewFile(this, tr("Save the Figure"),
                      QString("%1 (*.%2)").arg(format_->currentText(), ending), ending);
    if (isVideo(path)) {
        film(path);
    } else if (!path.empty()) {
        savePicture(picture(), paper(), path);
        status_->setText(tr("Saved %1").arg(toQt(path.filename())));
    }
}

void ExportDialog::film(const Path& path) {
    progress_->setValue(0);
    progress_->show();
    filming_.start(
        [this, filmed = figure(), sheet = paper(), path](const std::stop_token& stop) {
            saveVideo(filmed, sheet, path, stop, [&](double share) {
                BackgroundJob::post(stop,
                                    [this, share] { progress_->setValue(qRound(100 * share)); });
            });
            return path;
        },
        [this](const Path& saved) {
            progress_->hide();
            status_->setText(tr("Saved %1").arg(toQt(saved.filename())));
        });
}

void ExportDialog::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        showProblem(this, tr("Cannot Export"), toQt(error.message()));
    }
}

} // namespace throng
