#include "ui/window/gallery.h"

#include "core/scenario/scenario_file.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/figures/drawing/site_painter.h"
#include "ui/window/recent_files.h"

#include <QAction>
#include <QDir>
#include <QEvent>
#include <QRegularExpression>

namespace throng {
namespace {

constexpr QSize thumbnail(330, 150);
constexpr int columns = 3;

QString exampleText(const std::string& english) {
    return QCoreApplication::translate("Examples", english.c_str());
}

} // namespace

Gallery::Gallery(QList<QAction*> starts) : starts_(std::move(starts)) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
}

void Gallery::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void Gallery::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::StyleChange && isVisible()) {
        QMetaObject::invokeMethod(this, &Gallery::rebuild, Qt::QueuedConnection);
    }
}

void Gallery::rebuild() {
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addSpacing(24);
    column->addWidget(heading(tr("Where will the crowd be?"), 2.1));
    column->addWidget(plainLabel(tr("Draw a venue with its exits and cameras. Throng forecasts its "
                                    "crowd, and says how sure it is."),
                                 "muted"));
    auto* buttons = new QHBoxLayout;
    for (QAction* action : starts_) {
        // Japanese adds a menu's key to its words, as in "(&O)".
        action->setIconText(action->text().remove(QRegularExpression(R"(\(&.\)|&)")));
        QToolButton* button = buttonFor(action, Qt::ToolButtonTextOnly);
        button->setObjectName(action == starts_.front() ? "primary" : "tile");
        button->setFixedHeight(2 * fontMetrics().height());
        buttons->addWidget(button);
    }
    buttons->addStretch();
    column->addSpacing(6);
    column->addLayout(buttons);
    column->addSpacing(20);
    column->addWidget(heading(tr("Examples"), 1.2));
    column->addLayout(makeExamples());
    if (!recentFiles().empty()) {
        column->addSpacing(16);
        column->addWidget(heading(tr("Recent"), 1.2));
    }
    for (const QString& file : recentFiles()) {
        auto* button = new QToolButton;
        button->setText(fontMetrics().elidedText(file, Qt::ElideMiddle, 900).replace("&", "&&"));
        connect(button, &QToolButton::clicked, this, [this, file] { emit fileChosen(file); });
        column->addWidget(button);
    }
    column->addStretch();

    auto* page = new QWidget;
    auto* centred = new QHBoxLayout(page);
    centred->addStretch();
    centred->addLayout(column);
    centred->addStretch();
    setWidget(page);
}

QLayout* Gallery::makeExamples() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(14);
    int place = 0;
    for (const QFileInfo& entry :
         QDir(":/scenarios").entryInfoList(QDir::Files, QDir::Name | QDir::Reversed)) {
        QFile file(entry.filePath());
        file.open(QIODevice::ReadOnly);
        const Scenario scenario = parseScenario(file.readAll().toStdString());
        auto* tile = new QToolButton;
        tile->setObjectName("tile");
        tile->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        tile->setIconSize(thumbnail);
        tile->setIcon(pictureOf(scenario.site, thumbnail, devicePixelRatio()));
        tile->setText(exampleText(scenario.name));
        connect(tile, &QToolButton::clicked, this,
                [this, scenario] { emit exampleChosen(scenario); });
        QLabel* description = plainLabel(exampleText(scenario.description), "muted");
        description->setWordWrap(true);
        description->setFixedWidth(thumbnail.width() + 16);
        description->setAlignment(Qt::AlignTop);
        grid->addWidget(tile, place / columns * 2, place % columns);
        grid->addWidget(description, place / columns * 2 + 1, place % columns);
        ++place;
    }
    return grid;
}

} // namespace throng
