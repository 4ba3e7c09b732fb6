#include "app/request.h"
#include "core/base/version.h"
#include "core/run/run_folder.h"
#include "ui/common/language.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>

#include <QThreadPool>

#include <sys/wait.h>
#include <unistd.h>

#include <iostream>

namespace throng {
namespace {

int argumentCount = 1;
std::array<char, 7> programName{"throng"};
std::array<char*, 2> qtArguments{programName.data(), nullptr};

/// Qt aborts where it finds no display, so a child process is sent to find out.
bool hasDisplay() {
    const pid_t child = fork();
    if (child == 0) {
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString&) {
            if (type == QtFatalMsg) {
                _exit(1);
            }
        });
        const QGuiApplication probe(argumentCount, qtArguments.data());
        _exit(0);
    }
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

int withoutDisplay(const Arguments& arguments) {
    if (arguments.start && !arguments.file.empty() && !isRun(arguments.file)) {
        std::cerr << "There is no display for the window, so the forecast runs in the terminal.\n";
        return forecastCommand(arguments);
    }
    std::cerr << "There is no display for the window. The commands need none: see throng --help.\n";
    return statusFailed;
}

} // namespace

int windowCommand(const Arguments& arguments) {
    if (!hasDisplay()) {
        return withoutDisplay(arguments);
    }
    const QApplication application(argumentCount, qtArguments.data());
    QApplication::setOrganizationName("Throng");
    QApplication::setApplicationName("Throng");
    QApplication::setApplicationVersion(version());
    QGuiApplication::setDesktopFileName("throng");
    applyLanguage(arguments.language ? toQt(*arguments.language) : chosenLanguage());
    applyAppearance(chosenAppearance());
    // A long check of the plan must not keep a file from loading.
    QThreadPool::globalInstance()->setMaxThreadCount(8);

    int status = statusDone;
    {
        MainWindow window;
        const bool starts = arguments.start || arguments.wall;
        const bool asksForARun = starts || arguments.timetable || !arguments.observations.empty() ||
                                 arguments.observeUntil || arguments.particles || arguments.model ||
                                 arguments.truthModel || arguments.cameras || arguments.horizon ||
                                 arguments.threshold;
        if (asksForARun && !arguments.file.empty() && !isRun(arguments.file)) {
            window.forecast(requestFrom(arguments), arguments.file, starts);
        } else if (!arguments.file.empty()) {
            window.files().open(arguments.file);
        }
        window.show();
        if (arguments.wall) {
            window.showWall();
        }
        QMetaObject::invokeMethod(&window.files(), &FileCommands::offerRecovery,
                                  Qt::QueuedConnection);
        status = QApplication::exec();
    }
    QThreadPool::globalInstance()->waitForDone();
    return status;
}

} // namespace throng
