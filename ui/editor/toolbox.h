#pragma once

#include "ui/editor/canvas.h"
#include "ui/editor/draw_tool.h"

#include <QActionGroup>
#include <QComboBox>
#include <QDoubleSpinBox>

namespace throng {

/// The column of tools, their options, and what each adds to the document.
class Toolbox : public QWidget {
    Q_OBJECT

public:
    /// The tools' shortcuts work wherever `scope` has the focus.
    Toolbox(Canvas& canvas, QWidget& scope);

    /// The options of the active tool, to be placed above the canvas.
    QWidget* options() const { return options_; }
    /// By the name of its icon.
    void choose(const QString& tool);
    /// Asks for two points on the background image, and the distance between them.
    void scaleBackground();

private:
    using Maker = std::function<std::unique_ptr<Tool>()>;
    using Adder = std::function<Selection(Site&, const DrawTool::Points&)>;

    void makeOptions();
    void makeTools();
    void makeRouteTools();
    void makeStationTools();
    void makeSensorTools();
    void addSensorTool(const QString& name, const QString& text, Qt::Key key, bool isForCounters);
    QWidget* addRow(const QString& label);
    QDoubleSpinBox* addNumber(const QString& label, double least, double value);
    void addStairTool(const QString& name, const QString& text, Qt::Key key, StairKind kind,
                      double usualWidth);
    void listOtherStoreys();
    void addTool(const QString& name, const QString& text, Qt::Key key, const QWidgetList& options,
                 Maker make);
    template <class Element>
    void addAreaTool(const QString& name, const QString& text, Qt::Key key, const QString& purpose,
                     Part part, const Element& blank);
    std::unique_ptr<Tool> adding(Form form, const QString& purpose, Adder add);
    Form form() const { return static_cast<Form>(forms_.checkedAction()->data().toInt()); }

    Canvas& canvas_;
    QWidget& scope_;
    QActionGroup tools_{nullptr};
    QActionGroup forms_{nullptr};
    QWidget* options_;
    QWidget* formOptions_ = nullptr;
    QDoubleSpinBox* thickness_ = nullptr;
    QDoubleSpinBox* gateWidth_ = nullptr;
    QDoubleSpinBox* gateCount_ = nullptr;
    QComboBox* otherStorey_ = nullptr;
    QList<std::pair<QString, QVariant>> otherStoreys_; ///< What that lists.
    QWidgetList rows_;                                 ///< Of all the options.
};

} // namespace throng
