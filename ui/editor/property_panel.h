#pragma once

#include "ui/editor/sheet.h"

#include <QTabWidget>

namespace throng {

/// Every setting of the selected element, the crowd, the filter and the scenario.
class PropertyPanel : public QTabWidget {
    Q_OBJECT

public:
    enum Tab : std::uint8_t { ElementTab, CrowdTab, FilterTab, ScenarioTab, LiveTab };

    explicit PropertyPanel(Document& document);

private:
    void refresh();
    void fill(Sheet& sheet, int tab) const;

    Document& document_;
};

} // namespace throng
