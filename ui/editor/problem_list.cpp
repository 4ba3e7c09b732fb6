#include "ui/editor/problem_list.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"

namespace throng {

ProblemList::ProblemList(const LivePreview& preview) {
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize({16, 16});
    setFixedHeight(3 * (fontMetrics().height() + 6));
    connect(&preview, &LivePreview::updated, this,
            [this, &preview] { showProblems(preview.preview()); });
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(this, signal, this, [this](const QListWidgetItem* item) {
            if (row(item) < std::ssize(shown_)) {
                emit chosen(shown_[row(item)]);
            }
        });
    }
}

void ProblemList::showProblems(const Preview& preview) {
    clear();
    shown_ = preview.problems;
    const QIcon error = icon("error", &Theme::error);
    const QIcon warning = icon("warning", &Theme::warning);
    for (const Problem& problem : shown_) {
        addItem(new QListWidgetItem(problem.severity == Severity::Error ? error : warning,
                                    toQt(problem.message)));
    }
    if (shown_.empty() && preview.floorArea) {
        addItem(new QListWidgetItem(icon("ready", &Theme::accent),
                                    tr("No problems. The floor has %1 m², and is ready to run.")
                                        .arg(numberText(*preview.floorArea))));
    }
}

} // namespace throng
