#include "ui/editor/property_panel.h"

#include "core/base/message.h"
#include "ui/editor/sheets.h"

#include <QScrollArea>
#include <QScrollBar>

namespace throng {
namespace {

std::string textOf(const Selection& selection) {
    const ElementRef first = selection.empty() ? ElementRef() : *selection.begin();
    return QString("%1 %2 %3")
        .arg(selection.size())
        .arg(static_cast<int>(first.part))
        .arg(first.index)
        .toStdString();
}

} // namespace

PropertyPanel::PropertyPanel(Document& document) : document_(document) {
    for (const QString& name :
         {tr("Element"), tr("Crowd"), tr("Filter"), tr("Scenario"), tr("Live")}) {
        auto* area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        addTab(area, name);
    }
    connect(&document, &Document::changed, this, &PropertyPanel::refresh);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (!document_.selection().empty()) {
            setCurrentIndex(ElementTab);
        }
        refresh();
    });
    connect(&document, &Document::storeyChanged, this, &PropertyPanel::refresh);
    connect(this, &QTabWidget::currentChanged, this, &PropertyPanel::refresh);
    refresh();
}

void PropertyPanel::refresh() {
    auto* area = static_cast<QScrollArea*>(currentWidget());
    auto* old = static_cast<Sheet*>(area->widget());
    if (old && old->refresh()) {
        return;
    }
    const int scrolled = area->verticalScrollBar()->value();
    if (old) {
        // One of its controls may be what made the change.
        area->takeWidget()->deleteLater();
    }
    auto* sheet = new Sheet(document_);
    fill(*sheet, currentIndex());
    sheet->refresh();
    area->setWidget(sheet);
    area->verticalScrollBar()->setValue(currentIndex() == ElementTab ? 0 : scrolled);
}

void PropertyPanel::fill(Sheet& sheet, int tab) const {
    if (tab == CrowdTab) {
        describeScenario(sheet, {"truth", "walking", "kinds"});
        sheet.dependOn(
            [](const Scenario& now) { return now.site.waypoints.empty() ? "" : "some"; });
        if (!document_.site().waypoints.empty()) {
            describeScenario(sheet, {"route_choice"});
        }
    } else if (tab == FilterTab) {
        describeScenario(sheet, {"estimator", "counting", "camera_layouts", "sensor_kinds"});
    } else if (tab == LiveTab) {
        describeScenario(sheet, {"alerts", "allowed", "devices", "silence", "mappings"});
    } else if (tab == ScenarioTab) {
        describeScenario(sheet, {"name", "description", "time_limit", "georeference"});
        describeStorey(sheet, document_);
    } else {
        const Selection& selection = document_.selection();
        sheet.dependOn([&selection](const Scenario&) { return textOf(selection); });
        sheet.dependOn([](const Scenario& now) { return now.site.storeys.empty() ? "" : "some"; });
        if (selection.size() == 1) {
            describeElement(sheet, *selection.begin());
        } else if (selection.empty() && !document_.site().storeys.empty()) {
            describeStorey(sheet, document_);
        } else {
            sheet.note([count = selection.size()](const Scenario&) {
                return count == 0 ? tr("Select an element to see its settings.")
                                  : tr("%1 elements are selected.").arg(count);
            });
            describeSeveral(sheet, selection);
        }
    }
}

} // namespace throng
