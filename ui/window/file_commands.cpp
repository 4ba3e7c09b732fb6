#include "ui/window/file_commands.h"

#include "core/base/encoding.h"
#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"
#include "core/study/results/study_folder.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/editor/import_dialog.h"
#include "ui/window/recent_files.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace throng {

FileCommands::FileCommands(Document& document, QWidget& window)
    : document_(document), window_(window), recovery_(document) {
    connect(&loading_, &BackgroundJob::failed, this,
            [this](const QString& reason) { showProblem(&window_, tr("Cannot Open"), reason); });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        emit noted(tr("No copy is being kept against a crash. %1").arg(reason));
    });
}

bool FileCommands::settleUnsaved() {
    if (!document_.isModified()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        &window_, tr("Unsaved Changes"), tr("Save the changes to this scenario?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::take(Scenario scenario, const Path& path, bool unsaved) {
    if (settleUnsaved()) {
        document_.reset(std::move(scenario), path, unsaved);
        emit scenarioOpened();
    }
}

void FileCommands::start(const Scenario& scenario) {
    take(scenario, {}, false);
}

void FileCommands::open(const Path& path) {
    const std::string kind = lowerCase(path.extension().string());
    if (isStudy(path)) {
        loading_.start([path](const std::stop_token&) { return loadStudy(path); },
                       [this, path](const Study& study) {
                           rememberFile(toQt(path));
                           emit studyOpened(study);
                       });
    } else if (isRun(path)) {
        loading_.start([path](const std::stop_token&) { return loadRun(path); },
                       [this, path](const Snapshot& run) {
                           rememberFile(toQt(path));
                           emit runOpened(run);
                       });
    } else if (std::ranges::count(
                   std::array{".dxf", ".wkt", ".geojson", ".gpkg", ".shp", ".scenario"}, kind) >
               0) {
        import(path);
    } else {
        loading_.start([path](const std::stop_token&) { return loadScenario(path); },
                       [this, path](Scenario scenario) {
                           rememberFile(toQt(path));
                           take(std::move(scenario), std::filesystem::absolute(path), false);
                       });
    }
}

void FileCommands::import(const Path& path) {
    loading_.start([path](const std::stop_token&) { return readPlan(path); },
                   [this, path](PlanFile plan) {
                       auto* dialog = new ImportDialog(std::move(plan), path, &window_);
                       dialog->setAttribute(Qt::WA_DeleteOnClose);
                       connect(dialog, &QDialog::accepted, this,
                               [this, dialog] { take(dialog->scenario(), {}, true); });
                       dialog->open();
                   });
}

void FileCommands::chooseAndOpen() {
    const QString file =
        QFileDialog::getOpenFileName(&window_, tr("Open"), toQt(document_.path().parent_path()),
                                     tr("Scenarios and runs (*.throng run.json);;All files (*)"));
    if (!file.isEmpty()) {
        open(toPath(file));
    }
}

void FileCommands::chooseAndImport() {
    const QString file =
        QFileDialog::getOpenFileName(&window_, tr("Import a Plan or a Map"), {},
                                     tr("Drawings and maps (*.dxf *.wkt *.geojson *.json *.gpkg "
                                        "*.shp *.csv *.scenario);;All files (*)"));
    if (!file.isEmpty()) {
        import(toPath(file));
    }
}

Path FileCommands::chooseNewFile(const QString& title, const QString& filter,
                                 const QString& suffix) {
    return throng::chooseNewFile(&window_, title, filter, suffix, document_.path().parent_path());
}

bool FileCommands::save() {
    return document_.path().empty() ? saveAs() : saveTo(document_.path());
}

bool FileCommands::saveAs() {
    const Path path = chooseNewFile(tr("Save As"), tr("Scenarios (*.throng)"), "throng");
    return !path.empty() && saveTo(path);
}

bool FileCommands::saveTo(const Path& path) {
    // What is being typed in a field counts only once the field is left.
    if (QWidget* focused = window_.focusWidget()) {
        focused->clearFocus();
        focused->setFocus();
    }
    try {
        document_.saveAs(path);
    } catch (const InputError& error) {
        showProblem(&window_, tr("Cannot Save"), toQt(error.message()));
        return false;
    }
    rememberFile(toQt(path));
    emit noted(tr("Saved %1").arg(toQt(path.filename())));
    return true;
}

void FileCommands::exportFloor() {
    exportTo(chooseNewFile(tr("Export the Floor"), tr("Well-known text (*.wkt)"), "wkt"));
}

void FileCommands::exportMap() {
    exportTo(chooseNewFile(tr("Export as a Map"), "GeoJSON (*.geojson)", "geojson"));
}

void FileCommands::exportTo(const Path& path) {
    if (!path.empty()) {
        writeInBackground(
            path, [scenario = document_.committed(), path] { exportPlan(*scenario, path); });
    }
}

void FileCommands::saveRun(const Snapshot& run) {
    const Path path = chooseNewFile(tr("Save the Run as a Folder"), {}, {});
    if (!path.empty()) {
        writeInBackground(path, [run, path] { RunFolder(path).write(run, summaryOf(run)); });
    }
}

void FileCommands::saveStudy(const Study& study) {
    const Path path = chooseNewFile(tr("Save the Study as a Folder"), {}, {});
    if (!path.empty()) {
        writeInBackground(path, [study, path] { StudyFolder(path, study.command).write(study); });
    }
}

/// Each write has a job of its own, since a newer one must not replace it.
void FileCommands::writeInBackground(const Path& path, std::function<void()> write) {
    auto* job = new BackgroundJob(this);
    connect(job, &BackgroundJob::failed, this, [this, job](const QString& reason) {
        showProblem(&window_, tr("Cannot Save"), reason);
        job->deleteLater();
    });
    job->start(
        [write = std::move(write), path](const std::stop_token&) {
            write();
            return path;
        },
        [this, job](const Path& saved) {
            emit noted(tr("Saved %1").arg(toQt(saved.filename())));
            job->deleteLater();
        });
}

void FileCommands::offerRecovery() {
    for (const Recovery::Orphan& orphan : recovery_.orphans()) {
        QMessageBox box(QMessageBox::Question, tr("Unsaved Work"),
                        tr("Throng ended before changes to %1 were saved.")
                            .arg(orphan.original.empty() ? tr("a new scenario")
                                                         : toQt(orphan.original.filename())),
                        QMessageBox::Discard, &window_);
        box.setTextFormat(Qt::PlainText);
        box.setDefaultButton(box.addButton(tr("Recover"), QMessageBox::AcceptRole));
        box.addButton(tr("Later"), QMessageBox::RejectRole);
        box.exec();
        const auto role = box.buttonRole(box.clickedButton());
        if (role == QMessageBox::DestructiveRole) {
            Recovery::discard(orphan);
        } else if (role == QMessageBox::AcceptRole) {
            loading_.start([orphan](const std::stop_token&) { return loadScenario(orphan.copy); },
                           [this, orphan](const Scenario& scenario) {
                               take(scenario, orphan.original, true);
                               if (document_.scenario() == scenario) {
                                   Recovery::discard(orphan);
                               }
                           });
            return;
        }
    }
}

} // namespace throng
