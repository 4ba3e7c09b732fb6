#include "ui/editor/sheet.h"

#include "ui/common/field_words.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QWheelEvent>

namespace throng {
namespace {

/// Shows no trailing zeros, and leaves the wheel to the panel until it has the focus.
class NumberBox : public QDoubleSpinBox {
public:
    QString textFromValue(double value) const override {
        return locale()
            .toString(value, 'f', QLocale::FloatingPointShortest)
            .remove(locale().groupSeparator());
    }

protected:
    void wheelEvent(QWheelEvent* event) override {
        hasFocus() ? QDoubleSpinBox::wheelEvent(event) : event->ignore();
    }
};

QFormLayout* makeForm(QWidget* holder, int margin) {
    auto* form = new QFormLayout(holder);
    form->setContentsMargins(margin, margin, margin, margin);
    form->setVerticalSpacing(4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

QLabel* wrappedNote(const QString& text) {
    QLabel* label = plainLabel(text, "muted");
    label->setWordWrap(true);
    return label;
}

} // namespace

Sheet::Sheet(Document& document) : document_(document), form_(makeForm(this, 4)) {
    setObjectName("sheet");
    setAttribute(Qt::WA_StyledBackground);
}

bool Sheet::refresh() {
    // In order, so that a list's length is checked before its items are read.
    refreshing_ = true;
    stale_ = stale_ ||
             !std::ranges::all_of(watchers_, [this](const auto& fits) { return fits(scenario()); });
    refreshing_ = false;
    return !stale_;
}

void Sheet::dependOn(const std::function<std::string(const Scenario&)>& aspect) {
    watchers_.emplace_back(
        [aspect, was = aspect(scenario())](const Scenario& now) { return aspect(now) == was; });
}

void Sheet::watch(std::function<void(const Scenario&)> show) {
    watchers_.emplace_back([show = std::move(show)](const Scenario& now) {
        show(now);
        return true;
    });
}

void Sheet::change(const QString& key, const Document::Change& change, const QWidget* merging) {
    if (!refreshing_ && !stale_) {
        document_.edit(tr("Change %1").arg(wordsFor(key).label), change,
                       merging ? QString::number(reinterpret_cast<quintptr>(merging)) : QString());
        refresh();
    }
}

void Sheet::addRow(const QString& key, QWidget* control) {
    const FieldWords words = wordsFor(key);
    QLabel* label = plainLabel(words.label);
    label->setToolTip(words.help);
    label->setBuddy(control);
    control->setObjectName(key);
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form_->addRow(label, control);
}

QWidget* Sheet::spinBox(const QString& key, const Range& range, int decimals,
                        const Binding<double>& value) {
    auto* box = new NumberBox;
    const QString unit = toQt(Message(range.unit));
    box->setDecimals(decimals);
    box->setRange(range.low, range.high);
    box->setSingleStep(decimals > 0 && range.high <= 10 ? 0.05 : 1);
    box->setSuffix(unit.isEmpty() || unit == "°" ? unit : " " + unit);
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setToolTip(tr("%1 From %2 to %3%4.")
                        .arg(wordsFor(key).help, box->textFromValue(range.low),
                             box->textFromValue(range.high), box->suffix())
                        .trimmed());
    watch([box, value](const Scenario& now) { box->setValue(value.get(now)); });
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double typed) {
        change(key, [&](Scenario& edited) { value.set(edited, typed); }, box);
    });
    return box;
}

void Sheet::number(const QString& key, const Range& range, int decimals,
                   const Binding<double>& value) {
    addRow(key, spinBox(key, range, decimals, value));
}

void Sheet::weight(const QString& name, const Range& range, const Binding<double>& value) {
    form_->addRow(plainLabel(fontMetrics().elidedText(name, Qt::ElideRight, 120)),
                  spinBox("share", range, 4, value));
}

void Sheet::pair(const QString& key, const Range& range, const Binding<Point>& value) {
    auto* both = new QWidget;
    (new QHBoxLayout(both))->setContentsMargins({});
    for (double Point::* axis : {&Point::x, &Point::y}) {
        both->layout()->addWidget(
            spinBox(key, range, 4,
                    {[=](const Scenario& now) { return value.get(now).*axis; },
                     [=](Scenario& edited, double typed) {
                         Point point = value.get(edited);
                         point.*axis = typed;
                         value.set(edited, point);
                     }}));
    }
    addRow(key, both);
}

void Sheet::text(const QString& key, const Binding<std::string>& value) {
    auto* line = new QLineEdit;
    watch([line, value](const Scenario& now) {
        line->setText(toQt(value.get(now)));
        line->setCursorPosition(0);
    });
    connect(line, &QLineEdit::editingFinished, this, [=, this] {
        if (line->isModified()) {
            change(key, [&](Scenario& edited) {
                value.set(edited, line->text().trimmed().toStdString());
            });
        }
    });
    addRow(key, line);
}

void Sheet::paragraph(const QString& key, const Binding<std::string>& value) {
    auto* box = new QPlainTextEdit;
    box->setObjectName(key);
    box->setAccessibleName(wordsFor(key).label);
    box->setTabChangesFocus(true);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setFixedHeight(7 * fontMetrics().height());
    watch([box, value](const Scenario& now) {
        if (const QString text = toQt(value.get(now)); text != box->toPlainText()) {
            box->setPlainText(text);
        }
    });
    connect(box, &QPlainTextEdit::textChanged, this, [=, this] {
        change(
            key, [&](Scenario& edited) { value.set(edited, box->toPlainText().toStdString()); },
            box);
    });
    form_->addRow(plainLabel(wordsFor(key).label));
    form_->addRow(box);
}

void Sheet::check(const QString& key, const QString& label, const Binding<bool>& value) {
    auto* box = new QCheckBox(QString(label).replace("&", "&&"));
    box->setObjectName(key);
    watch([box, value](const Scenario& now) { box->setChecked(value.get(now)); });
    connect(box, &QCheckBox::toggled, this,
            [=, this](bool on) { change(key, [&](Scenario& edited) { value.set(edited, on); }); });
    form_->addRow(box);
}

void Sheet::choice(const QString& key, const QStringList& options, const Binding<int>& value) {
    auto* box = new QComboBox;
    box->addItems(options);
    watch([box, value](const Scenario& now) { box->setCurrentIndex(value.get(now)); });
    connect(box, &QComboBox::activated, this, [=, this](int index) {
        change(key, [&](Scenario& edited) { value.set(edited, index); });
    });
    addRow(key, box);
}

void Sheet::note(const std::function<QString(const Scenario&)>& text) {
    QLabel* label = wrappedNote({});
    watch([label, text](const Scenario& now) { label->setText(text(now)); });
    form_->addRow(label);
}

void Sheet::section(const QString& key, const Document::Change& add) {
    const FieldWords words = wordsFor(key);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, form_->rowCount() > 0 ? 8 : 0, 0, 0);
    row->addWidget(heading(words.label), 1);
    if (add) {
        auto* action = new QAction(icon("add"), tr("Add"), this);
        action->setObjectName("add " + key);
        connect(action, &QAction::triggered, this, [=, this] { change(key, add); });
        row->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
    }
    form_->addRow(row);
    if (!words.help.isEmpty()) {
        form_->addRow(wrappedNote(words.help));
    }
}

void Sheet::item(const Document::Change& remove, const std::function<void()>& fill) {
    auto* frame = new QFrame;
    frame->setObjectName("item");
    auto* body = new QWidget;
    auto* action = new QAction(icon("remove", &Theme::muted), tr("Remove"), this);
    connect(action, &QAction::triggered, this, [=, this] { change(tr("List"), remove); });
    auto* row = new QHBoxLayout(frame);
    row->setContentsMargins(6, 6, 2, 6);
    row->setSpacing(2);
    row->addWidget(body, 1);
    row->addWidget(buttonFor(action), 0, Qt::AlignTop);
    form_->addRow(frame);
    QFormLayout* outer = std::exchange(form_, makeForm(body, 0));
    fill();
    form_ = outer;
}

} // namespace throng
