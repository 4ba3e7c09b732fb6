#include "ui/editor/import_dialog.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/drawing/site_painter.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>

namespace throng {

ImportDialog::ImportDialog(PlanFile plan, const Path& path, QWidget* parent)
    : QDialog(parent), plan_(std::move(plan)), name_(path.stem()), picture_(new QLabel),
      notes_(new QPlainTextEdit) {
    setWindowTitle(tr("Import %1").arg(toQt(path.filename())));
    picture_->setFixedSize(560, 380);
    notes_->setReadOnly(true);
    notes_->setFixedHeight(8 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    accept_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&converting_, &BackgroundJob::failed, this, [this](const QString& reason) {
        picture_->clear();
        notes_->setPlainText(reason);
    });

    auto* layout = new QGridLayout(this);
    if (auto* drawing = std::get_if<Drawing>(&plan_)) {
        layout->addWidget(makeChoices(*drawing), 0, 0);
    }
    layout->addWidget(picture_, 0, 1);
    layout->addWidget(notes_, 1, 0, 1, 2);
    layout->addWidget(buttons, 2, 0, 1, 2);
    convert();
}

QWidget* ImportDialog::makeChoices(Drawing& drawing) {
    auto* sheet = new QWidget;
    auto* form = new QFormLayout(sheet);
    auto* units = new QComboBox;
    for (const LengthUnit unit : lengthUnits) {
        units->addItem(unit.name, unit.metres);
    }
    if (units->findData(drawing.metresPerUnit) < 0) {
        units->addItem(tr("%1 m").arg(drawing.metresPerUnit), drawing.metresPerUnit);
    }
    units->setCurrentIndex(units->findData(drawing.metresPerUnit));
    connect(units, &QComboBox::activated, this, [this, units, &drawing] {
        drawing.setUnit(units->currentData().toDouble());
        convert();
    });
    form->addRow(heading(tr("Unit")), units);
    auto* storeys = new QComboBox;
    storeys->addItems({tr("As guessed"), tr("By layer"), tr("By height"), tr("Only one")});
    storeys->setCurrentIndex(static_cast<int>(drawing.storeys));
    connect(storeys, &QComboBox::activated, this, [this, &drawing](int index) {
        drawing.storeys = static_cast<StoreyClue>(index);
        convert();
    });
    form->addRow(heading(tr("Storeys")), storeys);
    form->addRow(heading(tr("Layer")), heading(tr("Becomes")));
    for (Layer& layer : drawing.layers) {
        auto* roles = new QComboBox;
        roles->addItems({tr("Nothing"), tr("Floor"), tr("Obstacles"), tr("Walls"), tr("Exits"),
                         tr("Gates"), tr("Spawn areas"), tr("Zones"), tr("Rooms"), tr("Stairs")});
        roles->setCurrentIndex(static_cast<int>(layer.role));
        connect(roles, &QComboBox::activated, this, [this, &layer](int index) {
            layer.role = static_cast<Role>(index);
            convert();
        });
        form->addRow(plainLabel(fontMetrics().elidedText(toQt(layer.name), Qt::ElideMiddle, 170)),
                     roles);
    }
    auto* area = new QScrollArea;
    area->setWidget(sheet);
    area->setFrameShape(QFrame::NoFrame);
    area->setMinimumWidth(sheet->sizeHint().width() + 20);
    return area;
}

void ImportDialog::convert() {
    accept_->setEnabled(false);
    converting_.start(
        [plan = plan_, name = name_](const std::stop_token&) { return importOf(plan, name); },
        [this](Import result) {
            scenario_ = std::move(result.scenario);
            const Point size = boundsOf(scenario_.site).size();
            QStringList lines{tr("The plan is %1 × %2 m, with %3 m² of floor.")
                                  .arg(numberText(size.x, 1), numberText(size.y, 1),
                                       result.floorArea ? numberText(*result.floorArea, 0) : "?")};
            for (const Message& note : result.notes) {
                lines << toQt(note);
            }
            notes_->setPlainText(lines.join('\n'));
            picture_->setPixmap(pictureOf(scenario_.site, picture_->size(), devicePixelRatio()));
            accept_->setEnabled(true);
            accept_->setFocus();
        });
}

} // namespace throng
