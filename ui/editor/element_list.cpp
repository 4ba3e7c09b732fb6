#include "ui/editor/element_list.h"

#include "core/edit/storey_editing.h"
#include "ui/common/field_words.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace throng {
namespace {

constexpr int eyeColumn = 1;
constexpr int lockColumn = 2;
/// Longer lists start folded.
constexpr int mostUnfolded = 12;

} // namespace

ElementList::ElementList(Document& document) : document_(document) {
    setColumnCount(3);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(12);
    setSelectionMode(ExtendedSelection);
    setAccessibleName(tr("Elements"));
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(22);
    header()->setDefaultSectionSize(22);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const Part part : allParts) {
        auto* group = new QTreeWidgetItem(this, {pluralOf(part)});
        group->setIcon(0, icon(iconNameOf(part), &Theme::muted));
        group->setFlags(Qt::ItemIsEnabled);
    }
    connect(&document, &Document::changed, this, &ElementList::showElements);
    connect(&document, &Document::storeyChanged, this, &ElementList::showElements);
    connect(&document, &Document::marksChanged, this, &ElementList::showMarks);
    connect(&document, &Document::selectionChanged, this, &ElementList::showSelection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ElementList::takeSelection);
    connect(this, &QTreeWidget::itemClicked, this, &ElementList::toggleMark);
    showElements();
}

void ElementList::showElements() {
    const QScopedValueRollback guard(updating_, true);
    for (const Part part : allParts) {
        QTreeWidgetItem* group = topLevelItem(static_cast<int>(part));
        const auto count = static_cast<int>(countOf(document_.site(), part));
        if (group->childCount() != count) {
            qDeleteAll(group->takeChildren());
            QList<QTreeWidgetItem*> rows(count);
            std::ranges::generate(rows, [] { return new QTreeWidgetItem; });
            group->addChildren(rows);
            group->setExpanded(count <= mostUnfolded);
        }
        bool hasAny = false;
        for (int i = 0; i < count; ++i) {
            const ElementRef ref{part, static_cast<std::size_t>(i)};
            const bool isHere = isOn(document_.site(), ref, document_.storey());
            group->child(i)->setText(0, toQt(nameOf(document_.site(), ref)));
            if (group->child(i)->isHidden() == isHere) {
                group->child(i)->setHidden(!isHere);
            }
            hasAny = hasAny || isHere;
        }
        group->setHidden(!hasAny);
    }
    showMarks();
    showSelection();
}

void ElementList::showMarks() {
    static const std::array eyes{icon("shown", &Theme::muted), icon("hidden", &Theme::accent)};
    static const std::array locks{icon("unlocked", &Theme::muted), icon("locked", &Theme::accent)};
    const auto show = [this](QTreeWidgetItem* item, int column, Document::Mark mark,
                             const std::array<QIcon, 2>& icons) {
        const bool on = std::ranges::all_of(
            elementsOf(item), [&](ElementRef ref) { return document_.has(mark, ref); });
        if (item->data(column, Qt::UserRole) != on) {
            item->setData(column, Qt::UserRole, on);
            item->setIcon(column, icons[on ? 1 : 0]);
            item->setToolTip(column,
                             column == eyeColumn ? tr("Show or hide") : tr("Lock or unlock"));
        }
    };
    for (QTreeWidgetItemIterator item(this); *item; ++item) {
        show(*item, eyeColumn, Document::Mark::Hidden, eyes);
        show(*item, lockColumn, Document::Mark::Locked, locks);
    }
}

void ElementList::showSelection() {
    const QScopedValueRollback guard(updating_, true);
    QItemSelection rows;
    for (const ElementRef ref : document_.selection()) {
        const QModelIndex row = model()->index(static_cast<int>(ref.index), 0,
                                               model()->index(static_cast<int>(ref.part), 0));
        if (!rows.empty() && rows.back().bottomRight() == row.sibling(row.row() - 1, lockColumn)) {
            rows.back() = {rows.back().topLeft(), row.siblingAtColumn(lockColumn)};
        } else {
            rows.select(row, row.siblingAtColumn(lockColumn));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void ElementList::takeSelection() {
    if (updating_ || currentColumn() > 0) {
        return;
    }
    Selection chosen;
    for (QTreeWidgetItem* item : selectedItems()) {
        chosen.merge(elementsOf(item));
    }
    document_.select(chosen);
    if (chosen.size() == 1) {
        emit picked(*chosen.begin());
    }
}

void ElementList::toggleMark(QTreeWidgetItem* item, int column) {
    if (column == eyeColumn || column == lockColumn) {
        document_.setMark(column == eyeColumn ? Document::Mark::Hidden : Document::Mark::Locked,
                          elementsOf(item), !item->data(column, Qt::UserRole).toBool());
        showSelection();
    }
}

Selection ElementList::elementsOf(QTreeWidgetItem* item) const {
    QTreeWidgetItem* group = item->parent() ? item->parent() : item;
    const auto part = static_cast<Part>(indexOfTopLevelItem(group));
    if (item != group) {
        return {{part, static_cast<std::size_t>(indexFromItem(item).row())}};
    }
    Selection all;
    for (std::size_t index = 0; index < countOf(document_.site(), part); ++index) {
        if (isOn(document_.site(), {part, index}, document_.storey())) {
            all.insert({part, index});
        }
    }
    return all;
}

} // namespace throng
