#pragma once

#include "core/study/preview.h"
#include "ui/common/background_job.h"
#include "ui/editor/document.h"

#include <QImage>

namespace throng {

/// Keeps a document's checks, sight lines, ways and background image up to date, in the background.
class LivePreview : public QObject {
    Q_OBJECT

public:
    explicit LivePreview(const Document& document);

    /// It may be a moment behind the document.
    const Preview& preview() const { return preview_; }
    const QImage& background() const { return background_; }

signals:
    void updated();

private:
    void inspect();
    void loadBackground();

    const Document& document_;
    std::shared_ptr<const Scenario> inspected_;
    Preview preview_;
    std::string backgroundPath_;
    QImage background_;
    BackgroundJob inspecting_;
    BackgroundJob loading_;
};

} // namespace throng
