#pragma once

#include "core/run/snapshot.h"
#include "core/study/study.h"
#include "ui/common/background_job.h"
#include "ui/editor/recovery.h"

namespace throng {

/// Opening, importing, saving and recovering, none of which loses work unasked.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget& window);

    /// Asks what to do with unsaved work. False if the user would rather go on with it.
    bool settleUnsaved();
    void start(const Scenario& scenario);
    /// A scenario, a saved run or a plan. It loads in the background.
    void open(const Path& path);
    void chooseAndOpen();
    void chooseAndImport();
    bool save();
    bool saveAs();
    void exportFloor();
    void exportMap();
    void saveRun(const Snapshot& run);
    void saveStudy(const Study& study);
    void offerRecovery();

signals:
    void scenarioOpened();
    void studyOpened(const throng::Study& study);
    void runOpened(const throng::Snapshot& run);
    void noted(const QString& text);

private:
    void import(const Path& path);
    void take(Scenario scenario, const Path& path, bool unsaved);
    bool saveTo(const Path& path);
    void exportTo(const Path& path);
    void writeInBackground(const Path& path, std::function<void()> write);
    Path chooseNewFile(const QString& title, const QString& filter, const QString& suffix);

    Document& document_;
    QWidget& window_;
    Recovery recovery_;
    BackgroundJob loading_;
};

} // namespace throng
