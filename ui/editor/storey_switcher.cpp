#include "ui/editor/storey_switcher.h"

#include "core/edit/storey_editing.h"
#include "core/scenario/storeys.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QMenu>

namespace throng {

StoreySwitcher::StoreySwitcher(Document& document, QWidget& scope)
    : document_(document), list_(new QComboBox) {
    list_->setAccessibleName(tr("Storey"));
    list_->setObjectName("storeys");
    list_->setToolTip(tr("The storey that you are drawing. Ctrl+Page Up and Down change it."));
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* menu = new QMenu(this);
    const auto offer = [&](const char* name, const QString& text, const QString& step, auto edit) {
        QAction* action = menu->addAction(text, this, [=, this] { change(step, edit); });
        action->setObjectName(name);
        return action;
    };
    offer("above", tr("Add a storey above"), tr("Add Storey"), [this](Scenario& scenario) {
        return addStorey(scenario.site, document_.storey(), Side::Above);
    });
    offer("below", tr("Add a storey below"), tr("Add Storey"), [this](Scenario& scenario) {
        return addStorey(scenario.site, document_.storey(), Side::Below);
    });
    offer("copyStorey", tr("Copy this storey upwards"), tr("Copy Storey"),
          [this](Scenario& scenario) { return copyStorey(scenario, document_.storey()); });
    remove_ = offer("removeStorey", tr("Remove this storey"), tr("Remove Storey"),
                    [this](Scenario& scenario) {
                        removeStorey(scenario, document_.storey());
                        return std::size_t{0};
                    });
    QToolButton* more = buttonFor(new QAction(icon("add"), tr("Add or remove a storey"), this));
    connect(more, &QToolButton::clicked, this,
            [=] { menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(list_, 1);
    row->addWidget(more);

    for (const auto& [key, next] :
         {std::pair(Qt::Key_PageUp, &storeyAbove), std::pair(Qt::Key_PageDown, &storeyBelow)}) {
        scope.addAction(QString(), Qt::CTRL | key, this, [this, next = next] {
            document_.showStorey(
                next(document_.site(), document_.storey()).value_or(document_.storey()));
        });
    }
    connect(list_, &QComboBox::activated, this, [this, &scope] {
        document_.showStorey(list_->currentData().toULongLong());
        scope.setFocus();
    });
    connect(&document, &Document::changed, this, &StoreySwitcher::refresh);
    connect(&document, &Document::storeyChanged, this, &StoreySwitcher::refresh);
    refresh();
}

void StoreySwitcher::refresh() {
    const Site& site = document_.site();
    list_->clear();
    for (const std::size_t storey : storeysDownwards(site)) {
        list_->addItem(icon("storey", &Theme::muted),
                       site.storeys.empty()
                           ? tr("One storey")
                           : tr("%1, %2 m")
                                 .arg(oneLine(toQt(site.storeys[storey].name)),
                                      shortNumberText(site.storeys[storey].elevation)),
                       static_cast<qulonglong>(storey));
    }
    list_->setCurrentIndex(list_->findData(static_cast<qulonglong>(document_.storey())));
    remove_->setEnabled(site.storeys.size() > 1);
}

void StoreySwitcher::change(const QString& name,
                            const std::function<std::size_t(Scenario&)>& edit) {
    std::size_t next = 0;
    document_.select({});
    document_.edit(name, [&](Scenario& scenario) { next = edit(scenario); });
    document_.showStorey(next);
}

} // namespace throng
