#include "ui/live/sensor_list.h"

#include "ui/common/widgets.h"
#include "ui/figures/reports/alert_words.h"

namespace throng {

SensorList::SensorList(const Playback& playback, QWidget* parent)
    : QDialog(parent), playback_(playback),
      table_(plainTable(
          {tr("Device"), tr("Counts"), tr("State"), tr("Last reading"), tr("Its age")})) {
    setWindowTitle(tr("Sensors"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(760, 420);
    (new QVBoxLayout(this))->addWidget(table_);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &SensorList::refresh);
    timer->start(1000);
    refresh();
}

void SensorList::refresh() {
    const Snapshot& run = playback_.snapshot();
    std::vector<SensorState> sensors = run.feed.value_or(FeedHealth()).sensors;
    std::ranges::stable_sort(sensors, std::greater(), &SensorState::condition);
    table_->setRowCount(static_cast<int>(sensors.size()));
    for (int row = 0; const auto& [name, of, condition, time, reading] : sensors) {
        const QStringList cells{toQt(name), toQt(of), conditionText(condition),
                                std::isnan(reading) ? "–" : numberText(reading),
                                condition == Condition::Untied ? "–"
                                                               : durationText(run.now() - time)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(oneLine(cells[column]));
            item->setForeground(condition >= Condition::Silent ? Theme::current().error
                                                               : Theme::current().ink);
            table_->setItem(row, column, item);
        }
        ++row;
    }
}

} // namespace throng
