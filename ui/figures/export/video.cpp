#include "ui/figures/export/video.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/base/parallel.h"
#include "ui/common/text.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace throng {
namespace {

constexpr int framesPerSecond = 24;
constexpr double usualSpeed = 12; ///< Times real time.

} // namespace

bool isVideo(const Path& path) {
    return lowerCase(path.extension().string()) == ".mp4";
}

void saveVideo(const Figure& figure, Paper paper, const Path& path, const std::stop_token& stop,
               const std::function<void(double share)>& progress) {
    if (figure.times.empty()) {
        throw InputError(
            "This figure does not change with time. Choose one of the maps for a video.");
    }
    const QString ffmpeg = QStandardPaths::findExecutable("ffmpeg");
    if (ffmpeg.isEmpty()) {
        throw InputError("A video needs the program ffmpeg, which is not installed. On Debian: "
                         "sudo apt-get install ffmpeg");
    }
    // Every frame has the size of the first.
    paper.height = sizeOn(paper, figure.at({figure.span.low})).height() / pointsPerMillimetre;
    const QSize size = imageOf(figure.at({figure.span.low}), paper).size();
    const QTemporaryDir folder;
    const QString draft = folder.filePath("video.mp4");
    QProcess encoder;
    encoder.start(ffmpeg, {"-loglevel", "error", "-f", "rawvideo", "-pixel_format", "rgb0",
                           "-video_size", QString("%1x%2").arg(size.width()).arg(size.height()),
                           "-framerate", QString::number(framesPerSecond), "-i", "-", "-vf",
                           "pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white", "-pix_fmt", "yuv420p",
                           "-preset", "veryfast", draft});
    const double seconds = figure.span.high - figure.span.low;
    const int frames = std::clamp(static_cast<int>(seconds * framesPerSecond / usualSpeed), 1,
                                  60 * framesPerSecond);
    for (int frame = 0;
         frame <= frames && encoder.state() != QProcess::NotRunning && !stop.stop_requested();
         ++frame) {
        const QImage image = imageOf(figure.at({figure.span.low + seconds * frame / frames}), paper)
                                 .convertToFormat(QImage::Format_RGBX8888);
        encoder.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
        while (encoder.bytesToWrite() > 0 && encoder.waitForBytesWritten(-1)) {
        }
        if (progress) {
            progress(1.0 * frame / frames);
        }
    }
    encoder.closeWriteChannel();
    encoder.waitForFinished(-1);
    throwIfStopped(stop);
    if (encoder.error() == QProcess::FailedToStart ||
        encoder.exitStatus() != QProcess::NormalExit || encoder.exitCode() != 0) {
        throw InputError("ffmpeg could not make the video: %1",
                         encoder.readAllStandardError().trimmed().toStdString());
    }
    writeAtomically(path, readBytes(toPath(draft)));
}

} // namespace throng
