#pragma once

#include "ui/editor/document.h"

#include <QLockFile>
#include <QTimer>

namespace throng {

/// Keeps a copy of a document's unsaved work, apart from its file, for as long as there is any.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work that a program which is no longer running left behind.
    struct Orphan {
        Path copy;
        Path original; ///< Empty if it was never saved.
    };

    static QString usualFolder();

    explicit Recovery(const Document& document, QString folder = usualFolder());
    /// An orderly end leaves nothing to recover.
    ~Recovery() override;

    std::vector<Orphan> orphans() const;
    static void discard(const Orphan& orphan);
    void keepNow();

signals:
    void failed(const QString& reason);

private:
    const Document& document_;
    QString folder_;
    QString stem_;
    QLockFile lock_;
    QTimer soon_;
};

} // namespace throng
