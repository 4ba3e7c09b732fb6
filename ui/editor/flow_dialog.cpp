#include "ui/editor/flow_dialog.h"

#include "core/scenario/demand.h"
#include "core/scenario/fields.h"
#include "core/tables/table.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QVBoxLayout>

namespace throng {
namespace {

QStringList labelsOf(const auto& elements) {
    QStringList labels;
    for (const auto& element : elements) {
        labels << oneLine(toQt(element.name));
    }
    return labels;
}

} // namespace

FlowDialog::FlowDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), table_(new QTableWidget) {
    setWindowTitle(tr("Origins and Destinations"));
    setAttribute(Qt::WA_DeleteOnClose);
    table_->setAccessibleName(windowTitle());
    table_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    table_->horizontalHeader()->setMinimumSectionSize(3 * fontMetrics().height());
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(
        tr("Steady arrivals in people a minute, from each spawn area (rows) to each exit."),
        "muted"));
    layout->addWidget(table_, 1);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(table_, &QTableWidget::itemChanged, this, &FlowDialog::take);
    showFlows();
    resize(sizeHint().boundedTo(parent->window()->size() * 0.95));
}

void FlowDialog::showFlows() {
    const QSignalBlocker quiet(table_);
    const Site& site = document_.site();
    const FlowTable flows = flowTableOf(site);
    table_->setRowCount(static_cast<int>(site.spawns.size()));
    table_->setColumnCount(static_cast<int>(site.exits.size()));
    table_->setVerticalHeaderLabels(labelsOf(site.spawns));
    table_->setHorizontalHeaderLabels(labelsOf(site.exits));
    for (int row = 0; row < table_->rowCount(); ++row) {
        for (int column = 0; column < table_->columnCount(); ++column) {
            if (!table_->item(row, column)) {
                table_->setItem(row, column, new QTableWidgetItem);
            }
            const double flow = 60 * flows[row][column];
            QTableWidgetItem& item = *table_->item(row, column);
            item.setText(flow > 0 ? numberText(flow, 2).remove(locale().groupSeparator())
                                  : QString());
            item.setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            item.setBackground(withAlpha(Theme::current().accent, 0.5 * flow / (flow + 4)));
        }
    }
}

void FlowDialog::take(const QTableWidgetItem* item) {
    const auto typed =
        item->text().trimmed().isEmpty() ? 0 : parseNumber(item->text().trimmed().toStdString());
    if (typed && rateRange.contains(*typed / 60)) {
        document_.edit(tr("Change Flow"), [&](Scenario& scenario) {
            std::vector<double> flows = flowTableOf(scenario.site)[item->row()];
            flows[item->column()] = *typed / 60;
            setFlows(scenario.site, item->row(), flows, std::min(600.0, scenario.timeLimit));
        });
    }
    showFlows();
}

} // namespace throng
