#include "ui/live/incident_panel.h"

#include "core/forecast/incident_text.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QPushButton>

namespace throng {

IncidentPanel::IncidentPanel(Playback& playback)
    : playback_(playback), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(2, 0, 0, 0);
    grid_->setColumnStretch(0, 1);
    connect(&playback, &Playback::snapshotChanged, this, &IncidentPanel::refresh);
    refresh();
}

void IncidentPanel::refresh() {
    constexpr std::size_t maxRowCount = 3;
    const Snapshot& run = playback_.snapshot();
    std::vector<Row> rows;
    if (!run.nowcasts.empty()) {
        for (const IncidentEstimate& incident : run.nowcasts.back()->incidents) {
            rows.push_back(
                {incident.element, toQt(describeIncident(incident, run.setup->scenario.site))});
        }
        for (const IncidentEstimate& fault : run.nowcasts.back()->sensorFaults) {
            rows.push_back({{}, toQt(describeSensorFault(fault))});
        }
    }
    rows.resize(std::min(rows.size(), maxRowCount));
    // Buttons stay in place while only the numbers change, or a click could be lost.
    if (!std::ranges::equal(rows, elements_, {}, &Row::element)) {
        rebuildRows(rows);
    }
    for (int index = 0; const Row& row : rows) {
        qobject_cast<QLabel*>(grid_->itemAtPosition(index++, 0)->widget())
            ->setText(oneLine(row.text));
    }
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setEnabled(playback_.posterior() != nullptr);
    }
    setVisible(!rows.empty());
}

void IncidentPanel::rebuildRows(std::span<const Row> rows) {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    elements_.clear();
    for (const Row& row : rows) {
        const auto index = static_cast<int>(elements_.size());
        elements_.push_back(row.element);
        QLabel* label = plainLabel({}, "notice");
        label->setWordWrap(true);
        grid_->addWidget(label, index, 0);
        for (int column = 1;
             const auto& [text, kind] : {std::pair{tr("Confirm"), IncidentReport::Kind::Confirmed},
                                         {tr("Dismiss"), IncidentReport::Kind::Dismissed}}) {
            if (!row.element.empty()) {
                auto* button = new QPushButton(text);
                connect(button, &QPushButton::clicked, this,
                        [this, report = IncidentReport{row.element, kind}] {
                            playback_.addReport(report);
                        });
                grid_->addWidget(button, index, column++);
            }
        }
    }
}

} // namespace throng
