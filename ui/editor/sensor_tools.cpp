// The part of the toolbox that draws cameras and counters.

#include "ui/editor/toolbox.h"

#include "core/edit/fitting.h"
#include "core/scenario/layouts.h"
#include "ui/common/names.h"
#include "ui/common/text.h"

#include <QLayout>

namespace throng {
namespace {

std::vector<SensorKind> kindsToDraw(const Site& site, bool counters) {
    std::vector<SensorKind> kinds = sensorKindsOf(site);
    std::erase_if(kinds,
                  [counters](const SensorKind& kind) { return kind.isCounter() != counters; });
    if (!counters) {
        kinds.push_back({.name = "ideal camera", .type = SensorType::IdealCamera});
    } else if (kinds.empty()) {
        kinds.push_back({.name = "counter", .type = SensorType::LineCounter});
    }
    return kinds;
}

} // namespace

void Toolbox::makeSensorTools() {
    addSensorTool("camera", tr("Camera"), Qt::Key_C, false);
    addSensorTool("counter", tr("Counter"), Qt::Key_Q, true);
}

void Toolbox::addSensorTool(const QString& name, const QString& text, Qt::Key key,
                            bool isForCounters) {
    auto* kinds = new QComboBox;
    kinds->setObjectName(name + "-kind");
    kinds->setAccessibleName(tr("Kind"));
    kinds->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addRow(tr("Kind"))->layout()->addWidget(kinds);
    const auto list = [this, kinds, isForCounters] {
        const int chosen = std::max(kinds->currentIndex(), 0);
        kinds->clear();
        for (const SensorKind& kind : kindsToDraw(canvas_.document().site(), isForCounters)) {
            kinds->addItem(oneLine(shownSensorName(kind.name)));
        }
        kinds->setCurrentIndex(std::min(chosen, kinds->count() - 1));
    };
    list();
    connect(&canvas_.document(), &Document::changed, this, list);
    connect(kinds, &QComboBox::activated, this, [this, name] { choose(name); });

    const auto kind = [this, kinds, isForCounters] {
        return kindsToDraw(canvas_.document().site(), isForCounters).at(kinds->currentIndex());
    };
    addTool(name, text, key, {kinds->parentWidget()}, [this, kind] {
        const std::array purposes{
            tr("Drag from where the camera hangs to the spot that it looks at."),
            tr("Draw the floor that it looks down on."),
            tr("Drag along a gate, an exit, the foot of stairs, or any line that people cross."),
            tr("Drag anywhere within a zone."),
            tr("Drag from where the camera is mounted to as far as it sees.")};
        const SensorType type = kind().type;
        return adding(type == SensorType::Overhead ? Form::Rectangle : Form::Span,
                      purposes.at(static_cast<std::size_t>(type)),
                      [this, kind](Site& site, const auto& points) {
                          return Selection{addSensor(site, kind(), {points[0], points[1]},
                                                     canvas_.document().storey())};
                      });
    });
}

} // namespace throng
