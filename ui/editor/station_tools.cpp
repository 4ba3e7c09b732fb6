// The part of the toolbox that draws stairs, lifts, ticket gates and trains.

#include "ui/editor/toolbox.h"

#include "core/edit/fitting.h"
#include "core/edit/storey_editing.h"
#include "core/scenario/storeys.h"
#include "ui/common/text.h"

namespace throng {

void Toolbox::makeStationTools() {
    addStairTool("stairs", tr("Stairs"), Qt::Key_T, StairKind::Stairs, 2);
    addStairTool("escalator", tr("Escalator"), Qt::Key_X, StairKind::Escalator, 1);
    addTool("lift", tr("Lift"), Qt::Key_U, {}, [this] {
        return adding(Form::Span, tr("Drag from the middle of its door to the back of its car."),
                      [](Site& site, const auto& points) {
                          return Selection{addLift(site, {points[0], points[1]})};
                      });
    });
    addTool("bank", tr("Gate line"), Qt::Key_B, {gateCount_->parentWidget()}, [this] {
        return adding(Form::Span,
                      tr("Drag from wall to wall, to close the way with a bank of ticket gates."),
                      [this](Site& site, const auto& points) {
                          return addBank(site, {points[0], points[1]}, qRound(gateCount_->value()));
                      });
    });
    addTool("train", tr("Train"), Qt::Key_J, {}, [this] {
        return adding(Form::Rectangle, tr("Draw a train, against the edge of its platform."),
                      [](Site& site, const auto& points) {
                          return addTrain(site, DrawTool::shapeOf(Form::Rectangle, points, 0));
                      });
    });
    addTool("stop", tr("Stop"), Qt::Key_H, {formOptions_}, [this] {
        return adding(form(),
                      tr("Draw where people stand at a ticket machine or a counter. A spawn area "
                         "says how many stop there."),
                      [this](Site& site, const auto& points) {
                          return Selection{
                              addElement(site, Part::Stop,
                                         Stop{"stop 1", DrawTool::shapeOf(form(), points, 0)})};
                      });
    });
    connect(&canvas_.document(), &Document::changed, this, &Toolbox::listOtherStoreys);
    connect(&canvas_.document(), &Document::storeyChanged, this, &Toolbox::listOtherStoreys);
    listOtherStoreys();
}

void Toolbox::addStairTool(const QString& name, const QString& text, Qt::Key key, StairKind kind,
                           double usualWidth) {
    QDoubleSpinBox* width = addNumber(tr("Width"), 0.6, usualWidth);
    addTool(name, text, key, {width->parentWidget(), otherStorey_->parentWidget()}, [=, this] {
        return adding(
            Form::Span,
            tr("Drag along its middle, from where it leaves this storey to where it "
               "reaches the other."),
            [=, this](Site& site, const auto& points) {
                const std::size_t own = canvas_.document().storey();
                const QVariant chosen = otherStorey_->currentData();
                const std::size_t other =
                    chosen.isValid() ? chosen.toULongLong() : addStorey(site, own, Side::Above);
                // On the level, stairs are a ramp and an escalator is a travelator.
                const StairKind level =
                    kind == StairKind::Stairs ? StairKind::Ramp : StairKind::Travelator;
                return Selection{addStair(site, other == own ? level : kind, {points[0], points[1]},
                                          width->value(), own, other)};
            });
    });
}

void Toolbox::listOtherStoreys() {
    const Site& site = canvas_.document().site();
    const std::size_t own = canvas_.document().storey();
    QList<std::pair<QString, QVariant>> choices;
    for (const std::size_t storey : storeysDownwards(site)) {
        choices.append(
            {storey == own ? tr("this storey") : oneLine(toQt(site.storeys[storey].name)),
             static_cast<qulonglong>(storey)});
    }
    if (site.storeys.size() < 2) {
        choices.prepend({tr("a new storey above"), {}});
    }
    // Drawing one flight must not undo the choice for the next.
    if (std::exchange(otherStoreys_, choices) == choices) {
        return;
    }
    otherStorey_->clear();
    for (const auto& [text, storey] : choices) {
        otherStorey_->addItem(text, storey);
    }
    const auto next = storeyBelow(site, own) ? storeyBelow(site, own) : storeyAbove(site, own);
    otherStorey_->setCurrentIndex(next ? otherStorey_->findData(static_cast<qulonglong>(*next))
                                       : 0);
}

} // namespace throng
