#include "ui/common/widgets.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QAction>
#include <QCoreApplication>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QPainter>
#include <QTableWidget>

namespace throng {

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setObjectName(role);
    return label;
}

QLabel* heading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    if (!action->shortcut().isEmpty()) {
        action->setToolTip(action->iconText() + " (" +
                           action->shortcut().toString(QKeySequence::NativeText) + ")");
    }
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setIconSize({18, 18});
    return button;
}

QTableWidget* plainTable(const QStringList& headings) {
    auto* table = new QTableWidget(0, static_cast<int>(headings.size()));
    table->setHorizontalHeaderLabels(headings);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTextElideMode(Qt::ElideLeft);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    return table;
}

void showProblem(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

Path chooseNewFile(QWidget* parent, const QString& title, const QString& filter,
                   const QString& ending, const Path& folder) {
    QFileDialog dialog(parent, title, toQt(folder), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    return dialog.exec() == QDialog::Accepted ? toPath(dialog.selectedFiles().front()) : Path();
}

QToolButton* exportButton(QObject* receiver, const std::function<void()>& act) {
    auto* action = new QAction(icon("export", &Theme::muted), Words::tr("Export this figure"));
    QObject::connect(action, &QAction::triggered, receiver, act);
    QToolButton* button = buttonFor(action);
    action->setParent(button);
    button->setObjectName("export");
    button->setIconSize({15, 15});
    return button;
}

void paintFocus(QPainter& painter, const QWidget& widget) {
    if (widget.hasFocus() && widget.window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(Theme::current().accent, 2, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(widget.rect().adjusted(1, 1, -1, -1));
    }
}

std::optional<Point> arrowOf(int key) {
    const std::map<int, Point> arrows{{Qt::Key_Left, {-1, 0}},
                                      {Qt::Key_Right, {1, 0}},
                                      {Qt::Key_Up, {0, 1}},
                                      {Qt::Key_Down, {0, -1}}};
    return arrows.contains(key) ? std::optional(arrows.at(key)) : std::nullopt;
}

Card::Card(const QString& title, QWidget* body) : title_(heading(title)), header_(new QHBoxLayout) {
    setObjectName("card");
    title_->setMinimumSize(1, 24);
    header_->addWidget(title_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 5, 10, 8);
    layout->setSpacing(3);
    layout->addLayout(header_);
    layout->addWidget(body, 1);
}

} // namespace throng
