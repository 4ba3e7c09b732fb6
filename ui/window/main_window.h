#pragma once

#include "core/run/forecast_job.h"
#include "ui/figures/drawing/figure.h"
#include "ui/window/file_commands.h"

#include <QActionGroup>
#include <QMainWindow>

class QStackedWidget;

namespace throng {

class EditorPage;
class ForecastPage;
class StudiesPage;

/// The gallery and the workspaces, around one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    FileCommands& files() { return files_; }
    /// Opens the Forecast workspace. `path` is the file that the request's scenario came from.
    void forecast(const ForecastRequest& request, const Path& path, bool start);
    void showWall();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    enum class Page : std::uint8_t { Gallery, Edit, Forecast, Studies };

    /// Returns the commands that the gallery offers too.
    QList<QAction*> makeFileMenu();
    void makeOtherMenus();
    QWidget* makeHeader();
    void showPage(Page page);
    void showTitle();
    void replay(const Snapshot& run);
    void connectStudies();
    /// Of the workspace that is shown; without figures if it has none.
    Report shownReport() const;

    Document document_;
    FileCommands files_{document_, *this};
    QActionGroup tabs_{nullptr};
    QStackedWidget* pages_;
    EditorPage* editor_;
    ForecastPage* forecast_;
    StudiesPage* studies_;
    /// The state of the document that the Forecast workspace was last given.
    std::shared_ptr<const Scenario> forecasted_;
};

} // namespace throng
