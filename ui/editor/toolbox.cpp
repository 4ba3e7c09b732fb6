#include "ui/editor/toolbox.h"

#include "core/edit/gate_cutting.h"
#include "core/edit/storey_editing.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/editor/select_tool.h"

#include <QInputDialog>

namespace throng {

Toolbox::Toolbox(Canvas& canvas, QWidget& scope)
    : canvas_(canvas), scope_(scope), options_(new QWidget) {
    auto* column = new QGridLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    makeOptions();
    makeTools();
    static_cast<QBoxLayout*>(options_->layout())->addStretch();
    connect(&canvas, &Canvas::toolDismissed, this, [this] {
        if (tools_.checkedAction() == tools_.actions().front()) {
            canvas_.document().select({});
        }
        choose("select");
    });
    choose("select");
}

QWidget* Toolbox::addRow(const QString& label) {
    auto* row = rows_.emplace_back(new QWidget);
    (new QHBoxLayout(row))->setContentsMargins({});
    row->layout()->addWidget(plainLabel(label, "muted"));
    options_->layout()->addWidget(row);
    return row;
}

QDoubleSpinBox* Toolbox::addNumber(const QString& label, double least, double value) {
    auto* box = new QDoubleSpinBox;
    box->setRange(least, 100);
    box->setSingleStep(0.1);
    box->setValue(value);
    box->setSuffix(" m");
    box->setAccessibleName(label);
    addRow(label)->layout()->addWidget(box);
    return box;
}

void Toolbox::makeOptions() {
    (new QHBoxLayout(options_))->setContentsMargins({});
    formOptions_ = addRow(tr("Shape"));
    const auto addForm = [this](const QString& name, const QString& text, Qt::Key key, Form form) {
        QAction* action = forms_.addAction(icon(name), text);
        action->setObjectName(name);
        action->setParent(&scope_);
        action->setCheckable(true);
        action->setShortcut(key);
        action->setData(static_cast<int>(form));
        formOptions_->layout()->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
    };
    addForm("rectangle", tr("Rectangle"), Qt::Key_R, Form::Rectangle);
    addForm("polygon", tr("Polygon"), Qt::Key_P, Form::Polygon);
    addForm("circle", tr("Circle"), Qt::Key_I, Form::Circle);
    forms_.actions().front()->setChecked(true);
    connect(&forms_, &QActionGroup::triggered, this,
            [this] { emit tools_.checkedAction()->triggered(); });
    thickness_ = addNumber(tr("Thickness"), 0.01, 0.2);
    gateWidth_ = addNumber(tr("Width"), 0.4, 1.2);
    gateCount_ = addNumber(tr("Gates"), 1, 6);
    gateCount_->setDecimals(0);
    gateCount_->setSingleStep(1);
    gateCount_->setSuffix({});
    otherStorey_ = new QComboBox;
    otherStorey_->setAccessibleName(tr("To"));
    otherStorey_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addRow(tr("To"))->layout()->addWidget(otherStorey_);
}

void Toolbox::makeTools() {
    addTool("select", tr("Select"), Qt::Key_V, {},
            [this] { return std::make_unique<SelectTool>(canvas_); });
    addAreaTool("floor", tr("Floor"), Qt::Key_F,
                tr("Draw where people can walk. Floors that touch or overlap are joined."),
                Part::Floor, Floor{"floor 1"});
    addAreaTool("obstacle", tr("Obstacle"), Qt::Key_O,
                tr("Draw what people walk round: a pillar, a kiosk, a pond."), Part::Obstacle,
                Obstacle{"obstacle 1"});
    addTool("wall", tr("Wall"), Qt::Key_W, {thickness_->parentWidget()}, [this] {
        return adding(Form::Line, tr("Click along a wall or a fence, and double-click at its end."),
                      [this](Site& site, const auto& points) {
                          return Selection{
                              addElement(site, Part::Obstacle,
                                         Obstacle{"wall 1", Line{points, thickness_->value()}})};
                      });
    });
    addTool("gate", tr("Gate"), Qt::Key_G, {gateWidth_->parentWidget()}, [this] {
        return adding(Form::Span,
                      tr("Drag across a wall to cut a gate, or along it from post to post."),
                      [this](Site& site, const auto& points) {
                          Gate gate = gateAlong(storeyAlone(site, canvas_.document().storey()),
                                                {points[0], points[1]}, gateWidth_->value());
                          gate.name = "gate 1";
                          return Selection{addElement(site, Part::Gate, gate)};
                      });
    });
    addAreaTool("exit", tr("Exit"), Qt::Key_E,
                tr("Draw where people leave, on the floor or against its edge."), Part::Exit,
                Exit{"exit 1"});
    addAreaTool("spawn", tr("People"), Qt::Key_S,
                tr("Draw a spawn area: where people stand at the start, or come in."), Part::Spawn,
                Spawn{"spawn 1"});
    addAreaTool("slow", tr("Slow zone"), Qt::Key_L,
                tr("Draw sand, mud, or anything else that slows people."), Part::Zone,
                Zone{"slow zone 1", {}, slowSpeedFactor});
    addAreaTool("zone", tr("Zone"), Qt::Key_Z, tr("Draw an area to measure."), Part::Zone,
                Zone{"zone 1"});
    makeStationTools();
    makeRouteTools();
    makeSensorTools();
    addTool("ruler", tr("Ruler"), Qt::Key_M, {}, [this] {
        return std::make_unique<DrawTool>(
            canvas_, Form::Ruler, tr("Drag between two points to measure."), [](const auto&) {});
    });
}

void Toolbox::makeRouteTools() {
    addTool("waypoint", tr("Waypoint"), Qt::Key_N, {}, [this] {
        return adding(Form::Circle,
                      tr("Draw a place that people pass. They go from the waypoint nearest to "
                         "them, along links, to the one nearest to their exit."),
                      [](Site& site, const auto& points) {
                          const ElementRef added =
                              addElement(site, Part::Waypoint, Waypoint{"waypoint 1", {points[0]}});
                          moveHandle(site, added, 0, points[1]);
                          site.waypoints.back().area.across = site.waypoints.back().area.along;
                          return Selection{added};
                      });
    });
    addTool("link", tr("Link"), Qt::Key_K, {}, [this] {
        return std::make_unique<DrawTool>(
            canvas_, Form::Span,
            tr("Drag from one waypoint to another to link them, or to part them."),
            [this](const auto& points) {
                canvas_.document().edit(tr("Change Link"), [&](Scenario& scenario) {
                    toggleLink(scenario.site, points[0], points[1], canvas_.document().storey());
                });
            },
            DrawTool::Snapping::Off);
    });
}

void Toolbox::addTool(const QString& name, const QString& text, Qt::Key key,
                      const QWidgetList& options, Maker make) {
    QAction* action = scope_.addAction(icon(name), text, key);
    action->setObjectName(name);
    action->setCheckable(true);
    action->setActionGroup(&tools_);
    connect(action, &QAction::triggered, this, [this, options, make = std::move(make)] {
        for (QWidget* row : rows_) {
            row->setVisible(options.contains(row));
        }
        canvas_.setTool(make());
        canvas_.setFocus();
    });
    QToolButton* button = buttonFor(action, Qt::ToolButtonTextBesideIcon);
    button->setObjectName("tool");
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    const auto place = static_cast<int>(tools_.actions().size());
    static_cast<QGridLayout*>(layout())->addWidget(button, place / 2, place == 1 ? 0 : place % 2, 1,
                                                   place == 1 ? 2 : 1);
}

template <class Element>
void Toolbox::addAreaTool(const QString& name, const QString& text, Qt::Key key,
                          const QString& purpose, Part part, const Element& blank) {
    addTool(name, text, key, {formOptions_}, [=, this] {
        return adding(form(), purpose, [=, this](Site& site, const DrawTool::Points& points) {
            Element element = blank;
            element.shape = DrawTool::shapeOf(form(), points, 0);
            if constexpr (std::same_as<Element, Spawn>) {
                element.present = usualHeadCount(element.shape);
            }
            return Selection{addElement(site, part, element)};
        });
    });
}

std::unique_ptr<Tool> Toolbox::adding(Form form, const QString& purpose, Adder add) {
    return std::make_unique<DrawTool>(
        canvas_, form, purpose, [this, add = std::move(add)](const auto& points) {
            Selection added;
            canvas_.document().edit(tr("Add %1").arg(tools_.checkedAction()->text()),
                                    [&](Scenario& scenario) {
                                        added = add(scenario.site, points);
                                        for (const ElementRef ref : added) {
                                            putOn(scenario.site, ref, canvas_.document().storey());
                                        }
                                    });
            // A train's panel shows its spawn area's timetable too.
            const ElementRef last = *added.rbegin();
            canvas_.document().select(timetableOf(canvas_.document().site(), last) ? Selection{last}
                                                                                   : added);
        });
}

void Toolbox::choose(const QString& tool) {
    for (QAction* action : tools_.actions()) {
        if (action->objectName() == tool) {
            action->trigger();
        }
    }
}

void Toolbox::scaleBackground() {
    const auto ask = [this](const DrawTool::Points& points) {
        auto* dialog = new QInputDialog(this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(tr("Scale the Image"));
        dialog->setLabelText(tr("How many metres apart are the two points?"));
        dialog->setDoubleRange(0.1, 5000);
        dialog->setDoubleValue(length(points[1] - points[0]));
        connect(dialog, &QDialog::accepted, this, [this, dialog, points] {
            canvas_.document().edit(tr("Scale Image"), [&](Scenario& scenario) {
                if (auto& background = backgroundOf(scenario, canvas_.document().storey())) {
                    rescale(*background, {points[0], points[1]}, dialog->doubleValue());
                }
            });
            // The image stays where it is on the screen, and the grid changes under it.
            const double factor = length(points[1] - points[0]) / dialog->doubleValue();
            canvas_.zoom(factor, canvas_.frame().toPixel(points[0]));
            choose("floor");
        });
        dialog->open();
    };
    choose("ruler");
    canvas_.setTool(std::make_unique<DrawTool>(
        canvas_, Form::Ruler,
        tr("To scale the image, click two points on it whose distance you know."), ask,
        DrawTool::Snapping::Off));
}

} // namespace throng
