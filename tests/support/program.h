#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include <string>
#include <vector>

namespace throng {

struct Outcome {
    int status = 0;
    QJsonObject summary; ///< Empty unless standard output is JSON and nothing else.
    std::string errors;
};

/// Runs the real program, with no display.
inline Outcome runProgram(const std::vector<std::string>& arguments, const QByteArray& input = {},
                          const std::vector<std::string>& launcher = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("DISPLAY");
    environment.insert("QT_QPA_PLATFORM", "xcb");
    QStringList words;
    for (const std::string& word : launcher) {
        words << QString::fromStdString(word);
    }
    words << qEnvironmentVariable("THRONG_PROGRAM");
    for (const std::string& argument : arguments) {
        words << QString::fromStdString(argument);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(words.front(), words.mid(1));
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1,
            QJsonDocument::fromJson(process.readAllStandardOutput()).object(),
            process.readAllStandardError().toStdString()};
}

} // namespace throng
