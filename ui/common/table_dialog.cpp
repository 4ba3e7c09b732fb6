#include "ui/common/table_dialog.h"

#include "core/plans/drawing/drawing.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace throng {

void TableDialog::choose(QWidget* parent, const QString& title, const Chosen& chosen, bool isFeed) {
    const Path path = toPath(QFileDialog::getOpenFileName(
        parent, title, {},
        tr("Counts, tracks or boxes (*.csv *.txt *.tsv *.xlsx *.gz *.sqlite *.h5 *.hdf5 *.json "
           "*.traj *.trajectories *.pp);;All files (*)")));
    if (path.empty()) {
        return;
    }
    // What is read from a pipe is gone.
    if (std::error_code absent; std::filesystem::is_fifo(path, absent)) {
        chosen(path, {});
        return;
    }
    auto* dialog = new TableDialog(path, isFeed, parent);
    connect(dialog, &QDialog::accepted, parent,
            [dialog, path, chosen] { chosen(path, dialog->format()); });
    dialog->open();
}

TableDialog::TableDialog(Path path, bool isFeed, QWidget* parent)
    : QDialog(parent), path_(std::move(path)), isFeed_(isFeed), table_(new QTableWidget),
      outcome_(plainLabel()), problem_(plainLabel({}, "notice")) {
    setWindowTitle(tr("Read %1").arg(toQt(path_.filename())));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(50 * fontMetrics().height(), 30 * fontMetrics().height());
    table_->setAccessibleName(tr("The first rows"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    table_->horizontalHeader()->setDefaultSectionSize(7 * fontMetrics().height());
    outcome_->setObjectName("outcome");
    outcome_->setWordWrap(true);
    problem_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(table_, 1);
    layout->addLayout(makeSettings());
    layout->addWidget(outcome_);
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&reading_, &BackgroundJob::failed, this, [this](const QString& reason) {
        showPreview({.problem = Message::verbatim(reason.toStdString())});
    });
    read();
}

QLayout* TableDialog::makeSettings() {
    auto* grid = new QGridLayout;
    const auto add = [grid](const QString& name, const QString& text, QWidget* control) {
        const int column = grid->count() / 2 % 4;
        const int row = grid->count() / 8 * 2;
        QLabel* label = plainLabel(text, "muted");
        label->setBuddy(control);
        control->setObjectName(name);
        grid->addWidget(label, row, column);
        grid->addWidget(control, row + 1, column);
        grid->setColumnStretch(column, 1);
    };
    const auto addUnits = [&](const QString& name, const QString& text, const auto& units,
                              std::optional<double>& value) {
        auto* box = new QComboBox;
        box->addItem(tr("from the file"));
        for (const auto& [word, scale] : units) {
            box->addItem(word, scale);
        }
        connect(box, &QComboBox::currentIndexChanged, this, [this, box, &value](int index) {
            value = index > 0 ? std::optional(box->currentData().toDouble()) : std::nullopt;
            read();
        });
        add(name, text, box);
    };
    const auto addNumber = [&](const QString& name, const QString& text, double least,
                               const std::function<void(double)>& set) {
        auto* box = new QDoubleSpinBox;
        box->setRange(least, least < 0 ? -least : 10'000);
        box->setKeyboardTracking(false);
        box->setSpecialValueText(least < 0 ? QString() : tr("from the file"));
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, set](double value) {
            set(value);
            read();
        });
        add(name, text, box);
    };
    const auto addText = [&](const QString& name, const QString& text, std::string& value) {
        auto* line = new QLineEdit;
        line->setPlaceholderText(tr("from the file"));
        connect(line, &QLineEdit::textEdited, this, [this, &value](const QString& typed) {
            value = typed.trimmed().toStdString();
            read();
        });
        add(name, text, line);
    };
    addUnits("unit", tr("&Lengths in"), lengthUnits, format_.metresPerUnit);
    addNumber("x", tr("Origin at &x (m)"), -1e8, [this](double x) { format_.origin.x = x; });
    addNumber("y", tr("Origin at &y (m)"), -1e8, [this](double y) { format_.origin.y = y; });
    addNumber("fps", tr("&Frames a second"), 0, [this](double rate) {
        format_.frameRate = rate > 0 ? std::optional(rate) : std::nullopt;
    });
    addUnits("time-unit", tr("&Times in"), timeUnits, format_.secondsPerUnit);
    addText("start", tr("&Start at"), format_.start);
    auto* dates = new QComboBox;
    dates->addItems({tr("from the file"), tr("day first"), tr("month first")});
    connect(dates, &QComboBox::currentIndexChanged, this, [this](int index) {
        format_.dates = static_cast<DateOrder>(index);
        read();
    });
    add("dates", tr("&Dates"), dates);
    addText("time-zone", tr("Time &zone"), format_.zone);
    return grid;
}

