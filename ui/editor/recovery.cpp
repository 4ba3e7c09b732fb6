#include "ui/editor/recovery.h"

#include "core/scenario/scenario_file.h"
#include "ui/common/text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace throng {
namespace {

constexpr int delayMilliseconds = 3000;

Path noteOf(Path copy) {
    return copy.replace_extension(".origin");
}

} // namespace

QString Recovery::usualFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

Recovery::Recovery(const Document& document, QString folder)
    : document_(document), folder_(std::move(folder)),
      stem_(folder_ + "/" + QUuid::createUuid().toString(QUuid::Id128)), lock_(stem_ + ".lock") {
    // The timer is not restarted by further edits, or steady work would never be kept.
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &Recovery::keepNow);
    connect(&document, &Document::changed, this, [this] {
        if (!soon_.isActive()) {
            soon_.start(delayMilliseconds);
        }
    });
    connect(&document, &Document::fileStateChanged, this, &Recovery::keepNow);
}

Recovery::~Recovery() {
    discard({toPath(stem_ + ".throng")});
}

void Recovery::keepNow() {
    const Path copy = toPath(stem_ + ".throng");
    if (!document_.isModified()) {
        discard({copy});
        return;
    }
    try {
        QDir().mkpath(folder_);
        if (!lock_.isLocked()) {
            lock_.tryLock();
        }
        writeAtomically(noteOf(copy), document_.path().string());
        saveScenario(*document_.committed(), copy);
    } catch (const InputError& error) {
        emit failed(toQt(error.message()));
    }
}

std::vector<Recovery::Orphan> Recovery::orphans() const {
    std::vector<Orphan> found;
    for (const QFileInfo& file :
         QDir(folder_).entryInfoList({"*.throng"}, QDir::Files, QDir::Time)) {
        // A lock is stale only when its program is gone, however old it is.
        QLockFile lock(folder_ + "/" + file.baseName() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            const Path copy = toPath(file.filePath());
            found.push_back(
                {copy, QFile::exists(toQt(noteOf(copy))) ? readBytes(noteOf(copy)) : ""});
        }
    }
    return found;
}

void Recovery::discard(const Orphan& orphan) {
    QFile::remove(toQt(orphan.copy));
    QFile::remove(toQt(noteOf(orphan.copy)));
}

} // namespace throng