void TableDialog::read() {
    accept_->setEnabled(false);
    outcome_->setText(tr("Reading…"));
    problem_->hide();
    reading_.start([path = path_, format = format_](
                       const std::stop_token&) { return previewOf(readBytes(path), format); },
                   [this](const TablePreview& preview) { showPreview(preview); });
}

void TableDialog::showPreview(const TablePreview& preview) {
    layout_ = preview.layout;
    const auto& survey = preview.survey;
    std::vector<Message> lines = survey ? survey->notes : std::vector<Message>();
    lines.insert(lines.begin(), survey ? survey->description() : Message());
    outcome_->setText(toQt(Message::lines(lines)));
    problem_->setText(toQt(survey ? survey->question.value_or(Message()) : preview.problem));
    problem_->setVisible(!problem_->text().isEmpty());
    accept_->setEnabled(survey || isFeed_);

    const auto columns = static_cast<int>(std::min<std::size_t>(
        std::max(layout_.headings.size(), preview.cells.empty() ? 0 : preview.cells.front().size()),
        100));
    table_->setColumnCount(columns);
    table_->setRowCount(static_cast<int>(preview.cells.size()) + 1);
    for (int index = 0; index < columns; ++index) {
        table_->setHorizontalHeaderItem(
            index, new QTableWidgetItem(index < std::ssize(layout_.headings)
                                            ? oneLine(toQt(layout_.headings[index]))
                                            : QString::number(index + 1)));
        auto* role = qobject_cast<QComboBox*>(table_->cellWidget(0, index));
        if (!role) {
            role = new QComboBox;
            role->addItems({tr("Time"), tr("Frame"), tr("Person"), "x", "y", tr("Count"),
                            tr("Sensor"), tr("Running total"), tr("Direction"), tr("Storey"),
                            tr("Date"), "z", tr("Not used")});
            connect(role, &QComboBox::activated, this,
                    [this, index](int chosen) { assign(index, chosen); });
            table_->setCellWidget(0, index, role);
            table_->setRowHeight(0, role->sizeHint().height());
        }
        const auto holds = [index](const auto& place) {
            return place && std::cmp_equal(place->index, index);
        };
        role->setCurrentIndex(static_cast<int>(std::ranges::find_if(layout_.columns, holds) -
                                               layout_.columns.begin()));
        for (int row = 0; row < std::ssize(preview.cells); ++row) {
            table_->setItem(row + 1, index,
                            new QTableWidgetItem(index < std::ssize(preview.cells[row])
                                                     ? oneLine(toQt(preview.cells[row][index]))
                                                     : QString()));
        }
    }
}

/// Once the user has changed one, all the columns are as they see them.
void TableDialog::assign(int index, int role) {
    for (int each = 0; each < std::ssize(layout_.columns); ++each) {
        const auto& place = layout_.columns[each];
        const std::size_t kept =
            place && std::cmp_not_equal(place->index, index) ? place->index + 1 : 0;
        format_.columns[each] = std::to_string(each == role ? index + 1 : kept);
    }
    read();
}

} // namespace throng
